"""A ship on the command line: a file, facts as flags, or both. The flags come from the rules."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

import click

from rorolex import api
from rorolex.cli import options
from rorolex.common.formats import printable
from rorolex.corpus.model import KnowledgeBase
from rorolex.errors import Fault, InputError, RuleError, did_you_mean, quoted
from rorolex.facts.headings import meaning_of
from rorolex.facts.reading import read_ship
from rorolex.facts.ship import Ship
from rorolex.facts.ship_file import Pairs, read_ship_file
from rorolex.facts.values.dates import DateOrder
from rorolex.language import kinds
from rorolex.language.vocabulary import Fact
from rorolex.results.assessment import Question
from rorolex.wording.ships import flag_of

SHIP = click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[SHIP.yaml|json|toml] [--FACT VALUE]...")


class ShipArguments(NamedTuple):
    file: Path | None
    flags: list[tuple[object, object]]
    faults: list[Fault]


class ShipCommand(click.Command):
    """Takes a flag for every fact, and lists those of the main answer in its help."""

    ignore_unknown_options = True

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        try:
            law = api.load_law()
        except RuleError:
            return
        vocabulary = law.vocabulary
        usual = [name for name in law.main_facts() if vocabulary.facts[name].is_usual]
        with formatter.section("Facts (any may be left out, or given as a bound: 'before 2025', 'over 12')"):
            formatter.write_dl(_described(usual, law), col_max=34)
        if any(parameter.name == "topic" for parameter in self.params):
            formatter.write_paragraph()
            formatter.write_text(f"Topics: {', '.join(vocabulary.topics)}.")
        formatter.write_paragraph()
        formatter.write_text(
            "An answer names any other fact that it needs. 'rorolex facts' lists them all, and the readings."
        )


@click.command(short_help="Which facts can a ship be given?")
@options.rules
def facts(rules: tuple[str, ...]) -> None:
    """Lists every fact with its flag, the topics and the contested readings."""
    law, formatter = api.load_law(rules), click.get_current_context().make_formatter()
    vocabulary, main = law.vocabulary, law.main_facts()
    groups = {"Facts of the main answer": main}
    for name, topic in vocabulary.topics.items():
        groups[f"--topic {name} ({topic.label})"] = [fact for fact in law.facts_of_topic(name) if fact not in main]
    for title, names in groups.items():
        with formatter.section(title):
            formatter.write_dl(_described(names, law) or [("(no facts of its own)", "")], col_max=38)
    readings = [
        (f"{name}={'|'.join(reading.values)}", reading.question) for name, reading in vocabulary.readings.items()
    ]
    with formatter.section("Readings, for --reading (the first value is the default)"):
        formatter.write_dl(readings)
    click.echo("\n".join(map(printable, formatter.getvalue().splitlines())))


def _described(names: list[str], law: KnowledgeBase) -> list[tuple[str, str]]:
    facts = (law.vocabulary.facts[name] for name in names)
    return [(f"{flag_of(fact.name.text)} {_placeholder(fact)}", _help(fact, law)) for fact in facts]


def _placeholder(fact: Fact) -> str:
    return {kinds.YES_NO: "yes|no", kinds.COUNT: "N", kinds.SHIP_NUMBER: "N"}.get(fact.kind, fact.kind.name.upper())


def _help(fact: Fact, law: KnowledgeBase) -> str:
    sentences = [fact.question]
    if (choices := law.vocabulary.choices_of(fact)) and not fact.takes_others:
        sentences.append(f"One of: {', '.join(choices)}.")
    if fact.presumed:
        sentences.append(f"Presumed {fact.presumed.text}.")
    return " ".join(sentences)


def parse_arguments(arguments: tuple[str, ...], law: KnowledgeBase) -> ShipArguments:
    files, flags, faults = [], list[tuple[object, object]](), []
    rest = list(arguments)
    while rest:
        argument = rest.pop(0)
        if not argument.startswith("--"):
            files.append(argument)
            continue
        flag, equals, value = argument.partition("=")
        meaning = meaning_of(flag[2:], law.vocabulary)
        negated = None if meaning else meaning_of(flag.removeprefix("--no-"), law.vocabulary)
        known = meaning or negated
        is_switch = known is not None and law.vocabulary.facts[known.fact].kind == kinds.YES_NO
        names_file = bool(rest) and Path(rest[0]).suffix.lower() in (".yaml", ".yml", ".json", ".toml")
        if negated and is_switch and not equals:
            flags.append((negated.fact, False))
            continue
        has_value = bool(equals) or (bool(rest) and not rest[0].startswith("--") and not (is_switch and names_file))
        if has_value and not equals:
            value = rest.pop(0)
        if not meaning:
            known_flags = [name for parameter in click.get_current_context().command.params for name in parameter.opts]
            hint = did_you_mean(flag, [*map(flag_of, law.vocabulary.facts), *known_flags])
            faults.append(Fault(printable(flag)[:60], f"there is no such option or fact.{hint}"))
        elif has_value or is_switch:
            flags.append((flag[2:] if meaning.end else meaning.fact, value if has_value else True))
        else:
            faults.append(Fault(meaning.fact, f"{flag} needs a value."))
    for extra in files[1:]:
        faults.append(Fault(quoted(extra), "only one ship file can be given. Put quotes around a value with spaces."))
    return ShipArguments(Path(files[0]) if files else None, flags, faults)


def question_from(
    law: KnowledgeBase,
    given: ShipArguments,
    on: str | None,
    readings: tuple[str, ...],
    order: DateOrder | None,
    topic: str | None = None,
) -> Question:
    """Flags prevail over the file."""

    def refuse_flags() -> None:
        if given.faults:
            raise InputError(*given.faults)

    def ship() -> Ship:
        pairs = read_ship_file(given.file) if given.file else Pairs()
        found = read_ship(pairs, law.vocabulary, order, given.flags)
        return replace(found, warnings=(printable(pairs.warning), *found.warnings)) if pairs.warning else found

    def question() -> Question:
        return api.read_question(law, ship, on, options.assignments("--reading", readings), topic)

    _, found = api.read_all(refuse_flags, question)  # the faults of both are reported together
    return cast(Question, found)
