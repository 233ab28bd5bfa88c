"""Takes provisions and rules from another instrument: by incorporation, by reuse, and by following."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial

from rorolex.corpus.citations import ProvisionName, is_part_of
from rorolex.corpus.differences import EARLIER_WORDING, Differ, report_unmatched
from rorolex.corpus.model import ConsolidatedText, Instrument, Provision, Series
from rorolex.corpus.references import References
from rorolex.language import statements as st
from rorolex.language.diagnostics import Diagnostics, Word


def parts_of(provisions: Iterable[str], word: Word, diagnostics: Diagnostics) -> list[str]:
    parts = [identifier for identifier in provisions if is_part_of(identifier, word.text)]
    if not parts:
        diagnostics.unknown(word, "provision", provisions)
    return parts


def find_version(instrument: Instrument, label: Word, diagnostics: Diagnostics) -> ConsolidatedText | None:
    diagnostics.require(
        label, f"version of {instrument.id}", [consolidated.version for consolidated in instrument.versions]
    )
    return instrument.version(label.text)


def version_on(instrument: Instrument, day: date) -> ConsolidatedText:
    begun = [version for version in instrument.versions if version.record.governs_from <= day]
    return begun[-1] if begun else instrument.consolidated_texts[0]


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
    diagnostics: Diagnostics
    matched: set[st.Difference] = field(default_factory=set)
    sources: list[ConsolidatedText] = field(default_factory=list)
    _loans: list[_Loan] = field(default_factory=list)

    def source(self, instrument: Word | None, version: Word, day: date | None = None) -> ConsolidatedText | None:
        if instrument is None or not self.diagnostics.require(instrument, "instrument", self.instruments):
            return None
        lender = self.instruments[instrument.text]
        if version.text == st.AS_AMENDED:
            return version_on(lender, day or self.day)
        return find_version(lender, version, self.diagnostics)

    def incorporate(self, borrowing: st.Borrowing, by: Word) -> None:
        if source := self.source(borrowing.instrument, borrowing.version):
            known = set(source.provisions)
            if borrowing.version.text == st.AS_AMENDED:
                # An exception must outlive the provision that it names, or a repeal would stop this law from loading.
                known.update(
                    *(
                        consolidated.provisions
                        for consolidated in self.instruments[source.instrument].consolidated_texts
                    )
                )
            left_out = {part for word in borrowing.provisions for part in parts_of(known, word, self.diagnostics)}
            excepted = [word.text for word in borrowing.provisions]
            self._withdraw(source, lambda old: not any(is_part_of(old, whole) for whole in excepted))
            self._take(source, {old: Word(old, by.at) for old in source.provisions if old not in left_out}, ())

    def reuse(self, reuse: st.Reuse) -> None:
        source = self.source(reuse.instrument, reuse.version)
        if source is None:
            return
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
        report_unmatched(reuse.differences, self.matched, self.diagnostics)

    def follow(self, provision: Provision, follows: st.Follows, usual: st.Following | None, day: date) -> Provision:
        model = follows.model or usual
        at = follows.provisions[0].at
        if model is None:
            advice = 'Add \'of ID version "…"\', or write once in this act: following ID version "…".'
            self.diagnostics.add(at, f"Say whose provision this is. {advice}")
        source = self.source(model.instrument, model.version, day) if model else None
        if model is None or source is None:
            return replace(provision, inherited_reason="The model is not known.")
        what = f"provision in version {source.version} of {source.instrument}"
        words = [word for word in follows.provisions if self.diagnostics.require(word, what, source.provisions)]
        originals = [source.provisions[word.text] for word in words]
        differ = Differ(follows.differences + model.differences, self.matched)
        rules = tuple(rule for word in words for rule in differ.rules(source.provisions[word.text].rules, word.at))
        keeping = [one for one in originals if one.earlier_wording and differ.keeps(EARLIER_WORDING)]
        if keeping and not provision.earlier_wording:
            provision = replace(
                provision,
                earlier_wording=self._earlier_wording(source, keeping),
                displaces=tuple(Series(source.instrument, one.id) for old in keeping for one in old.displaces),
            )
        stated = {(instrument.text, word.text) for instrument, word in provision.transposes}
        implied = [(model.instrument, word) for word in words if (source.instrument, word.text) not in stated]
        reason = " ".join(original.reason for original in originals).strip() if words else "The model is not known."
        provision = replace(
            provision,
            rules=provision.rules + rules,
            transposes=provision.transposes + tuple(implied),
            followed=provision.followed + tuple(originals),
            inherited_reason=provision.inherited_reason or reason,
        )
        references = References(source.instrument, self.host, at, self.diagnostics, ignores=differ.ignores)
        self._loans.append(_Loan(provision, references, rules, originals, follows.despite))
        return provision

    def wording_of(self, borrowing: st.Borrowing) -> tuple[Provision, ...]:
        """Another instrument's provisions, for a host that applies them as they once stood."""
        source = self.source(borrowing.instrument, borrowing.version)
        if source is None:
            return ()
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
                explains = references.carried((word for one in loan.originals for word in one.explains), name)
                encoded_in = references.carried((word for one in loan.originals for word in one.encoded_in), name)
                current = replace(current, explains=explains, encoded_in=encoded_in)
            self.host[name] = current

    def _withdraw(self, source: ConsolidatedText, is_there: Callable[[str], bool]) -> None:
        """What is borrowed anew takes the place of all that an earlier act borrowed there."""
        for old in list(self.host.values()):
            is_earlier_loan = old.borrowed and old.author != self.author
            if is_earlier_loan and is_there(old.id) and old.transposes[0][0].text == source.instrument:
                del self.host[old.id]

    def _earlier_wording(self, source: ConsolidatedText, originals: list[Provision]) -> tuple[Provision, ...]:
        """An earlier wording keeps its old number, so its citation must say whose number that is."""
        title = self.instruments[source.instrument].record.short_title
        return tuple(
            replace(old, as_of_title=old.as_of_title or title) for one in originals for old in one.earlier_wording
        )

    def _take(
        self, source: ConsolidatedText, numbering: dict[str, Word], differences: tuple[st.Difference, ...]
    ) -> None:
        self.sources.append(source)
        differ = Differ(differences, self.matched)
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
            references = References(source.instrument, self.host, at, self.diagnostics, numbering)
            self._loans.append(_Loan(provision, references, provision.rules, originals))
