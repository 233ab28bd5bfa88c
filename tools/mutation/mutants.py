"""Every mutant of a knowledge base: one for each change to each place in its source."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import partial
from pathlib import PurePath
from typing import Any, NamedTuple

from mutation.steps import (
    DROP_CONDITION,
    DROP_EXCEPTION,
    DROP_RULE,
    MOVE,
    Step,
    Swaps,
    each_left_out,
    listed,
    steps_in,
    swapped,
    written,
)
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.corpus.records import Record, key_position
from rorolex.language import expressions as ex
from rorolex.language.diagnostics import Position
from rorolex.language.statements import Effect, Rule
from rorolex.language.vocabulary import FIRST_DAY, LAST_DAY, Vocabulary


@dataclass(frozen=True)
class RuleEdit:
    """Rules are known by their effects, which stay the same objects in every version and instrument that has them."""

    effects: frozenset[Effect]
    edit: Callable[[Rule], Rule | None]


@dataclass(frozen=True)
class RecordEdit:
    consolidated: ConsolidatedText
    record: Record


@dataclass(frozen=True)
class VocabularyEdit:
    vocabulary: Vocabulary
    places: frozenset[str] = frozenset()  # where it can matter only to ships of these flags or ports
    reaches_instruments: bool = True


@dataclass(frozen=True)
class Mutant:
    kind: str
    at: Position
    place: str  # with the change, this names a mutant wherever its line moves
    change: str
    edit: RuleEdit | RecordEdit | VocabularyEdit
    days: tuple[date, ...] = ()  # where it can matter only when one of these days is asked about


def mutants_of(law: KnowledgeBase) -> list[Mutant]:
    seen: Counter[tuple[str, str]] = Counter()
    mutants = []
    for mutant in (*_of_rules(law), *_of_records(law), *_of_places(law.vocabulary), *_of_cautions(law.vocabulary)):
        seen[mutant.place, mutant.change] += 1
        count = seen[mutant.place, mutant.change]
        mutants.append(replace(mutant, change=f"{mutant.change} ({count})") if count > 1 else mutant)
    return mutants


def written_rules(law: KnowledgeBase) -> dict[str, tuple[Rule, ...]]:
    """The rules of each provision, once, under the act that wrote them."""
    return {
        f"{provision.author} {provision.id}": provision.rules
        for instrument in law.instruments.values()
        for version in instrument.versions
        for provision in version.provisions.values()
        if provision.rules and not provision.borrowed
    }


def _of_rules(law: KnowledgeBase) -> Iterator[Mutant]:
    for place, rules in written_rules(law).items():
        for rule in rules:
            for step in steps_in(rule.effect.formula) if rule.effect.formula else ():
                yield _mutant(place, [rule], step, partial(_with_swaps, step.swaps))
            yield _mutant(place, [rule], Step(DROP_RULE, rule.effect.at, "drop the rule", {}), lambda _: None)
        # Effects joined by "also" have one condition and one "despite" between them.
        for condition in dict.fromkeys(rule.condition for rule in rules if rule.condition):
            joined = [rule for rule in rules if rule.condition is condition]
            for step in _condition_steps(condition):
                yield _mutant(place, joined, step, partial(_with_swaps, step.swaps))
        for word in dict.fromkeys(word for rule in rules for word in rule.despite):
            step = Step(DROP_EXCEPTION, word.at, f"drop despite {word.text}", {})
            yield _mutant(place, [rule for rule in rules if word in rule.despite], step, partial(_not_despite, word.at))


def _condition_steps(condition: ex.Expression) -> Iterator[Step]:
    yield from steps_in(condition)
    if not isinstance(condition, ex.AllOf):
        yield Step(DROP_CONDITION, condition.at, f"drop '{written(condition)}'", {condition: None})


def _mutant(place: str, rules: list[Rule], step: Step, edit: Callable[[Rule], Rule | None]) -> Mutant:
    target = rules[0].effect.target
    change = f"{target.name or target.kind}: {step.change}"
    return Mutant(step.kind, step.at, place, change, RuleEdit(frozenset(rule.effect for rule in rules), edit))


def _with_swaps(swaps: Swaps, rule: Rule) -> Rule:
    effect = replace(rule.effect, formula=swapped(rule.effect.formula, swaps))
    return replace(rule, effect=effect, condition=swapped(rule.condition, swaps))


def _not_despite(at: Position, rule: Rule) -> Rule:
    return replace(rule, despite=tuple(word for word in rule.despite if word.at != at))


def _of_records(law: KnowledgeBase) -> Iterator[Mutant]:
    files = {PurePath(file).stem: file for file in law.sources if file.endswith(".toml")}
    for version in (version for instrument in law.instruments.values() for version in instrument.versions):
        file = files.get(version.made_by)
        if file is None:
            continue  # a version that comes from a model taken as amended has that model's dates
        for key in ("in_force", "applies_from", "applies_until"):
            day = getattr(version.record, key)
            for moved in (day - timedelta(1), day + timedelta(1)) if day else ():
                edit = RecordEdit(version, replace(version.record, **{key: moved}))
                at = key_position(file, law.sources[file], key)
                yield Mutant(MOVE, at, version.made_by, f"{key}: {day} to {moved}", edit, (day, moved))


def _of_places(vocabulary: Vocabulary) -> Iterator[Mutant]:
    for name, place_set in vocabulary.place_sets.items():
        for row in place_set.memberships:
            for moved in _row_changes(row, "members"):
                rows = tuple(moved.row if other is row else other for other in place_set.memberships)
                sets = vocabulary.place_sets | {name: replace(place_set, memberships=rows)}
                places = moved.places if moved.places.isdisjoint(sets) else frozenset()
                edit = VocabularyEdit(replace(vocabulary, place_sets=sets), places)
                yield Mutant(moved.kind, row.members[0].at, f"places {name}", moved.change, edit, moved.days)
    for territory in vocabulary.territories:
        for moved in _row_changes(territory, "places"):
            territories = [moved.row if other is territory else other for other in vocabulary.territories]
            edit = VocabularyEdit(replace(vocabulary, territories=territories), moved.places)
            place = f"territory of {territory.state.text}"
            yield Mutant(moved.kind, territory.state.at, place, moved.change, edit, moved.days)
    for waters in vocabulary.home_waters:
        rest = replace(vocabulary, home_waters=[other for other in vocabulary.home_waters if other is not waters])
        edit = VocabularyEdit(rest, frozenset(word.text for word in waters.places))
        yield Mutant(DROP_EXCEPTION, waters.reading.at, "domestic voyages", f"drop {listed(waters.places)}", edit)


class _RowChange(NamedTuple):
    kind: str
    change: str
    row: Any
    places: frozenset[str]
    days: tuple[date, ...] = ()


def _row_changes(row: Any, key: str) -> Iterator[_RowChange]:
    """A membership or a territory: a list of places, with dates."""
    words = getattr(row, key)
    for word, rest in each_left_out(words):
        yield _RowChange(DROP_CONDITION, f"drop {word.text}", replace(row, **{key: rest}), frozenset([word.text]))
    for word, rest in each_left_out(getattr(row, "excepted", ())):
        change = f"{listed(words)}: drop except {word.text}"
        yield _RowChange(DROP_EXCEPTION, change, replace(row, excepted=rest), frozenset([word.text]))
    places = frozenset(word.text for word in words)
    for end in ("first", "last"):
        day = getattr(row, end, LAST_DAY)
        for moved in (day - 1, day + 1) if FIRST_DAY < day < LAST_DAY else ():
            days = date.fromordinal(day), date.fromordinal(moved)
            yield _RowChange(
                MOVE, f"{listed(words)}: {days[0]} to {days[1]}", replace(row, **{end: moved}), places, days
            )


def _of_cautions(vocabulary: Vocabulary) -> Iterator[Mutant]:
    for name, caution in vocabulary.cautions.items():
        for step in steps_in(caution.condition):
            cautions = vocabulary.cautions | {name: replace(caution, condition=swapped(caution.condition, step.swaps))}
            edit = VocabularyEdit(replace(vocabulary, cautions=cautions), reaches_instruments=caution.bars_instruments)
            yield Mutant(step.kind, step.at, f"caution {name}", step.change, edit)
