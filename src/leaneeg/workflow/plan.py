"""What a run consists of: its tier's recordings, each paper's outputs, and what they depend on."""

from collections.abc import Mapping
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from leaneeg.data import receipts
from leaneeg.data.registry import RemoteFile, load_registry
from leaneeg.data.sheet import OWN, Recording, read_sheet
from leaneeg.errors import bad_file
from leaneeg.workflow.config import read_yaml, resolve_config
from leaneeg.workflow.digest import code_digest

PAPERS = ("boring", "krusienski", "grover", "singh", "okabe")
#: The papers whose recordings a paper runs on, where they are not its own.
_RECORDINGS_OF = {"grover": "boring"}
#: Files that are read along with a user's file, if they lie beside it under its name.
_COMPANION_SUFFIXES = {".vhdr": (".eeg", ".dat", ".vmrk"), ".set": (".fdt",), ".mat": (".txt",)}


class Plan:
    """Everything that the rules ask about a run. ``root`` holds the Snakefile."""

    def __init__(self, root: Path, overrides: Mapping[str, Any]) -> None:
        self.root = root
        self.config = resolve_config(root, overrides)
        self.tier: str = self.config["data"]
        self.results = Path("results", self.tier)
        self.downloads = Path("resources/downloads")
        self.registry = load_registry(root / "resources/datasets.yaml")
        self._remote = {f.name: f for entry in self.registry.values() for f in entry.files.values()}
        self._recordings = self._read_sheet()
        self.papers = [
            paper for paper in PAPERS if self.recordings(_RECORDINGS_OF.get(paper, paper))
        ]
        self.catalogue = {paper: self._read_paper(paper) for paper in PAPERS}
        for name in self.remote_files():
            receipts.void_stale_receipt(self.downloads / name)

    def recordings(self, paper: str) -> dict[str, Recording]:
        """A paper's recordings by their keys, in the sheet's order."""
        return {
            recording.key: recording for recording in self._recordings if recording.paper == paper
        }

    def recording(self, paper: str, key: str) -> dict[str, Any]:
        """A recording as plain values, which Snakemake can compare between runs."""
        return asdict(self.recordings(paper)[key])

    def sources(self, paper: str, key: str) -> list[str]:
        """The files whose change makes a recording's results stale."""
        recording = self.recordings(paper)[key]
        files = [*recording.files, *filter(None, [recording.positions])]
        if self.tier == OWN:
            return [*files, *(str(file) for path in recording.paths for file in _companions(path))]
        if self.tier == "demo":
            return files
        names = [Path(file).relative_to(self.downloads).as_posix() for file in files]
        names += [other for name in names for other in self._remote[name].needs]
        return [f"{self.downloads / name}{receipts.SUFFIX}" for name in names]

    def all_sources(self, *papers: str) -> list[str]:
        """The `sources` of all recordings, or of these papers'."""
        chosen = (r for r in self._recordings if r.paper in papers or not papers)
        return sorted({file for r in chosen for file in self.sources(r.paper, r.key)})

    def remote_files(self) -> list[str]:
        """The registered names of what the tier downloads."""
        return [
            Path(file).relative_to(self.downloads).as_posix().removesuffix(receipts.SUFFIX)
            for file in (self.all_sources() if self.tier in ("sample", "full") else [])
        ]

    def remote(self, name: str) -> RemoteFile:
        """A registered file."""
        return self._remote[name]

    def datasets(self) -> list[dict[str, str]]:
        """The title, licence and citation of each public data set that the tier uses."""
        used = dict.fromkeys(r.dataset for r in self._recordings if r.dataset in self.registry)
        fields = ("title", "licence", "citation")
        return [{name: getattr(self.registry[key], name) for name in fields} for key in used]

    def judged(self, paper: str) -> list[Recording]:
        """The recordings that a paper's claims are judged on. The others are shown beside them."""
        recordings = self.recordings(_RECORDINGS_OF.get(paper, paper)).values()
        return [r for r in recordings if r.dataset not in self.config["unjudged"].get(r.paper, [])]

    def judged_labels(self, paper: str) -> list[str]:
        """The judged data sets, as tables name them."""
        return list(dict.fromkeys(recording.columns["dataset"] for recording in self.judged(paper)))

    def evidence(self, paper: str) -> str:
        """The kind of evidence that the judged recordings give."""
        if self.tier == "demo":
            return "simulated"
        sets = [self.registry.get(recording.dataset) for recording in self.judged(paper)]
        return "paper data" if all(s and s.paper_data == paper for s in sets) else "other data"

    def outputs(self, paper: str) -> list[str]:
        """A paper's figures and tables, the figures' data, and its claims."""
        if paper not in self.papers:
            cause = f"no rows for {_RECORDINGS_OF.get(paper, paper)}"
            raise bad_file(self.config["recordings"], cause, f"Add some to run {paper}")
        names = ["claims.csv"]
        for item, entry in self.catalogue[paper]["items"].items():
            names += [f"{item}.png", f"{item}.pdf"] if "draws" in entry else [f"{item}.md"]
        tables = [t for item in self.catalogue[paper]["items"] for t in self.tables(paper, item)]
        return [*(str(self.results / paper / name) for name in names), *tables]

    def tables(self, paper: str, item: str) -> list[str]:
        """The CSVs that a figure or table is made from."""
        parts = self.catalogue[paper]["items"][item].get("draws", [])
        stems = [item, *(f"{item}_{part}" for part in parts)]
        return [str(self.results / paper / f"{stem}.csv") for stem in stems]

    def studied(self) -> Recording | None:
        """The recording whose first file the design study takes: the first continuous one."""
        candidates = (r for paper in ("boring", "okabe", "singh") for r in self.judged(paper))
        return next((r for r in candidates if ".mat" not in r.paths[0].name.lower()), None)

    def settings(self, section: str, *keys: str) -> dict[str, Any]:
        """Only these keys of a config section, so that a change to another reruns nothing."""
        return {key: self.config[section][key] for key in keys}

    @cache  # noqa: B019 - there is one plan, and it lives as long as the process
    def code(self, script: str) -> str:
        """The digest of ``scripts/<script>.py`` and the library code that it uses."""
        return code_digest(self.root / "scripts" / f"{script}.py")

    def _read_sheet(self) -> list[Recording]:
        schema = read_yaml(self.root / "workflow/schemas/recordings.schema.yaml")
        if self.tier == OWN:
            return read_sheet(Path(self.config["recordings"]).expanduser(), schema)
        folder = self.results if self.tier == "demo" else self.downloads
        return read_sheet(self.root / f"config/tiers/{self.tier}.csv", schema, folder)

    def _read_paper(self, paper: str) -> dict[str, Any]:
        """A paper's catalogue, without the items whose recordings the sheet lacks."""
        entry = read_yaml(self.root / f"resources/papers/{paper}.yaml")
        items = entry["items"].items()
        entry["items"] = {k: v for k, v in items if "needs" not in v or self.recordings(v["needs"])}
        claims = read_yaml(self.root / f"resources/claims/{paper}.yaml")
        printed = {name: claim["paper_value"] for name, claim in claims.items()}
        entry["printed"] = printed | entry.get("printed", {})
        return entry


def _companions(path: Path) -> list[Path]:
    names = {(path.stem + end).lower() for end in _COMPANION_SUFFIXES.get(path.suffix.lower(), ())}
    is_matlab = ".mat" in path.name.lower()
    return sorted(
        file
        for file in (path.parent.iterdir() if names or is_matlab else ())
        if file.name.lower() in names or (is_matlab and file.name.startswith("true_labels"))
    )
