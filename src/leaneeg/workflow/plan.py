"""What a run consists of: its tier's settings, its papers and their recordings."""

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from leaneeg.datasets.registry import load_registry
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.methods.targets import as_typed
from leaneeg.recordings.entry import OWN, Recording
from leaneeg.recordings.sheet import read_sheet
from leaneeg.workflow.catalogue import find_papers, sheet_schema
from leaneeg.workflow.config import config_folder, resolve_config
from leaneeg.workflow.hashes import HashCache
from leaneeg.workflow.own_methods import own_methods
from leaneeg.workflow.selection import Selection
from leaneeg.workflow.sources import DOWNLOADS, Sources


class Plan:
    """``root`` holds the Snakefile. Making a plan changes nothing on disk.

    The ``overrides`` of a workflow that is another's module may hold that one's keys too.
    """

    def __init__(self, root: Path, overrides: Mapping[str, Any], as_module: bool = False) -> None:
        self.root, self.hashes = root, HashCache()
        self.catalogue = find_papers(root)
        self.registry = {
            key: dataset
            for pattern in ("resources/datasets.yaml", "resources/papers/*/datasets.yaml")
            for file in sorted(root.glob(pattern))
            for key, dataset in load_registry(file).items()
        }
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RecordingWarning)
            self.config = resolve_config(root, overrides, as_module)
            self.tier: str = self.config["data"]
            self.results = Path(as_typed(Path(self.config["results"], self.tier).expanduser()))
            recordings = self._read_sheet(config_folder(root, as_module))
        #: The user's methods, by the keys of their jobs.
        self.methods = own_methods(self.config["methods"])
        #: What was mended or left out in the config and the sheet.
        self.warnings = [str(w.message) for w in caught if w.category is RecordingWarning]
        self.sheet = Selection(recordings, self.catalogue, self.registry, self.config["unjudged"])
        self.sources = Sources(self.registry)
        #: The papers that the sheet has recordings for.
        self.papers = [name for name, p in self.catalogue.items() if self.sheet.on(p.rows[0])]

    def settings(self, paper: str, *keys: str) -> dict[str, Any]:
        """Only these settings, so that a change to another reruns nothing.

        A key is one of the paper's section, one at the top of the config, or ``printed``.
        """
        section = self.config.get(paper)
        known = self.config | (section if isinstance(section, dict) else {})
        if paper in self.catalogue:
            known["printed"] = self.catalogue[paper].printed
        return {key: known[key] for key in keys}

    def extent(self, rows: str, key: str) -> Path:
        """Where the job that reads a recording says how much of it is used."""
        return self.results / f"extents/{rows}/{key}.csv"

    def _read_sheet(self, configs: Path) -> list[Recording]:
        schema = sheet_schema(self.root, self.catalogue)
        if self.tier != OWN:
            folder = self.results if self.tier == "demo" else DOWNLOADS
            return read_sheet(configs / f"tiers/{self.tier}.csv", schema, folder)
        recordings = read_sheet(Path(self.config["recordings"]).expanduser(), schema)
        for recording in recordings:
            for file in filter(None, [*recording.files, recording.positions]):
                read = _read_with(Path(file), self.hashes)
                recording.hashes |= {str(each): self.hashes.sha256(each) for each in read}
        return recordings


def _read_with(path: Path, hashes: HashCache) -> list[Path]:
    """A user's file, and each one that its reader opens."""
    from leaneeg.recordings.formats.any_format import files_read, names_in_header  # slow

    try:
        return list(files_read(path, hashes.remembered(path, "names", names_in_header)))
    except (InputError, OSError):
        return [path]  # the job that reads it will say what is wrong, and others go on
