"""Running the workflow as a user does."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def copy_project(folder):
    """A copy that a test may edit, in a folder whose name has a space."""
    project = folder / "my project"
    for part in ("config", "profiles", "resources", "scripts", "src", "workflow"):
        ignored = shutil.ignore_patterns("downloads", "__pycache__")
        shutil.copytree(ROOT / part, project / part, ignore=ignored)
    for file in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / file, project)
    return project


def snakemake_command(*arguments, cores=2):
    return [sys.executable, "-m", "snakemake", f"--cores={cores}", *map(str, arguments)]


def leaneeg_command(*arguments):
    return [sys.executable, "-m", "leaneeg", "run", "--cores=2", *map(str, arguments)]


def leaneeg_run(folder, *arguments, fails=False):
    """What `leaneeg run` prints."""
    return _said(leaneeg_command(*arguments), folder, fails)


def run_workflow(project, *arguments, cores=2, fails=False):
    """What Snakemake prints."""
    return _said(snakemake_command(*arguments, cores=cores), project, fails)


def _said(command, folder, fails):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    done = subprocess.run(command, cwd=folder, **pipes)
    assert bool(done.returncode) == fails, done.stdout[-5000:]
    return done.stdout


def planned_rules(project, *arguments):
    """The rules that a run would execute."""
    said = run_workflow(project, "--dry-run", *arguments)
    return set(re.findall(r"^(?:local)?rule (\w+):", said, re.M))
