"""Computes each consolidated text of an instrument from the text as made, its amendments and what it borrows."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from rorolex.common.countries import country_names
from rorolex.common.formats import listed
from rorolex.corpus.borrowed_terms import settle_terms
from rorolex.corpus.borrowing import Borrower, find_version, parts_of, version_on
from rorolex.corpus.citations import ProvisionName, cite, is_part_of, position_in_instrument, series_of
from rorolex.corpus.misfits import Misfits
from rorolex.corpus.model import ConsolidatedText, Instrument, Provision, Series
from rorolex.corpus.records import Record
from rorolex.language import statements as st
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.expressions import Among, CallsAt
from rorolex.language.indexed_facts import PlaceIndex
from rorolex.language.parser import Statement
from rorolex.language.place_codes import require_place


@dataclass
class Act:
    """Everything written for one instrument or amendment, from all its files."""

    header: st.Header
    record: Record
    jurisdiction: Word  # as the record gives it, with its place there
    statements: list[Statement] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.header.instrument.text

    @property
    def texts(self) -> list[st.ProvisionText]:
        return [statement for statement in self.statements if isinstance(statement, st.ProvisionText)]

    @property
    def repeals(self) -> list[st.Repeal]:
        return [statement for statement in self.statements if isinstance(statement, st.Repeal)]

    @property
    def followings(self) -> list[st.Following]:
        return [statement for statement in self.statements if isinstance(statement, st.Following)]

    def lenders(self) -> Iterator[tuple[Word, Word]]:
        """Each instrument that it takes something from, with the version."""
        parents = [statement for statement in self.statements if isinstance(statement, st.Reuse | st.Following)]
        parents += [follows.parent_act for text in self.texts for follows in text.follows if follows.parent_act]
        yield from ((parent.instrument, parent.version) for parent in parents)
        for borrowing in (clause for text in self.texts for clause in (text.incorporates, text.as_it_stood)):
            if borrowing and borrowing.instrument:
                yield borrowing.instrument, borrowing.version

    def supersedes(self, identifier: str) -> bool:
        return any(text.id.text == identifier for text in self.texts) or any(
            is_part_of(identifier, word.text) if repeal.with_parts else identifier == word.text
            for repeal in self.repeals
            for word in repeal.provisions
        )


class Consolidator:
    def __init__(self, index: PlaceIndex, diagnostics: Diagnostics) -> None:
        self.index = index
        self.diagnostics = diagnostics
        self.misfits = Misfits(diagnostics)
        self.instruments: dict[str, Instrument] = {}

    def consolidate(self, original: Act, amendments: list[Act]) -> None:
        """Adds an instrument. Those it borrows from must have been added before."""
        instrument = Instrument(original.id, original.record, [])
        acts = [original, *sorted(amendments, key=lambda act: (act.record.governs_from, act.id))]
        for act in acts:
            self._check_lenders(act)
        changed: dict[str, Act] = {}
        for count, act in enumerate(acts, 1):
            day, before = act.record.governs_from, next(reversed(instrument.consolidated_texts), None)
            tracked = self._tracked(acts[:count])
            if before and tracked:
                consolidated = self._replayed(acts[:count], instrument, day, act.id)
            else:
                consolidated = self._apply(act, instrument, before, day, [])
            consolidated.tracks = {parent.id: version_on(parent, day).version for parent in tracked}
            if before:
                self._check_amendment(act, before, consolidated, changed)
            if act.record.version and instrument.version(act.record.version):
                self.diagnostics.add(act.header.instrument.at, f"There is already a version '{act.record.version}'.")
            instrument.consolidated_texts.append(consolidated)
            self._keep_up(acts[:count], instrument, acts[count].record.governs_from if acts[count:] else date.max)
        self._check_limits(acts, instrument)
        for act in acts:
            if act.jurisdiction.text and require_place(act.jurisdiction, self.diagnostics):
                self._check_jurisdiction(act.jurisdiction, instrument)
        if self.diagnostics.has_own_files:
            for consolidated in instrument.consolidated_texts:
                settle_terms(consolidated.provisions, self.instruments, self.misfits)
                self.misfits.add_warnings(consolidated.provisions)
        self.instruments[instrument.id] = instrument

    def _check_limits(self, acts: list[Act], instrument: Instrument) -> None:
        at, labels = acts[0].header.instrument.at, [text.version for text in instrument.versions]
        for label in (label for limit in instrument.record.limits for label in limit.versions):
            self.diagnostics.require(Word(label, at), f"version for a limit in {instrument.id}.toml", labels)
        for act in (act for act in acts[1:] if act.record.limits):
            self.diagnostics.add(act.header.instrument.at, f"Move [[limits]] to {instrument.id}.toml, with 'versions'.")

    def _check_lenders(self, act: Act) -> None:
        """Stops at a lender that is not known, or all that was to come from it would be reported too."""
        for second in act.followings[1:]:
            self.diagnostics.add(second.instrument.at, f"'following' is already at {act.followings[0].instrument.at}.")
        orphans = [follows for text in act.texts for follows in text.follows if not follows.parent_act]
        if orphans and not act.followings:
            advice = 'Write once in this act: following ID version "…". Or add: of ID version "…".'
            self.diagnostics.add(orphans[0].provisions[0].at, f"Say whose provision this is. {advice}")
            self.diagnostics.raise_if_any()
        for name, version in act.lenders():
            if not self.diagnostics.require(name, "instrument", self.instruments):
                self.diagnostics.raise_if_any()
            lender = self.instruments[name.text]
            if version.text != st.AS_AMENDED and not find_version(lender, version, self.diagnostics):
                self.diagnostics.raise_if_any()

    def _check_jurisdiction(self, place: Word, instrument: Instrument) -> None:
        provisions = {provision for text in instrument.consolidated_texts for provision in text.provisions.values()}
        nodes = (node for provision in provisions for rule in provision.rules for node in rule.nodes())
        named = {word.text for node in nodes if isinstance(node, Among | CallsAt) for word in node.names}
        countries = sorted(named & country_names().keys())
        if countries and place.text not in countries:
            message = f"The jurisdiction is {place.text}, but the rules name only {listed(countries)}."
            self.diagnostics.tolerate(place.at, message)

    def _tracked(self, acts: list[Act]) -> list[Instrument]:
        names = {name.text for act in acts for name, version in act.lenders() if version.text == st.AS_AMENDED}
        return [self.instruments[name] for name in sorted(names) if name in self.instruments]

    def _keep_up(self, acts: list[Act], instrument: Instrument, until: date) -> None:
        """Adds a version for each change to a parent act that is taken as amended, up to the next act of its own."""
        own, tracked = instrument.consolidated_texts[-1], self._tracked(acts)
        changes = {version.record.governs_from: version for parent in tracked for version in parent.versions}
        for day, change in sorted(changes.items()):
            if not own.record.governs_from < day < until or day > (instrument.record.applies_until or day):
                continue
            made_by, label = f"{instrument.id}-{change.made_by}", f"{own.version}-{change.version}"
            consolidated = self._replayed(acts, instrument, day, made_by)
            before = instrument.consolidated_texts[-1].provisions
            if {new.wording for new in consolidated.provisions.values()} != {old.wording for old in before.values()}:
                record = replace(change.record, texts=(), recognised_by=(), applies_early_under={})
                record = replace(record, amending_points={}, notes=(), proposed_change="")
                record = replace(record, version=label, version_title=f"with {change.record.short_title}")
                tracks = {parent.id: version_on(parent, day).version for parent in tracked}
                instrument.consolidated_texts.append(replace(consolidated, record=record, version=label, tracks=tracks))

    def _replayed(self, acts: list[Act], instrument: Instrument, day: date, made_by: str) -> ConsolidatedText:
        """Applies all the acts again, with their parent acts as those stand on a day."""
        consolidated = self._apply(acts[0], instrument, None, day, acts[1:])
        for count, act in enumerate(acts[1:], 2):
            consolidated = self._apply(act, instrument, consolidated, day, acts[count:])
        before = instrument.consolidated_texts[-1]
        for identifier, provision in consolidated.provisions.items():
            old = before.provisions.get(identifier)
            author = old.author if old and _origin(old) == _origin(provision) else made_by
            consolidated.provisions[identifier] = replace(provision, author=author)
        return replace(consolidated, made_by=made_by, version=acts[-1].record.version or before.version)

    def _apply(
        self, act: Act, instrument: Instrument, before: ConsolidatedText | None, day: date, later: list[Act]
    ) -> ConsolidatedText:
        provisions = dict(before.provisions) if before else {}
        borrower = Borrower(act.id, day, provisions, self.instruments, self.misfits)
        for following in act.followings:
            borrower.differ(following.differences, [])
        # An amendment repeals from the earlier text; an instrument as made, from what it borrows.
        if before:
            self._repeal(act.repeals, provisions)
        for text in act.texts:
            if text.incorporates and text.incorporates.instrument:
                borrower.incorporate(text.incorporates.instrument, text.incorporates, text.id)
        for reuse in act.statements:
            if isinstance(reuse, st.Reuse):
                borrower.reuse(reuse)
        if not before:
            self._repeal(act.repeals, provisions)
        written: dict[str, Word] = {}
        for text in act.texts:
            self._check_action(text, written.setdefault(text.id.text, text.id), provisions, is_amendment=bool(before))
            provision = self._written(text, act.id, instrument, borrower)
            # A provision that a later act does away with need not fit the parent act's later wording.
            followed_on = act.record.governs_from if any(other.supersedes(provision.id) for other in later) else day
            for follows in text.follows:
                provision = borrower.follow(provision, follows, follows.parent_act or act.followings[0], followed_on)
            provisions[provision.id] = provision
        borrower.renumber()
        borrower.report_unmatched()
        # The order of the series is that of the provisions, so an amendment that adds one lists them all.
        forms = _with_lenders_forms(act.record.citations or (before.citations if before else {}), borrower)
        ordered = sorted(provisions.values(), key=lambda provision: position_in_instrument(provision.id, forms))
        cited = {provision.id: self._cited(self._expanded(provision), forms, act) for provision in ordered}
        version = act.record.version or (before.version if before else "")
        return ConsolidatedText(instrument.id, act.id, act.record, version, cited, forms)

    def _check_action(
        self, text: st.ProvisionText, first: Word, provisions: dict[str, Provision], *, is_amendment: bool
    ) -> None:
        if first is not text.id:
            self.diagnostics.add(text.id.at, f"'{first.text}' is already written at {first.at}.")
        elif text.action == "replace":
            self.diagnostics.require(text.id, "earlier provision", provisions)
        elif text.id.text in provisions and not is_amendment:
            advice = "Give this one another series, such as 'sec', or write 'replace' to put it in that one's place."
            self.diagnostics.add(text.id.at, f"'{first.text}' is taken over from another instrument. {advice}")
        elif text.id.text in provisions:
            self.diagnostics.add(text.id.at, f"'{first.text}' exists already. Did you mean 'replace'?")
        elif (text.action == "insert") != is_amendment:
            self.diagnostics.add(text.id.at, f"Write '{'insert' if is_amendment else 'provision'}' here.")

    def _written(self, text: st.ProvisionText, author: str, instrument: Instrument, borrower: Borrower) -> Provision:
        provision = Provision(
            text.id.text, ProvisionName(""), text.summary, author, text.id.at, (text,), tuple(text.rules),
            text.explains, text.encoded_in, tuple(text.transposes),
        )  # fmt: skip
        kept = text.as_it_stood
        if kept is None:
            return provision
        lender = kept.instrument
        wording = borrower.wording_of(lender, kept) if lender else tuple(self._as_it_stood(kept, instrument))
        displaces = tuple(Series(lender.text if lender else "", word.text) for word in kept.provisions)
        return replace(provision, earlier_wording=wording, displaces=displaces)

    def _as_it_stood(self, kept: st.Borrowing, instrument: Instrument) -> Iterator[Provision]:
        if earlier := find_version(instrument, kept.version, self.diagnostics):
            labels = [version.version for version in instrument.versions]
            until = next(iter(labels[labels.index(earlier.version) + 1 :]), "")
            for word in kept.provisions:
                for old in map(earlier.provisions.__getitem__, parts_of(earlier.provisions, word, self.diagnostics)):
                    yield replace(old, as_of=earlier.version, as_of_until=until)

    def _expanded(self, provision: Provision) -> Provision:
        rules = tuple(map(self.index.expanded, provision.rules))
        return provision if rules == provision.rules else replace(provision, rules=rules)

    def _cited(self, provision: Provision, forms: dict[str, str], act: Act) -> Provision:
        written = "" if provision.borrowed else provision.texts[0].cited_as
        name = ProvisionName(written) if written else cite(provision.id, forms, provision.texts[0].cited_as)
        if not (name and name.series):
            advice = f'Add its series to [citations] in {act.id}.toml, or write: cited as "…".'
            self.diagnostics.add(provision.at, f"'{provision.id}' has no citation. {advice}")
        return provision if name == provision.name else replace(provision, name=name or ProvisionName(provision.id))

    def _repeal(self, repeals: list[st.Repeal], provisions: dict[str, Provision]) -> None:
        existing = list(provisions)
        for repeal in repeals:
            for word in repeal.provisions:
                if repeal.with_parts:
                    for identifier in parts_of(existing, word, self.diagnostics):
                        provisions.pop(identifier, None)
                elif self.diagnostics.require(word, "provision", existing):
                    provisions.pop(word.text, None)

    def _check_amendment(
        self, act: Act, before: ConsolidatedText, after: ConsolidatedText, changed: dict[str, Act]
    ) -> None:
        if act.record.governs_from < before.record.governs_from:
            self.diagnostics.add(act.header.instrument.at, "This amendment is dated before the instrument it amends.")
        known = before.provisions.keys() | after.provisions.keys()
        for whole in act.record.amending_points:
            if not any(is_part_of(identifier, whole) for identifier in known):
                message = f"[amending_points] in {act.id}.toml names '{whole}', and there is no such provision."
                self.diagnostics.add(act.header.instrument.at, message)
        for identifier in known:
            old, new = before.provisions.get(identifier), after.provisions.get(identifier)
            if old and new and old.author == new.author:
                continue
            at = new.at if new else act.header.instrument.at
            rival = changed.get(identifier)
            if rival and rival.record.governs_from == act.record.governs_from:
                self.diagnostics.add(at, f"{rival.id} changes '{identifier}' on the same day, so neither is the later.")
            changed[identifier] = act
            if not act.record.version and any(provision and provision.rules for provision in (old, new)):
                self.diagnostics.add(at, f"This changes rules for ships, so {act.id}.toml must name a version.")


def _origin(provision: Provision) -> object:
    """Equal for two provisions that come from the same written words."""
    return provision.texts, [_origin(original) for original in provision.followed]


def _with_lenders_forms(own: dict[str, str], borrower: Borrower) -> dict[str, str]:
    """A borrowed provision for which the host has no form of citation is cited as its lender cites it."""
    uncited = [name for name, held in borrower.host.items() if held.borrowed and series_of(name, own) is None]
    forms = dict(own)
    for source in borrower.sources:
        needed = {series_of(identifier, source.citations) for identifier in uncited}
        forms |= {series: form for series, form in source.citations.items() if series in needed}
    return forms
