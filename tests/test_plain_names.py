"""One word names one type in the engine, and a variable is named for what it holds."""

import ast
from collections import defaultdict

from support import ROOT

ENGINE = ROOT / "engine" / "rorolex"
EMPTY_NAMES = {"one", "it", "its"}


def name_bound_by(node):
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        return node.id
    if isinstance(node, ast.arg):
        return node.arg
    if isinstance(node, ast.ExceptHandler | ast.MatchAs | ast.MatchStar):
        return node.name
    return None


def test_no_class_name_is_defined_twice_and_no_variable_has_an_empty_name():
    classes, variables = defaultdict(list), []
    for path in sorted(ENGINE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ClassDef):
                classes[node.name].append(f"{path.relative_to(ENGINE)}:{node.lineno}")
            elif name_bound_by(node) in EMPTY_NAMES:
                variables.append(f"{path.relative_to(ENGINE)}:{node.lineno}")
    assert classes
    assert {name: places for name, places in classes.items() if len(places) > 1} == {}
    assert variables == []
