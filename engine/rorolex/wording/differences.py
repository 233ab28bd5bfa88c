"""A difference between two laws or versions, as it is published."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from rorolex.common.formats import capitalised, in_sentence, iso_date, listed, long_date
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.facts.ship import Ship
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Effect, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conditions import Bound, Condition, Way
from rorolex.results.differences import OWN, PARENT, Contradiction, Contrast, Difference, Point, Provisions, Unheld
from rorolex.results.formulas import Constant, Formula
from rorolex.results.published_law import WordedDifference
from rorolex.results.values import Compliance, Obligation, Requirement
from rorolex.wording.citations import cite, cited
from rorolex.wording.conditions import condition_text, limit_text, shared_by
from rorolex.wording.expressions import English, english_of
from rorolex.wording.ships import fact_sentence, ship_title, value_text
from rorolex.wording.verdicts import requirement_parts

T = TypeVar("T")
MOST_POINTS = 3  # of a run of omissions or changes, more than this are counted and not listed
NOT_HELD = "the text that would decide is not held"
_OPENINGS = ("The", "A", "An", "Each", "Every", "Any", "Under", "Both")  # any other first word is a name


def words_of(effect: Effect) -> str:
    return "".join(part if isinstance(part, str) else "…" for part in effect.text)


def _deadline(due: ex.Expression, english: English) -> str:
    if isinstance(due, ex.Arithmetic) and isinstance(due.right, ex.Literal):
        side = "after" if due.operator == "+" else "before"
        return f"no later than {english.formula(due.right)} {side} {english.formula(due.left)}"
    return f"by {english.formula(due)}"


def _duty_text(effect: Effect, due: str) -> str:
    who = in_sentence(effect.who) if effect.who.partition(" ")[0] in _OPENINGS else effect.who
    return f"{who} {effect.force} {words_of(effect)} {due}".rstrip()


def _example_text(ship: Ship, vocabulary: Vocabulary) -> str:
    parts = ship_title(ship, vocabulary)
    for name in vocabulary.in_order(ship.facts):
        fact, value = vocabulary.facts[name], ship.facts[name]
        if fact.kind == kinds.YES_NO:
            parts.append(fact.reads[0] if value else fact.reads[1])
        elif fact.kind in (kinds.CHOICE, kinds.STANDARD):
            parts.append(fact_sentence(fact, ship, vocabulary))
        elif fact.kind not in (kinds.PLACE, kinds.ROUTE):
            shown = value_text(fact, ship, vocabulary)
            is_count = fact.kind == kinds.COUNT and fact.reads
            parts.append(fact.reads[0].replace("{}", shown) if is_count else f"{in_sentence(fact.label)} {shown}")
    return capitalised("; ".join(parts)) + "." if parts else "Any ship."


def _with_ranges(way: Iterable[Condition], english: English) -> Iterator[str]:
    """Two limits on one fact are said together, the lower first."""
    by_fact: dict[Hashable, list[Condition]] = {}
    for condition in way:
        by_fact.setdefault(condition.variable if isinstance(condition, Bound) else condition, []).append(condition)
    for alike in by_fact.values():
        first, *others = sorted(alike, key=lambda condition: condition.limit if isinstance(condition, Bound) else 0)
        limits = (limit_text(other, english) for other in others if isinstance(other, Bound))
        yield " but ".join([condition_text(first, english), *limits])


def _class_text(ways: Sequence[Way], english: English) -> str:
    shared = shared_by(ways)
    own = ((condition for condition in way if condition not in shared) for way in ways)
    parts, rest = list(_with_ranges(shared, english)), dict.fromkeys(listed(_with_ranges(way, english)) for way in own)
    return listed([*parts, "either " + ", or ".join(rest)] if len(rest) > 1 and all(rest) else parts)


class DifferenceWriter:
    """Each argument is by side: the texts, the keys under which they are published, and what they are called."""

    def __init__(
        self, law: KnowledgeBase, texts: Sequence[ConsolidatedText], keys: tuple[str, str], names: tuple[str, str]
    ) -> None:
        self.law, self.vocabulary, self.texts, self.keys = law, law.vocabulary, texts, keys
        self.own, self.parent = names
        self.is_audit = texts[OWN].instrument != texts[PARENT].instrument
        self.english = [english_of(text, self.vocabulary) for text in texts]
        terms = {name: label for english in reversed(self.english) for name, label in english.terms.items()}
        citations = {name: text for english in reversed(self.english) for name, text in english.citations.items()}
        self.both = English(self.vocabulary, terms, citations)

    def worded(self, difference: Difference, day: int) -> WordedDifference:
        anchors = cite(difference.own, self.texts[OWN], self.law), cite(difference.parent, self.texts[PARENT], self.law)
        noted = WordedDifference(
            about=difference.about,
            text=difference.note,
            citations=self._by_key(anchors),
            on=iso_date(day),
            ship={},
            kind=difference.kind,
            obligation=difference.subject.title if difference.subject else "",
            remark=" ".join(filter(None, [self._remark(difference), self._also(difference)])),
        )
        if difference.example is None:
            return noted
        lead, (example, said) = difference.points[0], difference.example
        conditions, is_whole = _class_text(difference.ways, self.both), difference.is_whole_class
        if self.is_audit and difference.cause == "changed" and lead.topic:
            conditions = ""  # they only say which wording applies, and the citations say that
        ships, matters = "Every ship", ""
        if conditions:
            ships = capitalised(conditions) + ("" if is_whole else " (among others)")
            matters = f"; this matters{'' if is_whole else ', for example,'} where {conditions}"
        outcomes = [self._outcomes(difference.points_of_class, side) for side in (OWN, PARENT)]
        answers = [self._answer(Point(lead.target, said), side) for side in (OWN, PARENT)]
        if difference.kind == "not_held" and difference.cause == "omitted":
            outcomes[OWN] = answers[OWN] = NOT_HELD
        halves = [f"under {self.own} {outcomes[OWN]}", f"under {self.parent} {outcomes[PARENT]}"]
        # "No such duty" can only be said once the duty has been named.
        effect = ", whereas ".join(halves if lead.outcomes[OWN].value is not None else reversed(halves))
        sentences = self._sentences(difference, effect, matters) if self.is_audit else [effect + matters]
        return replace(
            noted,
            text=difference.in_words or " ".join(f"{capitalised(sentence)}." for sentence in sentences),
            on=iso_date(example.day),
            ship=example.ship.to_dict(self.vocabulary),
            topic=lead.topic or None,
            ships=ships,
            outcomes=self._by_key(map(capitalised, outcomes)),
            example=_example_text(example.ship, self.vocabulary),
            answers=self._by_key(capitalised(answer) + "." for answer in answers),
            readings=example.readings,
        )

    def _by_key(self, by_side: Iterable[T]) -> dict[str, T]:
        return dict(sorted(zip(self.keys, by_side, strict=True)))

    def _cited(self, provisions: Iterable[Provision], side: int) -> str:
        return cited(cite(provisions, self.texts[side], self.law))

    def _sentences(self, difference: Difference, effect: str, matters: str) -> list[str]:
        """The first says what each text has and, where not every ship is concerned, to which it `matters`."""
        lead, cause, count = difference.points[0], difference.cause, len(difference.parent)
        whole = effect + matters
        if cause == "beyond" and lead.target == STANDARD:
            return [whole, f"this follows only from counting in the States to which {self.parent} is extended"]
        if cause == "omitted" and difference.kind == "not_held" and count > MOST_POINTS:
            return [f"no national text is held to compare with these {count} provisions of {self.parent}"]
        if cause == "omitted":
            return self._omissions(difference, matters)
        if cause == "amendment":
            acts = (self.law.records[provision.author] for provision in difference.parent)
            later = dict.fromkeys(
                act.short_title for act in acts if act.governs_from > self.texts[-1].record.governs_from
            )
            lacks = f"the text held lacks what {listed(later) or self.texts[PARENT].record.short_title} changed here"
            return [self._figures(difference.points) or whole, lacks]
        if cause == "wording":
            own, kept = self._date_of_kept_wording(difference.own), self._date_of_kept_wording(difference.parent)
            opening = f"ships in service stay under the text of {own}, where {self.parent} keeps its text of {kept}"
            return [opening, self._figures(difference.points) or whole]
        if difference.contrast is None or (cause == "changed" and lead.target.kind == TargetKind.DUTY):
            return [whole]
        contrast = f"under {self.own} {self._contrast((lead.term or lead).target.name, difference.contrast)}{matters}"
        if cause == "changed" or (cause == "term" and lead.target.kind == TargetKind.CHECK):
            return [contrast]
        value = lead.outcomes[OWN].value
        is_repeated = lead.term and isinstance(value, Formula) and lead.term.outcomes[OWN].value == value
        return [whole] if is_repeated else [contrast, f"in that case, {effect}"]

    def _date_of_kept_wording(self, provisions: Provisions) -> str:
        acts = (self.law.records[old.author] for provision in provisions for old in provision.earlier_wording)
        return long_date(max(act.governs_from for act in acts))

    def _contrast(self, name: str, contrast: Contrast) -> str:
        own, parent, english = contrast[OWN].node, contrast[PARENT].node, self.both
        if isinstance(own, ex.Band) and isinstance(parent, ex.Band):
            first, second = (f"{english.formula(row.value)} if {english.limits(row)}" for row in (own, parent))
            return f"the {english.label(name)} is {first}, where {self.parent} has {second}"
        first, second = english.formula(own), english.formula(parent)
        if self.texts[OWN].logic.kinds.get(own, kinds.YES_NO) != kinds.YES_NO:
            return f"{english.subject(ex.Name(own.at, name))} is {first}, where {self.parent} has {second}"
        if isinstance(own, ex.Compare) and isinstance(parent, ex.Compare):
            limit = f"{parent.comparator} {english.subject(parent.right)}"
            if own.left.claim(True) == parent.left.claim(True):
                return f"the test is that {first}, where {self.parent} has {limit}"
        return f"the test is that {first}, where under {self.parent} it is that {second}"

    def _figures(self, points: Sequence[Point]) -> str:
        """The figures that a run of changes alters: those of the main answer first, and then the plainest."""
        changed = []
        for point in points:
            is_direct = all(outcome.effect and outcome.effect.target == point.target for outcome in point.outcomes)
            if is_direct and not point.term and all(isinstance(outcome.value, Formula) for outcome in point.outcomes):
                own, parent = self._formula(point, OWN), self._formula(point, PARENT)
                if own != parent:
                    text = f"the {self.both.label(point.target.name)} is {own}, where {self.parent} has {parent}"
                    changed.append((bool(point.topic), len(text), text))
        texts = list(dict.fromkeys(text for _, _, text in sorted(changed)))[: MOST_POINTS - 1]
        return f"under {self.own} {'; '.join(texts)}" if texts else ""

    def _omissions(self, difference: Difference, matters: str) -> list[str]:
        order = [provision.id for provision in difference.parent]
        points = sorted(difference.points, key=lambda point: order.index(point.outcomes[PARENT].provisions[0].id))
        clauses = list(dict.fromkeys(self._clause(point, PARENT) for point in points))
        effects = (rule.effect for provision in difference.parent for rule in provision.rules)
        cases = {words_of(effect): effect for effect in effects if effect.target == points[0].target}.values()
        if len(points) == 1 and points[0].target.kind == TargetKind.DUTY and len(cases) > 1:
            # One duty may have other words and another date in each case, and the example shows only one of them.
            english = self.english[PARENT]
            clauses = [_duty_text(case, _deadline(case.formula, english) if case.formula else "") for case in cases]
        is_unheld = difference.kind == "not_held"
        own = "the national text on this is not held" if is_unheld else "the text held has no counterpart"
        count = len(clauses) + difference.untried_points
        if count > MOST_POINTS:
            return [f"under {self.parent} {clauses[0]}, whereas {own}", f"the same goes for {count - 1} related points"]
        matters = matters if len(points) == len(clauses) == 1 else ""
        return [f"under {self.parent} {', and '.join(clauses)}, whereas {own}{matters}"]

    def _outcomes(self, points: Sequence[Point], side: int) -> str:
        clauses = list(dict.fromkeys(self._clause(point, side) for point in points))
        if len(clauses) == 2 and points[0].target == STANDARD:
            return f"{clauses[0]} or, depending on its other facts, {clauses[1]}"
        if len(clauses) <= 2:
            return ", or ".join(clauses)
        return "the usual standards apply" if points[0].target == STANDARD else f"{clauses[0]}, for example"

    def _formula(self, point: Point, side: int) -> str:
        value, _, effect = point.outcomes[side]
        assert effect and effect.formula
        if isinstance(value, Constant) and isinstance(effect.formula, ex.Bands):
            return self.vocabulary.figures[point.target.name].measure.show(value.value)
        return self.english[side].formula(effect.formula)

    def _clause(self, point: Point, side: int, due: str = "") -> str:
        """What one side says of a point. `due` takes the place of a duty's formula for its date."""
        target, (value, _, effect) = point.target, point.outcomes[side]
        if isinstance(value, Unheld):
            return NOT_HELD
        if isinstance(value, Contradiction):
            return f"{self._cited(value.provisions, side)} contradict each other"
        if target == SCOPE:
            return "the ship is bound" if value else "the ship is not bound"
        if isinstance(value, Requirement):
            return "".join(requirement_parts(value, self.vocabulary))
        if target == STANDARD:
            return "no provision sets a standard"
        if value is None or effect is None:
            return self._absence(point, side)
        if effect.defines and isinstance(value, bool):
            return f"the ship is {'' if value else 'not '}{effect.defines}"
        if target.kind == TargetKind.VALUE:
            return f"the {self.both.label(target.name)} is {self._formula(point, side)}"
        if isinstance(value, Obligation):
            if not due and effect.formula and (value.due is not None or target not in self.texts[1 - side].logic.rules):
                due = _deadline(effect.formula, self.english[side])
            return _duty_text(effect, due)
        if isinstance(value, Compliance) and effect.formula:
            return f"it must be shown that {self.english[side].sentence(effect.formula)}"
        # The first words of a finding are given only if they can stand without the figures that follow.
        first = effect.text[0] if effect.text else ""
        if isinstance(first, str) and first.rstrip().endswith((":", ".")):
            return f"the ship is at fault ({in_sentence(first.rstrip(' :.'))})"
        return "the ship is at fault"

    def _absence(self, point: Point, side: int) -> str:
        kind, other = point.target.kind, point.outcomes[1 - side].value
        if kind == TargetKind.VALUE:
            return f"there is no {self.both.label(point.target.name)}"
        if kind == TargetKind.DUTY:
            return f"no such {'power' if isinstance(other, Obligation) and other.force == 'may' else 'duty'} arises"
        return "there is no such requirement" if kind == TargetKind.CHECK else "the ship does not breach this provision"

    def _answer(self, point: Point, side: int) -> str:
        """What one side says of the example, with its figures worked out."""
        name, (value, _, effect) = point.target.name, point.outcomes[side]
        if isinstance(value, Constant) and name in self.vocabulary.figures:
            return f"the {self.both.label(name)} is {self.vocabulary.figures[name].measure.show(value.value)}"
        if effect and isinstance(value, Compliance) and point.outcomes[1 - side].value is not None:
            return f"{''.join(map(str, effect.text))}: {'yes' if value.met is True else 'no'}"
        if isinstance(value, Obligation) and isinstance(value.due, Constant):
            return self._clause(point, side, f"by {long_date(int(value.due.value))}")
        return self._clause(point, side)

    def _also(self, difference: Difference) -> str:
        """Where else the same cause shows."""
        repeats = difference.repeats
        subjects = dict.fromkeys(other.subject for other in repeats if other.subject != difference.subject)
        if titles := [f"“{subject.title}”" for subject in subjects if subject]:
            return f"This finding also covers the rows on {listed(titles)}."
        if not repeats or difference.kind == "not_held" or difference.points[0].target == STANDARD:
            return ""
        if difference.cause == "omitted":
            originals = (provision for other in repeats for provision in other.parent)
            return f"Nor is there a counterpart to {self._cited(originals, PARENT)}."
        return f"The same limit carries into {self._cited((own for other in repeats for own in other.own), OWN)}."

    def _remark(self, difference: Difference) -> str:
        cause, lost = difference.cause, difference.lost
        if cause in ("noted", "excused"):
            return ""
        if difference.note:
            return difference.note
        if cause == "unheld":
            effects = (rule.effect for provision in difference.own for rule in provision.rules)
            texts = (effect.text for effect in effects if effect.target.kind == TargetKind.UNHELD)
            return "".join(map(str, next(texts, ())))
        if cause == "amendment" and difference.unheld:
            return "A later text, which is not held, may have made this good."
        if difference.unheld:
            return f"Not held: {self._cited(difference.unheld, OWN)}."
        if difference.kind == "not_held":
            return "Only an excerpt is held, and the rest may provide for it."
        if difference.warnings:
            return " ".join(words_of(bound.rule.effect) for bound in difference.warnings)
        if cause == "omitted" and self.is_audit:
            had = f"The previous version had one in {listed(old.citation for old in lost)}. " if lost else ""
            return f"{had}Another act, which is not held, may provide for it."
        lead = difference.points[0]
        if self.is_audit and lead.target == STANDARD and lead.outcomes[PARENT].value is None:
            return f"The national text fills a hole in {self.parent}."
        return ""
