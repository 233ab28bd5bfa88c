"""Writes the table of each law's limits in docs/limits.md again, from the records and the rules."""

import re
from collections.abc import Iterator

from rorolex.api import load_law
from rorolex.common.formats import long_date
from rorolex.common.locations import DATA
from rorolex.corpus.model import Instrument, KnowledgeBase
from rorolex.wording.limits import limit_texts

PAGE = DATA / "docs" / "limits.md"
HEADER = "| Law | Held | Limits |\n| --- | --- | --- |\n"


def _limits(law: KnowledgeBase, instrument: Instrument) -> Iterator[str]:
    """Those of the last version come first. One that only earlier versions have says which."""
    holders: dict[str, list[str]] = {}
    for version in reversed(instrument.versions):
        for text in limit_texts(law, version):
            holders.setdefault(text, []).insert(0, version.version)
    for text, versions in holders.items():
        yield text if instrument.versions[-1].version in versions else f"*Version {', '.join(versions)}:* {text}"


def with_current_table(page: str, law: KnowledgeBase) -> str:
    rows = []
    for instrument in law.instruments.values():
        record = instrument.record
        held = f"From {long_date(record.governs_from)}"
        held += f" to {long_date(record.applies_until)}" if record.applies_until else ""
        rows.append(f"| {record.short_title} | {held} | {'<br>'.join(_limits(law, instrument)) or 'None known'} |\n")
    return re.sub(rf"{re.escape(HEADER)}(\|.*\n)*", lambda _: HEADER + "".join(rows), page)


if __name__ == "__main__":
    PAGE.write_text(with_current_table(PAGE.read_text("utf-8"), load_law()), "utf-8")
