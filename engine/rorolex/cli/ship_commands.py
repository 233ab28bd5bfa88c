"""The commands about one ship."""

from pathlib import Path

import click

from rorolex import api
from rorolex.answers import assess as assessing
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.cli.ship_arguments import SHIP, ShipCommand, parse_arguments, question_from
from rorolex.facts.values.dates import DateOrder
from rorolex.results.result import Detail

FORMATS = ("json", "md", "html", "docx")
HOW_TO_BEGIN = """\
Tell me what you know of the ship. Anything may be left out: the answer says what it still needs.

  rorolex assess --flag DK --route "Rødby - Puttgarden" --passengers 1150 --keel-laid 1997

Or put the facts in a file, one on each line (flag: DK), and name it:

  rorolex assess ship.yaml

'rorolex facts' lists every fact."""


@click.command(cls=ShipCommand, short_help="Which rules apply to this ship, and why?")
@SHIP
@options.on
@click.option("--explain", is_flag=True, help="Give the whole argument, step by step.")
@click.option("--all-laws", is_flag=True, help="With --explain or a memo: the record of every law that is held.")
@click.option("--topic", metavar="TOPIC", help="Answer a further topic, and ask only for its facts.")
@options.reading
@options.formats(*FORMATS, default=None)
@options.output
@options.date_order
@options.rules
def assess(
    arguments: Names,
    on: str | None,
    explain: bool,
    all_laws: bool,
    topic: str | None,
    readings: Names,
    form: str | None,
    output: Path | None,
    date_order: DateOrder | None,
    rules: Names,
) -> None:
    """Says which rules apply to a ship on a day, and why. Flags prevail over the file.

    \b
    Examples:
      rorolex assess --flag DK --route DK-DE --passengers 1150 --built 2019
      rorolex assess ship.yaml --on 2015-07-01 --explain
      rorolex assess ship.yaml --topic model-test --ship-length 180
      rorolex assess ship.yaml -o memo.docx
    """
    form = options.format_for(form, output, *FORMATS)
    if not arguments and not topic and form == "text":
        click.echo(HOW_TO_BEGIN)
        return
    if topic and not arguments:
        click.echo("No ship was given. For the law without one, use 'rorolex query --topic'.\n", err=True)
    law = api.load_law(rules)
    given = parse_arguments(arguments, law)
    options.refuse_overwriting(output, given.file)
    question = question_from(law, given, on, readings, date_order, topic)
    if form == "json":
        options.deliver(options.as_json(api.answer(question).to_dict()), output)
        return
    assessment = assessing.assess(question, Detail.OUTLOOK, all_laws=all_laws)
    if form == "text":
        from rorolex.reports.terminal.answer import answer_text

        options.deliver(answer_text(assessment, explain=explain or all_laws), output)
    else:
        from rorolex.reports.memo import write_memo

        options.deliver(write_memo(assessment, form, all_laws=all_laws), output)


@click.command(short_help="Do today's rules still give this saved answer?")
@click.argument("saved", metavar="ANSWER.json", type=click.Path(path_type=Path))
@options.formats("json")
@options.rules
def replay(saved: Path, form: str, rules: Names) -> None:
    """Asks the question of a saved answer again, and reports what changed.

    \b
    Example:
      rorolex assess ship.yaml -o answer.json
      rorolex replay answer.json
    """
    from rorolex.answers.replay import read_saved_file
    from rorolex.reports.terminal.replay import replay_text

    result = api.replay(read_saved_file(saved), rules=rules)
    options.report(result, form, lambda: replay_text(result))
