"""Which fact a key or a column heading names."""

from typing import Literal, NamedTuple

from rorolex.common.derived import kept
from rorolex.common.spelling import fold
from rorolex.language.vocabulary import Fact, FurtherHeadings, Vocabulary


class Meaning(NamedTuple):
    fact: str
    end: Literal["", "first", "intermediate", "last", "first_country", "last_country"] = ""  # a part of a route

    @property
    def is_country(self) -> bool:
        return self.end.endswith("_country")

    @property
    def part(self) -> str:
        port = f"{self.end.removesuffix('_country')} port"
        return f"country of the {port}" if self.is_country else port


def _key(heading: str) -> str:
    return fold(heading).replace(" ", "")


@kept
def _meanings(vocabulary: Vocabulary) -> dict[str, Meaning]:
    meanings: dict[str, Meaning] = {}
    for name, fact in vocabulary.facts.items():
        meanings |= {_key(fact.label): Meaning(name)} | _named_by(fact, name)
    return meanings | {_key(name): Meaning(name) for name in vocabulary.facts}


@kept
def _further_meanings(vocabulary: Vocabulary) -> dict[str, Meaning]:
    meanings: dict[str, Meaning] = {}
    for headings in vocabulary.headings:
        meanings |= _named_by(headings, headings.facts[0].text)
    return meanings


def _named_by(headings: Fact | FurtherHeadings, name: str) -> dict[str, Meaning]:
    meanings = {_key(alias): Meaning(name) for alias in headings.aliases}
    meanings |= {_key(alias): Meaning(name, "first") for alias in headings.first_port}
    meanings |= {_key(alias): Meaning(name, "intermediate") for alias in headings.other_ports}
    return meanings | {_key(alias): Meaning(name, "last") for alias in headings.last_port}


def own_meaning_of(heading: str, vocabulary: Vocabulary) -> Meaning | None:
    """The fact that a heading names by its own declaration, without the further headings."""
    return Meaning(heading) if heading in vocabulary.facts else _meanings(vocabulary).get(_key(heading[:200]))


def meaning_of(heading: str, vocabulary: Vocabulary) -> Meaning | None:
    if heading in vocabulary.facts:
        return Meaning(heading)
    key = _key(heading[:200])
    return _declared(key, vocabulary) or _country_of_port(key, vocabulary)


def _declared(key: str, vocabulary: Vocabulary) -> Meaning | None:
    return _meanings(vocabulary).get(key) or _further_meanings(vocabulary).get(key)


@kept
def _country_patterns(vocabulary: Vocabulary) -> list[tuple[str, str]]:
    """What a pattern such as '{} country' puts before and after the heading of a port."""
    patterns = (pattern.partition("{}") for fact in vocabulary.facts.values() for pattern in fact.port_countries)
    return [(_key(before), _key(after)) for before, blank, after in patterns if blank]


def _country_of_port(key: str, vocabulary: Vocabulary) -> Meaning | None:
    for before, after in _country_patterns(vocabulary):
        if key.startswith(before) and key.endswith(after):
            rest = key.removeprefix(before).removesuffix(after)
            # One letter can head a port, but 'Åland' is not the country of port A.
            if len(rest) > 1 and (port := _declared(rest, vocabulary)):
                return _country_of(port)
    return None


def _country_of(port: Meaning) -> Meaning | None:
    if port.end not in ("first", "last"):
        return None
    return Meaning(port.fact, "first_country" if port.end == "first" else "last_country")


def meaning_after(port: Meaning, heading: str, vocabulary: Vocabulary) -> Meaning | None:
    """A bare 'Country' is that of the port in the column before it. Some programs number a heading that recurs."""
    bare = (_key(pattern) for pattern in vocabulary.facts[port.fact].port_countries if "{}" not in pattern)
    return _country_of(port) if _key(heading).rstrip("0123456789") in bare else None


class HeadingWords(NamedTuple):
    neutral: frozenset[str]  # these words leave a heading of the fact meaning the same
    barring: frozenset[str]  # these words make it mean something else


@kept
def heading_words(vocabulary: Vocabulary, fact: str) -> HeadingWords:
    about = [headings for headings in vocabulary.headings if any(word.text == fact for word in headings.facts)]
    neutral = fold(" ".join(word for headings in about for word in headings.neutral_words))
    barring = fold(" ".join(word for headings in about for word in headings.barring_words))
    return HeadingWords(frozenset(neutral.split()), frozenset(barring.split()))


@kept
def _all_neutral_words(vocabulary: Vocabulary) -> frozenset[str]:
    return frozenset(word for fact in vocabulary.facts for word in heading_words(vocabulary, fact).neutral)


def plain_meaning_of(heading: str, vocabulary: Vocabulary) -> Meaning | None:
    """Also reads a heading that has neutral words, or that is given in several languages."""
    if meaning := meaning_of(heading, vocabulary) or _among_neutral_words(heading, vocabulary):
        return meaning
    translations = {meaning_of(part, vocabulary) for part in heading.split("/")}
    return translations.pop() if "/" in heading and len(translations) == 1 else None


def _among_neutral_words(heading: str, vocabulary: Vocabulary) -> Meaning | None:
    """Finds the fact in a heading such as 'Max. number of X'."""
    words, neutral = fold(heading).split(), _all_neutral_words(vocabulary)
    if not 1 < len(words) < 9 or not (words[0] in neutral or words[-1] in neutral):
        return None
    for length in range(len(words) - 1, 0, -1):
        for start in range(len(words) - length + 1):
            core, rest = " ".join(words[start : start + length]), {*words[:start], *words[start + length :]}
            meaning = meaning_of(core, vocabulary) if rest <= neutral and len(core) > 2 else None
            if meaning and rest <= heading_words(vocabulary, meaning.fact).neutral:
                return meaning
    return None
