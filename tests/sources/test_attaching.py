"""Attaching never destroys a better copy, and says what it did."""

import pytest

from rorolex.sources.documents import MAX_CHARACTERS
from support import ROOT, run, words


@pytest.fixture
def directive(shared):
    return (shared / "sources" / "eu-2003-25.en.to-2020.txt").read_bytes()


@pytest.fixture
def add(home, tmp_path):
    def attach(name, content):
        (tmp_path / name).write_bytes(content)
        return words(run("sources", "add", tmp_path / name).output)

    return attach


def stored(home):
    return {path.name: path.read_bytes() for path in (home / "sources").iterdir()}


def test_a_cut_off_copy_gives_way_to_a_whole_one_and_never_replaces_it(add, home, directive):
    assert "Attached as act.md." in add("act.md", directive[:20_000])
    assert "in place of the earlier copy" in add("act.md", directive)
    assert "It may be cut off, so the attached copy stays" in add("act.md", directive[:20_000])
    assert stored(home) == {"act.md": directive}


def test_a_copy_with_other_words_is_kept_beside_the_first(add, home, directive):
    altered = directive.replace(b"ro-ro passenger ship", b"ro-ro cargo ship", 9)
    add("act.md", directive)
    assert "The earlier copy with its name is kept too" in add("act.md", altered)
    assert set(stored(home).values()) == {directive, altered}


def test_one_file_under_two_names_is_kept_once(add, home, directive):
    add("act.md", directive)
    said = add("act (1).md", directive)
    assert "attached already, as act.md" in said
    assert "verified" not in said
    assert list(stored(home)) == ["act.md"]


def test_a_definition_keeps_its_opening_mark(add, shared):
    add("act.txt", (shared / "sources" / "eu-2003-25.en.to-2020.second-copy.txt").read_bytes())
    assert "'ro-ro passenger ship' means" in words(run("show", "art-2-a", "--on", "2015-01-01").stdout)


def test_a_text_is_refused_at_the_length_that_the_manual_gives(add):
    limit = f"{MAX_CHARACTERS:,} characters"
    assert f"more than {limit}" in add("long.txt", b"a" * (MAX_CHARACTERS + 1))
    assert limit in words((ROOT / "docs" / "sources.md").read_text("utf-8"))
