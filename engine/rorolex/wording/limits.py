"""The limits of a law, as sentences."""

from collections.abc import Iterator

from rorolex.corpus.limits import is_home_page, limits_of
from rorolex.corpus.model import ConsolidatedText, KnowledgeBase
from rorolex.wording.citations import cite, cited

_SENTENCES = {
    "excerpt": "Only an excerpt of the text is held, transcribed by a model.",
    "home_page": "Its address is only the publisher's home page.",
}


def limit_texts(law: KnowledgeBase, version: ConsolidatedText) -> Iterator[str]:
    for limit in limits_of(law.instruments[version.instrument], version):
        if limit.provisions:
            yield f"Not held: {cited(cite(limit.provisions, version, law))}."
        else:
            yield limit.text or _SENTENCES[limit.kind]


def address_label(address: str) -> str:
    return "Publisher's home page" if is_home_page(address) else "Official text"
