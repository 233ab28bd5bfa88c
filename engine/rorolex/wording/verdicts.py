"""A verdict, its version and its possible outcomes, as English."""

from collections.abc import Iterable, Iterator

from rorolex.answers.determination import Determination
from rorolex.common.formats import capitalised, in_sentence, listed, long_date
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.outcomes import Outcome
from rorolex.results.published import Citation, Status
from rorolex.results.values import Requirement
from rorolex.wording.citations import Line, cite
from rorolex.wording.conditions import shared_by, ways_besides
from rorolex.wording.expressions import english_of
from rorolex.wording.reasons import filled

STATUS_LABELS: dict[Status, str] = {
    "applies": "Applies",
    "undetermined": "Cannot tell",
    "gap": "Gap in the law",
    "not_applicable": "Does not apply",
    "not_in_force": "Not in force",
}
_WITHOUT_STANDARD = {
    "gap": "there is a gap: the ship is in scope, but no provision sets its standard",
    "not_applicable": "it does not apply",
    "not_in_force": "it is not in force",
    "not_held": "the text that would decide is not held",
}
_COUNTS = {1: "one question", 2: "two questions", 3: "three questions"}


def status_label(one: Determination, *, later: bool = False) -> str:
    applies = "Will apply" if later else "Applies"
    if not one.text_held:
        return "Text not held"
    if one.is_advice:
        return "Recommended, not binding"
    if not one.is_open:
        return applies if one.requirement else STATUS_LABELS[one.status]
    if not one.in_scope:
        return "Cannot tell whether it applies"
    count = one.prospects.inquiry.fewest() if one.prospects.inquiry else 0
    return f"{applies}; the standard turns on {_COUNTS.get(count, 'several questions')}"


def standing_clause(one: Determination, *, later: bool = False) -> str:
    """Whether an instrument reaches the ship, as part of a sentence."""
    record, consolidated = one.instrument.record, one.ruling.consolidated
    name = record.short_title
    if consolidated and consolidated.record.version_title:
        name += f", {consolidated.record.version_title},"
    applies = "will apply" if later else "applies"
    if not one.text_held:
        return f"the text of {name} that would decide is not held"
    if one.is_advice:
        return f"{name} is recommended for this ship, and does not bind it"
    if one.is_open and one.in_scope:
        return f"{name} {applies} to this ship, but the facts given do not settle the standard"
    if one.is_open:
        return f"the facts given do not settle whether {name} {applies} to this ship"
    if one.may_reach:
        return f"{name} {applies} to this ship"
    return f"{name} is not in force" if one.status == "not_in_force" else f"{name} does not apply to this ship"


def tone_of(one: Determination) -> str:
    """The name of a verdict's colour. A recommendation must not look like a duty, nor a doubt like a refusal."""
    if one.is_open or not one.text_held:
        return "undetermined"
    if one.requirement:
        return "advice" if one.is_advice else "applies"
    return one.status


def title_of(one: Determination) -> str:
    return one.instrument.title_of(one.ruling.consolidated)


def fact_labels(names: Iterable[str], vocabulary: Vocabulary, word: str = "and") -> str:
    return listed(("the " + in_sentence(vocabulary.facts[name].label) for name in dict.fromkeys(names)), word)


def requirement_parts(requirement: Requirement, vocabulary: Vocabulary, chosen: str | None = None) -> tuple[str, str]:
    """How the clause opens, and what follows."""
    labels = [vocabulary.standards[option].label for option in requirement.options]
    if not labels:
        return "", "no standard is required"
    if len(labels) > 1 and chosen is None:
        return "the company chooses ", listed(labels, "or")
    label = vocabulary.standards[chosen].label if chosen else labels[0]
    if requirement.force == "should":
        return "the ship should meet ", f"{label}; this is not binding"
    return "the ship must meet ", f"{label}, as its company has chosen" if len(labels) > 1 else label


def verdict_clause(verdict: Outcome, vocabulary: Vocabulary, chosen: str | None = None) -> str:
    if verdict.requirement is None:
        return _WITHOUT_STANDARD[verdict.status]
    clause = "".join(requirement_parts(verdict.requirement, vocabulary, chosen))
    old = next((old for provision in verdict.provisions for old in provision.earlier_wording), None)
    if old and verdict.consolidated:
        version = old.as_of_until or verdict.provisions[0].borrowed_from or verdict.consolidated.version
        clause += f", as it stood before {version}" if version.isdigit() else f", as it stood in version {old.as_of}"
    return clause


