PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test quick lint static mutate benchmark ports limits names

example: .venv/.product
	@$(BIN)/rorolex assess docs/examples/new-ferry.yaml --on 2026-12-20

test: .venv/.test
	$(BIN)/pytest -n auto --dist loadfile -q

quick: .venv/.test
	$(BIN)/pytest -n auto --dist loadfile -q -m 'not (browser or wheel or fuzzing or slow)'

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

static: .venv/.product
	$(BIN)/python tools/static/build.py

mutate: .venv/.test
	$(BIN)/python tools/mutate.py

benchmark: .venv/.product
	$(BIN)/python tools/benchmark $(ROWS)

ports: .venv/.ports
	$(BIN)/python tools/port_table.py

limits: .venv/.product
	$(BIN)/python tools/limits_table.py

names: .venv/.ports
	$(BIN)/python tools/locale_names.py

.venv/.product: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e .
	@touch $@

.venv/.test .venv/.lint .venv/.ports: .venv/.%: .venv/.product
	$(BIN)/pip install -q -e '.[$*]'
	@touch $@
