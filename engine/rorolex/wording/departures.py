"""A difference between two laws or versions, as it is published."""

from collections.abc import Sequence
from dataclasses import replace

from rorolex.audit import model as au
from rorolex.audit.departures import Departure
from rorolex.audit.differences import Divergences, Group
from rorolex.audit.sides import MODEL, OWN, Contradiction, Stance, Unheld
from rorolex.audit.structure import Contrast
from rorolex.common.formats import capitalised, in_sentence, iso_date, listed, long_date
from rorolex.corpus.model import Provision
from rorolex.facts.ship import Ship
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.statements import SCOPE, STANDARD, Effect, Target, TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.results.conditions import Condition, Way
from rorolex.results.formulas import Constant, Formula
from rorolex.results.values import Compliance, Obligation, Requirement
from rorolex.wording.citations import cite, cited
from rorolex.wording.conditions import condition_text, shared_by, ways_besides
from rorolex.wording.expressions import English, english_of
from rorolex.wording.ships import ship_title, value_text
from rorolex.wording.verdicts import requirement_parts

MOST_POINTS = 3  # of a run of omissions or changes, more than this are counted and not listed
NOT_HELD = "the text that would decide is not held"
_OPENINGS = ("The", "A", "An", "Each", "Every", "Any", "Under", "Both")  # any other first word is a name


def example_text(ship: Ship, vocabulary: Vocabulary) -> str:
    parts = ship_title(ship, vocabulary)
    for name in vocabulary.in_order(ship.facts):
        fact, value = vocabulary.facts[name], ship.facts[name]
        if fact.kind == kinds.YES_NO:
            parts.append(fact.reads[not value])
        elif fact.kind not in (kinds.PLACE, kinds.ROUTE):
            shown = value_text(fact, ship, vocabulary)
            is_count = fact.kind == kinds.COUNT and fact.reads
            parts.append(fact.reads[0].replace("{}", shown) if is_count else f"{in_sentence(fact.label)} {shown}")
    return capitalised("; ".join(parts)) + "." if parts else "Any ship."


def class_text(ways: Sequence[Way], english: English) -> str:
    shared = shared_by(ways)
    parts, rest = [condition_text(one, english) for one in shared], ways_besides(ways, shared, english)
    return listed([*parts, "either " + ", or ".join(rest)] if len(rest) > 1 else parts)


def _opening(effect: Effect) -> str:
    """The words with which a finding begins, if they stand without the figures that follow."""
    first = effect.text[0] if effect.text else ""
    return first.rstrip(" :.") if isinstance(first, str) and first.rstrip().endswith((":", ".")) else ""