def clause_of(one: Determination) -> str:
    vocabulary = one.law.vocabulary
    if not one.is_open:
        verdict = one.verdict or one.ruling.possibilities[0].verdict._replace(provisions=())
        return verdict_clause(verdict, vocabulary, one.standard)
    subject = "it applies, and the standard" if one.in_scope else "the answer"
    return f"{subject} turns on {fact_labels(one.ruling.missing, vocabulary)}"


def verdict_text(one: Determination) -> str:
    if one.ruling.consolidated is None:
        return version_text(one) if one.text_held else one.instrument.record.outside_its_time
    if one.barred_by:
        return one.barred_by.text
    if unheld := one.settled(TargetKind.UNHELD):
        return " ".join(filled(it.draft.effect.text, one, it.draft.quoted) for it in unheld)
    return " ".join([capitalised(clause_of(one)) + ".", *phase_in(one)])


def phase_in(one: Determination) -> Iterator[str]:
    """The dates that a verdict sets belong with it, as ranges where they are open."""
    vocabulary, day = one.law.vocabulary, one.world.day
    certain = [figure for figure in one.conclusions if figure.target.kind == TargetKind.VALUE]
    for figure in certain + (one.possible if one.requirement and not one.verdict else []):
        if not (figure.span and one.names_date(figure)) or one.is_outlived(figure):
            continue
        label, (first, last, *_) = vocabulary.figures[figure.target.name].label, figure.span
        when = long_date(int(first)) if first == last else f"between {long_date(int(first))} and {long_date(int(last))}"
        if not any(figure is it for it in certain):
            if last >= day:
                needed = fact_labels([*one.ruling.missing, *figure.needs], vocabulary)
                yield f"{label}, for some ships: {when}, by {needed}."
        elif figure.needs:
            yield f"{label}: {when}, by {fact_labels(figure.needs, vocabulary)}."
        else:
            yield f"{label}: {when}, which has passed." if last < day else f"{label}: {when}."


def meanings(standards: Iterable[str], vocabulary: Vocabulary) -> list[str]:
    named = (vocabulary.standards[name] for name in standards)
    return [f"{standard.label}: {standard.meaning}." for standard in named if standard.meaning]


def verdict_citations(one: Determination) -> list[Citation]:
    return possible_citations(one) if one.requirement else cite(one.provisions, one.ruling.consolidated, one.law)


def possible_citations(one: Determination) -> list[Citation]:
    """Those of the verdict or, while it is open, of every verdict that it may turn out to be."""
    provisions = (provision for verdict, _ in one.ruling.possibilities for provision in verdict.provisions)
    return cite(provisions, one.ruling.consolidated, one.law)


def version_text(one: Determination) -> str:
    record, versions, consolidated, day = (
        one.instrument.record,
        one.instrument.versions,
        one.ruling.consolidated,
        one.world.day,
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


def outcome_lines(one: Determination) -> list[Line]:
    """Each possible verdict with its conditions. The ways out of scope come first, so the rest need not deny them."""
    consolidated, vocabulary = one.ruling.consolidated, one.law.vocabulary
    if one.verdict or not consolidated:
        return []
    outside = [possible for possible in one.ruling.possibilities if not possible.verdict.reaches_ship]
    inside = [possible for possible in one.ruling.possibilities if possible.verdict.reaches_ship]
    shared, lines = shared_by([way for _, ways in inside for way in ways]) if outside else (), []
    for verdict, ways in outside + inside:
        rest = ways_besides(ways, shared, english_of(consolidated, vocabulary))
        lead = "Otherwise, if" if shared and verdict.reaches_ship else "If"
        condition = f"{lead} {'; or if '.join(rest)}" if rest else "Otherwise"
        lines.append(
            Line(
                f"{condition}: {verdict_clause(verdict, vocabulary)}.", cite(verdict.provisions, consolidated, one.law)
            )
        )
    return lines
