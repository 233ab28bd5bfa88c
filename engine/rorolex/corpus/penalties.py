"""What a breach costs under a law, whatever the ship."""

from typing import NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision


class Penalty(NamedTuple):
    """It reads as "{who} {offence}: {sanction}"."""

    provisions: tuple[Provision, ...]
    who: str
    offence: str
    sanction: str


def penalties_of(version: ConsolidatedText) -> list[Penalty]:
    """Clauses on the same offender and offence make one penalty. There is none where the clause is not held."""
    found: dict[tuple[str, str], dict[Provision, str]] = {}
    for provision in version.provisions.values():
        for clause in (clause for text in provision.texts for clause in text.penalties):
            found.setdefault((clause.who, clause.offence), {})[provision] = clause.sanction
    return [Penalty(tuple(parts), who, offence, "; ".join(parts.values())) for (who, offence), parts in found.items()]
