"""Every use of Snakemake's internals, each with its reason.

tests/workflow/test_internals.py has a test for each, which fails if Snakemake changes under it.
``workflow`` is the object of that name in a Snakefile.
"""

import os
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import snakemake.api  # which loads the other modules in an order that works
from snakemake.resources import Resource
from snakemake.settings.types import RerunTrigger
from snakemake.utils import available_cpu_count

from leaneeg.workflow.staleness import PlannedJob

#: Snakemake's default for --max-jobs-per-timespan, as jobs and seconds.
DEFAULT_JOB_RATE = 100, 1
#: The resource of which each job on the submitting machine takes one.
LOCAL_JOBS = "local_jobs"


@dataclass(frozen=True)
class Request:
    """The targets of a run, and whether it leaves out some of their jobs."""

    targets: list[str]
    partial: bool


def request_of(workflow: Any) -> Request:
    """What was asked for. A Snakefile is not told, and Snakemake knows only once it has parsed."""
    asked = workflow.dag_settings
    partial = asked.until or asked.omit_from or asked.allowed_rules or asked.batch
    only_touches = bool(workflow.executor_plugin) and workflow.touch
    return Request(sorted(map(str, asked.targets)), bool(partial or only_touches))


def typed_in(workflow: Any) -> dict[str, Any]:
    """What was given after --config. A Snakefile gets it only merged with the config's files."""
    return dict(workflow.config_settings.config or {})


def is_main_process(workflow: Any) -> bool:
    """Whether this is the user's Snakemake. On a cluster, each job has another."""
    return bool(workflow.is_main_process)


def remake_stale_results(
    workflow: Any, stale_outputs: Callable[[list[PlannedJob], bool], list[str]]
) -> None:
    """Force the jobs whose results cannot be shown to be current.

    Snakemake keeps what it knows in .snakemake/, and where that is missing it trusts any file that
    is new enough. A user may still ask for that by --rerun-triggers, but not of `check`.

    ``stale_outputs`` is also told whether the run will write. Unlike a hook, no flag skips it.
    """
    decide = snakemake.dag.DAG.update_needrun

    async def update_needrun(dag: Any, *arguments: Any, **options: Any) -> Any:
        snakemake.dag.DAG.update_needrun = decide
        if ours := [job for job in dag.jobs if job.params.get("workflow") == "leaneeg"]:
            is_checked = any(not job.output for job in ours)
            is_doubted = is_checked or RerunTrigger.PARAMS in workflow.rerun_triggers
            planned = [_planned(job) for job in ours if job.output and is_doubted]
            writes = bool(workflow.executor_plugin and not workflow.dryrun)
            dag.forcefiles.update(stale_outputs(planned, writes))
        return await decide(dag, *arguments, **options)

    snakemake.dag.DAG.update_needrun = update_needrun


def check_targets(workflow: Any, check: Callable[[list[str]], None]) -> None:
    """Look at the targets before Snakemake seeks their rules. No hook comes that early."""
    build = snakemake.dag.DAG.init

    async def init(dag: Any, *arguments: Any, **options: Any) -> Any:
        snakemake.dag.DAG.init = build
        check(request_of(workflow).targets)
        return await build(dag, *arguments, **options)

    snakemake.dag.DAG.init = init


def use_all_cores_by_default(workflow: Any) -> None:
    """A workflow's profile could say so, but would overrule a site's profile, and --jobs."""
    settings = workflow.resource_settings
    if settings.cores is None:
        settings.cores = available_cpu_count()
        workflow.global_resources["_cores"] = Resource("_cores", settings.cores)


def tune_scheduler(workflow: Any) -> None:
    """On a cluster, heed --local-cores, which Snakemake reads and does not use.

    Elsewhere, lift its limit of 100 jobs a second, which no flag turns off; a user's own stays.
    Under a limit, each finished job leaves a timer that wakes the scheduler every second from then
    on. After a hundred jobs, they take a tenth of a core.
    """
    scheduler, limit = workflow.scheduler, workflow.scheduler.job_rate_limiter
    if not workflow.local_exec:
        most = workflow.resource_settings.local_cores or available_cpu_count()
        for resources in (scheduler.global_resources, scheduler.resources):
            resources.setdefault(LOCAL_JOBS, most)
    elif limit and (limit.max_jobs, limit.timespan) == DEFAULT_JOB_RATE:
        scheduler.job_rate_limiter = None


def make_patterns(workflow: Any, local: Any, *others: Any) -> None:
    """Once all is parsed, withdraw these rules, which are only there to be inherited.

    `use rule` passes on everything but `localrule`, so the heirs of the ``local`` one get that too.
    """
    check = workflow.check

    def withdraw() -> None:
        workflow.localrules(*(r.name for r in workflow.rules if r.run_func is local.rule.run_func))
        for pattern in (local, *others):
            workflow._rules.pop(pattern.rule.name, None)
            workflow._localrules.discard(pattern.rule.name)
        check()

    workflow.check = withdraw


def make_interpreter_shell_safe() -> None:
    """Snakemake puts ``sys.executable`` into commands unquoted, and has no setting for it."""
    if re.search(r"[^\w./\\:-]", sys.executable):
        folder, sys.executable = os.path.split(sys.executable)
        os.environ["PATH"] = folder + os.pathsep + os.environ.get("PATH", "")


def _planned(job: Any) -> PlannedJob:
    inputs, outputs = ([Path(f).as_posix() for f in files] for files in (job.input, job.output))
    return PlannedJob(str(job.log[0]), dict(job.params.items()), inputs, outputs)
