"""The form, generated from the facts in the rules. Its fields keep one order, whatever the answer needs."""

from dataclasses import dataclass, field

from rorolex.common.derived import kept
from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault
from rorolex.facts.values.reader import ValueReader
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, TargetKind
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
    kinds.DATE: "A day, a month, a year, or a bound such as “before 2025”.",
    kinds.COUNT: "A number, or a bound such as “over 12”.",
    kinds.LENGTHS: "In metres. Put a semicolon between several.",
    kinds.ROUTE: "Put a dash between the ports.",
}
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
    citation: tuple[str, Citation] | None = None  # with provisions instrument
    faults: list[str] = field(default_factory=list)
    corrections: list[SuggestedValue] = field(default_factory=list)

    def refuse(self, causes: list[str], refusal: RefusedValue) -> None:
        self.faults = [refusal.cause] if refusal.cause else [capitalised(cause) for cause in causes]
        self.corrections = refusal.corrections


def form_of(law: KnowledgeBase, asked: Asked, faults: list[Fault], assessment: Assessment | None) -> list[Field]:
    """The usual questions and the day come first. A further one stays hidden until it is needed or answered."""
    vocabulary, usual = law.vocabulary, _usual_facts(law)
    topic = asked.get("topic")
    further = [*law.main_facts(), *(law.facts_of_topic(topic) if topic in vocabulary.topics else ())]
    given = [name for name, _ in asked.facts if name in vocabulary.facts]
    fields = {name: _field(law, vocabulary.facts[name], asked.get(name), faults) for name in usual}
    fields["on"] = _day_field(asked.get("on"), faults)
    for name in vocabulary.in_order({*further, *given} - set(usual)):
        fields[name] = _field(law, vocabulary.facts[name], asked.get(name), faults)
        fields[name].is_shown = name in given
    if assessment and assessment.outlook and not assessment.lacking_route:
        for need in assessment.outlook.needs:
            _explain(need, fields, need.fact.name.text in assessment.ship.facts)
        for result in assessment.shown:
            for name in result.next_question.facts if result.next_question else ():
                fields[name].is_shown = fields[name].is_needed = True
            for choice in vocabulary.facts_of(kinds.STANDARD) if len(result.standards) > 1 else ():
                fields[choice.name.text].is_shown = True
    return list(fields.values())


@kept
def _usual_facts(law: KnowledgeBase) -> list[str]:
    """The ship's name, and the usual facts on which the first instrument's verdict can rest, or that bound them."""
    vocabulary, logic = law.vocabulary, next(iter(law.instruments.values())).versions[-1].logic
    deciding = {name for target in (SCOPE, STANDARD) for name in logic.facts.get(target, ())}
    deciding |= {row.larger.text for row in vocabulary.relations if row.smaller.text in deciding}
    places = {fact.name.text for fact in vocabulary.facts_of(kinds.PLACE, kinds.ROUTE)}
    usual = [name for name, fact in vocabulary.facts.items() if fact.is_usual and not fact.presumed]
    names = [fact.name.text for fact in vocabulary.facts_of(kinds.TEXT)[:1]]
    return names + [name for name in usual if name in deciding or name in places]


def _day_field(value: str, faults: list[Fault]) -> Field:
    hint = "Leave it empty for today, or for the first day of a planned service."
    day = Field("on", "Day", "Which day are you asking about?", "day", value, hint)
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
    hint = _HINTS.get(fact.kind) or (f"In {fact.measure.unit}." if fact.measure.unit else "")
    found = Field(fact.name.text, fact.label, fact.question or fact.label, fact.kind.name, value, hint, choices)
    if fact.presumed and fact.kind != kinds.STANDARD:
        found.why = f"Unless you say otherwise, {presumption_text(fact)}."
    if causes := [fault.cause for fault in faults if fault.fact == fact.name.text]:
        found.refuse(causes, refusal_of(fact, value, law.vocabulary))
    return found


def _explain(need: Need, fields: dict[str, Field], is_given: bool) -> None:
    """Says at an open fact why it matters."""
    own, cited = fields[need.fact.name.text], []
    # The table of requirements links to provisions own facts, which would otherwise swamp the form.
    own.is_shown |= not any(conclusion.target.kind == TargetKind.CHECK for _, conclusion in need.conclusions)
    if need.verdicts:
        names = listed(result.instrument.name_in_sentence for result, _ in need.verdicts)
        own.why = f"It can change the verdict under {names}."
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
