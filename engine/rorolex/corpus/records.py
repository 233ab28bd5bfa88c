"""The record of an instrument in `versions/`: titles, identifiers, dates and addresses."""

import re
from dataclasses import field, fields
from datetime import date
from typing import Any, ClassVar, Literal

from rorolex.common.lazy_dataclass import dataclass
from rorolex.corpus.citations import is_part_of
from rorolex.errors import did_you_mean
from rorolex.language.diagnostics import Diagnostics, Position

NoteKind = Literal[
    "different", "laxer", "stricter", "not_held", "addition", "not_counted", "harmless", "agrees", "discrepancy"
]
MAX_KEY_PARTS = 20
# A user's record may still give each kind of note in a table of its own, by provision.
_RETIRED_TABLES = {"departures": "different", "additions": "addition"} | {
    kind: kind for kind in ("laxer", "stricter", "not_counted")
}


@dataclass(frozen=True)
class SourceText:
    """A published text from which provisions were read."""

    id: str
    title: str
    language: str
    address: str
    copy: Literal["clean", "scan", "excerpt"] = "clean"  # what its register was made from
    download: str = ""  # the address of the file itself, where `address` is a page about it
    by_hand: bool = False  # the address looks like a file's, but only a browser can get the text there


@dataclass(frozen=True)
class Subject:
    """One of the obligations that a parent act lays on the States, by which their laws are audited."""

    title: str
    provisions: tuple[str, ...]  # each with its parts
    duties: tuple[str, ...] = ()  # these belong here, whichever provision holds them
    falls_on: Literal["", "flag_state", "port_state"] = ""
    needs_no_provision: str = ""  # why a law may be silent on it
    by_reference: tuple[str, ...] = ()  # a law that has the rest may refer to these, and need not repeat them
    any_bearer: bool = False  # a State may lay it on whomever it likes
    defines: bool = False  # its checks say what a thing is, so to pass one is neither lax nor strict


@dataclass(frozen=True)
class RecordNote:
    """What should be said of some provisions, where no rule can show it."""

    provisions: tuple[str, ...]
    kind: NoteKind
    text: str = ""
    against: tuple[str, ...] = ()  # the parent act's provisions, if not all those that these transpose
    version: str = ""  # of the parent act, if the note holds for one alone
    about: str = ""  # the difference that it speaks of, where the rules show one

    def names(self, provision: str) -> bool:
        """A whole annex is often read and found to agree, so such a note covers the parts of what it names."""
        if self.kind == "agrees":
            return any(is_part_of(provision, whole) for whole in self.provisions)
        return provision in self.provisions


@dataclass(frozen=True)
class StatedLimit:
    """Something that is not held or not known of a law, and that its rules do not show."""

    text: str
    versions: tuple[str, ...] = ()  # all of them, if none is named
    notice: str = ""  # the id under which answers repeat it, if it bears on them


@dataclass(frozen=True)
class Record:
    __pydantic_config__: ClassVar = {"extra": "forbid"}  # pydantic applies this to the tables inside a record too

    title: str
    short_title: str
    address: str
    in_force: date
    nickname: str = ""  # a short name that tells its citations from those of other instruments
    called: str = ""  # its name in mid-sentence, such as "the Agreement"
    version: str = ""  # empty for an amendment that changes no rule for ships
    version_title: str = ""
    applies_from: date | None = None
    applies_until: date | None = None
    applies_early_under: dict[str, str] = field(default_factory=dict)
    unconfirmed: str = ""
    outside_its_time: str = ""  # what an answer says on a day for which the law that preceded or followed is not held
    proposed_change: str = ""  # a proposal that is not law, for the version's page
    checked_to: date | None = None
    jurisdiction: str = ""
    recognised_by: tuple[str, ...] = ()  # a copy in any language has one of these in its opening
    identifiers: dict[str, str] = field(default_factory=dict)
    citations: dict[str, str] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)  # a few words on each article, for the contents
    amending_points: dict[str, str] = field(default_factory=dict)  # which point changes each provision or series
    texts: tuple[SourceText, ...] = ()
    obligations: tuple[Subject, ...] = ()
    addressed_to: str = ""  # the set of places whose States it binds, where it is no one State's law
    extended_to: str = ""  # the set of places to which another agreement extends it
    not_transposed: dict[str, str] = field(default_factory=dict)  # why no national law need have each provision
    goes_beyond: dict[str, tuple[str, ...]] = field(default_factory=dict)  # the standards that each one adds to
    overlaps: tuple[str, ...] = ()  # the notices that say where two provisions ask different things of one ship
    notes: tuple[RecordNote, ...] = ()
    limits: tuple[StatedLimit, ...] = ()

    @property
    def governs_from(self) -> date:
        return self.applies_from or self.in_force

    def governs_on(self, day: date) -> bool:
        return self.governs_from <= day <= (self.applies_until or day)

    @property
    def names(self) -> list[str]:
        """What a user may call it, its number included."""
        # A title that ends in brackets is one side of an act, and the bare number means the act itself.
        number = [] if self.short_title.endswith(")") else re.findall(r"\d+/\d+", self.short_title)
        return list(filter(None, [self.short_title, *number, self.called, self.nickname]))

    def notes_on(self, provision: str, version: str) -> list[RecordNote]:
        return [note for note in self.notes if note.names(provision) and note.version in ("", version)]

    def note_on(self, provision: str, kind: NoteKind, version: str = "") -> str:
        return " ".join(note.text for note in self.notes_on(provision, version) if note.kind == kind and not note.about)


