"""The command that asks the law without a ship."""

from pathlib import Path
from typing import Any

import click

from rorolex import api
from rorolex.cli import options
from rorolex.reports.documents.terminal import terminal_text
from rorolex.reports.queries import FORMATS, query_document, write_query


@click.command(short_help="What does the law say, whatever the ship?")
@click.argument("words", nargs=-1)
@click.option("--country", multiple=True, metavar="COUNTRY", help="A country, or an instrument. Repeatable.")
@click.option("--role", metavar="ROLE", help="The duties of flag-state, port-state, company, master and so on.")
@click.option("--topic", metavar="TOPIC", help="Such as penalties, certificates or model-test.")
@click.option("--due", metavar="FROM..TO", help="What falls due in this time, as 2027..2035.")
@click.option("--rests-on", metavar="PROVISION", help="What uses, transposes or follows this provision.")
@options.on
@click.option("--repealed", is_flag=True, help="Also law that is not in force on the day. It is marked.")
@click.option("--all", "in_full", is_flag=True, help="Leave nothing out for the sake of brevity.")
@options.formats(*FORMATS, default=None)
@options.output
@options.rules
def query(words: tuple[str, ...], form: str | None, output: Path | None, **asked: Any) -> None:
    """Answers a question about the law, in plain words or by options. They combine.

    \b
    Examples:
      rorolex query "What must Italy do as flag State?"
      rorolex query penalties -o penalties.docx
      rorolex query "existing ship in each country"
      rorolex query --due 2027..2035
      rorolex query --rests-on "Article 2(b)"
    """
    form = options.format_for(form, output, *FORMATS)
    options.refuse_overwriting(output)
    answer = api.query(" ".join(words), **asked)
    if form in ("text", "json"):
        options.report(answer, form, lambda: terminal_text(query_document(answer)), output)
    else:
        options.deliver(write_query(answer, form), output)
