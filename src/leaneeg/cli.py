"""The ``leaneeg`` command. Heavy imports wait until a subcommand needs them."""

import argparse
import logging
import os
import sys
import warnings
from collections.abc import Sequence

from leaneeg.assess.answering.folder import check_folder, received_paths
from leaneeg.errors import InputError, bad_file
from leaneeg.terminal.code_pages import print_in_any_code_page
from leaneeg.terminal.held_warnings import warnings_printed
from leaneeg.terminal.options import command_parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run a subcommand, and return the exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    print_in_any_code_page()
    try:
        if arguments[:1] == ["run"] and arguments[1:] not in (["-h"], ["--help"]):
            from leaneeg.terminal.launch import launch

            return launch(arguments[1:])
        options = command_parser().parse_args(arguments)
        if arguments[0] == "compare":
            from leaneeg.terminal.compare import compare_runs

            return compare_runs(options.first, options.second)
        return {"inspect": _inspect, "assess": _assess, "sheet": _sheet}[arguments[0]](options)
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2 if arguments[0] == "compare" else 1  # whose 1 says that the runs differ
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _assess(options: argparse.Namespace) -> int:
    # The study runs on one thread. Said before NumPy loads, this spares starting any others.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from leaneeg.assess.study import assess_recording

    arguments = dict(vars(options))
    runs = [arguments.pop("recording"), *arguments.pop("more")]
    check_folder(folder := arguments.pop("out"))
    to_receive = received_paths(folder, arguments.pop("apply"))
    logging.basicConfig(format="%(message)s")
    logging.getLogger("leaneeg").setLevel(logging.INFO if sys.stderr.isatty() else logging.WARNING)
    with warnings_printed():
        study = assess_recording(runs, **arguments)
        study.save(folder)
        print(f"{study.answer}\n\n{study._taken}", flush=True)
    print(f"Report: {(folder / 'report.html').resolve()}", flush=True)
    if to_receive and study.best is None:
        raise InputError("Nothing was applied, since no design is advised. Loosen a limit.")
    if to_receive:
        from leaneeg.terminal.applying import apply_study

        apply_study(study, to_receive)
    stale = {*folder.glob("received/*_eeg.fif")} - {*to_receive}
    for path in sorted(stale | (set() if to_receive else {*folder.glob("received/summary.csv")})):
        print(f"Warning: {path} is not from this study.", file=sys.stderr)
    return 0


def _sheet(options: argparse.Namespace) -> int:
    from leaneeg.terminal.sheet import write_sheet

    with warnings_printed():
        write_sheet(options.root, options.paper, options.task, options.events, options.out)
    return 0


def _inspect(options: argparse.Namespace) -> int:
    from leaneeg.inspection.excerpt import read_excerpt
    from leaneeg.inspection.summary import summary
    from leaneeg.recordings.blame import SEE_INSPECT
    from leaneeg.recordings.labels import find_channels
    from leaneeg.recordings.recording import as_names, open_recording

    if options.plot and options.plot.suffix.lower() not in (".png", ".pdf"):
        raise bad_file(options.plot, "it is no picture's name", "End it in .png or .pdf")
    reading = (options.positions, options.sfreq, options.unit, options.channels, options.events)
    try:
        with warnings.catch_warnings(record=True, action="always") as caught:
            source = open_recording(options.recording, *reading)
    except InputError as error:
        raise InputError(str(error).removesuffix(SEE_INSPECT)) from None
    bads = find_channels(as_names(options.bads), [c.name for c in source.channels], source.path)
    excerpt = read_excerpt(source, bads)
    print(summary(source, excerpt), flush=True)
    for warning in caught:
        print(f"Warning: {str(warning.message).removesuffix(SEE_INSPECT)}", file=sys.stderr)
    if options.plot:
        from leaneeg.inspection.figure import plot

        plot(excerpt, source.path, options.plot)
        print(f"Plot: {options.plot.resolve()}")
    return 0
