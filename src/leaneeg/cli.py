"""The ``leaneeg`` command. Heavy imports wait until a subcommand needs them."""

import argparse
import logging
import math
import sys
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path

from leaneeg import __version__
from leaneeg.errors import InputError, bad_file
from leaneeg.frontend.power import PowerModel

DEFAULT_MAX_ERROR = 0.1
DEFAULT_BAND_HZ = (0.5, 45.0)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand, and return the exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    try:
        if arguments[:1] == ["run"] and arguments[1:] not in (["-h"], ["--help"]):
            from leaneeg.workflow.launch import launch

            return launch(arguments[1:])
        return _assess(_parser().parse_args(arguments))
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="leaneeg", description="How few bits and samples does EEG need?"
    )
    parser.add_argument("--version", action="version", version=f"leaneeg {__version__}")
    commands = parser.add_subparsers(required=True, metavar="{run,assess}")
    commands.add_parser(
        "run",
        help="regenerate the five papers, in the current folder",
        usage="leaneeg run [TARGET ...] [Snakemake's options]",
        description="Targets: all (the default), boring, krusienski, grover, singh, okabe, "
        "fetch, check and benchmark. Pick the data with --config data=demo|sample|full|own. "
        "See also snakemake --help.",
    )
    assess = commands.add_parser(
        "assess", help="find the cheapest front end that keeps a recording"
    )
    assess.add_argument(
        "recording", type=Path, help="an EDF, BDF, BrainVision, EEGLAB, EGI or FIF file"
    )
    assess.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="for designs.csv and report.html"
    )
    assess.add_argument(
        "--max-error",
        type=_amount,
        default=DEFAULT_MAX_ERROR,
        metavar="E",
        help="the unsquared NMSE that can be borne (default %(default)s)",
    )
    assess.add_argument(
        "--positions",
        type=Path,
        metavar="FILE",
        help="electrode positions: .sfp, .locs, .ced, .csv or .tsv",
    )
    assess.add_argument(
        "--band",
        type=_amount,
        nargs=2,
        default=DEFAULT_BAND_HZ,
        metavar=("LOW", "HIGH"),
        help="the band to keep, in Hz (default {:g} {:g})".format(*DEFAULT_BAND_HZ),
    )
    constants = assess.add_argument_group("constants of the power model")
    for constant in fields(PowerModel):
        constants.add_argument(
            "--" + constant.name.replace("_", "-"),
            type=_amount,
            default=constant.default,
            metavar="X",
            help="{meaning} (default %(default)g; {source})".format(**constant.metadata),
        )
    return parser


def _amount(text: str) -> float:
    try:
        if math.isfinite(value := float(text)) and value >= 0:
            return value
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number of 0 or more")


def _assess(options: argparse.Namespace) -> int:
    from leaneeg.assess.study import Brief, assess

    power = PowerModel(
        **{constant.name: getattr(options, constant.name) for constant in fields(PowerModel)}
    )
    if not any(power.parts(1, 1).values()):
        raise InputError("With these constants every design is free. Give at least one above 0.")
    logging.basicConfig(format="%(message)s")
    logging.getLogger("leaneeg").setLevel(logging.INFO)
    brief = Brief(options.recording, options.max_error, options.band, power, options.positions)
    try:
        answer, _ = assess(brief, options.out)
    except OSError as error:
        raise bad_file(
            error.filename or options.out,
            str(error.strerror),
            "Give --out a folder that can be written",
        ) from None
    print(f"{answer}\nReport: {(options.out / 'report.html').resolve()}")
    return 0
