"""What a breach costs under a law."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from rorolex.corpus.model import ConsolidatedText, Provision
from rorolex.corpus.place_sets import atlas_of
from rorolex.language import expressions as ex
from rorolex.language import kinds
from rorolex.language.vocabulary import Vocabulary


class Penalty(NamedTuple):
    """It reads as "{who} {offence}: {sanction}"."""

    provisions: tuple[Provision, ...]
    who: str
    offence: str
    sanction: str

    @property
    def starts(self) -> date | None:
        """A penalty starts later than its law if its provision's first rule tests the day alone."""
        match next((rule.condition for rule in self.provisions[0].rules), None):
            case ex.Compare(left=ex.Day(), operator=">=", right=ex.Literal(value=day)):
                return date.fromordinal(int(day))
        return None


def penalties_of(version: ConsolidatedText) -> list[Penalty]:
    """Clauses on the same offender and offence make one penalty. There is none where the clause is not held."""
    found: dict[tuple[str, str], dict[Provision, str]] = {}
    for provision in version.provisions.values():
        for clause in (clause for text in provision.texts for clause in text.penalties):
            found.setdefault((clause.who, clause.offence), {})[provision] = clause.sanction
    return [Penalty(tuple(parts), who, offence, "; ".join(parts.values())) for (who, offence), parts in found.items()]


def can_reach(penalty: Penalty, facts: Mapping[str, object], vocabulary: Vocabulary, day: int) -> bool:
    """A provision whose first rule tests the flag alone makes an offence only for the flags that pass."""
    flags = {fact.name.text for fact in vocabulary.facts_of(kinds.PLACE)} & facts.keys()
    atlas = atlas_of(vocabulary)

    def passes(test: ex.Expression | None) -> bool:
        among = test.test if isinstance(test, ex.Not) else test
        if not (isinstance(among, ex.Among) and ex.name_of(among.subject) in flags):
            return True
        is_among = facts[ex.name_of(among.subject)] in atlas.places(among.names, among.excepted, day)
        return is_among != isinstance(test, ex.Not)

    return any(not provision.rules or passes(provision.rules[0].condition) for provision in penalty.provisions)
