"""What a memo says of national law, with the expected points taken from the legal texts."""

import pytest

from support import TODAY, run, words

OLD = "--passengers 1200 --built 2010 --entered-eu-service 2010-10-09 "


@pytest.mark.parametrize(
    ("ship", "said", "unsaid"),
    [
        ("--flag CY --route IE-GB", "Regulation 6(3)", "Nothing held of"),
        ("--flag CY --route IE-GB --wave-heights 3", "Regulation 6(3)", "Nothing held of"),
        ("--flag GB --route GB-NL", "Regulation 6(2)", "Nothing held of"),
        ("--flag GB --route GB-NL", "before its service begins (Directive, Article 3(2))", "nothing like"),
        ("--flag FI --route FI-SE", "of the Finnish Act does not expressly say so", "“The company"),
        ("--flag ES --route ES-MA", "on the certificate (Spain 2024, Article 5(4))", "nothing like"),
        ("--flag CY --route ES-MA", "the certificate here anyway (Section 9(1))", "Article 5(4)"),
        ("--flag EE --route EE-SE", "counts Estonia as a party", "counts Sweden"),
        ("--flag DK --route DE-DK", "though not under the Directive, the company shall see", "of a German ship"),
        (
            "--flag NO --route DE-NO",
            "of the German regulation has no penalty for a ship under this flag",
            "ships of other Member States",
        ),
        ("--flag DE --route DE-DK", "master of a German ship", "No penalty held"),
        (
            "--flag NL --route NL-GB",
            "of the Dutch regulation has no penalty for a ship under this flag",
            "rules for foreign ships",
        ),
        ("--flag HR --route IT-HR", "today's amount is not held", "nothing like"),
        ("--flag NO --route NO-NO", "§ 8B(4), with Vedlegg IV, Section A", "not dated by"),
        ("--flag GR --route GR-GR --ship-class A", "2023/946 (for domestic voyages)", "2009/45/EC, Sources"),
        ("--flag FI --route FI-SE --wave-heights 1.8;2.6", "are 1.8 m and 2.6 m", "is 1.8 m and"),
        (
            "--flag SE --route DK-SE --residual-freeboard 0.8 --wave-heights 2",
            "0.3 m of residual freeboard",
            "0.3 m and",
        ),
    ],
)
def test_a_memo_says_what_holds_for_this_ship(ship, said, unsaid, tmp_path):
    memo = tmp_path / "memo.md"
    run("assess", *(OLD + ship).split(), "--on", str(TODAY), "-o", str(memo))
    text = words(memo.read_text(encoding="utf-8"))
    assert said in text
    assert unsaid not in text


def test_norways_binding_guideline_on_bulkheads_is_not_left_to_the_annex(tmp_path):
    memo = tmp_path / "memo.md"
    run("assess", *(OLD + "--flag NO --route NO-DE").split(), "-o", str(memo))
    assert "can reach 4 m" in words(memo.read_text(encoding="utf-8").partition("## Annex")[0])
