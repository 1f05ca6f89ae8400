# `make` sets up .venv from the pinned versions and runs the demo tier. `make test` runs the tests.
PYTHON ?= python3
CORES ?= 2

.PHONY: demo install test lint

demo: install
	@.venv/bin/python -m leaneeg run --cores $(CORES)

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "leaneeg needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	@echo "Installing leaneeg and its pinned dependencies into .venv"
	@$(PYTHON) -m venv .venv
	@.venv/bin/python -m pip install --quiet --constraint constraints.txt --editable ".[test,lint]"
	@echo "To run leaneeg or snakemake yourself: . .venv/bin/activate"
	@touch $@

test: install
	.venv/bin/python -m pytest --numprocesses $(CORES) --dist loadfile

lint: install
	.venv/bin/python -m ruff check
	.venv/bin/python -m ruff format --check
	.venv/bin/python -m mypy
	.venv/bin/snakefmt --check Snakefile workflow/Snakefile workflow/rules
	.venv/bin/python -m snakemake --lint
