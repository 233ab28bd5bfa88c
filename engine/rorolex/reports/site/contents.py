"""Titles for the contents, and how a version stands: current, superseded or still to come."""

from collections import Counter
from datetime import date
from itertools import pairwise
from textwrap import shorten
from typing import Literal, NamedTuple

from rorolex.common.countries import country_name
from rorolex.common.derived import kept
from rorolex.corpus.model import ConsolidatedText, Instrument, KnowledgeBase, Provision
from rorolex.corpus.transposition import transposed
from rorolex.reports.drawing import Stretch, TimeChart, time_chart
from rorolex.reports.site.addresses import Article, article_of, articles_of

INTERNATIONAL = "European and international law"


def _recorded_heading(law: KnowledgeBase, text: ConsolidatedText, key: str) -> str:
    texts = law.instruments[text.instrument].consolidated_texts
    records = (earlier.record for earlier in reversed(texts[: texts.index(text) + 1]))
    return next((record.headings[key] for record in records if key in record.headings), "")


def _heading(law: KnowledgeBase, text: ConsolidatedText, article: Article) -> str:
    """Without a heading of its own, an article takes that of what it mostly transposes, or its opening words."""
    if recorded := _recorded_heading(law, text, article.key):
        return recorded
    followed = Counter(
        _recorded_heading(law, parent, article_of(parent)[original.id].key)
        for provision in article.provisions
        for parent, original in transposed(law, text, provision)
    )
    for heading, count in followed.most_common(1):
        if heading and 2 * count > followed.total():
            return heading
    if len(article.provisions) > 1 and article.provisions[0].treatment == "not_held":
        return "Not held" if all(provision.treatment == "not_held" for provision in article.provisions) else ""
    return shorten(article.provisions[0].summary, 60, placeholder=" …").removesuffix(".")


@kept
def headings(law: KnowledgeBase, text: ConsolidatedText) -> dict[str, str]:
    return {article.key: _heading(law, text, article) for article in articles_of(text)}


def reading_order(version: ConsolidatedText, article: Article) -> list[Provision]:
    """A clause that only carries the check of a user's choice comes after the paragraphs that are law."""
    bound = {bound.provision.id for rules in version.logic.rules.values() for bound in rules}
    return sorted(
        article.provisions,
        key=lambda provision: provision.id == article.key and not provision.rules and provision.id in bound,
    )


class Currency(NamedTuple):
    state: Literal["current", "superseded", "future"]
    first: date
    last: date | None


def currency(law: KnowledgeBase, instrument: Instrument, version: ConsolidatedText) -> Currency:
    """The law is known only up to the day on which it was checked, so that day counts as today."""
    first, last = version.record.governs_from, instrument.last_day_of_version(version)
    if first > law.checked_to:
        return Currency("future", first, last)
    return Currency("superseded" if last and last < law.checked_to else "current", first, last)


def current_version(law: KnowledgeBase, instrument: Instrument) -> ConsolidatedText | None:
    current = (version for version in instrument.versions if currency(law, instrument, version).state == "current")
    return next(current, None)


def leading_version(law: KnowledgeBase, instrument: Instrument) -> ConsolidatedText:
    """The version that a link to the instrument opens."""
    return current_version(law, instrument) or instrument.versions[-1]


def keepers(law: KnowledgeBase, instrument: Instrument, version: ConsolidatedText) -> list[Provision]:
    """The provisions in force that hold some ships to parts of this earlier version."""
    current = current_version(law, instrument)
    if current is None:
        return []
    return [
        provision
        for provision in current.provisions.values()
        if any(earlier.as_of == version.version and not earlier.as_of_title for earlier in provision.earlier_wording)
    ]


def last_change(instrument: Instrument, version: ConsolidatedText, identifier: str) -> ConsolidatedText | None:
    """The version, up to this one, that last gave a provision new words."""
    for before, after in reversed(list(pairwise(instrument.versions[: instrument.versions.index(version) + 1]))):
        old, new = before.provisions.get(identifier), after.provisions.get(identifier)
        if new and (old is None or old.wording != new.wording):
            return after
    return None


def repeal(instrument: Instrument, version: ConsolidatedText, article: Article | None) -> ConsolidatedText | None:
    """The first later version that has nothing of an article."""
    own = {provision.id for provision in article.provisions} if article else set()
    later = instrument.versions[instrument.versions.index(version) + 1 :]
    return next((text for text in later if own and own.isdisjoint(text.provisions)), None)


def jurisdiction_of(instrument: Instrument) -> str:
    return country_name(instrument.record.jurisdiction) if instrument.record.jurisdiction else INTERNATIONAL


@kept
def by_jurisdiction(law: KnowledgeBase) -> dict[str, list[Instrument]]:
    """International law comes first, then each country by name, with its law in force before the rest."""
    found: dict[str, list[Instrument]] = {}
    for instrument in sorted(law.instruments.values(), key=lambda instrument: current_version(law, instrument) is None):
        found.setdefault(jurisdiction_of(instrument), []).append(instrument)
    return {name: found[name] for name in sorted(found, key=lambda name: (name != INTERNATIONAL, name))}


def chart_of_versions(law: KnowledgeBase) -> TimeChart:
    def stretches(act: Instrument) -> list[Stretch]:
        return [Stretch(text.record.governs_from, act.last_day_of_version(text), text.version) for text in act.versions]

    return time_chart(((act.record.short_title, stretches(act)) for act in law.instruments.values()), law.checked_to)
