"""The commands that link the rules to the user's copies of the official texts."""

from pathlib import Path

import click

from rorolex import api
from rorolex.cli import options
from rorolex.common.formats import counted, printable
from rorolex.errors import InputError
from rorolex.facts.decoding import read_bytes
from rorolex.reports.terminal.register import attachments_text, fetched_text, sources_text
from rorolex.sources import store as attachments
from rorolex.sources.catalogue import lacking, offers
from rorolex.sources.documents import MAX_BYTES, document_text
from rorolex.sources.locating import RANKING, Match
from rorolex.sources.registering import make_register, numbered_lines
from rorolex.wording import sources as words

PATH = click.Path(path_type=Path)


def _text_of(copy: Path) -> str:
    return document_text(copy.name, read_bytes(copy, MAX_BYTES))


def _as_dict(match: Match) -> dict[str, object]:
    provisions = [
        {"worded_by": act, "id": identifier, "link": link.status} for (act, identifier), link in match.links.items()
    ]
    return {
        "copy": match.copy,
        "text": match.text,
        "title": match.title,
        "language": match.language,
        "scan": match.is_scan,
        **{status: match.count(status) for status in RANKING},
        "provisions": provisions,
    }


@click.group(invoke_without_command=True, short_help="Download or attach the official texts.")
@options.formats("json")
@options.rules
@click.pass_context
def sources(context: click.Context, form: str, rules: tuple[str, ...]) -> None:
    """Lists the copies that are attached, and where to get the rest.

    With a copy attached, 'show' and 'assess --explain' put the official wording beside the rule, and 'check'
    makes sure that every figure in a rule occurs in its passage.

    \b
    Examples:
      rorolex sources
      rorolex sources fetch --dry-run
      rorolex sources add directive.pdf
    """
    if context.invoked_subcommand:
        return
    law = api.load_law(rules)
    copies = attachments.attached(law)
    texts = [vars(register.text) for register in law.registers.values()]
    found = {"texts": texts, "copies": [_as_dict(match) for match in copies.values() if match]}
    wanted = lacking(offers(law, attachments.reading_language()), copies)
    found["not_attached"] = [vars(offer) for offer in wanted]
    options.deliver(options.as_json(found) if form == "json" else sources_text(copies, wanted))


@sources.command()
@click.argument("instruments", nargs=-1, metavar="[INSTRUMENT]...")
@click.option("--language", help="The language of the EU's texts, such as fr. It is quoted first from then on.")
@click.option("--dry-run", is_flag=True, help="Say what would be downloaded, and contact nobody.")
@options.rules
def fetch(instruments: tuple[str, ...], language: str | None, dry_run: bool, rules: tuple[str, ...]) -> None:
    """Downloads the texts that are not attached from their publishers, and attaches them.

    This is the only command that uses the network. It ends with status 1 if a text could not be had.
    """
    from rorolex.sources import fetching

    law = api.load_law(rules)
    chosen = {law.instrument(name).id for name in instruments} or set(law.instruments)
    code = attachments.known_language(language) if language else attachments.reading_language()
    wanted = [offer for offer in lacking(offers(law, code), attachments.attached(law)) if offer.instrument in chosen]
    downloads = [offer for offer in wanted if offer.download]
    click.echo(words.contact_text(downloads) if downloads else "There is nothing more to download.")
    fetched = []
    if dry_run:
        for offer in downloads:
            click.echo(f"{words.offer_title(offer)}\n  {offer.download}")
    else:
        attachments.choose_language(code)
        for outcome in fetching.fetch(law, downloads):
            click.echo(fetched_text(outcome))
            fetched.append(outcome)
    if fetched:
        click.echo(f"\n{words.fetch_summary(fetched)}.")
    if by_hand := len(wanted) - len(downloads):
        click.echo(f"{counted(by_hand, 'more text')} must be saved by hand: 'rorolex sources' gives the addresses.")
    if words.failures(fetched):
        raise SystemExit(1)


@sources.command()
@click.argument("choice", type=click.Choice(["quote", "omit"]))
def scans(choice: str) -> None:
    """Sets whether a memo may quote a scan, where no clean copy is attached. At first it does not."""
    attachments.choose_scans(choice == "quote")
    click.echo("Memos quote scans, and call them scans." if choice == "quote" else "Memos leave scans out.")


@sources.command(name="language")
@click.argument("name", required=False)
def choose_language(name: str | None) -> None:
    """Sets the language that is quoted first, such as fr or Greek. With no name, says which it is."""
    code = attachments.choose_language(name) if name else attachments.reading_language()
    click.echo(f"{words.language_name(code)} is quoted first, where a copy in it is attached.")


@sources.command()
@click.argument("paths", nargs=-1, required=True, type=PATH)
@options.formats("json")
@options.rules
def add(paths: tuple[Path, ...], form: str, rules: tuple[str, ...]) -> None:
    """Attaches copies in text, Markdown, HTML, XML, JSON or PDF. A folder stands for the files in it."""
    result = api.add_sources(paths, rules=rules)
    if result.attached:
        found = {"copies": list(map(_as_dict, result.attached))}
        options.deliver(options.as_json(found) if form == "json" else attachments_text(result.attachments))
    if result.refused and not (result.attached and all(path.is_dir() for path in paths)):
        raise InputError(*result.refused)
    for fault in result.refused:  # a folder may well hold other things
        click.echo(printable(f"Skipped {fault}"), err=True)


@sources.command()
@click.argument("name")
@options.rules
def remove(name: str, rules: tuple[str, ...]) -> None:
    """Removes an attached copy, by the name that 'rorolex sources' shows."""
    attachments.detach(name)
    click.echo(f"Removed {name}", err=True)


@sources.command()
@click.argument("copy", type=PATH)
@click.argument("first", type=click.IntRange(1), default=1)
@click.argument("last", type=click.IntRange(1), required=False)
@click.option("--words", is_flag=True, help="Number the words too, for provisions that share a line.")
def lines(copy: Path, first: int, last: int | None, words: bool) -> None:
    """For maintainers: prints a copy with the line numbers that its register uses."""
    options.deliver("\n".join(numbered_lines(_text_of(copy), first, last, words)))


@sources.command()
@click.argument("text_id", metavar="TEXT")
@click.argument("copy", type=PATH)
@options.output
@options.rules
def fingerprint(text_id: str, copy: Path, output: Path | None, rules: tuple[str, ...]) -> None:
    """For maintainers: makes the register of a text that a record names, from a copy of it.

    The first run drafts the register from the copy's numbering. Correct its line numbers and run again.

    \b
    Example:
      rorolex sources fingerprint xx-2025-1-en law.txt --rules my-rules -o my-rules/xx-2025-1-en.register
    """
    options.refuse_overwriting(output, copy)
    options.deliver(make_register(api.load_law(rules), text_id, _text_of(copy)), output)
