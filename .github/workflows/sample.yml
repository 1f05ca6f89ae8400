name: sample tier
on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - uses: actions/cache@v5
        with:
          path: resources/downloads
          key: downloads-${{ hashFiles('resources/datasets.yaml', 'config/tiers/sample.csv') }}
      - run: python -m pip install --constraint constraints.txt --editable .
      - run: leaneeg run all check --cores 2 --config data=sample
