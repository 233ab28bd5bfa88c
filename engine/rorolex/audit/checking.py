"""All that `rorolex check` tries beyond loading the rules."""

from pathlib import PurePath

from rorolex.audit.examples import DatedExample, examples_of, failures
from rorolex.audit.verification import conflicts_in
from rorolex.common.locations import is_packaged
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.language import expressions as ex
from rorolex.language.diagnostics import Diagnostics
from rorolex.results.published_law import CheckReport
from rorolex.sources.figure_check import check_figures
from rorolex.sources.store import links


def _check_conflicts(law: KnowledgeBase, diagnostics: Diagnostics) -> None:
    """Only the user's own rules are searched, since the search is slow and the packaged ones have had it."""

    def is_own(instrument: Instrument) -> bool:
        provisions = (provision for text in instrument.consolidated_texts for provision in text.provisions.values())
        return not all(is_packaged(provision.at.file) for provision in provisions)

    for flaw in conflicts_in(law, filter(is_own, law.instruments.values())):
        own, other = sorted(flaw.rules, key=lambda bound: is_packaged(bound.rule.effect.at.file))
        diagnostics.add(
            own.rule.effect.at,
            f"This disagrees with {other.provision.citation} ({other.rule.effect.at}) about {own.rule.effect.target}. "
            "Add 'despite' to the one that prevails. 'rorolex verify' shows a ship that meets both.",
        )


def _check_divisors(law: KnowledgeBase, diagnostics: Diagnostics) -> None:
    """A rule whose condition names the fact is trusted to keep zero out."""
    own = (provision for _, provision, _ in law.wordings() if not is_packaged(provision.at.file))
    for rule in (rule for provision in own for rule in provision.rules):
        tested = {node.name for node in rule.condition.walk() if isinstance(node, ex.Name)} if rule.condition else set()
        for divisor in (
            node.right for node in rule.nodes() if isinstance(node, ex.Arithmetic) and node.operator == "/"
        ):
            fact = law.vocabulary.facts.get(divisor.name) if isinstance(divisor, ex.Name) else None
            if fact and fact.name.text not in tested and fact.limits[0] <= 0 <= fact.limits[1]:
                advice = "Raise the lower limit of the fact, or test it in the rule's condition."
                diagnostics.tolerate(divisor.at, f"'{fact.name.text}' can be 0, and the rule divides by it. {advice}")


def _records_without_rules(law: KnowledgeBase) -> list[str]:
    """Such a record loads and changes nothing, which hides a misnamed rule file."""
    # A folder may hold other TOML files, such as ships, and only a record has this key.
    records = (file for file, text in law.sources.items() if file.endswith(".toml") and "in_force" in text)
    return [
        f"{file}: no rule file begins with this record's id, so it has no effect. A rule file's name ends in .rules."
        for file in records
        if PurePath(file).stem not in law.records and not is_packaged(file)
    ]


def own_faults(law: KnowledgeBase) -> list[str]:
    """The faults in the user's files that are quick to find, and that no answer would show."""
    diagnostics = Diagnostics(law.sources)
    for dated in examples_of(law, law.own):
        if not is_packaged(dated.example.at.file):
            _run(law, dated, diagnostics)
    return diagnostics.reports() + _records_without_rules(law)


def _run(law: KnowledgeBase, dated: DatedExample, diagnostics: Diagnostics) -> None:
    for at, message in failures(law, dated):
        diagnostics.add(at, message)
    names = [phrase.text.partition(" ")[0] for phrase in dated.example.given]
    for position, (name, phrase) in enumerate(zip(names, dated.example.given, strict=True)):
        if name in names[:position]:
            diagnostics.tolerate(phrase.at, f"The example gives '{name}' more than once. Only the last counts.")


def check(law: KnowledgeBase) -> CheckReport:
    diagnostics, found = Diagnostics(law.sources), list(examples_of(law))
    for dated in found:
        _run(law, dated, diagnostics)
    _check_conflicts(law, diagnostics)
    _check_divisors(law, diagnostics)
    checked, unchecked = check_figures(law, links(law), diagnostics)
    faults = diagnostics.reports() + _records_without_rules(law)
    warnings = [*law.warnings, *diagnostics.warnings()]
    return CheckReport(len(list(law.wordings())), len(found), checked, unchecked, faults, warnings)
