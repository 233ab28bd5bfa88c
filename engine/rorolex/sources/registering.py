"""Makes the register of a source text from a maintainer's copy."""

import re
from collections.abc import Iterator

from rorolex.corpus.model import KnowledgeBase
from rorolex.corpus.registers import ANY_SCRIPT, ROW
from rorolex.errors import Fault, InputError, did_you_mean
from rorolex.sources.fingerprints import take_fingerprint
from rorolex.sources.normalising import Copy, letters_beyond_z
from rorolex.sources.numbering import numbered_passages


def make_register(law: KnowledgeBase, text_id: str, text: str) -> str:
    """Takes fresh fingerprints of the lines that the register names. A missing register is drafted first."""
    owners = {source.id: act for act, record in law.records.items() for source in record.texts}
    if text_id not in owners:
        raise InputError(Fault(text_id, f"no record has a text with this id.{did_you_mean(text_id, owners)}"))
    copy, register = Copy(text), law.registers.get(text_id)
    outline = law.sources[register.file].rstrip("\n").split("\n") if register else _draft(law, owners[text_id], copy)
    outline = [line for line in outline if line.strip() != ANY_SCRIPT]
    rows = {index: row for index, line in enumerate(outline) if (row := ROW.fullmatch(line.strip()))}
    passages = {index: _passage(copy, row) for index, row in rows.items() if row["provision"] != "-"}
    # In a Latin text a lone Greek letter is a symbol, which conversions lose, so such a text keeps to a to z.
    any_script = any(map(letters_beyond_z, passages.values()))
    faults = []
    for index, passage in passages.items():
        span, provision = rows[index]["span"], rows[index]["provision"]
        if not (fingerprint := take_fingerprint(passage, any_script)):
            faults.append(Fault(provision, f"lines {span} of this copy hold no words."))
        outline[index] = f"{span:<9} {provision:<24} {fingerprint}"
    if faults:
        raise InputError(*faults)
    if any_script:
        outline.insert(min(rows), ANY_SCRIPT)
    return "\n".join(outline)


def _passage(copy: Copy, row: re.Match[str]) -> str:
    lines = copy.body[int(row["first"]) - 1 : int(row["last"] or row["first"])]
    if lines and row["last_word"]:
        lines[-1] = " ".join(lines[-1].split()[: int(row["last_word"])])
    if lines and row["first_word"]:
        lines[0] = " ".join(lines[0].split()[int(row["first_word"]) - 1 :])
    return "\n".join(lines)


def numbered_lines(text: str, first: int, last: int | None, words: bool) -> Iterator[str]:
    """The lines of a copy under the numbers that a register gives them."""
    for number, line in enumerate(Copy(text).body[first - 1 : last], first):
        if words:
            line = " ".join(f"{place}:{word}" for place, word in enumerate(line.split(), 1))
        if line.strip():
            yield f"{number:>5}  {line}"


def _draft(law: KnowledgeBase, act: str, copy: Copy) -> list[str]:
    texts = (text for instrument in law.instruments.values() for text in instrument.consolidated_texts)
    consolidated = next(text for text in texts if text.made_by == act)
    found = numbered_passages(copy.lines, consolidated.provisions)
    rows = [
        f"{lines.start + 1}-{lines.stop} {identifier}"
        for identifier, lines in found.items()
        if take_fingerprint("\n".join(copy.body[lines.start : lines.stop]), any_script=True)
    ]
    remarks = [
        f"# Not found by its number; give its lines: {provision.id}"
        for provision in consolidated.provisions.values()
        if provision.author == act and provision.treatment != "not_held" and provision.id not in found
    ]
    return [f"shows {act}", *rows, *remarks]
