# The plan of this run, and the few helpers that rules share.

import os
import sys
from dataclasses import asdict
from pathlib import Path

ROOT = Path(workflow.basedir)

# In a checkout, jobs run the library beside this file, whichever one is installed.
if (ROOT / "src/leaneeg").is_dir():
    sys.path.insert(0, str(ROOT / "src"))

from leaneeg.errors import InputError
from leaneeg.workflow import process
from leaneeg.workflow.plan import PAPERS, Plan
from leaneeg.workflow.provenance import source_commit


def plainly(function, *arguments):
    """Call a function, and stop with no traceback if the user's input is at fault."""
    try:
        return function(*arguments)
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr, flush=True)
        os._exit(1)  # Snakemake would wrap an exception, SystemExit too, in a traceback


process.show_warnings_plainly()
process.make_interpreter_shell_safe()
process.share_library(ROOT / "src")
PLAN = plainly(Plan, ROOT, config)
config = PLAN.config
RESULTS = PLAN.results
LOGS = RESULTS / "logs"
ENVIRONMENT = str(ROOT / "environment.yml")


wildcard_constraints:
    paper="|".join(PAPERS),
    item=r"(fig|table|extra)\w+",
    recording=r"[\w-]+",
    chunk=r"\d+",


def start():
    plainly(process.lock, RESULTS)


def target(paper):
    """What a paper's target makes. Its sources are named, so that a changed one is noticed."""
    return lambda _: plainly(PLAN.outputs, paper) + PLAN.all_sources(paper)


def sources(paper):
    return lambda wildcards: PLAN.sources(paper, wildcards.recording)


def recording(paper):
    return lambda wildcards: PLAN.recording(paper, wildcards.recording)


def each_recording(paper, pattern, **wildcards):
    return expand(str(pattern), recording=list(PLAN.recordings(paper)), **wildcards)


def first_judged(paper, pattern):
    """The file of the recording that a paper's figures show."""
    return [str(pattern).format(recording=r.key) for r in PLAN.judged(paper)[:1]]


def claims_file(paper):
    return ROOT / f"resources/claims/{paper}.yaml"
