"""Writes an amendment that changes figures or dates, as the files of an ordinary rules folder."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache
from itertools import count
from pathlib import Path

from rorolex.audit.provisions import find_provisions
from rorolex.common.formats import listed, long_date
from rorolex.common.fraction import parse_fraction
from rorolex.corpus.differences import Differ
from rorolex.corpus.loading import digest_of
from rorolex.corpus.model import Instrument, KnowledgeBase, Provision
from rorolex.errors import Fault, InputError, quoted
from rorolex.facts.values.dates import read_day
from rorolex.language import kinds
from rorolex.language.diagnostics import Position
from rorolex.language.expressions import Literal
from rorolex.language.statements import AS_AMENDED, Following, Follows, Rule, StatedDifference, TargetKind
from rorolex.results.drafts import Draft, Substitution, WrittenFigure, figure_text

_CHANGE = re.compile(r"(?P<part>[^:]+):(?P<old>.+?) to (?P<new>.+)")
_NUMBER = re.compile(r"(?P<digits>\d{1,3}(?:,\d{3})+|\d{1,12}(?:\.\d{1,12})?) ?(?P<unit>[^\d\s.,]\S*)?")
_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
# Examples, witnesses and comments speak for the old figure, so the draft leaves them out.
_STALE = re.compile(r"(?m)^( +)(?:example|witness)\b.*\n(?:\1 .*\n)*|^ *#.*\n")
# The words after "for" and "as" are the parent act's, and must go on matching it.
_PROSE = re.compile(r'(?P<kept>\b(?:for|as|version)\s+)?"[^"]*"')


def figures_in(provisions: Iterable[Provision]) -> list[WrittenFigure]:
    """A provision that only repeats or incorporates another act's has no wording of its own to change."""
    found: dict[str, WrittenFigure] = {}
    for provision in provisions:
        for literal in _literals(provision, (TargetKind.NOTICE, TargetKind.WARNING)):
            figure = found.get(figure_text(literal), WrittenFigure(literal, ()))
            found[figure_text(literal)] = figure._replace(holders=tuple(dict.fromkeys([*figure.holders, provision])))
    return list(found.values())


def _literals(provision: Provision, but: Sequence[TargetKind] = ()) -> list[Literal]:
    """Those that are written within the provision, or that one of its `follows` clauses brings."""
    if provision.borrowed:
        return []
    at, length = provision.texts[0].id.at, provision.texts[0].source.count("\n")
    nodes = (node for rule in provision.rules if rule.effect.target.kind not in but for node in rule.nodes())
    literals = (node for node in nodes if isinstance(node, Literal))
    return [literal for literal in literals if literal.at.file == at.file and 0 <= literal.at.line - at.line <= length]


def _as_figure(typed: str, like: Literal) -> Literal | None:
    """What was typed as a figure of the same sort, if it is one."""
    if like.kind == kinds.DATE:
        try:
            day = read_day(typed.strip())
        except ValueError:
            return None
        return replace(like, value=day.toordinal(), digits=day.isoformat())
    found = _NUMBER.fullmatch(typed.strip())
    symbol = kinds.with_unit("", like.unit).strip()
    if not found or (found["unit"] not in (None, symbol) and kinds.plural_unit(found["unit"]) != like.unit):
        return None
    digits, scale = found["digits"].replace(",", ""), kinds.UNITS[like.unit][1] if like.unit else 1
    return replace(like, value=kinds.exact(parse_fraction(digits) * scale), digits=digits)


