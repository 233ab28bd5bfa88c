import gc
import os
import shutil
import time
import weakref
from concurrent.futures import ProcessPoolExecutor

import pytest

from rorolex import api
from rorolex.audit.verification import verify
from rorolex.common import disk_cache
from rorolex.common.disk_cache import cached, digest_of_files, files_in
from support import cart_law, question


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ROROLEX_HOME", str(tmp_path))
    monkeypatch.setattr(disk_cache, "_code_digest", lambda packages: "code")
    return tmp_path / "cache"


def test_a_value_is_kept_for_its_content(folder):
    assert [cached("x", "a", lambda: 1), cached("x", "a", lambda: 2), cached("x", "b", lambda: 3)] == [1, 1, 3]


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"old", b"bad")]
)
def test_a_damaged_cache_is_built_again(folder, damage):
    cached("x", "a", lambda: "old")
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert cached("x", "a", lambda: "new") == "new"


@pytest.mark.parametrize("target", ["folder", "file"])
def test_nothing_is_loaded_from_a_place_that_others_can_write(folder, target):
    cached("x", "a", lambda: "planted")
    (folder if target == "folder" else next(folder.iterdir())).chmod(0o777)
    assert cached("x", "a", lambda: "fresh") == "fresh"


def test_nothing_is_loaded_that_another_user_owns(folder, monkeypatch):
    cached("x", "a", lambda: "planted")
    monkeypatch.setattr(os, "getuid", lambda: folder.stat().st_uid + 1)
    assert cached("x", "a", lambda: "fresh") == "fresh"


def test_a_cache_that_cannot_be_written_only_costs_time(folder):
    folder.write_text("a file is in the way")
    assert cached("x", "a", lambda: 1) == 1


@pytest.fixture
def rules(folder, tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "a.rules").write_text("12")
    return tmp_path / "rules"


def digest(rules):
    return digest_of_files("rules", rules, files_in(rules, (".rules",)))


def rewrite_with_the_same_size_and_time(file):
    status = file.stat()
    time.sleep(0.02)  # the system notes times in ticks
    file.write_text("13")
    os.utime(file, ns=(status.st_atime_ns, status.st_mtime_ns))


@pytest.mark.parametrize(
    "change",
    [
        rewrite_with_the_same_size_and_time,
        lambda file: file.rename(file.with_stem("b")),
        lambda file: file.with_stem("b").touch(),
        lambda file: file.unlink(),
    ],
)
def test_a_kept_digest_does_not_outlive_a_change_to_the_files(folder, rules, monkeypatch, change):
    monkeypatch.setattr(disk_cache, "SETTLING_SECONDS", 0)
    before = digest(rules)
    assert len(list(folder.iterdir())) == 1
    change(rules / "a.rules")
    assert digest(rules) != before


def test_no_digest_is_kept_of_a_file_that_has_just_changed(folder, rules):
    digest(rules)
    assert not folder.exists()


def test_a_copy_of_the_files_has_the_same_digest(rules, tmp_path):
    assert digest(shutil.copytree(rules, tmp_path / "copy")) == digest(rules)


def _churn(seed):
    return all(
        cached("x", str(key % 12), lambda key=key: [key % 12] * 20_000) == [key % 12] * 20_000
        for key in range(seed, seed + 60)
    )


def test_processes_can_write_at_once(folder):
    with ProcessPoolExecutor(3) as pool:
        assert all(pool.map(_churn, range(3)))


@pytest.mark.slow
def test_nothing_keeps_a_law_that_is_no_longer_used():
    law = cart_law('provision art-1 "A rule."\n  when load is at most 5 then standard is light')
    api.answer(question(law))
    api.timeline_of(question(law))
    verify(law)
    parts = [weakref.ref(part) for part in (law, law.vocabulary, law.instruments["carts"].consolidated_texts[0].logic)]
    del law
    gc.collect()
    gc.collect()  # An interned value's key is let go only when that value has been collected.
    assert [part() for part in parts] == [None] * 3
