"""Computes each consolidated text of an instrument from the text as made, its amendments and what it borrows."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from rorolex.corpus.borrowing import Borrower, find_version, parts_of, version_on
from rorolex.corpus.citations import ProvisionName, cite, is_part_of, position_in_instrument, series_of
from rorolex.corpus.differences import report_unmatched
from rorolex.corpus.model import ConsolidatedText, Instrument, Provision, Series
from rorolex.corpus.records import Record
from rorolex.language import statements as st
from rorolex.language.diagnostics import Diagnostics, Word
from rorolex.language.indexed_facts import PlaceIndex
from rorolex.language.parser import Statement


@dataclass
class Act:
    """Everything written for one instrument or amendment, from all its files."""

    header: st.Header
    record: Record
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

    def lenders(self) -> Iterator[tuple[Word, Word]]:
        """Each instrument that it takes something from, with the version."""
        models = [one for one in self.statements if isinstance(one, st.Reuse | st.Following)]
        models += [follows.model for text in self.texts for follows in text.follows if follows.model]
        yield from ((model.instrument, model.version) for model in models)
        for borrowing in (one for text in self.texts for one in (text.incorporates, text.as_it_stood)):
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
        self.instruments: dict[str, Instrument] = {}

    def consolidate(self, original: Act, amendments: list[Act]) -> None:
        """Adds an instrument. Those it borrows from must have been added before."""
        instrument = Instrument(original.id, original.record, [])
        acts = [original, *sorted(amendments, key=lambda act: (act.record.governs_from, act.id))]
        changed: dict[str, Act] = {}
        for count, act in enumerate(acts, 1):
            day, before = (
                act.record.governs_from,
                instrument.consolidated_texts[-1] if instrument.consolidated_texts else None,
            )
            tracked = self._tracked(acts[:count])
            if before and tracked:
                consolidated = self._replayed(acts[:count], instrument, day, act.id)
            else:
                consolidated = self._apply(act, instrument, before, day, [])
            consolidated.tracks = {model.id: version_on(model, day).version for model in tracked}
            if before:
                self._check_amendment(act, before, consolidated, changed)
            if act.record.version and instrument.version(act.record.version):
                self.diagnostics.add(act.header.instrument.at, f"There is already a version '{act.record.version}'.")
            instrument.consolidated_texts.append(consolidated)
            self._keep_up(acts[:count], instrument, acts[count].record.governs_from if acts[count:] else date.max)
        self.instruments[instrument.id] = instrument

    def _tracked(self, acts: list[Act]) -> list[Instrument]:
        names = {name.text for act in acts for name, version in act.lenders() if version.text == st.AS_AMENDED}
        return [self.instruments[name] for name in sorted(names) if name in self.instruments]

    def _keep_up(self, acts: list[Act], instrument: Instrument, until: date) -> None:
        """Adds a version for each change to a model that is taken as amended, up to the next act of its own."""
        own, tracked = instrument.consolidated_texts[-1], self._tracked(acts)
        changes = {version.record.governs_from: version for model in tracked for version in model.versions}
        for day, change in sorted(changes.items()):
            if not own.record.governs_from < day < until or day > (instrument.record.applies_until or day):
                continue
            made_by, label = f"{instrument.id}-{change.made_by}", f"{own.version}-{change.version}"
            consolidated = self._replayed(acts, instrument, day, made_by)
            before = instrument.consolidated_texts[-1].provisions
            if {one.wording for one in consolidated.provisions.values()} != {one.wording for one in before.values()}:
                title = f"with {change.record.short_title}"
                record = replace(
                    change.record,
                    version=label,
                    version_title=title,
                    texts=(),
                    recognised_by=(),
                    applies_early_under={},
                )
                tracks = {model.id: version_on(model, day).version for model in tracked}
                instrument.consolidated_texts.append(replace(consolidated, record=record, version=label, tracks=tracks))

    def _replayed(self, acts: list[Act], instrument: Instrument, day: date, made_by: str) -> ConsolidatedText:
        """The acts applied afresh, to their models as those stand on a day."""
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
        borrower = Borrower(act.id, day, provisions, self.instruments, self.diagnostics)
        # An amendment repeals from the earlier text; an instrument as made, from what it borrows.
        if before:
            self._repeal(act.repeals, provisions)
        for text in act.texts:
            if text.incorporates:
                borrower.incorporate(text.incorporates, text.id)
        for reuse in act.statements:
            if isinstance(reuse, st.Reuse):
                borrower.reuse(reuse)
        if not before:
            self._repeal(act.repeals, provisions)
        followings = [statement for statement in act.statements if isinstance(statement, st.Following)]
        for second in followings[1:]:
            self.diagnostics.add(second.instrument.at, f"This act has its model at {followings[0].instrument.at}.")
        written: dict[str, Word] = {}
        for text in act.texts:
            self._check_action(text, written.setdefault(text.id.text, text.id), provisions, is_amendment=bool(before))
            provision = self._written(text, act.id, instrument, borrower)
            # A provision that a later act does away with need not fit the model's later wording.
            followed_on = act.record.governs_from if any(one.supersedes(provision.id) for one in later) else day
            for follows in text.follows:
                provision = borrower.follow(provision, follows, next(iter(followings), None), followed_on)
            provisions[provision.id] = provision
        borrower.renumber()
        stated = [one for following in followings for one in following.differences]
        stated += [one for text in act.texts for follows in text.follows for one in follows.differences]
        report_unmatched(stated, borrower.matched, self.diagnostics)
        # The order of the series is that of the provisions, so an amendment that adds one lists them all.
        forms = _with_lenders_forms(act.record.citations or (before.citations if before else {}), borrower)
        ordered = sorted(provisions.values(), key=lambda provision: position_in_instrument(provision.id, forms))
        cited = {provision.id: self._cited(self._expanded(provision), forms, act) for provision in ordered}
        return ConsolidatedText(
            instrument.id, act.id, act.record, act.record.version or (before.version if before else ""), cited, forms
        )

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
        wording = borrower.wording_of(kept) if kept.instrument else tuple(self._as_it_stood(kept, instrument))
        displaces = tuple(Series(kept.instrument.text if kept.instrument else "", one.text) for one in kept.provisions)
        return replace(provision, earlier_wording=wording, displaces=displaces)

    def _as_it_stood(self, kept: st.Borrowing, instrument: Instrument) -> Iterator[Provision]:
        if earlier := find_version(instrument, kept.version, self.diagnostics):
            labels = [one.version for one in instrument.versions]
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
            message = (
                f"'{provision.id}' has no citation. Add its series to [citations] in "
                f'{act.id}.toml, or write: cited as "…".'
            )
            self.diagnostics.add(provision.at, message)
        return provision if name == provision.name else replace(provision, name=name or ProvisionName(provision.id))

    def _repeal(self, repeals: list[st.Repeal], provisions: dict[str, Provision]) -> None:
        existing = list(provisions)
        for repeal in repeals:
            for word in repeal.provisions:
                if repeal.with_parts or self.diagnostics.require(word, "provision", existing):
                    for identifier in parts_of(existing, word, self.diagnostics) if repeal.with_parts else [word.text]:
                        provisions.pop(identifier, None)

    def _check_amendment(
        self, act: Act, before: ConsolidatedText, after: ConsolidatedText, changed: dict[str, Act]
    ) -> None:
        if act.record.governs_from < before.record.governs_from:
            self.diagnostics.add(act.header.instrument.at, "This amendment is dated before the instrument it amends.")
        for identifier in before.provisions.keys() | after.provisions.keys():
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
    return provision.texts, [_origin(model) for model in provision.followed]


def _with_lenders_forms(own: dict[str, str], borrower: Borrower) -> dict[str, str]:
    """A borrowed provision for which the host has no form of citation is cited as its lender cites it."""
    uncited = [one.id for one in borrower.host.values() if one.borrowed and series_of(one.id, own) is None]
    forms = dict(own)
    for source in borrower.sources:
        needed = {series_of(identifier, source.citations) for identifier in uncited}
        forms |= {series: form for series, form in source.citations.items() if series in needed}
    return forms