def _read_change(law: KnowledgeBase, instrument: Instrument, change: str) -> Substitution:
    latest, found = instrument.consolidated_texts[-1], _CHANGE.fullmatch(" ".join(change.split()))
    if not found:
        raise InputError(Fault("change", f"{quoted(change)} is not of the form 'PROVISION: OLD to NEW'."))
    text, provisions = find_provisions(law, found["part"].strip(), latest.record.governs_from, instrument.id)
    where, figures = found["part"].strip(), figures_in(provisions)
    if text is not latest:
        raise InputError(Fault(where, "is not in the latest version, and a draft amends that."))
    meant = [
        figure
        for figure in figures
        if (typed := _as_figure(found["old"], figure.literal)) and typed.value == figure.literal.value
    ]
    meant = [figure for figure in meant if figure_text(figure.literal) == found["old"].strip()] or meant
    if len(meant) != 1:
        there = listed(figure_text(figure.literal) for figure in meant or figures)
        if meant:
            raise InputError(Fault(where, f"it has both {there}. Give the unit, or name one paragraph."))
        known = f"Its figures and dates are {there}." if there else "It states no figure or date of its own."
        if lenders := [part.transposes[0][0].text for part in provisions if part.borrowed]:
            known += f" To change what it repeats from {law.records[lenders[0]].short_title}, write the rules out."
        raise InputError(Fault(where, f"{quoted(found['old'].strip())} is not there. {known}"))
    old = meant[0].literal
    new = _as_figure(found["new"], old)
    if new is None:
        raise InputError(Fault(where, f"{quoted(found['new'])} cannot stand for {figure_text(old)}. Write it alike."))
    if new.value == old.value:
        raise InputError(Fault(where, f"{figure_text(old)} would stay as it is."))
    others = figures_in(provision for provision in latest.provisions.values() if provision not in provisions)
    elsewhere = next((other.holders for other in others if figure_text(other.literal) == figure_text(old)), ())
    return Substitution(meant[0], new, tuple(part for part in provisions if not part.borrowed), elsewhere)


def _in_prose(literal: Literal) -> str:
    """A pattern for a figure in a sentence. The numbers in citations, dates and longer figures do not match."""
    if literal.kind == kinds.DATE:
        return r"\b" + figure_text(literal).replace(" ", r"\s+")
    spellings = [literal.digits, figure_text(replace(literal, unit=""))]
    # A bare "one" is more often a pronoun than a figure.
    if literal.digits.isdigit() and int(literal.digits) < len(_WORDS) and (literal.unit or literal.digits != "1"):
        spellings.append(_WORDS[int(literal.digits)])
    unit = rf"\s*{re.escape(literal.unit.removesuffix('s'))}(?:'s|s'?)?" if literal.unit else ""
    figure = "|".join(map(re.escape, spellings))
    return rf"(?<![\w.,(/-])(?<!Article )(?<!point )(?:{figure}){unit}(?![\w(/]|[.,]\d|\s[A-Z][a-z]+ \d{{4}})"


def _prose_in(rules: Iterable[Rule]) -> str:
    return "\n".join(part for rule in rules for part in rule.effect.text if isinstance(part, str))


@dataclass
class _Amender:
    """Writes one provision anew."""

    law: KnowledgeBase
    provision: Provision
    substitutions: Sequence[Substitution]

    def __post_init__(self) -> None:
        self._new = {change.figure: change.new for change in self.substitutions}
        self._changed = [literal for literal in _literals(self.provision) if figure_text(literal) in self._new]
        self._mentions = re.compile("|".join(f"({_in_prose(change.old.literal)})" for change in self.substitutions))

    def _reworded(self, mention: re.Match[str]) -> str:
        figure = figure_text(self.substitutions[(mention.lastindex or 1) - 1].new)
        return figure + ("" if "'" not in mention[0] else "'" if figure.endswith("s") else "'s")

    def _with_lines(self, follows: Follows, parent_act: Following) -> Iterator[str]:
        """The differences that the clause gains: its act's own, which the draft does not share, and the changes."""
        places = {word.at for word in follows.provisions}
        names, matched = {word.text for word in follows.provisions}, set[StatedDifference]()
        originals = [rule for original in self.provision.followed if original.id in names for rule in original.rules]
        taken = list(Differ(follows.differences + parent_act.differences, matched).rules(originals, min(places)))
        for at in (difference.at for difference in parent_act.differences if difference in matched):
            yield self.law.sources[at.file].split("\n")[at.line - 1].strip()
        for old in (literal for literal in self._changed if literal.at in places):
            yield f"with {self._new[figure_text(old)].digits} {old.unit} for {old.digits} {old.unit}"
        for mention in self._mentions.finditer(_prose_in(taken)):
            if mention[0] in (original[0] for original in self._mentions.finditer(_prose_in(originals))):
                yield f'with "{self._reworded(mention)}" for "{mention[0]}"'

    def _edits(self) -> dict[Position, str]:
        """What is to stand in the place of each figure, and of the word that ends the head of each `follows` clause."""
        clauses = self.provision.texts[0].follows
        taken = {word.at for follows in clauses for word in follows.provisions}
        edits = {old.at: self._new[figure_text(old)].digits for old in self._changed if old.at not in taken}
        for follows, parent_act in zip(clauses, self.provision.followings, strict=True):
            version, last = parent_act.version, follows.provisions[-1]
            keyword, label = ("as", "amended") if version.text == AS_AMENDED else ("version", f'"{version.text}"')
            at, head = last.at, f"{last.text} of {parent_act.instrument.text} {keyword} {label}"
            if follows.parent_act:
                at, head = version.at, label
            lines = dict.fromkeys(" ".join(line.split()) for line in self._with_lines(follows, parent_act))
            edits[at] = "\n    ".join([head, *lines])
        return edits

    def source(self) -> str:
        """The provision as an amendment writes it, or nothing if it stays as it is."""
        text = self.provision.texts[0]

        def reworded(source: str) -> str:
            return _PROSE.sub(
                lambda said: said[0] if said["kept"] else self._mentions.sub(self._reworded, said[0]), source
            )

        unchanged = _STALE.sub("", text.source + "\n")
        if not self._changed and reworded(unchanged) == unchanged:
            return ""
        lines = text.source.split("\n")
        # The edits go from right to left, so that none moves the place of another.
        for at, new in sorted(self._edits().items(), reverse=True):
            line, start = lines[at.line - text.id.at.line], at.column - 1
            lines[at.line - text.id.at.line] = line[:start] + new + line[start + at.length :]
        source = reworded(_STALE.sub("", "\n".join(lines) + "\n"))
        return re.sub(r"\n{3,}", "\n\n", "replace" + source.removeprefix(text.action)).rstrip() + "\n"


