"""The command for a whole fleet."""

import sys
import time
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from rorolex import api
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.errors import Fault, InputError
from rorolex.publication.fleets import Audit
from rorolex.reports.fleet.rows import write_csv, write_jsonl
from rorolex.reports.terminal.fleet import fleet_text, reading_text
from rorolex.results.fleet import AssessedRow
from rorolex.results.result import Detail

FORMATS = ("jsonl", "csv", "xlsx", "html")


@click.command(short_help="And to all the ships in my spreadsheet?")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@options.on
@options.formats(*FORMATS, default=None)
@options.output
@click.option(
    "--column", "columns", metavar="HEADING=FACT", multiple=True, help="Say what a column means, or '=ignore'."
)
@options.facts
@options.places
@options.join
@options.date_order
@click.option("--encoding", metavar="NAME", help="The code page of a text file, such as cp1250.")
@click.option("--sheet", metavar="NAME", help="Read this sheet only.")
@click.option("--template", is_flag=True, help="Write an empty workbook to fill in.")
@click.option(
    "--detail", type=click.Choice(api.DETAILS), default="reasons", help="'verdicts' gives statuses and standards alone."
)
@options.reading
@options.rules
def fleet(file: Path | None, form: str | None, output: Path | None, template: bool, **asked: Any) -> None:
    """Answers for every row of a CSV, TSV, xlsx, xls, ods, HTML, JSON or JSON Lines file.

    The format follows the name given with -o. Exit status 1 means that some rows were refused.

    \b
    Examples:
      rorolex fleet ships.csv
      rorolex fleet ships.xlsx -o audit.xlsx
      rorolex fleet ships.csv --column "Capacity=passengers" --set wave_heights=2.5 -o audit.html
      rorolex fleet routes.csv --set in_service_on=2020 --join register.xlsx
      rorolex fleet routes.csv --place "Greencastle=Ireland"
      rorolex fleet --template -o ships.xlsx
    """
    if template:
        _write_template(output or file or Path("fleet-template.xlsx"), asked["rules"])
        return
    if file is None:
        raise InputError(Fault("FILE", "name a spreadsheet, or make an empty one with --template."))
    form = options.format_for(form, output, *FORMATS)
    options.refuse_overwriting(output, file, *asked["join"])
    audit = api.fleet(file, **options.with_assignments(asked))
    _write(audit, form, output)
    if form != "text" or output or audit.verdicts_only:
        click.echo(reading_text(audit), err=True)
    if audit.summary.refused:
        raise SystemExit(1)


def _write_template(target: Path, rules: Names) -> None:
    from rorolex.reports.fleet.fill_in_sheet import template

    if target.suffix.lower() not in ("", ".xlsx"):
        raise InputError(Fault(str(target), "the template is a workbook. Give it a name that ends in .xlsx."))
    if target.is_file():
        raise InputError(Fault(str(target), "exists, and may hold your work. Choose another name for the template."))
    options.deliver(template(api.load_law(rules)), target)


def _write(audit: Audit, form: str, output: Path | None) -> None:
    detail = Detail.OUTLOOK if form in ("jsonl", "html") else Detail.REASONS
    results = _with_progress(audit, audit.assessed(detail, all_laws=form in ("jsonl", "csv")))
    if audit.verdicts_only and form != "jsonl":
        options.deliver(_verdicts(audit, results, form, for_excel=output is not None), output)
        return
    if form == "text":
        deque(results, 0)
        options.deliver(fleet_text(audit), output)
        return
    with options.destination(output) as file:
        if form == "jsonl":
            write_jsonl(results, file)
        elif form == "csv":
            write_csv(audit, results, file, for_excel=output is not None)
        elif form == "html":
            from rorolex.reports.fleet.page import fleet_html

            file.write(fleet_html(audit, results).encode("utf-8", "replace"))
        else:
            from rorolex.reports.fleet.workbook import fleet_workbook

            file.write(fleet_workbook(audit, results))


def _verdicts(audit: Audit, rows: Iterator[AssessedRow], form: str, *, for_excel: bool) -> str | bytes:
    from rorolex.reports.documents.terminal import terminal_text
    from rorolex.reports.documents.writing import write_document
    from rorolex.reports.fleet import verdicts

    if form == "xlsx":
        return verdicts.verdicts_workbook(audit, rows)
    if form == "csv":
        return verdicts.verdicts_csv(audit, rows).encode("utf-8-sig" if for_excel else "utf-8", "replace")
    document = verdicts.verdicts_document(audit, rows)
    return terminal_text(document) if form == "text" else write_document(document, form)


def _with_progress(audit: Audit, rows: Iterator[AssessedRow]) -> Iterator[AssessedRow]:
    """On a terminal one line is rewritten. In a log a line is added now and then."""
    on_terminal, shown = sys.stderr.isatty(), False
    due = time.monotonic() + (1 if on_terminal else 3)
    for done, result in enumerate(rows, 1):
        yield result
        if time.monotonic() > due:
            progress = f"{done:,} of {len(audit.fleet):,} rows"
            click.echo(f"\r{progress}" if on_terminal else progress, nl=not on_terminal, err=True)
            due, shown = time.monotonic() + (0.2 if on_terminal else 5), True
    if shown and on_terminal:
        click.echo("\r" + " " * 30 + "\r", nl=False, err=True)
