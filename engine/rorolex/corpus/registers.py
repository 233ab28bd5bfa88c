"""The register of a source text: for each passage, its provision and its fingerprint.

shows ACT [ACT…]                the consolidated texts whose wording this text gives
letters of any script           without this line, the fingerprints cover only the letters a to z
LINES PROVISION FINGERPRINT     LINES are those of the maintainer's copy; PROVISION may be ACT:ID
LINES - REASON                  lines that belong to no provision

LINES is 12 or 12-15. Where provisions share a line, 12:8-15:20 runs from word 8 of line 12 to word 20 of line 15.
"""

import re
from collections.abc import Iterator
from dataclasses import field
from pathlib import PurePath

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.records import SourceText
from rorolex.language.diagnostics import Diagnostics, Position, Word

SUFFIX = ".register"
MAX_ANCHORS = 10
Wording = tuple[str, str]  # the act that worded a provision, and the provision's id
ANY_SCRIPT = "letters of any script"
ROW = re.compile(
    r"(?P<span>(?P<first>\d{1,7})(?::(?P<first_word>\d{1,6}))?(?:-(?P<last>\d{1,7})(?::(?P<last_word>\d{1,6}))?)?)"
    r"\s+(?P<provision>\S+)\s*(?P<rest>.*)"
)


@dataclass(frozen=True)
class Fingerprint:
    letters: int
    lead: int  # the number of digits and signs before the first letter
    trail: int  # the number of digits and signs after the last letter
    digest: str
    anchors: tuple[int, ...]

    def __str__(self) -> str:
        anchors = "".join(f"{anchor:06x}" for anchor in self.anchors)
        return f"{self.letters}:{self.lead}:{self.trail}:{self.digest}:{anchors}"


def sampling(letters: int) -> tuple[int, list[int]]:
    """The length of the runs that are hashed, and where each starts."""
    size = min(letters, 5)
    if letters >= 20:
        size = 20 if letters >= 80 else 10
    count = min(MAX_ANCHORS, max(2, letters // (size + size // 2)))
    return size, sorted({(letters - size) * index // (count - 1) for index in range(count)})


def _parse_fingerprint(text: str) -> Fingerprint | None:
    found = re.fullmatch(r"([1-9]\d{0,5}):(\d{1,3}):(\d{1,3}):([0-9a-f]{12}):((?:[0-9a-f]{6})+)", text)
    if not found:
        return None
    anchors = tuple(int(anchor, 16) for anchor in re.findall("......", found[5]))
    fingerprint = Fingerprint(int(found[1]), int(found[2]), int(found[3]), found[4], anchors)
    return fingerprint if len(anchors) == len(sampling(fingerprint.letters)[1]) else None


@dataclass(eq=False)
class Passage:
    lines: range  # counted from 0
    wordings: tuple[Wording, ...]
    fingerprint: Fingerprint | None


@dataclass
class PassageRegister:
    text: SourceText
    file: str
    shows: list[str] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    any_script: bool = False

    @property
    def fingerprints(self) -> list[Fingerprint]:
        return [passage.fingerprint for passage in self.passages if passage.fingerprint]


def read_registers(
    sources: dict[str, str], texts: dict[str, SourceText], authors: dict[str, dict[str, str]], diagnostics: Diagnostics
) -> Iterator[PassageRegister]:
    """`authors` gives, for the consolidated text that each act made, the author of each provision's wording."""
    for file, content in sorted(sources.items()):
        name = Word(PurePath(file).name.removesuffix(SUFFIX), Position(file, 1))
        if not file.endswith(SUFFIX) or not diagnostics.require(name, "text in any record", texts):
            continue
        register = PassageRegister(texts[name.text], file)
        for number, line in enumerate(content.split("\n"), 1):
            at, row = Position(file, number, 1, len(line)), ROW.fullmatch(line.strip())
            if line.startswith("shows "):
                acts = line.split()[1:]
                register.shows += [act for act in acts if diagnostics.require(Word(act, at), "act", authors)]
            elif line.strip() == ANY_SCRIPT:
                register.any_script = True
            elif row:
                register.passages.append(_passage(row, at, {act: authors[act] for act in register.shows}, diagnostics))
            elif line.strip() and not line.startswith("#"):
                diagnostics.add(at, "Expected line numbers, a provision and its fingerprint.")
        yield register


def _passage(row: re.Match[str], at: Position, authors: dict[str, dict[str, str]], diagnostics: Diagnostics) -> Passage:
    lines = range(int(row["first"]) - 1, int(row["last"] or row["first"]))
    if row["provision"] == "-":
        return Passage(lines, (), None)
    only, _, identifier = row["provision"].rpartition(":")
    shown = [author_of for act, author_of in authors.items() if only in ("", act)]
    diagnostics.require(Word(identifier, at), "provision", {known for author_of in shown for known in author_of})
    fingerprint = _parse_fingerprint(row["rest"])
    if row["rest"] and not fingerprint:
        diagnostics.add(at, "This fingerprint is damaged. Delete it, and run 'rorolex sources fingerprint'.")
    wordings = tuple((author_of[identifier], identifier) for author_of in shown if identifier in author_of)
    return Passage(lines, wordings, fingerprint)
