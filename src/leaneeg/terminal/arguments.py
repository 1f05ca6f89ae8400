"""Snakemake's command line, made from what was given to ``leaneeg run``."""

import hashlib
import re
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

import yaml

from leaneeg.errors import bad_file
from leaneeg.recordings.yaml_files import read_yaml

OWN_FLAG = "--snakemake-output"
#: Options that are about Snakemake's own log, which is then shown as it is.
_ABOUT_THE_LOG = re.compile(
    r"--(verbose|debug.*|quiet|printshellcmds|logger.*|show-failed-logs|help)(=.*)?|-[a-zA-Z]*[pqh]"
)
_KEY = re.compile(r"[a-zA-Z_][\w-]*\w")


def wants_snakemakes_log(arguments: Sequence[str]) -> bool:
    """Whether the user has asked for Snakemake's output in place of the progress bar."""
    return any(each == OWN_FLAG or _ABOUT_THE_LOG.fullmatch(each) for each in arguments)


def snakemake_arguments(given: Sequence[str], root: Path) -> list[str]:
    """The user's arguments, mended, after those that point at the workflow in ``root``."""
    arguments = [argument for argument in given if argument != OWN_FLAG]
    _gather(arguments, "--configfile", "--configfiles")
    for index in _gather(arguments, "--config", "-C"):
        _check_setting(arguments[index])
    for index in _values(arguments, "--configfile"):
        arguments[index] = _plain_copy(Path(arguments[index]))
    for index in _values(arguments, "--profile"):
        if arguments[index] == "slurm" and not Path("slurm").exists():
            arguments[index] = str(root / "workflow/profiles/slurm")
    own = [f"--snakefile={root / 'Snakefile'}"]
    if not any(argument.startswith("--workflow-profile") for argument in arguments):
        own.append(f"--workflow-profile={root / 'profiles/default'}")
    if "--logger" not in (argument.partition("=")[0] for argument in arguments):
        own.append("--logger=leaneeg")
    return [*own, *arguments]


def working_folder(arguments: Sequence[str]) -> Path:
    """Where the run will write."""
    split = list(arguments)
    return Path(next((split[index] for index in _values(split, "--directory", "-d")), "."))


def _gather(arguments: list[str], *options: str) -> list[int]:
    """Put all values of an option behind its first use. Snakemake would keep only the last's."""
    places = _values(arguments, *options)
    values = [arguments[place] for place in places]
    uses = [place for place, argument in enumerate(arguments) if argument in options]
    if uses:
        rest = [a for i, a in enumerate(arguments) if i > uses[0] and i not in (*places, *uses)]
        arguments[uses[0] :] = [options[0], *values, *rest]
    return _values(arguments, options[0])


def _values(arguments: list[str], *options: str) -> list[int]:
    """Where the values of an option are. ``--option=value`` is split in two first."""
    for index, argument in reversed(list(enumerate(arguments))):
        if argument.partition("=")[0] in options and "=" in argument:
            option, value = argument.split("=", 1)
            # In that spelling an option takes one value, and a target may follow it.
            later = list(takewhile(lambda word: not word.startswith("-"), arguments[index + 1 :]))
            arguments[index : index + 1 + len(later)] = [option, value]
            arguments[:0] = later
            return _values(arguments, *options)
    return [
        place
        for index, argument in enumerate(arguments)
        if argument in options
        for place in takewhile(
            lambda i: not arguments[i].startswith("-"), range(index + 1, len(arguments))
        )
    ]


def _check_setting(setting: str) -> None:
    key, equals, value = setting.partition("=")
    if not equals:
        remedy = "Put targets before --config, and quotes round a setting with spaces"
        raise bad_file("--config", f"'{setting}' is not key=value", remedy)
    if not _KEY.fullmatch(key):
        section, dot, inner = key.partition(".")
        remedy = f'Write "{section}={{{inner}: {value}}}"' if dot else "See docs/configuration.md"
        raise bad_file("--config", f"'{key}' is no key", remedy)


def _plain_copy(path: Path) -> str:
    """The settings as a file that Snakemake can read, whatever encoding they came in."""
    text = yaml.safe_dump(read_yaml(path), sort_keys=False)
    copy = Path(".snakemake/configs", hashlib.sha256(text.encode()).hexdigest()[:16] + ".yaml")
    copy.parent.mkdir(parents=True, exist_ok=True)
    copy.write_text(text, encoding="utf-8")
    return str(copy.resolve())