class DepartureWriter:
    """`keys` are those under which the audited law and its model are published, and `names` what they are called."""

    def __init__(self, found: Divergences, keys: tuple[str, str], names: tuple[str, str]) -> None:
        self.found, self.keys, self.names = found, keys, names
        self.law, self.vocabulary = found.law, found.law.vocabulary
        self.english = [english_of(consolidated, self.vocabulary) for consolidated in found.sides.consolidated_texts]
        terms = {name: label for one in reversed(self.english) for name, label in one.terms.items()}
        citations = {name: text for one in reversed(self.english) for name, text in one.citations.items()}
        self.both = English(self.vocabulary, terms, citations)

    def difference(self, departure: Departure, day: int) -> au.Difference:
        consolidated_texts = self.found.sides.consolidated_texts
        anchors = (
            cite(departure.own, consolidated_texts[OWN], self.law),
            cite(departure.model, consolidated_texts[MODEL], self.law),
        )
        difference = au.Difference(
            "wording",
            departure.note,
            dict(sorted(zip(self.keys, anchors, strict=True))),
            iso_date(day),
            {},
            departure.kind,
            obligation=departure.subject.title if departure.subject else "",
            remark=" ".join(filter(None, [self._remark(departure), self._also(departure)])),
        )
        if departure.groups:
            self._describe(difference, departure)
        return difference

    def _describe(self, difference: au.Difference, departure: Departure) -> None:
        lead = departure.groups[0]
        target, example = lead.target, lead.shown.example
        difference.about = "reach" if target == SCOPE else target.name or target.kind.value
        difference.topic = lead.topic or None
        difference.on, difference.readings = iso_date(example.day), example.readings
        difference.ship = example.ship.to_dict(self.vocabulary)
        difference.example = example_text(example.ship, self.vocabulary)
        conditions, is_whole = class_text(departure.ways, self.both), departure.is_whole
        if flag := self._own_flag(departure):
            conditions = class_text([(flag, *way) for way in departure.ways], self.both)
        if self.found.is_audit and departure.sort == "changed" and lead.topic:
            conditions = ""  # they only say which wording applies, and the citations say that
        if conditions:
            difference.ships = capitalised(conditions) + ("" if is_whole else " (among others)")
        else:
            difference.ships = "Every ship"
        outcomes = [self._outcomes(departure, side) for side in (OWN, MODEL)]
        answers = [self._answer(lead, side) for side in (OWN, MODEL)]
        if departure.kind == "not_held" and departure.sort == "omitted":
            outcomes[OWN] = answers[OWN] = NOT_HELD
        difference.outcomes = dict(sorted(zip(self.keys, map(capitalised, outcomes), strict=True)))
        difference.answers = dict(sorted(zip(self.keys, (capitalised(one) + "." for one in answers), strict=True)))
        opening = f"{'if' if is_whole else 'for example, if'} {conditions}, " if conditions else ""
        effect = f"{opening}{outcomes[0]}; under {self.names[1]}, {outcomes[1]}."
        difference.text = " ".join(map(capitalised, self._sentences(departure, effect)))

    def _own_flag(self, departure: Departure) -> Condition | None:
        flag = self.found.remit.flies_own_flag
        if not (flag and departure.is_own_flag):
            return None
        is_said = any(one.variable is flag.variable for way in departure.ways for one in way)
        return None if is_said else flag

    def _sentences(self, departure: Departure, effect: str) -> list[str]:
        lead, model = departure.groups[0], self.names[1]
        if not self.found.is_audit:
            return [effect]
        if departure.sort == "beyond" and lead.target == STANDARD:
            return [effect, f"this follows only from counting in the States to which {model} is extended."]
        if departure.sort == "omitted" and departure.kind == "not_held" and len(departure.model) > MOST_POINTS:
            return [f"no national text is held to compare with these {len(departure.model)} provisions of {model}."]
        if departure.sort == "omitted":
            return [f"the text held has no counterpart to this: {self._points(departure)}."]
        if departure.sort == "amendment":
            authors = dict.fromkeys(one.author for one in departure.model)
            acts = [self.law.records[one] for one in authors if self._is_later(one)] or [
                self.found.sides.consolidated_texts[MODEL].record
            ]
            opening = f"the text held lacks what {listed(act.short_title for act in acts)} changed here."
            return [opening, self._figures(departure.groups) or effect]
        if departure.sort == "wording":
            own, kept = (self._earlier_wording(one) for one in (departure.own, departure.model))
            opening = f"ships in service stay under the text of {own}, where {model} keeps its text of {kept}."
            return [opening, self._figures(departure.groups) or effect]
        if departure.contrast is None or (departure.sort == "changed" and lead.target.kind == TargetKind.DUTY):
            return [effect]
        contrast = self._contrast(departure, departure.contrast)
        if departure.sort == "changed" or (departure.sort == "term" and lead.target.kind == TargetKind.CHECK):
            return [contrast]
        is_repeated = (
            lead.root
            and isinstance(lead.stances[OWN].value, Formula)
            and lead.root.stances[OWN].value == lead.stances[OWN].value
        )
        return [effect] if is_repeated else [contrast, effect]

    def _is_later(self, act: str) -> bool:
        return self.law.records[act].governs_from > self.found.followed.record.governs_from

    def _earlier_wording(self, provisions: Sequence[Provision]) -> str:
        acts = (self.law.records[old.author] for one in provisions for old in one.earlier_wording)
        return long_date(max(act.governs_from for act in acts))

    def _contrast(self, departure: Departure, contrast: Contrast) -> str:
        (own, _), (model, _) = contrast
        lead, english, name = departure.groups[0], self.both, self.names[1]
        root = lead.root.target if lead.root else lead.target
        if isinstance(own, ex.Band) and isinstance(model, ex.Band):
            first, second = (f"{english.formula(row.value)} if {english.limits(row)}" for row in (own, model))
            return f"the {english.label(root.name)} is {first}, where {name} has {second}."
        first, second = english.formula(own), english.formula(model)
        if self.found.sides.logics[OWN].kinds.get(own, kinds.YES_NO) != kinds.YES_NO:
            return f"{english.subject(ex.Name(own.at, root.name))} is {first}, where {name} has {second}."
        are_limits = isinstance(own, ex.Compare) and isinstance(model, ex.Compare)
        if are_limits and isinstance(model, ex.Compare) and own.parts()[0].claim(True) == model.left.claim(True):
            return f"the test is that {first}, where {name} has {model.comparator} {english.subject(model.right)}."
        return f"the test is that {first}, where under {name} it is that {second}."

    def _figures(self, groups: Sequence[Group]) -> str:
        """The figures that a run of changes alters: those of the main answer first, and then the plainest."""
        changed = []
        for group in groups:
            is_figure = all(one.effect and one.effect.target == group.target for one in group.stances)
            is_figure = is_figure and all(isinstance(one.value, Formula) for one in group.stances)
            if is_figure and not group.root:
                own, model = (self._formula(group.target, group.stances[side], side) for side in (OWN, MODEL))
                text = f"the {self.both.label(group.target.name)} is {own}, where {self.names[1]} has {model}"
                changed += [(bool(group.topic), len(text), text)] if own != model else []
        texts = list(dict.fromkeys(text for _, _, text in sorted(changed)))[: MOST_POINTS - 1]
        return "; ".join(texts) + "." if texts else ""

    def _points(self, departure: Departure) -> str:
        order = [one.id for one in departure.model]
        groups = sorted(departure.groups, key=lambda one: order.index(one.stances[MODEL].provisions[0].id))
        points = list(dict.fromkeys(self._clause(one.target, one.stances[MODEL], MODEL) for one in groups))
        more = len(points) + len(departure.further) - MOST_POINTS
        return "; ".join([*points[: MOST_POINTS - 1], f"and {more + 1} more points"] if more > 0 else points)

    def _outcomes(self, departure: Departure, side: int) -> str:
        groups = departure.described
        clauses = list(dict.fromkeys(self._clause(one.target, one.stances[side], side, one) for one in groups))
        if len(clauses) == 2 and groups[0].target == STANDARD:
            return f"{clauses[0]} (or, by its other facts, {clauses[1]})"
        if len(clauses) <= 2:
            return ", or ".join(clauses)
        return "the usual standards apply" if groups[0].target == STANDARD else f"{clauses[0]}, for example"

    def _formula(self, target: Target, stance: Stance, side: int) -> str:
        assert stance.effect and stance.effect.formula
        if isinstance(stance.value, Constant) and isinstance(stance.effect.formula, ex.Bands):
            return self.vocabulary.figures[target.name].measure.show(stance.value.value)
        return self.english[side].formula(stance.effect.formula)

    def _clause(self, target: Target, stance: Stance, side: int, group: Group | None = None) -> str:
        value, effect = stance.value, stance.effect
        if isinstance(value, Unheld):
            return NOT_HELD
        if isinstance(value, Contradiction):
            clashing = cite(value.provisions, self.found.sides.consolidated_texts[side], self.law)
            return f"{cited(clashing)} contradict each other"
        if target == SCOPE:
            return "the ship is bound" if value else "the ship is not bound"
        if isinstance(value, Requirement):
            return "".join(requirement_parts(value, self.vocabulary))
        if target == STANDARD:
            return "no provision sets a standard"
        if value is None or effect is None:
            return self._absence(target, group.stances[1 - side] if group else None)
        if target.kind == TargetKind.VALUE:
            return f"the {self.both.label(target.name)} is {self._formula(target, stance, side)}"
        text = "".join(part if isinstance(part, str) else "…" for part in effect.text)
        if isinstance(value, Obligation):
            is_dated = value.due is not None or target not in self.found.sides.logics[1 - side].rules
            due = f" by {self.english[side].formula(effect.formula)}" if is_dated and effect.formula else ""
            is_name = effect.who.partition(" ")[0] not in _OPENINGS
            return f"{effect.who if is_name else in_sentence(effect.who)} {effect.force} {text}{due}"
        if isinstance(value, Compliance) and effect.formula:
            return f"it must be shown that {self.english[side].sentence(effect.formula)}"
        return "the ship is at fault" + (f" ({in_sentence(opening)})" if (opening := _opening(effect)) else "")

    def _absence(self, target: Target, other: Stance | None) -> str:
        if target.kind == TargetKind.VALUE:
            return f"there is no {self.both.label(target.name)}"
        if target.kind == TargetKind.DUTY:
            is_power = other is not None and isinstance(other.value, Obligation) and other.value.force == "may"
            return f"no such {'power' if is_power else 'duty'} arises"
        return "there is no such requirement" if target.kind == TargetKind.CHECK else "the ship is not at fault"

    def _answer(self, group: Group, side: int) -> str:
        """What one side says of the example, with its figures worked out."""
        target, stance = group.target, group.shown.answers[side]
        value, effect = stance.value, stance.effect
        if isinstance(value, Constant):
            figure = self.vocabulary.figures[target.name]
            return f"the {self.both.label(target.name)} is {figure.measure.show(value.value)}"
        if effect and isinstance(value, Compliance) and group.shown.answers[1 - side].value is not None:
            return f"{''.join(map(str, effect.text))}: {'yes' if value.met is True else 'no'}"
        if effect and isinstance(value, Obligation) and isinstance(value.due, Constant):
            undated = self._clause(target, stance._replace(effect=replace(effect, formula=None)), side)
            return f"{undated} by {long_date(int(value.due.value))}"
        return self._clause(target, stance, side, group)

    def _also(self, departure: Departure) -> str:
        """Where else the same cause shows."""
        subjects = dict.fromkeys(one.subject for one in departure.joined if one.subject != departure.subject)
        if titles := [one.title for one in subjects if one]:
            return f"The same goes for: {'; '.join(titles)}."
        if not departure.joined or departure.kind == "not_held" or departure.groups[0].target == STANDARD:
            return ""
        side = MODEL if departure.sort == "omitted" else OWN
        provisions = (it for one in departure.joined for it in (one.own, one.model)[side])
        where = cited(cite(dict.fromkeys(provisions), self.found.sides.consolidated_texts[side], self.law))
        return f"Nor is there a counterpart to {where}." if side == MODEL else f"The same limit carries into {where}."

    def _remark(self, departure: Departure) -> str:
        if departure.sort == "noted":
            return "This was noted in reading the text. No rule can show it."
        if departure.note:
            return departure.note
        if departure.sort == "unheld":
            effects = [rule.effect for one in departure.own for rule in one.rules]
            return next(("".join(map(str, one.text)) for one in effects if one.target.kind == TargetKind.UNHELD), "")
        if departure.sort == "amendment" and departure.unheld:
            return "A later text, which is not held, may have made this good."
        if departure.unheld:
            unheld = cited(cite(departure.unheld, self.found.sides.consolidated_texts[OWN], self.law))
            return f"Text that is not held may make this good ({unheld})."
        if departure.kind == "not_held":
            return "Only an excerpt is held, and the rest may provide for it."
        if departure.warnings:
            return " ".join("".join(map(str, one.rule.effect.text)) for one in departure.warnings)
        if departure.sort == "omitted" and self.found.is_audit:
            lost = [] if departure.own else self.found.remit.lost_counterparts(departure.model)
            had = f"Version {lost[0][0].version} had one in {listed(one.citation for _, one in lost)}. " if lost else ""
            return f"{had}Another act, which is not held, may provide for it."
        lead = departure.groups[0]
        if self.found.is_audit and lead.target == STANDARD and lead.stances[MODEL].value is None:
            return f"The national text fills a hole in {self.names[1]}."
        return ""