def _with_retired_tables_as_notes(keys: dict[str, Any]) -> dict[str, Any]:
    for table, kind in _RETIRED_TABLES.items():
        if isinstance(keys.get(table), dict) and isinstance(keys.setdefault("notes", []), list):
            keys["notes"] += [
                {"provisions": [name], "kind": kind, "text": text} for name, text in keys.pop(table).items()
            ]
    return keys


def read_record(file: str, text: str, diagnostics: Diagnostics) -> Record | None:
    import tomllib

    from pydantic import TypeAdapter, ValidationError

    # The time and memory that tomllib takes grow with the square of a key's parts.
    part = r"""[ \t]*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+\."""
    if long_key := re.search(rf"(?m)(?:^|[\[{{,])(?:{part}){{{MAX_KEY_PARTS}}}", text):
        position = Position(file, text.count("\n", 0, long_key.start()) + 1)
        diagnostics.add(position, f"A key may have at most {MAX_KEY_PARTS} parts.")
        return None
    try:
        record = TypeAdapter(Record).validate_python(_with_retired_tables_as_notes(tomllib.loads(text)))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r"line (\d+)", str(error))
        advice = "Text goes in double quotes, and a date is written as 2001-02-03."
        diagnostics.add(Position(file, int(line[1]) if line else 1), f"This is not valid TOML: {error}. {advice}")
    except ValidationError as error:
        keys = [known.name for known in fields(Record)]
        for fault in error.errors():
            key = str(fault["loc"][-1])
            cause = fault["msg"] + "."
            if fault["type"] == "unexpected_keyword_argument":
                cause = "There is no such key." + did_you_mean(key, keys)
            elif (
                fault["loc"][1:] and key in keys and fault["loc"][0] not in ("texts", "obligations", "notes", "limits")
            ):
                cause = f"This falls under [{fault['loc'][0]}]. Move it above the first line in square brackets."
            diagnostics.add(key_position(file, text, key), f"{key}: {cause}")
    else:
        downloads = [source.download for source in record.texts if source.download]
        for address in (record.address, *(source.address for source in record.texts), *downloads):
            if not re.fullmatch(r"https?://[^\s<>\"]+", address):
                diagnostics.add(key_position(file, text, "address"), f"'{address}' is not a web address.")
        for note in record.notes:
            if note.kind == "agrees" and not note.version:
                diagnostics.add(key_position(file, text, "notes"), "A note that agrees needs the 'version' compared.")
            if note.kind != "agrees" and not note.text:
                diagnostics.add(key_position(file, text, "notes"), f"A note of the kind '{note.kind}' needs a 'text'.")
        if record.governs_from < record.in_force:
            diagnostics.add(key_position(file, text, "applies_from"), "applies_from is earlier than in_force.")
        return record
    return None


def key_position(file: str, text: str, key: str) -> Position:
    found = re.search(rf"(?m)^\[*{re.escape(key)}\b", text)
    return Position(file, text.count("\n", 0, found.start()) + 1, 1, len(key)) if found else Position(file, 1)
