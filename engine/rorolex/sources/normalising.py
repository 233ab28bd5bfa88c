"""A copy of a legal text, reduced to what survives a change of layout: its letters, figures and signs."""

import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Container
from functools import cache, cached_property, lru_cache, partial

_HASH_MASK = 0xFFFFFF
_LATEX = {"pm": "±", "times": "×", "circ": "°", "sqrt": "√", "gamma": "γ", "nabla": "∇", "max": "max"}
_LATEX |= {"geq": "≥", "ge": "≥", "leq": "≤", "le": "≤"}
_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "ß": "ss"})
# Gazettes mix Greek and Cyrillic letters with the Latin ones that look the same, so each such pair counts as one.
_LOOKALIKES = str.maketrans("αβεζηικμνορτυχавекмнорстух", "abezhikmnoptyxabekmhopctyx")
_MARKUP = re.compile(
    r"<sup>F\d+</sup>|\[?\bF\d\b\]?|</?[a-z][a-z0-9]*(?: [^<>\n]{0,200})?/?>|\]\([^()\s]{0,300}\)|[*$#{}\[\]_\\]"
    r"|\^(?!\{-?\d)"  # an exponent keeps its sign, or it would read as a factor
)
_PAGE_NUMBER = re.compile(r"[-– ]*((page|side|p\.) ?)?\d{1,3}( ?(of|af|/) ?\d{1,3})?[-– ]*|-{3,}", re.IGNORECASE)
# List letters are lost or changed by most conversions, so they count for nothing.
_LIST_LETTER = r"(?<![^\W_])(?:[a-zα-ωа-я]|[ivx]{2,3}|e[abc]|[ικ]?(?:στ|[α-θ]))\)"
_TOKEN = re.compile(rf"(?P<skip>{_LIST_LETTER})|\d+(?:[.,]\d+)*|[^\W\d_]+|[±+≥≤]|[<>](?= ?\d)")
# A word that was broken over two lines has a hyphen, a soft hyphen, or the question mark that a converter made of it.
_BROKEN_WORD = re.compile(r"(?<=[^\W\d])[-−]\n\s*(?=[a-zß-ÿά-ώа-я])|\u00ad\s*|(?<=[Ά-ώа-я])\?(?=[ά-ώа-я])")
# Markdown leaves a rule under a table's head, and empty brackets where a footnote had an asterisk.
_LAYOUT_MARK = re.compile(r"\|(?:-{3,}\|)+|\(\)")


def _without_markup(line: str) -> str:
    line = re.sub(r"\\([a-z]+)", lambda command: _LATEX.get(command[1], ""), line)
    # A raised asterisk between two factors multiplies them, and a footnote's number is no part of the word before it.
    line = re.sub(r"(?<=\S)\[\^(\d+)\]", r" (\1)", line.replace(" ^* ", " × "))
    return re.sub(r"[^\S\f]+", " ", _MARKUP.sub("", line)).strip(" ")


@lru_cache(maxsize=50_000)
def _plain(token: str, any_script: bool) -> str:
    if token[0].isdigit():
        return unicodedata.normalize("NFKD", token).replace(",", ".")
    letters = unicodedata.normalize("NFKD", token.lower().translate(_LETTERS))
    if not any_script:
        return re.sub(r"[^a-z0-9±+≥≤<>]", "", letters)
    kept = (letter for letter in letters.casefold() if unicodedata.category(letter) in ("Ll", "Lo", "Nd", "Sm"))
    return "".join(kept).translate(_LOOKALIKES)


def letters_beyond_z(text: str) -> int:
    """The most letters that one word loses if only a to z are kept. A lone letter is a symbol, and does not count."""
    words = (word for word in set(re.findall(r"[^\W\d_]{2,}", text)) if not word.isascii())
    return max((len(_plain(word, True)) - len(_plain(word, False)) for word in words), default=0)


def _without_bars(passage: str) -> str:
    """A table in a Markdown copy is read out row by row."""
    if "| |" not in passage:
        return passage
    return passage.replace(" | | ", "; ").replace(": | ", ": ").replace(" | = | ", " = ").replace(" | ", ", ")


def tidy_wording(passage: str) -> str:
    """A passage on one line, without the marks of its layout."""
    joined = _BROKEN_WORD.sub("", passage).replace("\n- ", "\n")
    line = _without_bars(" ".join(_LAYOUT_MARK.sub("", joined).split()))
    # An amending act puts new wording between guillemets. A quotation that opens within the passage keeps its end.
    inner = re.sub(r"^«(?![^«»]*»)", "", re.sub(r'(?<=[.;])»[.;"]*$', "", line))
    return inner if inner.count("«") <= inner.count("»") else line


