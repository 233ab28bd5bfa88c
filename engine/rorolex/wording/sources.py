"""What is said of the copies of official texts, and of the wording that is quoted from them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rorolex.common.cldr import language_name as language_name
from rorolex.common.formats import counted, listed
from rorolex.errors import Fault
from rorolex.sources.locating import RANKING, Link, Match

if TYPE_CHECKING:
    from rorolex.sources.catalogue import PublishedText
    from rorolex.sources.fetching import Fetched
    from rorolex.sources.store import Attachment

# A copy with the right fingerprint is "matched" in prose, so that nobody takes that for a lawyer's review.
LINK_WORDS: dict[str, str] = {status: status for status in RANKING} | {"verified": "matched"}
_FAILURES = {
    "unreachable": "{} could not be reached",
    "untrusted": "{} showed a certificate that this computer does not trust. If your office's proxy opens secure "
    "connections, ask for its root certificate to be added to the system",
    "silent": "{} did not answer",
    "forbidden": "{} refused the request, perhaps after too many. Try again later",
    "challenge": "{} sent a test for browsers instead of the text",
    "slow": "{} took too long",
    "absent": "{} does not have it in this language or under this number",
    "refused": "{} refused the request",
    "busy": "{} is busy and asks to be tried later",
    "not_ready": "{} is still preparing it, or wants to see a browser",
    "elsewhere": "{} pointed to another site, which was not contacted",
    "too_large": "{} sent more than a copy may hold",
    "broken": "{} gave an answer that cannot be used",
}
_ACTIONS = {
    "added": "Attached as {}.",
    "replaced": "Attached as {}, in place of the earlier copy of that name.",
    "renamed": "Attached as {}. The earlier copy with its name is kept too.",
    "duplicate": "This file is attached already, as {}.",
}
_FOUND = {
    "verified": "matched with the text that the rules were read from",
    "changed": "changed",
    "located": "found but not compared",
    "missing": "missing",
}


def match_summary(match: Match) -> str:
    counts = [(match.count(status), _FOUND[status]) for status in RANKING if match.count(status)]
    first = [f"{counted(count, 'passage')} {label}" for count, label in counts[:1]]
    return listed(first + [f"{count} {label}" for count, label in counts[1:]])


def attachment_text(attachment: "Attachment") -> str:
    return _ACTIONS[attachment.action].format(attachment.match.copy)


def quotation_heading(link: Link) -> str:
    return "Wording from a scan" if link.scan else "Official wording"


def provenance(link: Link) -> str:
    """Which copy a quotation is from, in which language, and how far it can be trusted."""
    language = f"In {language_name(link.language)}" if link.language else "In a language that was not recognised"
    origin = f"{language}, from your copy {link.copy} ({link.title})."
    if link.scan:
        doubt = " It differs from the scan that the rule was read from." if link.status == "changed" else ""
        return f"{origin} The copy is a scan, so letters and figures may be misread.{doubt}"
    model = "the transcribed excerpt" if link.excerpt else "the text"
    trust = {
        "verified": f"It matches {model} that the rule was read from.",
        "changed": f"Changed: it differs from {model} that the rule was read from.",
        "located": "Located, but not compared with the text that the rule was read from.",
        "missing": "The provision was not found in it.",
    }
    gaps = " […] marks a picture or a table that the copy does not give as text." if link.has_gaps else ""
    return f"{origin} {trust[link.status]}{gaps}"


def comparison_text(before: Link, after: Link) -> str:
    copies = listed(dict.fromkeys([before.copy, after.copy]))
    return f"Official wording in {language_name(after.language)}, from {copies}."


def copy_text(match: Match) -> str:
    kind = ", ".join(filter(None, [language_name(match.language), "a scan" if match.is_scan else ""]))
    return f"{match.copy} ({kind}): {match_summary(match)}" if kind else f"{match.copy}: {match_summary(match)}"


def offer_title(offer: "PublishedText") -> str:
    return f"{offer.title}, in {language_name(offer.language)}" if offer.shows else offer.title


def contact_text(wanted: Sequence["PublishedText"]) -> str:
    hosts = listed(dict.fromkeys(offer.host for offer in wanted))
    return f"To get {counted(len(wanted), 'text')}, rorolex will contact {hosts}. It sends nothing about your ships."


def failures(fetched: Sequence["Fetched"]) -> list["Fetched"]:
    return [download for download in fetched if not isinstance(download.result, Match)]


def failure_text(fetched: "Fetched") -> str:
    result, host = fetched.result, fetched.offer.host
    assert not isinstance(result, Match)
    if isinstance(result, Fault):
        return f"{host} answered, but nothing was attached. {result}"
    return _FAILURES[result.cause].format(host) + (f" ({result.detail})." if result.detail else ".")


def fetch_summary(fetched: Sequence["Fetched"]) -> str:
    return f"{len(fetched) - len(failures(fetched))} of {counted(len(fetched), 'text')} downloaded and attached"
