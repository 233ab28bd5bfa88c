"""What to find out next, as a question, and what each reply leads to."""

from collections.abc import Iterable, Sequence

from rorolex.answers.conclusions import Conclusion
from rorolex.answers.determination import Determination
from rorolex.answers.inquiry import Inquiry, Reply, result_of
from rorolex.answers.missing_facts import Need
from rorolex.common.formats import capitalised, in_sentence, listed
from rorolex.corpus.model import Provision
from rorolex.facts.ship import plain_value
from rorolex.language import kinds
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Fact, Vocabulary
from rorolex.results import published
from rorolex.results.conditions import Bound, OneOf
from rorolex.results.formulas import FactVariable
from rorolex.results.outcomes import Outcome
from rorolex.wording.citations import cite
from rorolex.wording.conditions import condition_text
from rorolex.wording.expressions import english_of, relation_words
from rorolex.wording.verdicts import fact_labels, verdict_clause

_ENDINGS = {"gap": "a gap in the law", "not_applicable": "out of scope", "not_held": "text that is not held"}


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
    if conclusion.outcome is not None:
        return "a due date" if kind == TargetKind.DUTY else "a requirement"
    return "the figures" if kind == TargetKind.VALUE else f"a {kind}"


def limit_words(fact: Fact, bound: Bound) -> str:
    is_date = fact.kind == kinds.DATE
    relation = "by" if is_date and bound.operator == "<=" else relation_words(bound.operator, dates=is_date)
    return f"{relation} {fact.measure.show(bound.limit)}"


def asked_text(inquiry: Inquiry, under: Determination) -> str:
    fact, first = inquiry.fact, inquiry.replies[0].condition
    if isinstance(first, Bound):
        return (fact.whether or f"Is the {in_sentence(fact.label)} {{}}?").replace("{}", limit_words(fact, first))
    if isinstance(first.variable, FactVariable) or under.ruling.consolidated is None:
        return fact.question
    return f"Is it so that {condition_text(first, english_of(under.ruling.consolidated, under.law.vocabulary))}?"


def question_of(inquiry: Inquiry, under: Determination) -> published.WordedQuestion:
    fact, vocabulary, consolidated = inquiry.fact, under.law.vocabulary, under.ruling.consolidated
    assert consolidated
    first, labels = inquiry.replies[0].condition, ["Yes", "No"]
    if isinstance(first, OneOf):
        named = vocabulary.choices_of(fact)
        values = (reply.condition.values for reply in inquiry.replies if isinstance(reply.condition, OneOf))
        labels = [capitalised(listed((named[one] for one in named if one in its), "or")) for its in values]
    elif fact.kind in (kinds.PLACE, kinds.ROUTE):
        english = english_of(consolidated, vocabulary)
        labels = [f"If {condition_text(reply.condition, english)}" for reply in inquiry.replies]
    replies = []
    for label, reply in zip(labels, inquiry.replies, strict=True):
        named_too = reply.settles or under.in_scope
        citations = cite(_sorted_provisions(reply.verdicts, under) if named_too else (), consolidated, under.law)
        value = None if reply.value is None else plain_value(fact, reply.value)
        replies.append(published.WordedReply(label, value, _consequence(reply, under), reply.settles, citations))
    return published.WordedQuestion(fact.name.text, asked_text(inquiry, under), fact.found_in, replies)


def _sorted_provisions(verdicts: Iterable[Outcome], under: Determination) -> list[Provision]:
    order = {provision: None for possible, _ in under.ruling.possibilities for provision in possible.provisions}
    return [provision for provision in order if any(provision in verdict.provisions for verdict in verdicts)]


def _consequence(reply: Reply, under: Determination) -> str:
    vocabulary = under.law.vocabulary
    if reply.settles:
        return capitalised(verdict_clause(reply.verdicts[0], vocabulary)) + "."
    further = fact_labels(reply.then.facts, vocabulary) if reply.then else "other facts"
    if under.in_scope:
        return f"{capitalised(possible_standards(reply.verdicts, vocabulary))}, by {further}."
    if all(verdict.reaches_ship for verdict in reply.verdicts):
        return f"It applies, and the standard turns on {further}."
    return f"It may apply: that turns on {further}."


def standards_named(one: Determination) -> list[str]:
    """Those that an instrument's verdict, or the replies to its question, speak of."""
    verdicts = [verdict for verdict, _ in one.ruling.possibilities]
    if one.is_open and not one.in_scope and one.prospects.inquiry:
        verdicts = [reply.verdicts[0] for reply in one.prospects.inquiry.replies if reply.settles]
    return [one.standard] if one.standard else [name for verdict in verdicts for name in verdict.options]


def possible_standards(verdicts: Sequence[Outcome], vocabulary: Vocabulary) -> str:
    """Every standard that may bind, and then every other ending."""
    distinct = list({result_of(verdict): verdict for verdict in verdicts}.values())
    named = {name for verdict in distinct for name in verdict.options}
    labels = [standard.label for name, standard in vocabulary.standards.items() if name in named]
    labels += dict.fromkeys(_ENDINGS.get(one.status, "no standard") for one in distinct if not one.options)
    if len(labels) == 1:
        return f"{labels[0]}, binding or only recommended"
    return ", or ".join([", ".join(labels[:-1]), labels[-1]])
