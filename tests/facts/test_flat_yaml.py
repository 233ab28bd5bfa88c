"""Plain ship files are read without PyYAML, and must mean what PyYAML would make of them."""

import sys

from hypothesis import given, settings
from hypothesis import strategies as st

from rorolex.facts import ship_file
from support import EXAMPLES

WORDS = st.sampled_from(["DK", "NO", "1.10", "Rødby", "2025-03-01", "St. Malo (FR)", "a  -  b", "null", "_"])
VALUES = st.one_of(WORDS, st.lists(WORDS, max_size=3).map(lambda words: f"[{', '.join(words)}]"))
LINES = st.one_of(
    st.builds("{}: {}{}".format, st.sampled_from(["flag", "1"]), VALUES, st.sampled_from(["", " ", " # why: [x"])),
    st.sampled_from(["", "  ", "# a remark", "  # a remark"]),
)


def outcome(parse, text):
    try:
        return parse(text)
    except ValueError as error:
        return str(error)


@settings(max_examples=400)
@given(st.lists(LINES, max_size=3), st.integers(0, 40), st.sampled_from(["", "", "", *" \t\n\x85\x01#:,-'\"[]{&*~"]))
def test_a_plain_or_slightly_damaged_file_is_read_as_pyyaml_reads_it(lines, place, slip):
    text = "\n".join(lines)
    text = text[:place] + slip + text[place:]
    assert repr(outcome(ship_file._read_yaml, text)) == repr(outcome(ship_file._parse_yaml, text))


def test_the_example_ship_is_read_without_pyyaml(monkeypatch):
    monkeypatch.setitem(sys.modules, "yaml", None)
    assert dict(ship_file.read_ship_file(EXAMPLES / "new-ferry.yaml"))["route"] == ["DK", "DE"]
