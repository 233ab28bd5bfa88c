"""Takes provisions and rules from another instrument: by incorporation, by reuse, and by following."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial

from rorolex.corpus.citations import ProvisionName, is_part_of
from rorolex.corpus.differences import EARLIER_WORDING, Differ
from rorolex.corpus.misfits import Misfits
from rorolex.corpus.model import ConsolidatedText, Instrument, Provision, Series
from rorolex.corpus.references import References
from rorolex.corpus.registers import PassageRegister, Wording
from rorolex.language import statements as st
from rorolex.language.diagnostics import Diagnostics, Position, Word


def parts_of(provisions: Iterable[str], word: Word, diagnostics: Diagnostics) -> list[str]:
    parts = [identifier for identifier in provisions if is_part_of(identifier, word.text)]
    if not parts:
        diagnostics.unknown(word, "provision", provisions)
    return parts


def find_version(instrument: Instrument, label: Word, diagnostics: Diagnostics) -> ConsolidatedText | None:
    diagnostics.require(label, f"version of {instrument.id}", [text.version for text in instrument.versions])
    return instrument.version(label.text)


def version_on(instrument: Instrument, day: date) -> ConsolidatedText:
    begun = [version for version in instrument.versions if version.record.governs_from <= day]
    return begun[-1] if begun else instrument.consolidated_texts[0]


def link_derived_wordings(registers: Iterable[PassageRegister], instruments: Iterable[Instrument]) -> None:
    """A follower gains a wording when its parent act is amended, although its own printed passage stays the same."""
    by_text: dict[st.ProvisionText, list[Wording]] = {}
    for consolidated in (text for instrument in instruments for text in instrument.consolidated_texts):
        for provision in consolidated.provisions.values():
            if provision.followed:
                by_text.setdefault(provision.texts[0], []).append(provision.wording)
    alike = {wording: wordings for wordings in by_text.values() for wording in wordings}
    for passage in (passage for register in registers for passage in register.passages):
        derived = [other for wording in passage.wordings for other in alike.get(wording, ())]
        passage.wordings = tuple(dict.fromkeys([*passage.wordings, *derived]))


@dataclass
class _Loan:
    """Rules in a host's provision that still name provisions by the lender's numbers."""

    provision: Provision
    references: References
    rules: tuple[st.Rule, ...]
    originals: list[Provision]
    exceptions: tuple[Word, ...] = ()


@dataclass
class Borrower:
    """What one act takes from other instruments, as they stand on `day`."""

    author: str
    day: date
    host: dict[str, Provision]
    instruments: dict[str, Instrument]
    misfits: Misfits
    matched: set[st.StatedDifference] = field(default_factory=set)
    sources: list[ConsolidatedText] = field(default_factory=list)
    _stated: dict[st.StatedDifference, list[Position]] = field(default_factory=dict)  # and the provisions of each
    _loans: list[_Loan] = field(default_factory=list)

    @property
    def diagnostics(self) -> Diagnostics:
        return self.misfits.diagnostics

    def source(self, instrument: Word, version: Word, day: date | None = None) -> ConsolidatedText:
        lender = self.instruments[instrument.text]
        return lender.version(version.text) or version_on(lender, day or self.day)

    def incorporate(self, instrument: Word, borrowing: st.Borrowing, by: Word) -> None:
        source = self.source(instrument, borrowing.version)
        known = set(source.provisions)
        if borrowing.version.text == st.AS_AMENDED:
            # An exception must outlive the provision that it names, or a repeal would stop this law from loading.
            known |= self.instruments[source.instrument].provision_ids
        left_out = {part for word in borrowing.provisions for part in parts_of(known, word, self.diagnostics)}
        self._withdraw(source, lambda old: not any(is_part_of(old, whole.text) for whole in borrowing.provisions))
        self._take(source, {old: Word(old, by.at) for old in source.provisions if old not in left_out}, ())

    def reuse(self, reuse: st.Reuse) -> None:
        source = self.source(reuse.instrument, reuse.version)
        numbering = {}
        # A row that names a single provision prevails over one that takes in a whole series.
        for row in sorted(reuse.renumberings, key=lambda row: (not row.with_parts, len(row.provisions[0].text))):
            for word in row.provisions:
                if row.with_parts:
                    self._withdraw(source, partial(is_part_of, whole=row.new_id.text))
                    for old in parts_of(source.provisions, word, self.diagnostics):
                        numbering[old] = Word(row.new_id.text + old[len(word.text) :], row.new_id.at)
                elif self.diagnostics.require(word, "provision", source.provisions):
                    numbering[word.text] = row.new_id
        self._take(source, numbering, reuse.differences)

    def follow(self, provision: Provision, follows: st.Follows, parent_act: st.Following, day: date) -> Provision:
        source = self.source(parent_act.instrument, parent_act.version, day)
        what = f"provision in version {source.version} of {source.instrument}"
        words = [word for word in follows.provisions if self.diagnostics.require(word, what, source.provisions)]
        if len(words) < len(follows.provisions):
            self.diagnostics.raise_if_any()  # all that rests on the missing provision would be reported too
        originals = [source.provisions[word.text] for word in words]
        differ = self.differ(follows.differences + parent_act.differences, [provision.at])
        rules = tuple(rule for word in words for rule in differ.rules(source.provisions[word.text].rules, word.at))
        keeping = [original for original in originals if original.earlier_wording and differ.keeps(EARLIER_WORDING)]
        if keeping and not provision.earlier_wording:
            displaces = tuple(Series(source.instrument, series.id) for old in keeping for series in old.displaces)
            provision = replace(provision, earlier_wording=self._earlier_wording(source, keeping), displaces=displaces)
        stated = {(instrument.text, word.text) for instrument, word in provision.transposes}
        implied = [(parent_act.instrument, word) for word in words if (source.instrument, word.text) not in stated]
        provision = replace(
            provision,
            rules=provision.rules + rules,
            transposes=provision.transposes + tuple(implied),
            followed=provision.followed + tuple(originals),
            followings=(*provision.followings, parent_act),
            inherited_reason=provision.inherited_reason or " ".join(original.reason for original in originals).strip(),
        )
        references = References(source.instrument, self.host, words[0].at, self.misfits, ignores=differ.ignores)
        self._loans.append(_Loan(provision, references, rules, originals, follows.despite))
        return provision

    def differ(self, differences: tuple[st.StatedDifference, ...], provisions: list[Position]) -> Differ:
        for difference in differences:
            self._stated.setdefault(difference, []).extend(provisions)
        return Differ(differences, self.matched)

    def report_unmatched(self) -> None:
        for difference, provisions in self._stated.items():
            if difference not in self.matched:
                words = f' for "{difference.old}"' if difference.kind in ("text", "role") else ""
                fault = f"The difference{words} matches nothing in the rules that are taken over, so it has no effect."
                self.misfits.add(difference.at, fault, "'rorolex show' prints those rules.", provisions)

    def wording_of(self, instrument: Word, borrowing: st.Borrowing) -> tuple[Provision, ...]:
        """Another instrument's provisions, for a host that applies them as they once stood."""
        source = self.source(instrument, borrowing.version)
        title = self.instruments[source.instrument].record.short_title
        parts = (part for word in borrowing.provisions for part in parts_of(source.provisions, word, self.diagnostics))
        return tuple(replace(source.provisions[part], as_of=source.version, as_of_title=title) for part in parts)

    def renumber(self) -> None:
        """This comes last, since a reference may lead to a provision that is written further on."""
        for loan in self._loans:
            name, references = loan.provision.id, loan.references
            current = self.host.get(name)
            if current is None or current.texts != loan.provision.texts:
                continue  # the act has repealed or replaced what it borrowed
            moved = {rule: references.rule(rule, name) for rule in loan.rules}
            moved = {old: replace(new, despite=new.despite + loan.exceptions) for old, new in moved.items()}
            current = replace(current, rules=tuple(moved.get(rule, rule) for rule in current.rules))
            if current.borrowed or not (current.explains or current.encoded_in or current.texts[0].no_effect):
                explains = references.carried((word for old in loan.originals for word in old.explains), name)
                encoded_in = references.carried((word for old in loan.originals for word in old.encoded_in), name)
                current = replace(current, explains=explains, encoded_in=encoded_in)
            self.host[name] = current

    def _withdraw(self, source: ConsolidatedText, is_there: Callable[[str], bool]) -> None:
        """Removes the provisions that an earlier act borrowed, where this act borrows them anew."""
        for old in list(self.host.values()):
            is_earlier_loan = old.borrowed and old.author != self.author
            if is_earlier_loan and is_there(old.id) and old.transposes[0][0].text == source.instrument:
                del self.host[old.id]

    def _earlier_wording(self, source: ConsolidatedText, originals: list[Provision]) -> tuple[Provision, ...]:
        """An earlier wording keeps its old number, so its citation must say whose number that is."""
        title = self.instruments[source.instrument].record.short_title
        wordings = (old for original in originals for old in original.earlier_wording)
        return tuple(replace(old, as_of_title=old.as_of_title or title) for old in wordings)

    def _take(
        self, source: ConsolidatedText, numbering: dict[str, Word], differences: tuple[st.StatedDifference, ...]
    ) -> None:
        self.sources.append(source)
        differ = self.differ(differences, [word.at for word in numbering.values()])
        joined: dict[str, list[Provision]] = {}
        for old, original in source.provisions.items():
            if old in numbering:
                joined.setdefault(numbering[old].text, []).append(original)
        for identifier, originals in joined.items():
            at = numbering[originals[0].id].at
            displaced = [series.id for original in originals for series in original.displaces]
            unmoved = [
                series
                for series in displaced
                if all(new.text == old for old, new in numbering.items() if is_part_of(old, series))
            ]
            provision = self.host[identifier] = Provision(
                identifier,
                ProvisionName(""),
                " ".join(original.summary for original in originals),
                self.author,
                at,
                tuple(text for original in originals for text in original.texts),
                tuple(differ.shared_unless_changed(rule, at) for original in originals for rule in original.rules),
                transposes=tuple((Word(source.instrument, at), Word(original.id, at)) for original in originals),
                borrowed_from=source.version,
                earlier_wording=self._earlier_wording(source, originals),
                displaces=(
                    *(Series(source.instrument, series) for series in displaced),
                    *(Series("", series) for series in unmoved),
                ),
                inherited_reason=" ".join(original.inherited_reason for original in originals).strip(),
            )
            references = References(source.instrument, self.host, at, self.misfits, numbering)
            self._loans.append(_Loan(provision, references, provision.rules, originals))