def gram_hash(letters: str) -> int:
    return zlib.crc32(letters.encode()) & _HASH_MASK


class Stream:
    """A text as one run of characters, each of which knows where it came from."""

    def __init__(self, text: str, any_script: bool, sought: Container[int] = ()) -> None:
        self.text, self._sought = text, sought
        characters: list[str] = []
        self.origins: list[tuple[int, int]] = []
        for token in _TOKEN.finditer(text):
            if not token["skip"]:
                plain = _plain(token[0], any_script)
                characters.append(plain)
                self.origins += [token.span()] * len(plain)
        self.characters = "".join(characters)
        # Passages are found by their letters alone, so that a changed figure cannot hide one.
        self.letter_places = [index for index, character in enumerate(self.characters) if character.isalpha()]
        self.letters = "".join(self.characters[index] for index in self.letter_places)
        self._grams: dict[int, dict[int, list[int]]] = {}

    def places_of(self, gram: int, size: int) -> list[int]:
        """Where a run of letters with this hash starts. Only the hashes that are sought are indexed."""
        if size not in self._grams:
            index = self._grams[size] = {}
            letters, sought = self.letters, self._sought
            runs = [letters[start : start + size] for start in range(len(letters) - size + 1)]
            # This is `gram_hash`, spelt out because a long copy has a million runs.
            for start, checksum in enumerate(map(zlib.crc32, map(str.encode, runs))):
                if checksum & _HASH_MASK in sought:
                    index.setdefault(checksum & _HASH_MASK, []).append(start)
        return self._grams[size].get(gram, [])

    def extent(self, first_letter: int, last_letter: int, lead: int, trail: int) -> tuple[int, int]:
        """The characters between two letters, with the figures before and after them."""
        last = len(self.letters) - 1
        start, end = (self.letter_places[min(max(letter, 0), last)] for letter in (first_letter, last_letter))
        return max(0, start - lead), min(len(self.characters), end + 1 + trail)

    def wording(self, start: int, end: int) -> str:
        first, last = self.origins[start][0], self.origins[end - 1][1]
        opening = re.search(r"[‘'\"“„‚«»(]*\Z", self.text[max(0, first - 3) : first])
        # The last factor of a formula in brackets looks like a list letter, so the stream has left it out.
        closing = re.match(r"(?: × [a-z](?=\)))?[^\w\s]*", self.text[last : last + 9])
        passage = self.text[first - len(opening[0] if opening else "") : last + len(closing[0] if closing else "")]
        return tidy_wording(passage)


class Copy:
    def __init__(self, text: str, sought: Container[int] = ()) -> None:
        self.lines = [_without_markup(line) for line in text.split("\n")]
        self._stream = cache(partial(Stream, sought=sought))

    def _banner_lines(self, eager: bool) -> set[int]:
        """Finds page numbers and banners. A banner is a line that recurs; fewer repeats do if it stands alone."""
        shapes = [re.sub(r"\d+", "0", re.sub(r"[\W_]+", "", line.lower())) for line in self.lines]
        counts, exact = Counter(shapes), Counter(line.strip("\f") for line in self.lines)
        found = set()
        for number, (line, shape) in enumerate(zip(self.lines, shapes, strict=True)):
            before, after = self.lines[max(0, number - 1)], self.lines[min(number + 1, len(self.lines) - 1)]
            at_page_break = any("\f" in near for near in self.lines[max(0, number - 3) : number + 4])
            enough = 3 if at_page_break or not (before or after) else 6
            repeats = 0
            if len(shape) >= 12:
                repeats = counts[shape]
            elif re.search(r"\d\d", line):
                repeats = exact[line.strip("\f")]
            if _PAGE_NUMBER.fullmatch(line.strip("\f")) or repeats >= (2 if eager else enough):
                found.add(number)
        return found

    @cached_property
    def body(self) -> list[str]:
        """The lines, with page numbers and banners blanked."""
        banners = self._banner_lines(eager=False)
        return ["" if number in banners else line for number, line in enumerate(self.lines)]

    @cached_property
    def _texts(self) -> list[str]:
        banners = self._banner_lines(eager=True)
        kept = [line for number, line in enumerate(self.lines) if number not in banners]
        return ["\n".join(lines) for lines in (self.body, kept, self.lines)]

    def stream(self, any_script: bool) -> Stream:
        return self._stream(self._texts[0], any_script)

    def other_streams(self, any_script: bool) -> list[Stream]:
        """The text with more banners removed and with none, since `body` may miss one or blank a true line."""
        return [self._stream(text, any_script) for text in self._texts[1:]]
