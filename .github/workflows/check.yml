name: check
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - uses: actions/cache@v4
        with:
          path: resources/downloads
          key: downloads-${{ hashFiles('resources/datasets.yaml', 'config/tiers/sample.csv') }}
      - run: make lint
      - run: .venv/bin/snakemake --cores 2 check
      - run: .venv/bin/snakemake --cores 2 check --config data=sample
      - run: make test
