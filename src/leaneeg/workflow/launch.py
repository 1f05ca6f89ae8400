"""``leaneeg run``: Snakemake, on the workflow that was installed with the package."""

import hashlib
import subprocess
import sys
from collections.abc import Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

import yaml

from leaneeg.workflow.yaml_files import read_yaml

PACKAGE = Path(__file__).parents[1]
_NO_RESULTS = {
    "-n",
    "--dry-run",
    "--dryrun",
    "--dag",
    "--rulegraph",
    "--filegraph",
    "--summary",
    "-S",
    "--list-rules",
    "-l",
    "--lint",
    "--version",
}


def launch(arguments: Sequence[str]) -> int:
    """Run Snakemake with these arguments, and say where the results are."""
    root = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]
    profiles = root / "workflow/profiles"
    arguments = list(arguments)
    tier = read_yaml(root / "config/config.yaml").get("data")
    for index in _values(arguments, "--configfile", "--configfiles"):
        settings = read_yaml(Path(arguments[index]))
        tier = settings.get("data", tier)
        arguments[index] = _plain_copy(settings)
    for index in _values(arguments, "--config", "-C"):
        key, _, value = arguments[index].partition("=")
        tier = value if key == "data" else tier
    for index in _values(arguments, "--profile")[:1]:
        if arguments[index] == "slurm" and not Path("slurm").exists():
            arguments[index] = str(profiles / "slurm")
    own = [f"--snakefile={root / 'Snakefile'}"]
    if not any(argument.startswith("--workflow-profile") for argument in arguments):
        own.append(f"--workflow-profile={profiles / 'default'}")

    status = subprocess.run(
        [sys.executable, "-m", "snakemake", *own, *arguments], check=False
    ).returncode
    if status == 0 and not _NO_RESULTS & set(arguments):
        folder = next((arguments[index] for index in _values(arguments, "--directory", "-d")), "")
        results = Path(folder, "results", str(tier)).resolve()
        if (results / "report.html").exists():
            print(f"Report: {results / 'report.html'}")
        else:
            print(
                f"Results: {results}\nThe target 'all' writes the report, {results / 'report.html'}"
            )
    return status


def _values(arguments: list[str], *options: str) -> list[int]:
    """Where the values of an option are. ``--option=value`` is split in two first."""
    for index, argument in reversed(list(enumerate(arguments))):
        if argument.partition("=")[0] in options and "=" in argument:
            arguments[index : index + 1] = argument.split("=", 1)
    return [
        place
        for index, argument in enumerate(arguments)
        if argument in options
        for place in takewhile(
            lambda i: not arguments[i].startswith("-"), range(index + 1, len(arguments))
        )
    ]


def _plain_copy(settings: Mapping[str, Any]) -> str:
    """The settings as a file that Snakemake can read, whatever encoding they came in."""
    text = yaml.safe_dump(dict(settings))
    copy = Path(".snakemake/configs", hashlib.sha256(text.encode()).hexdigest()[:16] + ".yaml")
    copy.parent.mkdir(parents=True, exist_ok=True)
    copy.write_text(text)
    return str(copy.resolve())
