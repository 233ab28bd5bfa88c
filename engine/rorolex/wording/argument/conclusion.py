"""The one conclusion across all the laws: what the ship must meet, and whether a choice really spares it anything."""

from collections.abc import Iterator

from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.language.statements import TargetKind
from rorolex.results.assessment import Assessment
from rorolex.results.outcomes import Status
from rorolex.results.result import Result
from rorolex.wording import verdicts as vd
from rorolex.wording.argument.parts import FUTURE, PAST, Tense, coming_date, deciding_provisions, full_name, sentence
from rorolex.wording.citations import Line
from rorolex.wording.conclusions import label_of
from rorolex.wording.questions import scope_condition, standards_named


def opening(assessment: Assessment, tense: Tense) -> Line:
    """Whether the leading law reaches the ship."""
    lead = assessment.shown[0]
    name, comma = full_name(lead), "," if lead.consolidated and lead.consolidated.record.version_title else ""
    # The ship is the subject, since the name of a law may be singular or plural.
    subject = f"this ship {'will be' if tense is FUTURE else tense.is_} subject to {name}"
    clauses = {
        Status.NOT_HELD: f"the text of {name}{comma} that would decide is not held",
        Status.RECOMMENDED: f"this ship {tense.is_} covered by {name}{comma} only as a recommendation",
        Status.STANDARD_OPEN: f"{subject}, but the facts given do not settle the standard",
        Status.SCOPE_OPEN: f"the facts given do not settle whether {subject}",
        Status.NOT_IN_FORCE: f"no text of {name}{comma} {tense.is_} in force",
        Status.NOT_APPLICABLE: f"this ship {tense.is_} not subject to {name}",
    }
    clause = clauses.get(lead.status, subject)
    if condition := scope_condition(lead):
        clause = f"{subject}{comma} if {condition}"
    return Line(f"On {long_date(assessment.day)}, {clause}.")


def verdict_lines(result: Result, tense: Tense) -> list[Line]:
    """What one law demands of the ship, or why it demands nothing. An open law has only its dates."""
    if result.status.is_open:
        return list(map(Line, vd.phase_in(result)))
    if result.requirement is None:
        return [vd.short_verdict(result)]
    clause = capitalised(vd.clause_of(result, tense.must, tense.may))
    if (date := coming_date(result)) and result.status is Status.APPLIES:
        clause += f", subject to {date}"
    return [sentence(clause + ".", result, deciding_provisions(result)), *map(Line, vd.phase_in(result))]


def separate_laws(assessment: Assessment) -> list[Result]:
    """The laws after the leading one that may demand something of their own."""
    return [result for result in assessment.shown[1:] if result.status.may_reach and not result.repeats_parent]


def together(assessment: Assessment, tense: Tense) -> Iterator[Line]:
    """What each of the other laws adds to the leading one."""
    lead, said = assessment.shown[0], set()
    for other in sorted(separate_laws(assessment), key=lambda other: other.status is Status.RECOMMENDED):
        # A recommendation adds nothing to a law that has made the same standard binding.
        if other.requirement is None or other.standards in said:
            continue
        said.add(other.standards)
        if other.status is Status.RECOMMENDED:
            standards = vd.standards_text(other.standards, other.law.vocabulary)
            name = other.instrument.name_in_sentence
            text = f"{standards} {tense.is_} recommended for this ship, but {tense.is_} not required by {name} itself."
        elif len(other.standards) == 1:
            text = _beside(lead, other, tense)
        else:
            text = f"Under {other.instrument.name_in_sentence}, {vd.clause_of(other, tense.must, tense.may)}."
        yield sentence(text, other, deciding_provisions(other), named=True)
    main = assessment.results[0]
    if main is not lead and main.status is Status.NOT_APPLICABLE and not main.barred_by:
        text = f"The ship {tense.is_} outside {main.instrument.record.short_title}, since {vd.exclusion(main)}."
        yield vd.short_verdict(main)._replace(text=text)
    if main is lead and lead.status is Status.NOT_APPLICABLE:
        outside = [other for other in assessment.shown[1:] if other.status is Status.NOT_APPLICABLE]
        if outside:
            names = listed((other.instrument.name_in_sentence for other in outside), "or")
            yield Line(f"Nor {tense.is_} it subject to {names}.")
    yield from _unsettled(lead, [other for other in separate_laws(assessment) if other.requirement is None], tense)


