"""The coverage register and the attached copies, for a terminal."""

from collections import Counter
from typing import TYPE_CHECKING

from rorolex.common.formats import counted, listed
from rorolex.corpus.model import TREATMENTS, KnowledgeBase
from rorolex.reports.terminal.screen import Screen
from rorolex.results.published_law import Coverage
from rorolex.sources.catalogue import PublishedText
from rorolex.sources.locating import Match
from rorolex.sources.store import Attachment, sources_folder
from rorolex.wording import sources as words
from rorolex.wording.provisions import LINK_LABELS

if TYPE_CHECKING:
    from rorolex.sources.fetching import Fetched

SHORT_TREATMENTS = {name: name.replace("_", " ") for name in TREATMENTS}


def coverage_text(register: Coverage, law: KnowledgeBase) -> str:
    screen = Screen()
    totals = [["", "provisions", *SHORT_TREATMENTS.values(), ""]]
    for identifier, count in register.totals["instrument"].items():
        instrument = law.instruments[identifier]
        entries = [entry for entry in register.provisions if entry.instrument == identifier]
        screen.banner(instrument.record.short_title, counted(count, "provision"), "blue")
        for entry in entries:
            versions = f" ({', '.join(entry.versions)})" if len(instrument.versions) > 1 else ""
            link = "" if entry.link in ("not_attached", "not_held") else f", {LINK_LABELS[entry.link]}"
            screen.row(
                f"{entry.citation}{versions}: {entry.summary} {entry.reason}", SHORT_TREATMENTS[entry.treatment] + link
            )
        treated = Counter(entry.treatment for entry in entries)
        totals.append([identifier, str(count), *(str(treated[name]) for name in TREATMENTS), ""])
    screen.heading("Totals")
    treated = Counter(register.totals["treatment"])
    screen.table([*totals, ["all", f"{len(register.provisions):,}", *(str(treated[name]) for name in TREATMENTS), ""]])
    screen.gap()
    links = register.totals["link"]
    counts = listed(f"{links[name]:,} {label}" for name, label in LINK_LABELS.items() if name in links)
    screen.row(f"Links to the source: {counts}.", indent=0)
    screen.row("A provision that was amended counts once for each wording.", indent=0, dim=True)
    return str(screen)


def write_match(screen: Screen, match: Match) -> None:
    screen.row(words.copy_text(match), mark="✓", colour="green")
    for status in ("changed", "missing"):
        if ids := [wording[1] for wording in match.counted if match.links[wording].status == status]:
            screen.row(f"{status}: {', '.join(ids[:30])}{', …' if ids[30:] else ''}", indent=6)


def attachments_text(attachments: list[Attachment]) -> str:
    screen = Screen()
    for attachment in attachments:
        screen.row(attachment.match.title, indent=0, bold=True)
        screen.row(words.attachment_text(attachment))
        write_match(screen, attachment.match)
    return str(screen)


def sources_text(copies: dict[str, Match | None], wanted: list[PublishedText]) -> str:
    screen = Screen()
    for match in (match for match in copies.values() if match):
        screen.heading(match.title)
        write_match(screen, match)
    if unknown := [name for name, match in copies.items() if match is None]:
        screen.heading("Kept, but matching no text of these rules")
        screen.row(", ".join(unknown))
    for offer in wanted:
        screen.heading(words.offer_title(offer))
        screen.row(f"Not attached. Get it from {offer.address}")
    screen.gap()
    if downloads := sum(bool(offer.download) for offer in wanted):
        screen.row(
            f"'rorolex sources fetch' downloads {downloads} of the {len(wanted)} that are not attached.", indent=0
        )
    screen.row(
        f"Attach a copy with 'rorolex sources add FILE'. Copies are kept in {sources_folder()}", indent=0, dim=True
    )
    return str(screen)


def fetched_text(fetched: "Fetched") -> str:
    screen = Screen()
    screen.row(words.offer_title(fetched.offer), indent=0, bold=True)
    if isinstance(fetched.result, Match):
        write_match(screen, fetched.result)
    else:
        screen.row(words.failure_text(fetched), mark="!", colour="yellow")
        screen.row(f"Open it by hand: {fetched.offer.address}", indent=4)
    return str(screen)
