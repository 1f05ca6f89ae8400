"""The options of the ``leaneeg`` command."""

import argparse
import math
from dataclasses import fields
from pathlib import Path

from leaneeg import __version__
from leaneeg.assess.requirements import DEFAULT_BAND_HZ, DEFAULT_MAX_ERROR, TASKS
from leaneeg.frontend.power import PowerModel

_EVENTS = 'our names for its events, such as "S  1=target,S  2=nontarget"'


def command_parser() -> argparse.ArgumentParser:
    """The options of all subcommands. Those of ``run`` go to Snakemake unparsed."""
    parser = argparse.ArgumentParser(
        prog="leaneeg",
        description="How few bits and samples does EEG need?",
        epilog="leaneeg run --list-items lists the figures and tables that can be made one by one.",
    )
    parser.add_argument("--version", action="version", version=f"leaneeg {__version__}")
    commands = parser.add_subparsers(required=True, metavar="{run,sheet,compare,assess,inspect}")
    commands.add_parser(
        "run",
        help="regenerate the five papers, in the current folder",
        usage="leaneeg run [TARGET ...] [--list-items] [--snakemake-output] [Snakemake's options]",
        description="Targets: all (the default), boring, krusienski, grover, singh, okabe, "
        "methods, fetch, check, accept and benchmark. Each figure and table is a target too, such "
        "as singh_table2; --list-items lists them. Pick the data with "
        "--config data=demo|sample|full|own. "
        "--snakemake-output shows Snakemake's own log. See also snakemake --help.",
    )
    _add_sheet_options(commands.add_parser("sheet", help="list a BIDS data set's recordings"))
    compare = commands.add_parser(
        "compare",
        help="say what differs between two runs",
        description="Says what differed in the inputs, and which verdicts, values and table cells "
        "moved. Exits with 0 if the runs agree within the tolerances, 1 if not, and 2 on an error.",
    )
    for name in ("first", "second"):
        compare.add_argument(
            name, type=Path, help="a tier's results, such as runs/a/own, or accepted values"
        )
    assess = commands.add_parser(
        "assess", help="find the cheapest front end that keeps a recording"
    )
    _add_reading_options(assess)
    assess.add_argument("more", nargs="*", type=Path, help="further runs of the same session")
    _add_study_options(assess)
    inspect = commands.add_parser("inspect", help="say what is read of a recording, and why")
    _add_reading_options(inspect)
    inspect.add_argument("--plot", type=Path, metavar="FILE.png", help="draw traces and a spectrum")
    return parser


def _add_sheet_options(sheet: argparse.ArgumentParser) -> None:
    sheet.add_argument("root", type=Path, metavar="BIDS_ROOT", help="the folder with sub-*")
    sheet.add_argument(
        "--paper", action="append", required=True, help="who runs on them; may be repeated"
    )
    sheet.add_argument("--task", metavar="NAME", help="list only the files of task-NAME")
    sheet.add_argument("--events", metavar="THEIRS=OURS", help=_EVENTS)
    sheet.add_argument(
        "--out", type=Path, metavar="SHEET.csv", help="a new file; without it, the sheet is printed"
    )


def _add_study_options(assess: argparse.ArgumentParser) -> None:
    assess.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="DIR",
        help="for designs.csv, design.json and report.html",
    )
    assess.add_argument(
        "--max-error",
        type=_amount,
        metavar="E",
        help=f"the unsquared NMSE that can be borne (with no task, {DEFAULT_MAX_ERROR})",
    )
    assess.add_argument(
        "--max-band-error",
        type=_amount,
        metavar="E",
        help="the same within every band, delta to gamma",
    )
    assess.add_argument(
        "--max-latency",
        type=_amount,
        metavar="S",
        help="the seconds until the receiver has a sample",
    )
    assess.add_argument(
        "--max-bit-rate",
        type=_amount,
        metavar="BITS_PER_S",
        help="of all channels, in any second (default that of --hardware)",
    )
    assess.add_argument(
        "--band",
        type=_amount,
        nargs=2,
        default=DEFAULT_BAND_HZ,
        metavar=("LOW", "HIGH"),
        help="the band to keep, in Hz (default {:g} {:g})".format(*DEFAULT_BAND_HZ),
    )
    assess.add_argument("--task", choices=TASKS, help="judge designs by what a decoder loses")
    defaults = ", ".join(
        f"{t.default_max_loss:g} of {t.score} for {t.name}" for t in TASKS.values()
    )
    assess.add_argument(
        "--max-task-loss",
        type=_amount,
        metavar="POINTS",
        help=f"the loss that can be borne (default {defaults})",
    )
    assess.add_argument(
        "--hardware",
        metavar="NAME|FILE.yaml",
        help="real parts: ads1299-nrf52840, ads1298-nrf52840, or a file of your own",
    )
    assess.add_argument(
        "--design", type=int, metavar="LABEL", help="describe and apply this row of designs.csv"
    )
    assess.add_argument(
        "--apply",
        type=Path,
        nargs="+",
        action="extend",
        default=[],
        metavar="RECORDING",
        help="pass these through the answer, into DIR/received, and check them",
    )
    constants = assess.add_argument_group("constants of the power model, over those of --hardware")
    for constant in fields(PowerModel):
        constants.add_argument(
            "--" + constant.name.replace("_", "-"),
            type=_amount,
            default=argparse.SUPPRESS,
            metavar="X",
            help="{meaning} (default {0}; {source})".format(constant.default, **constant.metadata),
        )


def _add_reading_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "recording",
        type=Path,
        help="a file in a usual EEG format, a table or array, or a BIDS folder",
    )
    command.add_argument(
        "--sfreq", type=_amount, metavar="HZ", help="the rate, if the file gives none"
    )
    command.add_argument("--unit", metavar="U", help="the unit of the values: V, mV, uV or nV")
    command.add_argument(
        "--channels",
        metavar="A,B",
        help="the EEG channels; or their names, if the file numbers them",
    )
    command.add_argument("--events", metavar="THEIRS=OURS", help=_EVENTS)
    command.add_argument("--bads", metavar="A,B", help="channels to leave out")
    command.add_argument(
        "--positions",
        type=Path,
        metavar="FILE",
        help="electrode positions: .sfp, .locs, .ced, .csv or .tsv",
    )


def _amount(text: str) -> float:
    try:
        if math.isfinite(value := float(text)) and value >= 0:
            return value
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number of 0 or more")
