"""The law comes from the cache one instrument at a time, and is still one law."""

import gc
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from rorolex.corpus import loading
from rorolex.corpus.model import Instrument
from support import DIRECTIVE


@pytest.fixture
def fresh(law):
    """The packaged law, of which nothing has been used yet."""
    return loading._packaged.__wrapped__()


def instruments_in_memory():
    gc.collect()
    return [found for found in gc.get_objects() if type(found) is Instrument]


@pytest.mark.slow
def test_only_the_instruments_that_are_used_are_read(fresh):
    before = instruments_in_memory()
    assert "it-2005-65" in fresh.candidates(["IT"], {})
    assert "it-2005-65" in fresh.instruments
    assert fresh.parent_acts["it-2005-65"] == DIRECTIVE
    assert "IT" in fresh.states_with_law(fresh.last_turning_day)
    assert "flag" in fresh.main_facts()
    assert len(instruments_in_memory()) == len(before)
    assert fresh.instruments["it-2005-65"].id == "it-2005-65"
    assert {found.id for found in instruments_in_memory() if found not in before} == {DIRECTIVE, "it-2005-65"}


def test_what_instruments_share_is_one_object(fresh):
    italian = fresh.instruments["it-2005-65"]
    followed = {original for own in italian.versions[0].provisions.values() for original in own.followed}
    texts = fresh.instruments[DIRECTIVE].consolidated_texts
    assert followed
    assert followed <= {provision for text in texts for provision in text.provisions.values()}
    assert italian.record is fresh.records["it-2005-65"]


def test_threads_get_the_same_instruments(fresh):
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(fresh.instrument, ["dk-2024-1077", DIRECTIVE] * 4))
    assert len(set(found)) == 2


def test_a_loaded_law_outlives_its_cache(home, law):
    fresh = loading._packaged.__wrapped__()
    (home / "cache").unlink()
    assert fresh.instruments["gr-2005-52"].versions


def test_the_law_is_built_only_by_the_packages_that_its_cache_depends_on():
    program = "import sys, rorolex.corpus.building, rorolex.corpus.loading; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    packages = {name.split(".")[1] for name in modules if name.startswith("rorolex.")}
    assert packages == {*loading.BUILDING_PACKAGES, "errors"}
