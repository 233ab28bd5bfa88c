"""What to find out next, as a question, and what each reply leads to."""

from collections.abc import Iterable, Sequence

from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.corpus.model import Provision
from rorolex.facts.ship import plain_value
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.results import published
from rorolex.results.assessment import Need
from rorolex.results.conclusions import Conclusion
from rorolex.results.conditions import Bound, OneOf
from rorolex.results.formulas import FactVariable
from rorolex.results.outcomes import NextQuestion, Outcome, Reply, Status
from rorolex.results.result import Result
from rorolex.wording.citations import cite
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of, relation_words
from rorolex.wording.verdicts import fact_labels, outcome_clause

_ENDINGS = {
    Status.GAP: "a gap in the law",
    Status.NOT_APPLICABLE: "out of scope",
    Status.NOT_HELD: "text that is not held",
}


def question_text(need: Need, vocabulary: Vocabulary, topic: str | None) -> str:
    text = need.fact.question
    if not topic:
        uses = ["the verdict"] if need.verdicts else []
        text += f" For {listed(uses + list(dict.fromkeys(use_of(conclusion) for _, conclusion in need.conclusions)))}."
    if need.stand_ins:
        text += f" {capitalised(fact_labels(need.stand_ins, vocabulary, 'or'))} may do instead."
    return text


def use_of(conclusion: Conclusion) -> str:
    kind = conclusion.target.kind
    if conclusion.consequence is not None:
        return "a due date" if kind == TargetKind.DUTY else "a requirement"
    return "the figures" if kind == TargetKind.VALUE else f"a {kind}"


def limit_words(fact: Fact, bound: Bound) -> str:
    is_date = fact.kind == kinds.DATE
    relation = "by" if is_date and bound.operator == "<=" else relation_words(bound.operator, dates=is_date)
    return f"{relation} {fact.measure.show(bound.limit)}"


def asked_text(question: NextQuestion, result: Result) -> str:
    fact, first = question.fact, question.replies[0].condition
    if isinstance(first, Bound):
        return (fact.whether or f"Is the {in_sentence(fact.label)} {{}}?").replace("{}", limit_words(fact, first))
    if isinstance(first.variable, FactVariable) or result.consolidated is None:
        return fact.question
    return f"Is it so that {condition_text(first, english_of(result.consolidated, result.law.vocabulary))}?"


def question_of(question: NextQuestion, result: Result) -> published.WordedQuestion:
    fact, vocabulary, consolidated = question.fact, result.law.vocabulary, result.consolidated
    assert consolidated
    first, labels = question.replies[0].condition, ["Yes", "No"]
    if isinstance(first, OneOf):
        named = vocabulary.choices_of(fact)
        values = (reply.condition.values for reply in question.replies if isinstance(reply.condition, OneOf))
        labels = [capitalised(listed((named[value] for value in named if value in chosen), "or")) for chosen in values]
    elif fact.kind in (kinds.PLACE, kinds.ROUTE):
        english = english_of(consolidated, vocabulary)
        labels = [f"If {condition_text(reply.condition, english)}" for reply in question.replies]
    replies = []
    for label, reply in zip(labels, question.replies, strict=True):
        named_too = reply.settles or result.status.in_scope
        citations = cite(_sorted_provisions(reply.outcomes, result) if named_too else (), consolidated, result.law)
        value = None if reply.value is None else plain_value(fact, reply.value)
        replies.append(published.WordedReply(label, value, _consequence(reply, result), reply.settles, citations))
    return published.WordedQuestion(fact.name.text, asked_text(question, result), fact.found_in, replies)


def _sorted_provisions(outcomes: Iterable[Outcome], result: Result) -> list[Provision]:
    order = {provision: None for possible in result.outcomes for provision in possible.provisions}
    return [provision for provision in order if any(provision in outcome.provisions for outcome in outcomes)]


def _consequence(reply: Reply, result: Result) -> str:
    vocabulary = result.law.vocabulary
    if reply.settles:
        return capitalised(outcome_clause(reply.outcomes[0], vocabulary)) + "."
    further = fact_labels(reply.then.facts, vocabulary) if reply.then else "other facts"
    if result.status.in_scope:
        return f"{capitalised(possible_standards(reply.outcomes, vocabulary))}, by {further}."
    if all(outcome.reaches_ship for outcome in reply.outcomes):
        return f"It applies, and the standard turns on {further}."
    return f"It may apply: that turns on {further}."


def standards_named(result: Result) -> list[str]:
    """Those that an instrument's verdict, or the replies to its question, speak of."""
    outcomes = list(result.outcomes)
    if result.status.is_open and not result.status.in_scope and result.next_question:
        outcomes = [reply.outcomes[0] for reply in result.next_question.replies if reply.settles]
    return [result.standard] if result.standard else [name for outcome in outcomes for name in outcome.options]


def possible_standards(outcomes: Sequence[Outcome], vocabulary: Vocabulary) -> str:
    """Every standard that may bind, and then every other ending."""
    distinct = list({outcome.substance: outcome for outcome in outcomes}.values())
    named = {name for outcome in distinct for name in outcome.options}
    labels = [standard.label for name, standard in vocabulary.standards.items() if name in named]
    labels += dict.fromkeys(_ENDINGS.get(outcome.status, "no standard") for outcome in distinct if not outcome.options)
    if len(labels) == 1:
        return f"{labels[0]}, binding or only recommended"
    return ", or ".join([", ".join(labels[:-1]), labels[-1]])
