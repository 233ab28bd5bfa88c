import pytest

from support import cart_faults, cart_law, record

RULES = 'provision art-1 "Light."\n  always standard is light'


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("departures", "different"),
        ("laxer", "laxer"),
        ("stricter", "stricter"),
        ("additions", "addition"),
        ("not_counted", "not_counted"),
    ],
)
def test_a_retired_table_is_read_as_notes(table, kind):
    retired = f'[{table}]\nart-1 = "Why."\n'
    note = f'[[notes]]\nprovisions = ["art-1"]\nkind = "{kind}"\ntext = "Why."\n'
    old, new = (cart_law(RULES, carts_toml=record() + text).records["carts"] for text in (retired, note))
    assert old == new
    assert (old.note_on("art-1", kind), old.note_on("art-0", kind)) == ("Why.", "")


def test_a_note_of_an_unknown_kind_is_refused():
    (fault,) = cart_faults(RULES, carts_toml=record() + '[[notes]]\nprovisions = ["art-1"]\nkind = "lax"\ntext = "."')
    assert "kind: Input should be 'different', 'laxer'" in fault


@pytest.mark.parametrize("table", ["texts", "obligations", "notes", "limits"])
def test_a_misspelt_key_inside_a_table_is_refused(table):
    faults = cart_faults(RULES, carts_toml=record() + f'[[{table}]]\ncolour = "red"\n')
    assert any("colour: There is no such key." in fault for fault in faults)
