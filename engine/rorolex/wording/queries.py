"""The rows of an answer about the law without a ship."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rorolex.common.countries import country_name, the_country
from rorolex.common.formats import capitalised, listed, long_date
from rorolex.corpus.model import BoundRule, ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.penalties import Penalty
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import Effect, TargetKind, value_target
from rorolex.results.queries import Deadline, Query, QueryResult, Reliance
from rorolex.wording.expressions import English, english_of

RELIANCE: dict[Reliance, str] = {
    "uses": "Use it",
    "names": "Name it",
    "indirect": "Rest on it through another provision",
    "takes": "Transpose it, or take it over",
    "takes_other_wording": "Transpose another version's provision of that number",
    "basis": "It uses these, or yields to them",
}
DATES, PERIODS = "Dates that the law fixes", "Periods that run from an event"
UNCOUNTED = "Periods that run from a date, and whose ends you must work out"
# A note is read in the browser as well as in a terminal, so it names words that work in both.
FOR_ALL, FOR_REPEALED = "add “all results” to the question", "add “repealed too” to the question"


class _Unfolded(English):
    """A definition that only refers to another term is given in that term's words, so that two can be compared."""

    formulas: dict[str, ex.Expression]

    def sentence(self, node: ex.Expression, true: bool = True) -> str:
        if isinstance(node, ex.Name) and node.name in self.formulas:
            return self.sentence(self.formulas[node.name], true)
        return super().sentence(node, true)


class Rows:
    def __init__(self, law: KnowledgeBase, day: date) -> None:
        self.law, self.day = law, day

    def english(self, text: ConsolidatedText) -> English:
        return english_of(self.law.version_of(text), self.law.vocabulary)

    def provision(self, text: ConsolidatedText, provision: Provision, words: str = "") -> QueryResult:
        instrument = self.law.instruments[text.instrument]
        current = instrument.consolidated_on(self.day)
        stands = current is not None and current.provisions.get(provision.id) is not None
        in_force = stands and current is not None and current.provisions[provision.id].wording == provision.wording
        unheld = f" Its text is not held. {provision.reason}" if provision.treatment == "not_held" else ""
        names = text.instrument, provision.id, text.version, instrument.nickname, provision.citation
        return QueryResult(*names, words or provision.summary + unheld, in_force=in_force)

    def on_its_topic(self, text: ConsolidatedText, provision: Provision) -> QueryResult:
        """What a provision always says when its topic is asked for, or else its summary."""
        notices = (rule.effect for rule in provision.rules if rule.topic and not rule.condition)
        said = (effect.text for effect in notices if effect.target.kind == TargetKind.NOTICE)
        return self.provision(text, provision, " ".join(map(self.english(text).template, said)))

    def law_itself(self, instrument: Instrument, text: ConsolidatedText) -> QueryResult:
        """The instrument, or the amendment that made this text of it."""
        record, until = text.record, instrument.record.applies_until
        time = f"In force from {long_date(record.in_force)}"
        time += f"; applies from {long_date(record.governs_from)}" if record.governs_from != record.in_force else ""
        time += f"; applied until {long_date(until)}" if until else ""
        time += " (unconfirmed)" if record.unconfirmed else ""
        words = record.title if text.made_by == instrument.id else f"Amendment: {record.title}"
        in_force = record.governs_from <= self.day <= (until or self.day)
        names = instrument.id, None, text.version, instrument.nickname, ""
        return QueryResult(*names, words, time=time, in_force=in_force)

    def rule(self, text: ConsolidatedText, bound: BoundRule) -> QueryResult:
        """A duty, or a date that is given as a figure."""
        english, effect, condition = self.english(text), bound.rule.effect, bound.rule.condition
        words = f"{effect.force} {english.template(effect.text)}" if effect.who else english.label(effect.target.name)
        arises = f"If {english.sentence(condition)}" if condition else ""
        row = self.provision(text, bound.provision, capitalised(words))
        return replace(row, who=effect.who, arises=arises, time=self._time(effect, english))

    def _time(self, effect: Effect, english: English) -> str:
        match effect.formula:
            case None:
                return "Before the service starts" if effect.before_service else ""
            case ex.Arithmetic(operator="+", left=ex.Name() | ex.Literal() as event, right=period):
                return f"Within {english.formula(period)} after {english.formula(event)}"
            case ex.Arithmetic(operator="-", left=day, right=ex.Literal(value=1, unit="days")):
                return f"Before {english.formula(day)}"
            case ex.Arithmetic(operator="-", left=event, right=period):
                return f"At least {english.formula(period)} before {english.formula(event)}"
            case formula:
                return f"By {english.formula(formula)}"

    def deadline(self, deadline: Deadline) -> QueryResult:
        row = replace(self.rule(deadline.text, deadline.bound), group=PERIODS)
        if deadline.band:
            row = replace(row, arises=f"If {self.english(deadline.text).limits(deadline.band)}")
        if deadline.day:
            return replace(row, group=DATES, time=long_date(deadline.day), due=deadline.day.isoformat())
        return row

    def penalty(self, text: ConsolidatedText, penalty: Penalty) -> QueryResult:
        row = self.provision(text, penalty.provisions[0], capitalised(penalty.sanction))
        cited = listed(provision.citation for provision in penalty.provisions)
        if penalty.starts and penalty.starts > self.day:
            row = replace(row, time=f"Only from {long_date(penalty.starts)}", in_force=False)
        return replace(row, who=f"{penalty.who} {penalty.offence}", citation=cited)

    def definition(self, text: ConsolidatedText, name: str) -> tuple[QueryResult, str] | None:
        """The provision that defines a term, and its test in words."""
        plain, logic = self.english(text), self.law.version_of(text).logic
        if name not in logic.terms:
            return None
        english = _Unfolded(plain.vocabulary, plain.terms, plain.citations)
        single = (rules[0].rule for term in logic.terms if len(rules := logic.rules[value_target(term)]) == 1)
        english.formulas = {rule.effect.target.name: rule.effect.formula for rule in single if rule.effect.formula}
        formula = english.formulas.get(name)
        test = english.sentence(formula) if formula and logic.kinds[formula] == kinds.YES_NO else ""
        row = self.provision(text, logic.rules[value_target(name)][0].provision)
        rests_on_another_term = formula and test and test != plain.sentence(formula)
        return with_test(row, test) if rests_on_another_term else row, test


