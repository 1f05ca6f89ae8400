"""Small tables with known answers."""

from itertools import product

import pandas as pd
from support.workflow import ROOT

from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.config import resolve_config

HEAD = resolve_config(ROOT, {})["head"]


def printed(paper):
    return find_papers(ROOT)[paper].printed


def grid(**columns):
    """A row for every combination of the columns that are lists. Functions add columns."""
    lists = {name: v for name, v in columns.items() if isinstance(v, list | range)}
    table = pd.DataFrame(product(*lists.values()), columns=list(lists))
    others = {name: value for name, value in columns.items() if name not in lists}
    return table.assign(**({"dataset": "set"} if "dataset" not in lists else {}) | others)
