import gc
import os
import re
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings

from rorolex.cli import GARBAGE_THRESHOLDS

# No test may read or write the real data folder. The cache of compiled rules is shared by the run.
if "PYTEST_XDIST_WORKER" not in os.environ:
    _FOLDER = tempfile.TemporaryDirectory(prefix="rorolex-tests-")
    os.environ["ROROLEX_HOME"] = _FOLDER.name
_HOME = os.environ["ROROLEX_HOME"]

gc.set_threshold(*GARBAGE_THRESHOLDS)
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "sources").is_dir():
        pytest.skip("the working copies of the legal texts and fleet lists are not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def law():
    from rorolex.api import load_law

    loaded = load_law()
    # Hypothesis would print every rule of it with a failing example.
    type(loaded)._repr_pretty_ = lambda self, printer, _: printer.text(repr(self))
    return loaded


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty data folder, with the run's cache."""
    folder, cache = tmp_path / "home", Path(_HOME, "cache")
    folder.mkdir()
    cache.mkdir(mode=0o700, exist_ok=True)
    (folder / "cache").symlink_to(cache)
    monkeypatch.setenv("ROROLEX_HOME", str(folder))
    return folder


def pytest_itemcollected(item):
    if "browser" in item.fixturenames:
        item.add_marker(pytest.mark.browser)


def pytest_sessionfinish(session):
    """Where .ci/run has found all that the tests need, a skipped test is a fault."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("ROROLEX_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def browser():
    path = shutil.which("chromium")
    if path is None:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A browser tab. It must end with no script error, no breach of a policy and no request to another host."""
    context, troubles = browser.new_context(), []

    def refuse(route):
        troubles.append(route.request.url)
        route.abort()

    context.route(re.compile(r"^https?://(?!127\.0\.0\.1[:/])"), refuse)
    tab = context.new_page()
    tab.on("pageerror", lambda error: troubles.append(error.message))
    tab.on("console", lambda message: "Content Security Policy" in message.text and troubles.append(message.text))
    yield tab
    context.close()
    assert troubles == []
