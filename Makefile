PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test lint

example: .venv/.product
	@$(BIN)/rorolex assess docs/examples/new-ferry.yaml --on 2026-12-20

test: .venv/.test
	$(BIN)/pytest -n auto --dist loadfile -q

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/.product: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e .
	@touch $@

.venv/.test .venv/.lint: .venv/.%: .venv/.product
	$(BIN)/pip install -q -e '.[$*]'
	@touch $@
