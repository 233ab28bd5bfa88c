import shutil

import pytest

from rorolex.corpus.loading import load
from support import ROOT, TODAY, run_json


@pytest.mark.slow
def test_a_users_instrument_replaces_the_packaged_one_with_its_amendments(tmp_path):
    shutil.copy(ROOT / "versions/national/lu" / "lu-2005-02-16.toml", tmp_path)
    (tmp_path / "own.rules").write_text(
        'instrument lu-2005-02-16\nprovision art-1 "Mine."\n  cited as "Article 1"\n  when flag is LU\n'
        "  then the instrument applies\n  also standard is solas_90\n"
    )
    law = load([tmp_path])
    assert [list(consolidated.provisions) for consolidated in law.instruments["lu-2005-02-16"].consolidated_texts] == [
        ["art-1"]
    ]
    assert "lu-2025-01-31" not in law.records
    found = run_json("assess", "--rules", tmp_path, "--flag", "LU", "--route", "BE-NL", "--on", TODAY)
    assert "Your own rules for lu-2005-02-16 are used in place of the packaged ones." in str(found)


@pytest.mark.slow
def test_a_copy_of_a_packaged_country_loads_as_a_users_own(tmp_path):
    shutil.copytree(ROOT / "rules/national/es/2024-587", tmp_path / "rules")
    for path in (ROOT / "versions").rglob("es-2024-587*"):
        shutil.copy(path, tmp_path)
    own, packaged = (law.instruments["es-2024-587"].consolidated_texts[0] for law in (load([tmp_path]), load()))
    assert list(own.provisions) == list(packaged.provisions)
    assert own.provisions["art-1"].at.file.startswith(tmp_path.resolve().as_posix())
