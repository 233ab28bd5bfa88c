"""The commands that record an office's reviews of the encoding."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path

import click

from rorolex import api
from rorolex.audit.provisions import text_on
from rorolex.cli import options
from rorolex.cli.options import Names
from rorolex.common.formats import listed, printable
from rorolex.corpus.citations import is_part_of
from rorolex.errors import Fault, InputError
from rorolex.facts.decoding import read_bytes
from rorolex.publication.reviews import states_of
from rorolex.reports.checklist import list_document
from rorolex.reports.documents.terminal import terminal_text
from rorolex.reviews.store import MAX_BYTES, reviews_folder, stored
from rorolex.sheets.checklist import filled_rows
from rorolex.wording.reviews import added_text


def _name_faults(lead: str, faults: Iterable[Fault]) -> None:
    for fault in faults:
        click.echo(f"{lead}: {printable(str(fault))}", err=True)


def _is_filled_in(path: Path) -> bool:
    try:
        return path.is_file() and any(filled_rows(path.name, read_bytes(path, MAX_BYTES)))
    except InputError:
        return False


@click.group(short_help="Record that a lawyer has read the encoding, and see what has lapsed.")
def review() -> None:
    """Reviews are an office's own record, not a digital signature. They change no result.

    They are kept in your data folder, or in the folder that ROROLEX_REVIEWS names.

    \b
    Examples:
      rorolex review list dk-2024-1077 -o checklist.xlsx
      rorolex review add checklist.xlsx
      rorolex review sign eu-2003-25:art-6-2 --by "Legal unit"
    """


@review.command("list")
@click.argument("instrument")
@options.on
@options.formats("json", "xlsx", default=None)
@options.output
@options.rules
def list_(instrument: str, on: str | None, form: str | None, output: Path | None, rules: Names) -> None:
    """Gives the state of each provision. With -o FILE.xlsx, it writes a checklist to fill in."""
    form = options.format_for(form, output, "json", "xlsx")
    options.refuse_overwriting(output)
    law, listing = api.load_law(rules), api.list_reviews(instrument, on, rules=rules)
    if form == "xlsx":
        if output and _is_filled_in(output):
            raise InputError(Fault(str(output), "is a checklist that has been filled in. Choose another name."))
        options.deliver(api.review_checklist(instrument, on, rules=rules), output)
    else:
        groups = states_of(law, text_on(law.instrument(instrument), date.fromisoformat(listing.on))[0])
        options.report(listing, form, lambda: terminal_text(list_document(law, listing, groups)), output)
    _name_faults("Not read, and left alone", listing.damaged)


@review.command()
@click.argument("provision", metavar="INSTRUMENT:PROVISION")
@click.option("--by", required=True, metavar="NAME", help="Who read it.")
@click.option("--objection", metavar="TEXT", help="What is wrong. Without this, the reviewer agrees.")
@click.option("--note", metavar="TEXT", default="", help="A remark that is no objection.")
@options.on
@options.formats("json")
@options.rules
def sign(provision: str, by: str, objection: str | None, note: str, on: str | None, form: str, rules: Names) -> None:
    """Records one review, dated today, of one provision as it stands on a day."""
    signed = api.sign_review(provision, by, objection, note=note, on=on, rules=rules)
    verb = "agrees with" if objection is None else "objects to"
    text = f"Recorded: {printable(by)} {verb} the encoding of {signed.citation} ({signed.instrument}:{signed.id})."
    if objection is None and signed.review == "objected":
        text += " Another reviewer's objection still stands."
    listed_ids = [other.id for other in api.list_reviews(signed.instrument, on, rules=rules).provisions]
    if parts := sorted(other for other in listed_ids if other != signed.id and is_part_of(other, signed.id)):
        text += f" That does not cover its parts, each of which has its own review: {listed(parts)}."
    options.report(signed, form, lambda: text)


@review.command()
@click.argument("file", type=click.Path(path_type=Path))
@options.formats("json")
@options.rules
def add(file: Path, form: str, rules: Names) -> None:
    """Records a checklist that was filled in, or reviews that were saved. It ends with status 1 if a row is refused."""
    added = api.add_reviews(file, rules=rules)
    options.report(added, form, lambda: added_text(added))
    _name_faults("Refused", added.refused)
    if added.refused:
        raise SystemExit(1)


@review.command()
@options.output
def save(output: Path | None) -> None:
    """Writes all the reviews as one JSON file, for 'review add' elsewhere or for the static copy."""
    options.refuse_overwriting(output)
    options.deliver(api.save_reviews(), output)
    click.echo(f"The reviews stay in {reviews_folder()}", err=True)
    _name_faults("Not read, and left alone", stored().damaged)