def _unused(name: str, taken: Iterable[str]) -> str:
    names = (f"{name}-{number}" if number > 1 else name for number in count(1))
    return next(candidate for candidate in names if candidate not in set(taken))


def draft_of(law: KnowledgeBase, instrument: Instrument, changes: Sequence[str], start: date) -> Draft:
    latest = instrument.consolidated_texts[-1]
    if start <= latest.record.governs_from or start > (instrument.record.applies_until or start):
        cause = f"a draft amends the latest text, so it must begin after {long_date(latest.record.governs_from)}"
        raise InputError(Fault("from", f"{cause}, and while the instrument is in force."))
    substitutions = [_read_change(law, instrument, change) for change in changes]
    written: dict[Provision, str] = {}
    for provision in latest.provisions.values():
        here = [change for change in substitutions if provision in change.within]
        if len({change.figure for change in here}) < len(here):
            raise InputError(Fault(provision.citation, "one figure is changed twice."))
        if here and (source := _Amender(law, provision, here).source()):
            written[provision] = source
    name, version = _unused("draft", law.records), _unused("draft", [text.version for text in instrument.versions])
    what = listed(dict.fromkeys(f"{change.figure} to {figure_text(change.new)}" for change in substitutions))
    record = {
        "title": f"Draft amendment to {instrument.record.short_title}, changing {what}",
        "short_title": "The draft amendment",
        "address": instrument.record.address,
        "version": version,
        "version_title": "with the draft amendment",
    }
    keys = "".join(f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in record.items())
    files = {
        f"{name}.rules": "\n".join([f"amendment {name} amends {instrument.id}\n", *written.values()]),
        f"{name}.toml": f"# This is a draft, and not law.\n{keys}in_force = {start}\n",
    }
    return Draft(files, version, tuple(substitutions), tuple(written))


@lru_cache(maxsize=2)
def _built(law: KnowledgeBase, files: tuple[tuple[str, str], ...]) -> KnowledgeBase:
    # Building needs networkx, which a page that only offers the figures does not.
    from rorolex.corpus.building import build

    # An absolute name marks a file as the user's own.
    sources = dict(law.sources) | {Path("/draft", name).absolute().as_posix(): text for name, text in files}
    return build(sources, digest_of(sources))


def law_with(law: KnowledgeBase, draft: Draft) -> KnowledgeBase:
    return _built(law, tuple(draft.files.items()))


def save(draft: Draft, folder: Path) -> None:
    try:
        if folder.exists() and any(folder.iterdir()):
            raise InputError(Fault(str(folder), "is not empty, and may hold your work. Name a new folder."))
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in draft.files.items():
            (folder / name).write_text(text, "utf-8")
    except OSError as error:
        raise InputError(Fault(str(folder), f"cannot be written: {error.strerror}.")) from None
