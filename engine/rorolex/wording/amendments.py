"""What an amendment changes, as it is published."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import cast

from rorolex.common.countries import country_name, the_country
from rorolex.common.formats import capitalised, counted, in_sentence, iso_date, listed, long_date
from rorolex.common.fraction import Fraction
from rorolex.corpus.citations import position_in_instrument
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase, Provision
from rorolex.language import expressions as ex
from rorolex.language.statements import STANDARD
from rorolex.results.changes import change_between
from rorolex.results.differences import OWN, Contradiction, Difference
from rorolex.results.drafts import Draft, FigureField, FigureMove, ShipEffect, WrittenFigure, figure_text
from rorolex.results.formulas import Constant
from rorolex.results.published_law import AffectedShip, FlagCount, TextChange, VersionDiff, WordedDifference
from rorolex.wording.changes import change_line
from rorolex.wording.citations import cite, cited
from rorolex.wording.differences import DifferenceWriter, words_of
from rorolex.wording.expressions import english_of
from rorolex.wording.provisions import reference
from rorolex.wording.ship_classes import class_text, standard_change
from rorolex.wording.verdicts import fact_labels, verdict_text

_EFFECTS = {
    "stricter": "stricter",
    "laxer": "laxer",
    "different": "different, and not simply stricter or laxer",
    "not_held": "of unknown effect",
}
_HOLES = {"gap": "a gap: no provision sets a standard", "overlap": "an overlap: two provisions contradict each other"}
MOST_NAMED = 6
MOST_FACTS = 3


def worded_changes(
    law: KnowledgeBase,
    texts: tuple[ConsolidatedText, ConsolidatedText],
    changes: Iterable[tuple[Difference, Sequence[FigureMove]]],
    day: int,
) -> Iterator[WordedDifference]:
    before, after = texts
    names = f"version {after.version}", f"version {before.version}"
    writer = DifferenceWriter(law, (after, before), ("b", "a"), names)
    for change, moves in changes:
        value, hole = change.points[0].outcomes[OWN].value, ""
        if isinstance(value, Contradiction):
            hole = "overlap"
        elif value is None and change.points[0].target == STANDARD:
            hole = "gap"
        worded = writer.worded(change, day)
        if any(change.ways):
            others = "" if change.is_whole_class else " (among others)"
            worded = replace(worded, ships=class_text(change.ways, after, writer.both) + others)
        yield replace(
            worded,
            remark=" ".join(filter(None, [worded.remark, *standard_change(change, law.vocabulary)])),
            # A rule for what happens after the first day is no later phase.
            starts=iso_date(change.first_day) if change.first_day > day + 1 else None,
            figures=[_move_text(move, law) for move in moves],
            hole=hole,
            reaches_back=change.reaches_back,
        )


def _move_text(move: FigureMove, law: KnowledgeBase) -> str:
    vocabulary = law.vocabulary
    figure, facts = vocabulary.figures[move.before.target.name], vocabulary.facts
    sizes = listed((facts[name].reads or ["{}"])[0].replace("{}", f"{size:,}") for name, size in move.facts.items())
    ship, label = f"a ship of {sizes}" if sizes else "some ships", in_sentence(figure.label)
    if move.after is None:
        where = listed(provision.citation for provision in move.silent)
        return f"It leaves a gap in the figures: for {ship}, {where} gives no {label}."
    before, after = (cast(Constant, side.consequence).value for side in (move.before, move.after))
    digits = 3 if round(before, 3) != round(after, 3) else 6
    old, new = (
        f"{figure.measure.show(round(Fraction(value), digits))} under "
        + listed((vocabulary.standards[name].label for name in side.only_under), "or")
        for value, side in ((before, move.before), (after, move.after))
    )
    effect, verb = "stricter" if move.is_stricter else "laxer", "raises" if after > before else "lowers"
    return f"In figures it is {effect}: for {ship} it {verb} the {label} from {old} to {new}."


def text_changes(before: ConsolidatedText, after: ConsolidatedText) -> Iterator[TextChange]:
    forms = max(before.citations, after.citations, key=len)
    for name in sorted(before.provisions | after.provisions, key=lambda name: position_in_instrument(name, forms)):
        old, new = before.provisions.get(name), after.provisions.get(name)
        if old and new and old.author != new.author:
            yield TextChange("replaced", reference(before, old), reference(after, new))
        elif new and not old:
            yield TextChange("added", None, reference(after, new))
        elif old and not new:
            yield TextChange("repealed", reference(before, old), None)


def points_to_confirm(before: ConsolidatedText, after: ConsolidatedText) -> Iterator[str]:
    """The doubts that the later text brings. They qualify its changes, and no comparison of outcomes shows them."""
    earlier = {rule.effect.target for provision in before.provisions.values() for rule in provision.rules}
    for provision in after.provisions.values():
        for effect in (rule.effect for rule in provision.rules):
            if effect.to_confirm and effect.target not in earlier:
                yield f"To confirm ({provision.citation}): {words_of(effect)}"


def affected_ship(row: int, label: str, flag: str, effect: ShipEffect, day: int) -> AffectedShip:
    old, new = effect.before, effect.after
    before, after = (verdict_text(side) if side else "Two provisions contradict each other." for side in (old, new))
    if old and new and (change := change_between(old, new, by_provision=False)):
        after = change_line(change).text
    certain, needs = bool(effect.is_affected), list(effect.needs)
    return AffectedShip(row, label, certain, before, after, iso_date(day), flag, needs, through=effect.through)


def flag_counts(ships: Iterable[tuple[str, bool | None]]) -> list[FlagCount]:
    """The flags with most ships come first."""
    by_flag: dict[str, Counter[bool | None]] = {}
    for flag, is_affected in ships:
        by_flag.setdefault(country_name(flag) if flag else "Flag not known", Counter())[is_affected] += 1
    counts = (FlagCount(flag, tally[True], tally[False], tally[None]) for flag, tally in by_flag.items())
    return sorted(counts, key=lambda count: (-count.affected - count.unaffected - count.cannot_tell, count.flag))


def figure_field(part: str, figure: WrittenFigure, text: ConsolidatedText, law: KnowledgeBase) -> FigureField:
    where = cited(cite(figure.holders, text, law))
    return FigureField(part, figure_text(figure.literal), _field_label(figure, text, law), where)


def _field_label(figure: WrittenFigure, text: ConsolidatedText, law: KnowledgeBase) -> str:
    """What a figure most often measures, or else the conclusion that it goes into."""
    english, labels = english_of(text, law.vocabulary), Counter[str]()

    def is_it(node: ex.Expression) -> bool:
        return isinstance(node, ex.Literal) and figure_text(node) == figure_text(figure.literal)

    rules = [rule for provision in figure.holders for rule in provision.rules]
    for node in (node for rule in rules for node in rule.nodes()):
        if isinstance(node, ex.Compare) and is_it(node.right):
            labels[english.subject(node.left).removeprefix("the ")] += 1
    if labels:
        return capitalised(labels.most_common(1)[0][0])
    effect = next(rule.effect for rule in rules if any(map(is_it, rule.nodes())))
    if effect.who:
        return f"Time to {words_of(effect)}"
    return capitalised(words_of(effect) or effect.defines or english.label(effect.target.name))


def _classes(numbers: Sequence[int], total: int) -> str:
    if len(numbers) == total:
        return {1: "that class", 2: "both classes"}.get(total, "every class")
    return f"{'class' if len(numbers) == 1 else 'classes'} {listed(map(str, numbers))}"


def _what_changes(diff: VersionDiff, law: KnowledgeBase, after: ConsolidatedText, draft: Draft | None) -> str:
    def where(provisions: Iterable[Provision]) -> str:
        return cited(cite(provisions, after, law), in_prose=True)

    start = long_date(after.record.governs_from)
    if draft:
        changes = (
            f"{change.figure} to {figure_text(change.new)} in "
            f"{where(provision for provision in draft.changed if provision in change.within)} "
            f"({in_sentence(_field_label(change.old, after, law))})"
            for change in draft.substitutions
        )
        return f"From {start} the draft changes {', and '.join(changes)}."
    verbs = {"added": "adds", "replaced": "replaces", "repealed": "repeals"}
    done = []
    for change, verb in verbs.items():
        rows = [side for row in diff.provisions if row.change == change and (side := row.after or row.before)]
        if rows and len(diff.provisions) <= MOST_NAMED:
            done.append(f"{verb} {listed(row.citation for row in rows)}")
        elif rows:
            done.append(f"{verb} {len(rows) if done else counted(len(rows), 'provision')}")
    if not done:
        return "No provision changes."
    return f"{after.record.short_title}, which governs from {start}, {listed(done)}."


def _direction(diff: VersionDiff) -> Iterator[str]:
    classes = dict(enumerate(diff.differences, 1))
    topics = counted(len(diff.topics), "technical or administrative point")
    if not classes:
        yield "It changes the scope, the standard, the main figures and the duties of no ship."
    else:
        by_kind: dict[str, list[int]] = {}
        for number, change in classes.items():
            if not change.hole:
                by_kind.setdefault(_EFFECTS[change.kind], []).append(number)
        count = "one class" if len(classes) == 1 else f"{len(classes)} classes"
        subject = "the new standard" if all(change.about == "standard" for change in classes.values()) else "the change"
        effects = (f"For {_classes(group, len(classes))} {subject} is {effect}." for effect, group in by_kind.items())
        yield " ".join([f"It changes what is asked of {count} of ship.", *effects])
    moves: dict[str, list[int]] = {}
    for number, change in classes.items():
        for text in change.figures:
            moves.setdefault(text, []).append(number)
    yield from (f"{text.removesuffix('.')} ({_classes(numbers, 0)})." for text, numbers in moves.items())
    if len(classes) <= MOST_NAMED:
        for number, change in classes.items():
            outcome = change.outcomes["b"]
            if change.about != "standard" or change.kind == "different":
                # "No such duty arises" means nothing until the duty is named, nor "different" without the old standard.
                outcome = f"Before: {change.outcomes['a']}. After: {outcome}"
            yield f"Class {number}. {change.ships}. {outcome}. {change.remark}".strip()
    if diff.topics:
        yield f"It {'also ' if classes else ''}changes {topics}, listed below."
    if later := sorted({change.starts for change in diff.differences if change.starts}):
        yield f"Some of this begins only on {listed(map(long_date, later))}."


def _of_fleet(diff: VersionDiff, law: KnowledgeBase) -> str:
    affected, unaffected, unknown = diff.totals
    amended = law.instruments[diff.instrument].name_in_sentence
    outside = f" ({diff.out_of_scope:,} of them outside the scope of {amended} itself)" if diff.out_of_scope else ""
    text = (
        f"Of the list's {counted(affected + unaffected + unknown, 'ship')}: {affected:,} affected, "
        f"{unaffected:,} unaffected{outside}, and {unknown:,} for which we cannot tell."
    )
    ships = [ship for ship in diff.ships or () if not ship.is_repeat]
    for act, count in Counter(ship.through for ship in ships if ship.through).items():
        text += f" Of those, {count:,} could be reached only through {act}."
    undecided = [ship.needs for ship in ships if ship.needs]
    if not undecided:
        return text
    first = Counter(needs[0] for needs in undecided).most_common(1)[0][0]
    others = [name for name, _ in Counter(name for needs in undecided for name in needs).most_common() if name != first]
    text += f" {capitalised(fact_labels([first], law.vocabulary))} would do most to settle the rest."
    also = fact_labels(others[:MOST_FACTS], law.vocabulary, "or")
    return text + (f" They may also turn on {also}." if others else "")


def summary_of_diff(diff: VersionDiff, law: KnowledgeBase, after: ConsolidatedText, draft: Draft | None) -> list[str]:
    fleet = [_of_fleet(diff, law)] if diff.ships is not None else []
    return [_what_changes(diff, law, after, draft), *_direction(diff), *fleet]


def warnings_of(diff: VersionDiff, law: KnowledgeBase, after: ConsolidatedText, draft: Draft | None) -> Iterator[str]:
    classes, start = dict(enumerate(diff.differences, 1)), long_date(after.record.governs_from)
    for hole, words in _HOLES.items():
        if numbers := [number for number, change in classes.items() if change.hole == hole]:
            yield f"It makes {words} for {_classes(numbers, 0)}."
    if numbers := [number for number, change in classes.items() if change.reaches_back]:
        yield (
            f"It reaches ships that are already in service and certified before {start} "
            f"({_classes(numbers, 0)}). No transitional rule spares them."
        )
    if draft:
        for change in draft.substitutions:
            alike = (other for other in draft.substitutions if other.figure == change.figure)
            changed = {part for other in alike for part in other.within}
            kept = cite((part for part in change.elsewhere if part not in changed), after, law)
            if kept:
                yield f"The draft leaves {change.figure} unchanged in {cited(kept, in_prose=True)}."


def other_laws(diff: VersionDiff, law: KnowledgeBase, start: date, must_follow: set[str]) -> Iterator[str]:
    def named(names: Iterable[str]) -> str:
        records = [law.instruments[name].record for name in names]
        codes = sorted({record.jurisdiction for record in records if record.jurisdiction}, key=country_name)
        acts = [record.short_title for record in records if not record.jurisdiction]
        return ", and ".join([*acts, *([f"the law of {listed(map(the_country, codes))}"] if codes else [])])

    amended = law.instruments[diff.instrument].name_in_sentence
    states = {name: state for name in diff.does_not_reach if (state := law.instruments[name].record.jurisdiction)}
    outside = [name for name, state in states.items() if must_follow and state not in must_follow]
    if diff.reaches:
        yield f"The change passes by itself into {named(diff.reaches)}, as far as that refers to what it changes."
    if others := [name for name in states if name not in outside]:
        yield f"{capitalised(named(others))} stays as it is, unless it is amended too."
    if outside:
        yield f"{capitalised(named(outside))} need not follow: {amended} does not apply there on {long_date(start)}."
    known = {diff.instrument, *diff.reaches}
    for name, held in law.summaries.items():
        if not (held.record.jurisdiction or name in known) and law.instruments[name].consolidated_on(start):
            if name in diff.referring:
                yield (
                    f"{held.record.short_title} has no wording of its own on this, but refers to {amended}. The change "
                    "reaches its ships too, unless that reference is read as fixed. Its effect on them is not assessed."
                )
            else:
                act = capitalised(law.instruments[name].name_in_sentence)
                yield f"{act} stays as it is. A ship that it binds must still meet it."
    if diff.reaches or diff.does_not_reach:
        yield "No other State's law on this is held for that day."
