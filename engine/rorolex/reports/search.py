"""The one search. lunr ranks the texts: here for the command, and from the same index in the site's search.js."""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from itertools import accumulate, chain
from typing import Any, NamedTuple

from lunr.builder import Builder

from rorolex.common.countries import OTHER_NAMES
from rorolex.corpus.model import Instrument, KnowledgeBase, Provision
from rorolex.corpus.terms import Terms, terms_in
from rorolex.language.statements import TargetKind
from rorolex.language.vocabulary import Vocabulary
from rorolex.reports.site.addresses import Addresses, articles_of
from rorolex.reports.site.contents import by_jurisdiction, currency, headings, jurisdiction_of
from rorolex.wording.expressions import English, english_of
from rorolex.wording.provisions import Links
from rorolex.wording.rules import rule_sentences

FIELD_WEIGHTS = {"heading": 1.2, "text": 1.0, "gives": 0.8, "rules": 0.4, "wording": 0.4}
TAG_SCORE, CITATION_SCORE = 2, 12
# The provision that decides comes first, and the first instrument before the others.
MINOR, NATIONAL, SECONDARY = 0.5, 0.6, 0.8


class SearchEntry(NamedTuple):
    address: str
    name: str
    source: str
    state: str  # how its version stands, or "reference" for what is not law
    text: str
    heading: str = ""
    wording: str = ""
    rules: str = ""
    gives: str = ""
    law_names: str = ""
    weight: float = 1
    provision: tuple[str, str, str] = ("", "", "")  # the instrument, the version and the id


class Hit(NamedTuple):
    found: int  # how many of the terms it has
    score: float
    entry: SearchEntry


class SearchIndex(NamedTuple):
    """Many laws repeat one text, so lunr holds each text once, and an entry adds its tags: its citation and its law."""

    texts: Any
    entries: list[tuple[SearchEntry, str, frozenset[str]]]

    def knows(self, term: str) -> bool:
        return term in self.texts.inverted_index or any(term in tags for _, _, tags in self.entries)

    def search(self, terms: Iterable[str]) -> list[Hit]:
        """The entries with at least half of the terms. Equal ones stay in the order of the law."""
        wanted = set(terms)
        query = self.texts.create_query()
        for term in sorted(wanted):
            query.term(term, use_pipeline=False)
        matches = {match["ref"]: match for match in self.texts.query(query)} if wanted else {}
        hits = []
        for entry, text, tags in self.entries:
            match = matches.get(text)
            found = len(wanted & tags.union(match["match_data"].metadata if match else ()))
            if found and 2 * found >= len(wanted):
                score = (match["score"] if match else 0) + TAG_SCORE * len(wanted & tags)
                score = CITATION_SCORE * found if wanted <= tags else score
                hits.append(Hit(found, score * entry.weight * found**2, entry))
        return sorted(hits, key=lambda hit: -hit.score)


def indexed(vocabulary: Vocabulary, entries: Iterable[SearchEntry]) -> SearchIndex:
    terms, builder = cache(partial(terms_in, vocabulary)), Builder()
    builder.ref("number")
    for field, weight in FIELD_WEIGHTS.items():
        builder.field(field, boost=weight)
    numbers: dict[tuple[Terms, ...], str] = {}
    tagged = []
    for entry in entries:
        fields = tuple(terms(getattr(entry, field)) for field in FIELD_WEIGHTS)
        if fields not in numbers:
            numbers[fields] = str(len(numbers))
            builder.add({"number": numbers[fields], **dict(zip(FIELD_WEIGHTS, fields, strict=True))})
        # Article 6(2) is also found as Article 6.
        cited = (accumulate(term.split("."), "{}.{}".format) for term in terms(entry.name.partition("'")[0]))
        tagged.append((entry, numbers[fields], frozenset(chain(terms(entry.law_names), *cited))))
    return SearchIndex(builder.build(), tagged)


def _weight(law: KnowledgeBase, instrument: Instrument, provision: Provision) -> float:
    weight = MINOR if provision.treatment in ("no_effect", "guidance") or provision.borrowed else 1
    if instrument.record.jurisdiction:
        return weight * NATIONAL * (1 if instrument.nickname == jurisdiction_of(instrument) else SECONDARY)
    return weight * (1 if instrument.id == next(iter(law.instruments)) else SECONDARY)


def _gives(provision: Provision, english: English) -> str:
    """The names of its figures, terms and duties."""
    targets = dict.fromkeys(rule.effect.target for rule in provision.rules)
    names = [english.label(name) for kind, name in targets if kind == TargetKind.VALUE]
    names += [name for kind, name in targets if kind == TargetKind.DUTY]
    return " ".join(names)


def provision_entries(law: KnowledgeBase, links: Links) -> Iterator[SearchEntry]:
    addresses = Addresses(law, "")
    for instrument in chain.from_iterable(by_jurisdiction(law).values()):
        state = instrument.record.jurisdiction
        adjectives = (name for name, code in OTHER_NAMES.items() if code == state)
        names = " ".join([jurisdiction_of(instrument), *adjectives]) if state else instrument.nickname
        for version in reversed(instrument.versions):
            text, english = instrument.final_text(version.version), english_of(version, law.vocabulary)
            source, standing = instrument.title_of(version), currency(law, instrument, version).state
            address = addresses.version(instrument.id, version.version)
            yield SearchEntry(address, source, "", standing, instrument.record.title)
            for article in articles_of(text):
                for part in article.provisions:
                    penalties = (" ".join(clause) for written in part.texts for clause in written.penalties)
                    yield SearchEntry(
                        addresses.provision(instrument.id, version.version, part.id),
                        part.citation,
                        source,
                        standing,
                        part.summary,
                        headings(law, text)[article.key],
                        links[part.wording].wording if part.wording in links else "",
                        " ".join([*rule_sentences(part.rules, english), *penalties]),
                        _gives(part, english),
                        names,
                        _weight(law, instrument, part),
                        (instrument.id, version.version, part.id),
                    )
