# `make` sets up .venv from the pinned versions and runs the demo tier. `make test` runs the tests.
PYTHON ?= python3
CORES ?= 2

.PHONY: demo install test lint

demo: install
	.venv/bin/python -m snakemake --cores $(CORES)
	@echo "Report: results/demo/report.html"
	@echo "To run snakemake or leaneeg yourself: . .venv/bin/activate"

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "leaneeg needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --constraint constraints.txt --editable ".[test,lint]"
	touch $@

test: install
	.venv/bin/python -m pytest --numprocesses $(CORES) --dist loadfile

lint: install
	.venv/bin/python -m ruff check
	.venv/bin/python -m ruff format --check
	.venv/bin/python -m mypy
	.venv/bin/snakefmt --check Snakefile workflow/rules
	.venv/bin/python -m snakemake --lint
