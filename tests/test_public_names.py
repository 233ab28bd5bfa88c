import inspect
import subprocess
import sys

import pytest

import rorolex


def test_every_public_name_is_a_real_function_or_class():
    for name in rorolex.__all__:
        assert inspect.isfunction(getattr(rorolex, name)) or inspect.isclass(getattr(rorolex, name))
    assert set(rorolex.__all__) <= set(dir(rorolex))


def test_an_unknown_name_is_refused():
    with pytest.raises(AttributeError, match="asses"):
        _ = rorolex.asses


def test_the_package_and_its_command_start_without_the_engine():
    program = "import sys, rorolex.cli; print(*(name for name in sys.modules if name.startswith('rorolex')))"
    modules = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert sorted(modules) == ["rorolex", "rorolex.cli", "rorolex.errors"]
