# The plan of this run, and what is done as it starts and if it fails.

import sys
from dataclasses import asdict
from functools import partial
from pathlib import Path

# Not `basedir`, which is another workflow's when this one is its module.
ROOT = Path(str(workflow.current_basedir)).resolve().parents[1]
IS_MODULE = Path(str(workflow.basedir)).resolve() not in (ROOT, ROOT / "workflow")

# In a checkout, jobs run the library beside this file, whichever one is installed.
if (ROOT / "src/leaneeg").is_dir():
    sys.path.insert(0, str(ROOT / "src"))

from leaneeg.errors import InputError
from leaneeg.terminal.outline import missing_downloads, outline_of
from leaneeg.workflow import checking, checkout, internals, ownership
from leaneeg.workflow.comparison import OURS, Comparison
from leaneeg.workflow.digest import PACKAGE, CodeDigests
from leaneeg.workflow.events import announce, announce_later
from leaneeg.workflow.items import Items
from leaneeg.workflow.opening import open_run, refuse_other_tiers
from leaneeg.workflow.own_methods import with_typed_options
from leaneeg.workflow.plan import Plan
from leaneeg.workflow.sources import DOWNLOADS


def without_traceback(function, *arguments):
    """Call a function, and stop in one line if the user's input is at fault."""
    try:
        return function(*arguments)
    except InputError as error:
        announce("error", message=str(error))
        sys.exit(f"Error: {error}")


IS_MAIN = internals.is_main_process(workflow)
ownership.introduce_run(IS_MAIN)
checkout.share_library(ROOT / "src")
internals.make_interpreter_shell_safe()
internals.use_all_cores_by_default(workflow)
config = with_typed_options(config, internals.typed_in(workflow))
PLAN = without_traceback(Plan, ROOT, config, IS_MODULE)
COMMIT = checkout.source_commit(ROOT)
if IS_MAIN:
    internals.remake_stale_results(workflow, partial(without_traceback, open_run, PLAN, COMMIT))
    if not IS_MODULE:  # whose targets may be another workflow's
        internals.check_targets(workflow, partial(without_traceback, refuse_other_tiers, PLAN))
    announce_later(lambda: outline_of(PLAN, **asdict(internals.request_of(workflow))))
    for warning in PLAN.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
config = PLAN.config
SHEET, RESULTS, LOGS = PLAN.sheet, PLAN.results, PLAN.results / "logs"
ITEMS = {paper: Items(PLAN, paper) for paper in PLAN.catalogue}
COMPARISON = Comparison(PLAN)
CODE = CodeDigests(PLAN.hashes)
ENVIRONMENT = str(ROOT / "environment.yml").replace("{", "{{").replace("}", "}}")


wildcard_constraints:
    recording=r"[\w-]+",
    method=r"[\w-]+",
    chunk=r"\d+",


def say_what_is_missing():
    if missing := missing_downloads(PLAN):
        announce("error", message=missing)
        print(f"\nError: {missing}", file=sys.stderr)
