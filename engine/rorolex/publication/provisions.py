"""The provisions that `show` is asked for."""

from datetime import date

from rorolex.audit.provisions import find_provisions
from rorolex.corpus.model import KnowledgeBase
from rorolex.results.published_law import ProvisionView
from rorolex.sources.store import links
from rorolex.wording.provisions import view_of


def provision_views(law: KnowledgeBase, wanted: str, day: date, instrument: str | None) -> list[ProvisionView]:
    consolidated, provisions = find_provisions(law, wanted, day, instrument)
    return [view_of(law, links(law), consolidated, provision, day) for provision in provisions]
