"""The knowledge base with one mutant in it. The original is never touched."""

from dataclasses import replace

from mutation.mutants import Mutant, RecordEdit, RuleEdit
from mutation.steps import DROP_RULE
from rorolex.corpus.linking import build_logic
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.corpus.summaries import summary_of
from rorolex.errors import RuleError
from rorolex.language.diagnostics import Diagnostics


class DoesNotLoad(Exception):
    """The checker refuses the change, so it is no mutant."""


def holders(law: KnowledgeBase, edit: RuleEdit) -> list[ConsolidatedText]:
    """The versions that have the rule, as their own or borrowed."""
    return [
        version
        for instrument in law.instruments.values()
        for version in instrument.versions
        if any(
            bound.rule.effect is effect
            for effect in edit.effects
            for bound in version.logic.rules.get(effect.target, ())
        )
    ]


class MutatedLaw:
    """Most mutants are caught by their first case, so a version is rebuilt only when a case needs it."""

    def __init__(self, law: KnowledgeBase, mutant: Mutant) -> None:
        self._law = law
        self._edit = edit = mutant.edit
        self._stale: list[ConsolidatedText] = []
        if isinstance(edit, RuleEdit):
            self._stale = holders(law, edit)
        elif isinstance(edit, RecordEdit):
            if edit.record.governs_from < edit.record.in_force:
                raise DoesNotLoad
            self._put(edit.consolidated, replace(edit.consolidated, record=edit.record))
        else:
            # The places may have changed, so no law is ruled out for a ship beforehand.
            summaries = {name: summary._replace(reach=()) for name, summary in law.summaries.items()}
            self._law = replace(law, vocabulary=edit.vocabulary, summaries=summaries)
        # A dropped rule may be missed in some versions only. Any other change is faulty in all of them or none.
        if mutant.kind == DROP_RULE and isinstance(edit, RuleEdit):
            if any(_is_needed(law, version, edit) for version in self._stale):
                raise DoesNotLoad
            self.for_versions([version for version in self._stale if _may_be_named(version, edit)])

    def for_versions(self, versions: list[ConsolidatedText]) -> KnowledgeBase:
        for version in versions:
            if version in self._stale and isinstance(self._edit, RuleEdit):
                self._stale.remove(version)
                self._put(version, self._rebuilt(version, self._edit))
        return self._law

    def check(self) -> None:
        self.for_versions(list(self._stale))

    def _rebuilt(self, version: ConsolidatedText, edit: RuleEdit) -> ConsolidatedText:
        consolidated = replace(
            version, provisions={name: _edited(provision, edit) for name, provision in version.provisions.items()}
        )
        diagnostics = Diagnostics({})
        try:
            consolidated.logic = build_logic(consolidated, self._law.vocabulary, diagnostics)
            diagnostics.raise_if_any()
        except RuleError as error:
            raise DoesNotLoad from error
        return consolidated

    def _put(self, old: ConsolidatedText, new: ConsolidatedText) -> None:
        instrument = self._law.instruments[old.instrument]
        consolidated_texts = [
            new if consolidated is old else consolidated for consolidated in instrument.consolidated_texts
        ]
        instrument = replace(instrument, consolidated_texts=consolidated_texts, record=consolidated_texts[0].record)
        instruments = {**self._law.instruments, instrument.id: instrument}
        summary = summary_of(instrument, instruments, self._law.vocabulary)
        self._law = replace(
            self._law, instruments=instruments, summaries=self._law.summaries | {instrument.id: summary}
        )


def _is_needed(law: KnowledgeBase, version: ConsolidatedText, dropped: RuleEdit) -> bool:
    """The loader's checks outside the logic: every provision is treated somehow, and every plotted line has a rule."""
    plotted = {
        (plot.figure.text, curve.provision.text)
        for plot in law.vocabulary.plots
        if plot.instrument.text == version.instrument
        for curve in plot.curves
    }
    return any(
        not _edited(bound.provision, dropped).treatment or (effect.target.name, bound.provision.id) in plotted
        for effect in dropped.effects
        for bound in version.logic.rules[effect.target]
        if bound.rule.effect is effect
    )


def _may_be_named(version: ConsolidatedText, edit: RuleEdit) -> bool:
    """A rule can name a value or a standard, or be an exception to another on the same point."""
    targets = (effect.target for effect in edit.effects)
    return any(target.kind in ("value", "standard") or len(version.logic.rules[target]) > 1 for target in targets)


def _edited(provision: Provision, edit: RuleEdit) -> Provision:
    if not provision.earlier_wording and not any(rule.effect in edit.effects for rule in provision.rules):
        return provision
    rules = (edit.edit(rule) if rule.effect in edit.effects else rule for rule in provision.rules)
    earlier = tuple(_edited(old, edit) for old in provision.earlier_wording)
    return replace(provision, rules=tuple(rule for rule in rules if rule), earlier_wording=earlier)
