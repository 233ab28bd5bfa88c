"""The commands that reason about the law itself."""

from pathlib import Path
from typing import Any

import click

from rorolex import api
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.errors import Fault, InputError
from rorolex.reports.terminal import analysis as text
from rorolex.reports.terminal.fleet import reading_text

FORMATS = ("json", "docx", "xlsx", "html", "md")


@click.command(short_help="What did the amendment change?")
@click.argument("instrument")
@click.argument("a", required=False)
@click.argument("b", required=False)
@click.option("--change", "changes", metavar="'PROVISION: OLD to NEW'", multiple=True, help="Change a figure or date.")
@click.option("--from", "start", metavar="DATE", help="The day from which the change applies.")
@click.option("--save", metavar="DIR", help="Write the draft as a folder for --rules.")
@click.option(
    "--fleet", type=click.Path(path_type=Path), metavar="FILE", help="Say which ships of this list are affected."
)
@click.option("--column", "columns", metavar="HEADING=FACT", multiple=True, help="Say what a column of it means.")
@options.facts
@options.places
@options.join
@click.option("--on", metavar="DATE", help="Try both on this day alone. Default: every day of the later one's time.")
@options.reading
@options.formats(*FORMATS, default=None)
@options.output
@options.rules
def diff(
    instrument: str,
    a: str | None,
    b: str | None,
    changes: Names,
    start: str | None,
    save: str | None,
    fleet: Path | None,
    on: str | None,
    readings: Names,
    form: str | None,
    output: Path | None,
    rules: Names,
    **of_list: Any,
) -> None:
    """Shows what changed between two versions of an instrument, or what a change to a figure would do.

    A and B are versions or dates.

    \b
    Examples:
      rorolex diff eu-2003-25 2005 2023
      rorolex diff eu-2003-25 --change "art-6: 1350 to 1000" --from 2030-01-01 --fleet ships.csv
      rorolex diff eu-2003-25 2023 draft --rules my-draft --fleet ships.csv -o impact.docx
    """
    form = options.format_for(form, output, *FORMATS)
    options.refuse_overwriting(output, fleet, *of_list["join"])
    if not fleet and any(of_list.values()):
        raise InputError(Fault("--fleet", "--column, --set, --place and --join are about a list of ships. Name one."))
    audit, chosen = None, options.assignments("--reading", readings)
    if fleet:
        audit = api.fleet(fleet, on, rules=rules, **options.with_assignments(of_list))
    result = api.diff(
        instrument, a, b, on, chosen, fleet=audit, rules=rules, change=changes, applies_from=start, save=save
    )
    if save:
        click.echo(f"Wrote {save}", err=True)
    if form in ("json", "text"):
        folders: Names | None = rules
        if changes:
            folders = (*rules, save) if save else None
        options.report(result, form, lambda: text.diff_text(result, api.load_law(rules), folders), output)
    else:
        from rorolex.reports.conformity.impact_note import write_impact_note

        options.deliver(write_impact_note(result, api.load_law(rules), form), output)
    if audit:
        click.echo(reading_text(audit), err=True)
        if audit.summary.refused:
            raise SystemExit(1)


@click.command(short_help="Does this national law match the Directive?")
@click.argument("a")
@click.argument("b")
@options.on
@options.reading
@options.formats(*FORMATS, default=None)
@options.output
@options.rules
def compare(
    a: str, b: str, on: str | None, readings: Names, form: str | None, output: Path | None, rules: Names
) -> None:
    """Audits a national law against its model: the limits, one finding for each cause, and a conformity table.

    \b
    Examples:
      rorolex compare gi-2006-022 eu-2003-25 --on 2015-07-01
      rorolex compare Spain Directive -o spain.docx
    """
    form = options.format_for(form, output, *FORMATS)
    result = api.compare(a, b, on, options.assignments("--reading", readings), rules=rules)
    if form in ("json", "text"):
        options.report(result, form, lambda: text.comparison_text(result, api.load_law(rules), rules), output)
    else:
        from rorolex.reports.conformity.table import write_conformity_table

        options.deliver(write_conformity_table(result, api.load_law(rules), form), output)


@click.command(short_help="Where is the law silent, or at odds with itself?")
@options.formats("json")
@options.rules
def verify(form: str, rules: Names) -> None:
    """Finds gaps, conflicts, overlaps and rules that can never fire, for every instrument, version and reading.

    Exit status 1 means a finding that the rules do not acknowledge as a hole in the law itself.

    \b
    Example:
      rorolex verify --rules my-draft
    """
    result = api.verify(rules)
    options.report(result, form, lambda: text.verification_text(result, api.load_law(rules), rules))
    if result.faults:
        raise SystemExit(1)