def with_test(row: QueryResult, test: str) -> QueryResult:
    return row if test in row.text else replace(row, text=f"{row.text}\nThe test is that {test}.")


def joined_penalties(rows: list[QueryResult]) -> QueryResult:
    """A country's penalties as one row, with a line for each offence. The first row gives the link."""
    first, lines = rows[0], {}
    for row in rows:
        cited = row.citation if row.law == first.law else f"{row.law}, {row.citation}"
        line = f"{row.who}: {row.text[:1].lower()}{row.text[1:]}." if row.who else row.text
        lines[f"{cited}. {line}" if rows[1:] else line] = cited
    return replace(first, citation="; ".join(lines.values()), who="", text="\n".join(lines))


def _subject(law: KnowledgeBase, query: Query) -> str:
    if query.kind == "duties":
        roles = (f"the {law.vocabulary.roles[name].label}" for name in query.roles)
        return f"Duties and powers of {listed(roles)}" if query.roles else "Duties and powers"
    if query.kind == "calendar":
        ends = zip(("from", "to"), query.due, (date.min, date.max), strict=True)
        return " ".join(["What falls due", *(f"{word} {long_date(day)}" for word, day, far in ends if day != far)])
    if query.kind == "rests_on":
        return f"What {query.rests_on} rests on" if "basis" in query.reliances else f"What rests on {query.rests_on}"
    return capitalised(query.kind)


def title_of(law: KnowledgeBase, query: Query) -> str:
    """It repeats the question as it was understood."""
    laws = [*map(country_name, query.countries), *(law.records[act].short_title for act in query.acts)]
    topic = law.vocabulary.topics[query.topic].label if query.topic and query.kind != "penalties" else ""
    return " · ".join(filter(None, [_subject(law, query), topic, listed(laws), f"on {long_date(query.day)}"]))


def states_note(label: str, states: set[str], confirmed: set[str]) -> str:
    names = (country_name(state) + ("" if state in confirmed else " (date unconfirmed)") for state in states)
    return f"On this day, each of these is {label}: {listed(sorted(names))}."


def nothing_found_in(states: list[str]) -> str:
    names = listed(map(the_country, states))
    return f"Nothing on this was found in the law of {names}, as far as it is held. That does not show it to be silent."


def not_held_notes(law: KnowledgeBase, query: Query, states: list[str]) -> Iterator[str]:
    if states:
        yield f"Not held for this day: the national law of {listed(map(the_country, states))}."
    for state in set(states) & set(query.countries):
        for record in (summary.record for summary in law.summaries.values() if summary.record.jurisdiction == state):
            if record.applies_until and record.applies_until < query.day and not query.repealed:
                yield f"{record.short_title} is held until {long_date(record.applies_until)}: {FOR_REPEALED}."
