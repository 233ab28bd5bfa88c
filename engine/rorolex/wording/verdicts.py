"""A verdict, its version and its possible outcomes, as English."""

from collections.abc import Iterable, Iterator

from rorolex.common.formats import capitalised, in_sentence, listed, long_date, natural_order
from rorolex.corpus.model import Provision
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.outcomes import Outcome, Status
from rorolex.results.published import Citation
from rorolex.results.reasons import Reason
from rorolex.results.result import Result
from rorolex.results.values import Requirement
from rorolex.wording.citations import Line, cite, cite_in, cited
from rorolex.wording.conditions import shared_by, ways_besides
from rorolex.wording.expressions import english_of
from rorolex.wording.reasons import filled, premise_text

STATUS_LABELS = {
    Status.APPLIES: "Applies",
    Status.RECOMMENDED: "Recommended, not binding",
    Status.STANDARD_OPEN: "Applies",
    Status.GAP: "Gap in the law",
    Status.SCOPE_OPEN: "Cannot tell whether it applies",
    Status.NOT_HELD: "Text not held",
    Status.NOT_APPLICABLE: "Does not apply",
    Status.NOT_IN_FORCE: "Not in force",
}
_WITHOUT_STANDARD = {
    Status.GAP: "there is a gap: the ship is in scope, but no provision sets its standard",
    Status.NOT_APPLICABLE: "it does not apply",
    Status.NOT_IN_FORCE: "it is not in force",
    Status.NOT_HELD: "the text that would decide is not held",
}
_COUNTS = {1: "one question", 2: "two questions", 3: "three questions"}


def status_label(result: Result, *, later: bool = False, past: bool = False) -> str:
    label = STATUS_LABELS[result.status]
    if result.status in (Status.APPLIES, Status.STANDARD_OPEN) and (later or past):
        label = "Will apply" if later else "Applied"
    elif past and result.status is Status.NOT_APPLICABLE:
        label = "Did not apply"
    if result.status is not Status.STANDARD_OPEN:
        return label
    fewest, *more = sorted(result.next_question.lengths()) if result.next_question else [0]
    count = _COUNTS[fewest] + (" or more" if more else "") if fewest in _COUNTS else "several questions"
    return f"{label}; the standard turns on {count}"


def title_of(result: Result) -> str:
    return result.instrument.title_of(result.consolidated)


def fact_labels(names: Iterable[str], vocabulary: Vocabulary, word: str = "and") -> str:
    return listed(("the " + in_sentence(vocabulary.facts[name].label) for name in dict.fromkeys(names)), word)


def requirement_parts(
    requirement: Requirement, vocabulary: Vocabulary, chosen: str | None = None, must: str = "must", may: str = ""
) -> tuple[str, str]:
    """How the clause opens, and what follows. An argument gives the verbs of its own tense."""
    labels = [vocabulary.standards[option].label for option in requirement.options]
    if not labels:
        return "", "no standard is required"
    if len(labels) > 1 and chosen is None:
        return f"the company {may} choose " if may else "the company chooses ", listed(labels, "or")
    label = vocabulary.standards[chosen].label if chosen else labels[0]
    if requirement.force == "should":
        return "the ship should meet ", f"{label}; this is not binding"
    return f"the ship {must} meet ", f"{label}, as its company has chosen" if len(labels) > 1 else label


def outcome_clause(outcome: Outcome, vocabulary: Vocabulary, chosen: str | None = None, *verbs: str) -> str:
    if outcome.requirement is None:
        return _WITHOUT_STANDARD[outcome.status]
    clause = "".join(requirement_parts(outcome.requirement, vocabulary, chosen, *verbs))
    old = next((old for provision in outcome.provisions for old in provision.earlier_wording), None)
    if old and outcome.consolidated:
        version = old.as_of_until or outcome.provisions[0].borrowed_from or outcome.consolidated.version
        clause += f", as it stood before {version}" if version.isdigit() else f", as it stood in version {old.as_of}"
    return clause


def clause_of(result: Result, *verbs: str) -> str:
    vocabulary = result.law.vocabulary
    if not result.status.is_open:
        outcome = result.outcome or result.outcomes[0]._replace(provisions=())
        return outcome_clause(outcome, vocabulary, result.standard, *verbs)
    subject = "it applies, and the standard" if result.status.in_scope else "the answer"
    return f"{subject} turns on {fact_labels(result.missing, vocabulary)}"


def verdict_text(result: Result) -> str:
    if result.consolidated is None:
        return version_text(result) if result.text_held else result.instrument.record.outside_its_time
    if result.barred_by:
        return result.barred_by.text
    if unheld := result.settled(TargetKind.UNHELD):
        return " ".join(filled(message.effect.text, result, message.quoted) for message in unheld)
    return " ".join([capitalised(clause_of(result)) + ".", *phase_in(result)])


