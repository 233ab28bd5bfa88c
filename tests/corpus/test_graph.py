"""The graph of the law, on an invented act that is small enough to check by eye, and on the packaged law."""

import subprocess
import sys

import pytest

from rorolex import show
from rorolex.corpus.graph import graph_of
from rorolex.corpus.nodes import EdgeKind
from support import DIRECTIVE, EXAMPLES, cart_law, record

ACT = """
provision art-1 "Big carts are heavy."
  when the ship is big
  then standard is heavy
provision art-2 "Covered carts are light."
  when covered
  then standard is light
  despite art-1
provision art-3 "A big cart has a size of more than 2 m."
  define big "Big" as size is more than 2 m
provision art-4 "The size is the width."
  always size is width
"""
AMENDMENT = """
amendment later amends carts
replace art-4 "The size is the height."
  always size is height
"""
COUNTY = """
instrument county
provision art-7 "As the act's size."
  follows art-4 of carts version "1"
provision art-8 "In its own words."
  transposes art-2 of carts
  always ratio is 1
"""
BOROUGH = """
instrument borough
provision art-9 "As the county's size."
  follows art-7 of county version "1"
"""


@pytest.fixture(scope="module")
def carts():
    national = 'jurisdiction = "DK"\n' + record()
    return cart_law(
        ACT,
        later_rules=AMENDMENT,
        later_toml=record("2", "2010-01-01"),
        county_rules=COUNTY,
        county_toml=national,
        borough_rules=BOROUGH,
        borough_toml=national,
    )


def node(law, number, instrument="carts", version="1"):
    text = law.instruments[instrument].version(version)
    return text.node(text.provisions[number])


def names(nodes):
    return {found.name for found in nodes}


def test_a_provision_rests_directly_on_its_terms_their_definitions_and_its_exceptions(carts):
    assert names(graph_of(carts).rests_on(node(carts, "art-1"), directly=True)) == {"big", "art-3", "art-2"}


@pytest.mark.parametrize(("version", "fact"), [("1", "width"), ("2", "height")])
def test_in_all_it_rests_on_the_figures_and_facts_of_its_own_version(carts, version, fact):
    found = graph_of(carts).rests_on(node(carts, "art-1", version=version))
    assert {(basis.kind, basis.name) for basis in found} == {
        *(("provision", number) for number in ("art-2", "art-3", "art-4")),
        ("term", "big"),
        ("figure", "size"),
        ("fact", fact),
        ("fact", "covered"),
    }


def test_what_rests_on_a_provision_is_found_in_other_laws_too(carts):
    found = graph_of(carts).resting_on(node(carts, "art-4"))
    provisions = {(user.instrument, user.name) for user in found if user.kind == "provision"}
    assert provisions == {("carts", "art-3"), ("carts", "art-1"), ("county", "art-7"), ("borough", "art-9")}


@pytest.mark.parametrize(
    ("instrument", "number", "transposes", "follows"),
    [
        ("county", "art-7", {"art-4"}, {"art-4"}),
        ("county", "art-8", {"art-2"}, set()),
        ("borough", "art-9", set(), {"art-7"}),
    ],
)
def test_a_law_transposes_the_act_but_only_follows_another_national_law(carts, instrument, number, transposes, follows):
    graph, start = graph_of(carts), node(carts, number, instrument)
    assert names(graph.rests_on(start, [EdgeKind.TRANSPOSES], directly=True)) == transposes
    assert names(graph.rests_on(start, [EdgeKind.FOLLOWS], directly=True)) == follows


def test_only_a_changed_wording_amends_the_one_before(carts):
    graph = graph_of(carts)
    assert graph.rests_on(node(carts, "art-4", version="2"), [EdgeKind.AMENDS]) == {node(carts, "art-4")}
    assert graph.rests_on(node(carts, "art-3", version="2"), [EdgeKind.AMENDS]) == set()


def test_a_step_comes_after_those_that_it_uses(carts):
    steps = carts.instruments["carts"].version("1").order_of_steps
    assert [step.name for step in steps] == ["art-0", "art-2", "art-4", "size", "art-3", "big", "art-1"]


def test_provisions_that_use_one_another_keep_the_order_of_the_text():
    law = cart_law("""
        provision art-1 "Both ends."
          always size is width
          always ratio is 2 * middle
        provision art-2 "The middle."
          define middle "Middle" as size / 1 m
    """)
    steps = law.instruments["carts"].version("1").order_of_steps
    assert [step.name for step in steps if step.kind == "provision"] == ["art-0", "art-1", "art-2"]


def test_a_provision_that_keeps_an_earlier_wording_rests_on_it(law):
    version = law.instruments[DIRECTIVE].versions[-1]
    keeper = next(provision for provision in version.provisions.values() if provision.earlier_wording)
    assert set(map(version.node, keeper.earlier_wording)) <= graph_of(law).rests_on(version.node(keeper))


def test_a_national_order_is_not_transposed_by_one_that_borrows_from_it(law):
    (view,) = show("dk-2024-1077:sec-3-1", on="2026-01-01")
    assert view.transposed_by == []
    version = law.instruments["dk-2024-1077"].versions[-1]
    followers = graph_of(law).resting_on(version.node(version.provisions["sec-3-1"]), [EdgeKind.FOLLOWS])
    assert {follower.instrument for follower in followers} == {"dk-2020-941"}


def test_an_answer_about_a_ship_does_not_import_networkx(law):
    program = (
        "import sys; from rorolex.cli import rorolex\n"
        "rorolex(['assess', sys.argv[1], '--explain'], standalone_mode=False)\n"
        "import rorolex.web.application; print('networkx' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", program, EXAMPLES / "new-ferry.yaml"], text=True)
    assert output.split()[-1] == "False"
