import os
import subprocess
import sys
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder

from support import ROOT

SCRIPT = """
import rorolex
from fastapi.testclient import TestClient
from rorolex.api import load_law
from rorolex.web.application import create_app

client = TestClient(create_app(load_law()), base_url="http://127.0.0.1")
print(rorolex.__file__, "Article 6(2)" in client.get("/example").text, client.get("/static/app.js").status_code)
"""


@pytest.mark.wheel
def test_the_wheel_holds_every_file_and_works_away_from_the_checkout(law, tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path)
    sources = [path for path in (ROOT / "engine").rglob("*.*") if "__pycache__" not in path.parts]
    assert [path for path in sources if not (tmp_path / path.relative_to(ROOT / "engine")).exists()] == []
    assert (tmp_path / "rorolex/_data/docs/getting-started.md").is_file()
    result = subprocess.run(
        [sys.executable, "-c", SCRIPT],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": ""},
        capture_output=True,
        text=True,
    )
    assert result.stdout.split() == [str(tmp_path / "rorolex" / "__init__.py"), "True", "200"], result.stderr
