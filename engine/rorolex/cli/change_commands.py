"""The commands about what changes a ship's answer."""

import click

from rorolex import api
from rorolex.answers import timeline as timelines
from rorolex.answers import what_if as alternatives
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.cli.ship_arguments import SHIP, ShipCommand, parse_arguments, question_from
from rorolex.errors import Fault, InputError
from rorolex.facts.values.dates import DateOrder
from rorolex.reports import what_changes
from rorolex.reports.documents.terminal import terminal_text
from rorolex.results.assessment import Question


def _question(arguments: Names, on: str | None, readings: Names, order: DateOrder | None, rules: Names) -> Question:
    if not arguments:
        raise InputError(Fault("SHIP", "name a ship file, or give its facts as flags."))
    law = api.load_law(rules)
    return question_from(law, parse_arguments(arguments, law), on, readings, order)


@click.command(cls=ShipCommand, short_help="When does the answer change?")
@SHIP
@click.option("--on", metavar="DATE", help="Presume the ship in service by this day, as the answer for it does.")
@options.reading
@options.formats("json")
@options.date_order
@options.rules
def timeline(
    arguments: Names, on: str | None, readings: Names, form: str, date_order: DateOrder | None, rules: Names
) -> None:
    """Shows every period of a ship's life, the rules then in force, and what caused each change.

    \b
    Example:
      rorolex timeline ship.yaml
    """
    question = _question(arguments, on, readings, date_order, rules)
    if form == "json":
        options.deliver(options.as_json(api.timeline_of(question).to_dict()))
    else:
        options.deliver(terminal_text(what_changes.timeline_document(question, timelines.timeline(question))))


@click.command("what-if", cls=ShipCommand, short_help="What would change it?")
@SHIP
@click.option("--change", "changes", metavar="FACT=VALUE", multiple=True, help="Your own change, before and after.")
@options.on
@options.reading
@options.formats("json")
@options.date_order
@options.rules
def what_if(
    arguments: Names,
    changes: Names,
    on: str | None,
    readings: Names,
    form: str,
    date_order: DateOrder | None,
    rules: Names,
) -> None:
    """Shows the small changes that would alter the outcome, or what a change of your own starts and ends.

    \b
    Examples:
      rorolex what-if ship.yaml
      rorolex what-if ship.yaml --change flag=CY --change "route=Dublin - Holyhead"
    """
    question, change = _question(arguments, on, readings, date_order, rules), options.assignments("--change", changes)
    if form == "json":
        options.deliver(options.as_json(api.what_if_of(question, change, date_order).to_dict()))
    elif change:
        options.deliver(terminal_text(what_changes.own_change_document(api.own_change(question, change, date_order))))
    else:
        options.deliver(terminal_text(what_changes.what_if_document(question, alternatives.what_if(question))))
