import re

import pytest

from rorolex.corpus import loading

DIRECTIVE_ACTS = ("eu-2003-25", "eu-2005-12", "eu-2008-1137", "eu-2019-1243", "eu-2023-946", "stockholm-1996")


@pytest.fixture(scope="session")
def sources_of():
    """The rule files of the Directive and of the acts named. A law of these alone is quick to build and to search."""
    packaged = loading.packaged_sources()

    def chosen(*acts):
        acts = (*DIRECTIVE_ACTS, *acts)
        heading = re.compile(rf"(?m)^(instrument|amendment) ({'|'.join(acts)})\s")
        records = tuple(f"/{act}.toml" for act in acts)
        return {
            name: text
            for name, text in packaged.items()
            if name.startswith("rules/vocabulary/") or name.endswith(records) or heading.search(text)
        }

    return chosen


@pytest.fixture
def hold_only(sources_of, monkeypatch):
    """Leaves out the other packaged instruments whenever a folder is given with --rules."""
    return lambda *acts: monkeypatch.setattr(loading, "packaged_sources", lambda: sources_of(*acts))