def _unsettled(lead: Result, others: list[Result], tense: Tense) -> Iterator[Line]:
    """The further laws that reach the ship, or may, but that settle no standard for it."""
    groups: dict[str, list[str]] = {}
    for other in others:
        form = f"The ship {tense.is_} also subject to {{}}"
        if other.status is Status.SCOPE_OPEN:
            form = f"The ship may also {'have been' if tense is PAST else 'be'} subject to {{}}"
        if adds_nothing(lead, other):
            form += ", under which, on the text held, no stricter standard can arise"
        elif other.status is Status.SCOPE_OPEN and (demand := _only_demand(other)):
            form += f", and {'would then have had' if tense is PAST else 'would then have'} to meet {demand} as well"
        elif other.status is Status.GAP:
            form += ", where no provision sets its standard"
        elif other.status is Status.STANDARD_OPEN:
            form += ", under which the standard is open" + (" too" if lead.status.is_open else "")
        groups.setdefault(form, []).append(other.instrument.name_in_sentence)
    return (Line(form.replace("{}", listed(names), 1) + ".") for form, names in groups.items())


def _only_demand(result: Result) -> str:
    """The one standard that a law sets if it applies. Empty if there could be several, or it would not bind."""
    first, *others = {outcome.requirement for outcome in result.outcomes if outcome.reaches_ship}
    if others or first is None or first.force == "should":
        return ""
    return vd.standards_text(first.options, result.law.vocabulary)


def adds_nothing(lead: Result, other: Result) -> bool:
    """Whether the leading law's standard satisfies an open law, whatever the missing facts are."""
    reaching = [outcome for outcome in other.outcomes if outcome.status is not Status.NOT_APPLICABLE]
    return lead.status is Status.APPLIES and all(
        any(not not_covering(lead, option) for option in outcome.options) for outcome in reaching
    )


def not_covering(lead: Result, demanded: str) -> list[str]:
    """The standards of the leading law that do not include the one that another law demands."""
    return [name for name in standards_named(lead) if not lead.law.vocabulary.includes(name, demanded)]


def _beside(lead: Result, other: Result, tense: Tense) -> str:
    vocabulary = lead.law.vocabulary
    standard, lacking = vocabulary.standards[other.standards[0]], not_covering(lead, other.standards[0])
    name = other.instrument.name_in_sentence
    by_law = "" if name in standard.label else f" by {name}"
    required = f"{standard.label} {tense.is_} required"
    if lead.standards and not lacking:
        effect = "asks for the same test" if standard.test else "adds nothing in substance"
        return f"{required}{by_law} too, but it {effect}."
    demand = f"the ship {tense.must} meet {standard.label}, which {tense.is_} required by {name}"
    if standard.test:
        demand = f"the ship {tense.must} pass {standard.test}, because {required} separately{by_law}"
    if lead.status.is_open:
        return f"Whatever the facts still to be found, {demand}."
    if len(lead.standards) < 2:
        return f"{'In addition' if lead.standards else 'Even so,'} {demand}."
    return f"Either way {demand}; so {vd.standards_text(lacking, vocabulary)} {tense.does} not spare it that."


def findings(assessment: Assessment) -> Iterator[Line]:
    """What is wrong with the ship as described, under the main answer or the topic."""
    said = set()
    for result in assessment.shown:
        failed = []
        for conclusion in (*result.conclusions, *result.topical):
            if conclusion.substance in said:
                continue
            if conclusion.target.kind is TargetKind.FINDING and conclusion.consequence is not None:
                yield sentence(label_of(conclusion, result), result, conclusion.provisions, named=True)
            elif conclusion.is_not_met:
                failed.append(conclusion)
            said.add(conclusion.substance)
        if failed:
            texts = listed(f"“{in_sentence(label_of(check, result))}”" for check in failed)
            provisions = (provision for check in failed for provision in check.provisions)
            yield sentence(f"Not met: {texts}.", result, provisions, named=True)
