"""What to find out next, as a question, and what each reply leads to."""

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
from rorolex.results.outcomes import NextQuestion, Reply
from rorolex.results.result import Result
from rorolex.wording.citations import cite_in
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of, relation_words
from rorolex.wording.verdicts import fact_labels, outcome_clause


def question_text(need: Need, vocabulary: Vocabulary) -> str:
    text = need.fact.question
    if need.stand_ins:
        text += f" {capitalised(fact_labels(need.stand_ins, vocabulary, 'or'))} may do instead."
    return text


def use_of(conclusion: Conclusion) -> str:
    kind = conclusion.target.kind
    if conclusion.is_date or (conclusion.consequence is not None and kind == TargetKind.DUTY):
        return "a due date"
    if conclusion.consequence is not None:
        return "a requirement"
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
        citations = cite_in(result, reply_provisions(reply, result))
        value = None if reply.value is None else plain_value(fact, reply.value)
        replies.append(published.WordedReply(label, value, _consequence(reply, result), reply.settles, citations))
    return published.WordedQuestion(fact.name.text, asked_text(question, result), fact.found_in, replies)


def reply_provisions(reply: Reply, result: Result) -> list[Provision]:
    """Those that a reply leads to, in the instrument's order. None are named while even the scope stays open."""
    reached = {provision for outcome in reply.outcomes for provision in outcome.provisions}
    ordered = dict.fromkeys(provision for outcome in result.outcomes for provision in outcome.provisions)
    return (
        [provision for provision in ordered if provision in reached] if reply.settles or result.status.in_scope else []
    )


def scope_condition(result: Result) -> str:
    """Where one yes or no is all that the scope waits for: what must be so for the law to apply."""
    replies = result.next_question.replies if result.next_question else ()
    reaching = [reply for reply in replies if any(outcome.reaches_ship for outcome in reply.outcomes)]
    if (
        result.status.in_scope
        or len(replies) != 2
        or len(reaching) != 1
        or not all(outcome.reaches_ship for outcome in reaching[0].outcomes)
    ):
        return ""
    assert result.consolidated
    return condition_text(reaching[0].condition, english_of(result.consolidated, result.law.vocabulary))


def _consequence(reply: Reply, result: Result) -> str:
    vocabulary = result.law.vocabulary
    if reply.settles:
        return capitalised(outcome_clause(reply.outcomes[0], vocabulary)) + "."
    further = fact_labels(reply.then.facts, vocabulary) if reply.then else "other facts"
    if result.status.in_scope:
        return f"The standard then turns on {further}."
    if all(outcome.reaches_ship for outcome in reply.outcomes):
        return f"It applies, and the standard turns on {further}."
    return f"It may apply: that turns on {further}."


def standards_named(result: Result) -> list[str]:
    """Those that bind the ship, or still may."""
    return list(result.standards or dict.fromkeys(name for outcome in result.outcomes for name in outcome.options))