def phase_in(result: Result) -> Iterator[str]:
    """The dates that a verdict sets belong with it, as ranges where they are open."""
    vocabulary, day = result.law.vocabulary, result.day
    possible = result.possible_figures if result.status.in_scope and not result.outcome else ()
    for figure in (*result.conclusions, *possible):
        if not (figure.is_date and figure.span) or figure.is_outlived:
            continue
        label, (first, last, *_) = in_sentence(vocabulary.figures[figure.target.name].label), figure.span
        when = long_date(int(first))
        if first != last:
            when += f" at the earliest and {long_date(int(last))} at the latest"
        if first == last and result.provisions and set(figure.provisions).isdisjoint(result.provisions):
            label += f" under {cited(cite_in(result, figure.provisions))}"
        if figure.needs:
            when += f", depending on {fact_labels(figure.needs, vocabulary)}"
        if figure in possible:
            if last >= day:
                yield f"If {any_of(figure.provisions, result)} governs, the {label} is {when}."
        else:
            yield f"The {label} was {when}." if last < day else f"The {label} is {when}."


def any_of(provisions: Iterable[Provision], result: Result) -> str:
    return listed(sorted((citation.text for citation in cite_in(result, provisions)), key=natural_order), "or")


def standards_text(names: Iterable[str], vocabulary: Vocabulary) -> str:
    return listed((vocabulary.standards[name].label for name in names), "or")


def short_verdict(result: Result) -> Line:
    """One sentence. For a ship out of scope that is the reason."""
    text, provisions = verdict_text(result), [provision for case in result.outcomes for provision in case.provisions]
    if result.status is Status.NOT_APPLICABLE and (reasons := main_reasons(result) or result.reasons):
        text = capitalised(exclusion(result)) + "."
        provisions = [provision for reason in reasons for provision in reason.provisions]
    return Line(text, cite_in(result, provisions), result.instrument.id, tuple(provisions))


def exclusion(result: Result) -> str:
    reasons = main_reasons(result) or result.reasons
    return ", and ".join(premise_text(reason, result, with_term=False) for reason in reasons)


def main_reasons(result: Result) -> list[Reason]:
    """Presumptions are listed apart, and the open points of an open verdict are in its outcomes."""
    stated = (reason for reason in result.reasons if not reason.presumed)
    return [reason for reason in stated if result.outcome or reason.met is not None]


def verdict_citations(result: Result) -> list[Citation]:
    if not result.requirement:
        return cite_in(result, result.provisions)
    dates = (figure for figure in result.conclusions if figure.is_date and figure.day and not figure.is_outlived)
    of_dates = cite_in(result, (provision for figure in dates for provision in figure.provisions))
    return list(dict.fromkeys(possible_citations(result) + of_dates))


def possible_citations(result: Result) -> list[Citation]:
    """Those of the verdict or, while it is open, of every verdict that it may turn out to be."""
    provisions = (provision for outcome in result.outcomes for provision in outcome.provisions)
    return cite_in(result, provisions)


def version_text(result: Result) -> str:
    record, versions, consolidated, day = (
        result.instrument.record,
        result.instrument.versions,
        result.consolidated,
        result.day,
    )
    if consolidated is None:
        if record.applies_until and day > record.applies_until.toordinal():
            subject = "The text that is held is used" if record.outside_its_time else "It applied"
            return f"{subject} until {long_date(record.applies_until)}."
        subject = "The text that is held" if record.outside_its_time else "It"
        return f"{subject} applies from {long_date(record.governs_from)}."
    start = f"from {long_date(consolidated.record.governs_from)}"
    if day < consolidated.record.governs_from.toordinal():
        start = f"from its entry into force on {long_date(consolidated.record.in_force)}, under the reading chosen"
    made = f", made by {consolidated.record.short_title}," if consolidated is not versions[0] else ""
    ending = "no later version is held"
    if later := versions[versions.index(consolidated) + 1 :]:
        ending = f"version {later[0].version} takes over only on {long_date(later[0].record.governs_from)}"
    return f"Version {consolidated.version}{made} governs {start}; {ending}."


def outcome_lines(result: Result) -> list[Line]:
    """Each possible verdict with its conditions. The ways out of scope come first, so the rest need not deny them."""
    consolidated, vocabulary = result.consolidated, result.law.vocabulary
    if result.outcome or not consolidated:
        return []
    outside = [outcome for outcome in result.outcomes if not outcome.reaches_ship]
    inside = [outcome for outcome in result.outcomes if outcome.reaches_ship]
    shared, lines = shared_by([way for outcome in inside for way in outcome.ways]) if outside else (), []
    for outcome in outside + inside:
        rest = ways_besides(outcome.ways, shared, english_of(consolidated, vocabulary))
        lead = "Otherwise, if" if shared and outcome.reaches_ship else "If"
        condition = f"{lead} {'; or if '.join(rest)}" if rest else "Otherwise"
        lines.append(
            Line(
                f"{condition}: {outcome_clause(outcome, vocabulary)}.",
                cite(outcome.provisions, consolidated, result.law),
            )
        )
    return lines
