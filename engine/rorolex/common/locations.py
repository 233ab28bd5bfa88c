"""Where the packaged law is, and where the user's own files go."""

import os
import sys
from pathlib import Path

import platformdirs

IN_BROWSER = sys.platform == "emscripten"  # the static copy, whose files are in the memory of one tab
PACKAGE = Path(__file__).parents[1]
# A wheel carries the data inside the package; a checkout keeps it at the root.
DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]


def is_packaged(rule_file: str) -> bool:
    """A user's own rule file is known by its absolute path."""
    return rule_file.startswith(("rules/", "versions/"))


def data_folder() -> Path:
    return Path(os.environ.get("ROROLEX_HOME") or platformdirs.user_data_dir("rorolex"))


def cache_folder() -> Path:
    home = os.environ.get("ROROLEX_HOME")
    return Path(home, "cache") if home else Path(platformdirs.user_cache_dir("rorolex"))
