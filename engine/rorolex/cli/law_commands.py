"""The commands about the law's text."""

import sys
from pathlib import Path

import click

from rorolex import api
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.common.formats import counted
from rorolex.errors import Fault, InputError, RuleError
from rorolex.reports.terminal.provision import provision_text
from rorolex.reports.terminal.register import coverage_text


@click.command(short_help="What does this provision say, and what depends on it?")
@click.argument("provision", nargs=-1, required=True)
@options.on
@click.option("--instrument", metavar="NAME", help="Or a country. Default: the first that has such a provision.")
@click.option("--code", is_flag=True, help="Also the rule as it is written, and its file.")
@options.formats("json")
@options.rules
def show(provision: Names, on: str | None, instrument: str | None, code: bool, form: str, rules: Names) -> None:
    """Shows a provision as it stands on a day, by its id or its citation.

    \b
    Examples:
      rorolex show art-6-2
      rorolex show "Article 6(2)" --on 2015-07-01
      rorolex show Denmark "§ 3(1)" --code
    """
    views = api.show(" ".join(provision), on, instrument=instrument, rules=rules)
    as_json = {"provisions": [view.to_dict() for view in views]}
    law = api.load_law(rules)
    options.deliver(options.as_json(as_json) if form == "json" else provision_text(views, law, with_code=code))


@click.command(short_help="Write one annotated instrument, or build the whole law and the manual as a site.")
@click.argument("instrument", required=False)
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="FILE|DIR", help="For the site, default: site."
)
@options.on
@options.rules
def docs(instrument: str | None, output: Path | None, on: str | None, rules: Names) -> None:
    """Writes an instrument's annotated edition as .docx, .html, .md or Akoma Ntoso .xml.

    Without an instrument, it builds a site from the rules, which needs no server and makes no outside request.

    \b
    Examples:
      rorolex docs dk-2024-1077 -o denmark.docx
      rorolex docs eu-2003-25 --on 2015-07-01 -o directive.xml
      rorolex docs -o site
    """
    if instrument:
        options.refuse_overwriting(output)
        form = output.suffix.lower().lstrip(".") if output else "md"
        options.deliver(api.edition(instrument, "html" if form == "htm" else form, on, rules=rules), output)
    elif on or (output and output.suffix in (".docx", ".xml", ".md", ".html") and not output.is_dir()):
        raise InputError(Fault("instrument", "name one for an edition. 'rorolex coverage' lists them."))
    else:
        _build_site(output or Path("site"), rules)


def _build_site(output: Path, rules: Names) -> None:
    from rorolex.publication.ahead import audits_ahead
    from rorolex.publication.site_building import build_site
    from rorolex.reports.site.library import pages_of

    law = api.load_law(rules)
    pages = len(pages_of(law))
    label = f"Building {counted(pages, 'page')}"
    # A few audits take longer than all the articles, so the time left cannot be guessed.
    bar = click.progressbar(length=pages, label=label, show_eta=False, show_pos=True, file=sys.stderr)
    with audits_ahead(rules), bar:
        front = build_site(law, output, lambda page: bar.update(1))
    click.echo(f"Open {front.resolve().as_uri()}")


@click.command(short_help="What is encoded, what is left out, and why?")
@click.argument("instrument", required=False)
@options.formats("json")
@options.rules
def coverage(instrument: str | None, form: str, rules: Names) -> None:
    """Prints the register of provisions, with each one's treatment and its link to the source, and the totals.

    \b
    Examples:
      rorolex coverage
      rorolex coverage stockholm-1996 --format json
    """
    register = api.coverage(instrument, rules=rules)
    options.report(register, form, lambda: coverage_text(register, api.load_law(rules)))


@click.command(short_help="Are the rule files sound, and do their examples hold?")
@options.rules
def check(rules: Names) -> None:
    """Checks names, types, units, citations and cycles, and runs the examples beside the rules.

    With copies of the texts attached, it also checks that every figure in a rule occurs in its passage.

    \b
    Examples:
      rorolex check
      rorolex check --rules my-rules
    """
    try:
        report = api.check(rules)
        faults = report.faults
        for warning in report.warnings:
            click.echo(f"{warning}\n", err=True)
    except RuleError as error:
        faults = list(error.reports)
    if faults:
        click.echo("\n\n".join([*faults, f"{counted(len(faults), 'fault')} found."]), err=True)
        raise SystemExit(1)
    provisions, examples = counted(report.provisions, "provision"), counted(report.examples, "example")
    click.echo(f"{provisions} are sound, and their {examples} hold.")
    if report.figures_checked:
        click.echo(f"{counted(report.figures_checked, 'figure')} and dates occur in their passages, or have a witness.")
    if report.figures_unchecked:
        figures = counted(report.figures_unchecked, "figure")
        click.echo(f"{figures} were not checked: 'rorolex sources' lists the texts to attach.")
