"""The form, generated from the facts in the rules. Its fields keep one order, whatever the answer needs."""

from dataclasses import dataclass, field

from rorolex.common.derived import kept
from rorolex.common.formats import capitalised, in_sentence
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault
from rorolex.facts.values.reader import ValueReader
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact
from rorolex.results.assessment import Assessment, Need
from rorolex.results.published import Citation
from rorolex.web.address import Asked
from rorolex.web.corrections import RefusedValue, SuggestedValue, refusal_of, refusal_of_day
from rorolex.wording.citations import cite
from rorolex.wording.conclusions import label_of
from rorolex.wording.ships import presumption_text, typed
from rorolex.wording.verdicts import possible_citations

_HINTS = {
    kinds.DATE: "A day, a year, or “before 2025”",
    kinds.COUNT: "A number, or “over 12”",
    kinds.LENGTHS: "In metres, as 2.5; 3.1",
    kinds.ROUTE: "Kiel - Oslo, or two countries",
}
_OPENING_KINDS = (kinds.PLACE, kinds.ROUTE, kinds.COUNT, kinds.DATE)
USES_NAMED = 3


@dataclass
class Field:
    name: str
    label: str
    question: str
    kind: str
    value: str
    hint: str
    choices: dict[str, str] = field(default_factory=dict)
    is_shown: bool = True
    is_needed: bool = False
    why: str = ""
    citation: tuple[str, Citation] | None = None  # with its instrument
    faults: list[str] = field(default_factory=list)
    corrections: list[SuggestedValue] = field(default_factory=list)

    def refuse(self, causes: list[str], refusal: RefusedValue) -> None:
        self.faults = [refusal.cause] if refusal.cause else [capitalised(cause) for cause in causes]
        self.corrections = refusal.corrections


def form_of(law: KnowledgeBase, asked: Asked, faults: list[Fault], assessment: Assessment | None) -> list[Field]:
    """Four questions come first. A further one stays hidden until it is needed or answered."""
    vocabulary, opening = law.vocabulary, _opening_facts(law)
    topic = asked.get("topic")
    of_topic = law.facts_of_topic(topic) if topic in vocabulary.topics else ()
    given = [name for name, _ in asked.facts if name in vocabulary.facts]
    naming = [fact.name.text for fact in vocabulary.facts_of(kinds.TEXT)[:1]]
    further = vocabulary.in_order({*law.main_facts(), *of_topic, *given} - {*opening, *naming})
    fields = {}
    for name in (*opening, *further, *naming):
        fields[name] = _field(law, vocabulary.facts[name], asked.get(name), faults)
        fields[name].is_shown = name in opening or name in given
    fields["on"] = _day_field(asked.get("on"), faults)
    if assessment and assessment.outlook and not assessment.lacking_route:
        is_settled = not any(result.next_question for result in assessment.shown)
        for need in assessment.outlook.needs:
            _explain(need, fields, need.fact.name.text in assessment.ship.facts)
            # The table of requirements links to its own facts, which would otherwise swamp the form.
            is_for_table = any(conclusion.target.kind == TargetKind.CHECK for _, conclusion in need.conclusions)
            if not is_for_table and (topic or (is_settled and need.fact.is_usual)):
                fields[need.fact.name.text].is_shown = True
        for result in assessment.shown:
            for name in result.next_question.facts if result.next_question else ():
                fields[name].is_shown = fields[name].is_needed = True
        for choice in vocabulary.facts_of(kinds.STANDARD):
            _offer_open_standards(fields[choice.name.text], assessment)
        for name in (*naming, "on"):  # the memo has them at its head
            fields[name].is_shown = True
    return list(fields.values())


@kept
def _opening_facts(law: KnowledgeBase) -> list[str]:
    """The first usual fact of each of four kinds: what any list of ships gives."""
    usual = ([fact.name.text for fact in law.vocabulary.facts_of(kind) if fact.is_usual] for kind in _OPENING_KINDS)
    return [names[0] for names in usual if names]


def _offer_open_standards(choice: Field, assessment: Assessment) -> None:
    offered = (result.requirement.options for result in assessment.shown if result.requirement)
    if names := {name for options in offered if len(options) > 1 for name in options}:
        choice.choices = {name: label for name, label in choice.choices.items() if name in {*names, choice.value}}
        choice.is_shown = True


def _day_field(value: str, faults: list[Fault]) -> Field:
    day = Field("on", "Day", "Which day are you asking about?", "day", value, "Today, or the day a service starts")
    day.is_shown = bool(value)
    if causes := [fault.cause for fault in faults if fault.fact == "on"]:
        day.refuse(causes, refusal_of_day(value))
    return day


def _field(law: KnowledgeBase, fact: Fact, value: str, faults: list[Fault]) -> Field:
    choices = {"yes": "Yes", "no": "No"} if fact.kind == kinds.YES_NO else law.vocabulary.choices_of(fact)
    if choices and value:
        try:
            read = ValueReader(law.vocabulary).read(fact, value)
            value = "" if read is None else typed(read)
        except ValueError:
            choices = choices | {value: value}  # The value is refused, but is still the user's to see and change.
    hint = _HINTS.get(fact.kind) or (f"In {fact.measure.unit}" if fact.measure.unit else "")
    found = Field(fact.name.text, fact.label, fact.question or fact.label, fact.kind.name, value, hint, choices)
    if fact.presumed and fact.kind != kinds.STANDARD:
        found.why = f"Unless you say otherwise, {presumption_text(fact)}."
    if causes := [fault.cause for fault in faults if fault.fact == fact.name.text]:
        found.refuse(causes, refusal_of(fact, value, law.vocabulary))
    return found


def _explain(need: Need, fields: dict[str, Field], is_given: bool) -> None:
    """Says at an open fact why it matters."""
    own, cited = fields[need.fact.name.text], []
    if need.verdicts:
        own.why = "It can change the verdict."
        cited = [
            (result, cite(provisions, result.consolidated, result.law) or possible_citations(result))
            for result, provisions in need.verdicts
        ]
    else:
        uses: dict[str, None] = {}
        for result, conclusion in need.conclusions:
            is_date = conclusion.consequence is not None and conclusion.target.kind == TargetKind.DUTY
            uses["a due date" if is_date else in_sentence(label_of(conclusion, result))] = None
            cited.append((result, cite(conclusion.provisions, result.consolidated, result.law)))
        own.why = f"Optional, for: {'; '.join(list(uses)[:USES_NAMED])}."
    if is_given:
        own.why += " What you gave does not settle it."
    if need.fact.found_in:
        own.why += f" It is usually found in {need.fact.found_in}."
    own.citation = next(
        ((result.instrument.id, citation) for result, provisions in cited for citation in provisions), None
    )
    for other in need.stand_ins:
        fields[other].why = f"It may do instead of the {in_sentence(own.label)}."
