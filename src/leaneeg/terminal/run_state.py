"""What ``leaneeg run`` knows of a run from its events, and the lines that it says of them."""

import csv
import shutil
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from leaneeg.workflow.events import Event
from leaneeg.workflow.records import JobRecord, record_path

#: More than these are counted, not shown.
MOST_WARNINGS, MOST_ERRORS = 12, 4
#: A disk with fewer bytes free is taken to be full.
FULL_BYTES = 2**20
_VERDICTS = {
    "holds": "hold",
    "differs": "differ",
    "inconclusive": "inconclusive",
    "untested": "untested",
}


@dataclass
class RunState:
    """``errors`` are the user's to mend. ``trouble`` is whatever else Snakemake complained of."""

    folder: Path
    plan: Event = field(default_factory=dict)
    is_a_run: bool = False
    done: int = 0
    total: int = 0
    running: dict[int, Event] = field(default_factory=dict)
    failed: list[Event] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    trouble: list[str] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)

    def take(self, event: Event) -> list[str]:
        """Note an event, and give the lines to say of it now."""
        match event["kind"]:
            case "started":
                self.plan, self.is_a_run = event["plan"], not event["dry"]
                return self._new_warnings(self.plan["warnings"]) if self.is_a_run else []
            case "run_info" if self.is_a_run and not self.total:
                self.total = event["stats"]["total"]
                return self._opening(event["stats"])
            case "progress":
                self.done, self.total = event["done"], event["total"]
            case "job_info":
                self.running[event["jobid"]] = event
            case "job_finished" if job := self.running.pop(event["job_id"], None):
                return self._finished(job)
            case "job_error" if self.running.pop(event["jobid"], None):
                self.failed.append(event)
            case "error":
                self.errors.append(event["message"])
            case "reasons":
                self.reasons.append(event["message"])
            case "warning":
                return self._new_warnings([event["message"]])
            case "trouble":
                self.trouble.append(event["message"])
        return []

    def activity(self) -> str:
        """What the oldest running job is at."""
        for job in self.running.values():
            return self._record(job).progress or job["rule_name"].replace("_", " ").capitalize()
        return ""

    def success(self) -> list[str]:
        """Each paper's verdicts, and where the results are. An old report is called so."""
        results = self.folder / self.plan["results"]
        lines = [] if self.total else ["Everything is up to date."]
        lines += self._warnings_left_out()
        if elsewhere := self.plan["elsewhere"]:
            return lines + [f"{what}: {self.folder / path}" for what, path in elsewhere.items()]
        for paper, cited_as in self.plan["papers"].items():
            if (claims := results / paper / "claims.csv").exists():
                lines.append(f"{cited_as}: {_findings(claims)}")
        for what, files in (("Item", self.plan["items"]), ("Page", self.plan["pages"])):
            lines += [f"{what}: {self.folder / file}" for file in files]
        report = results / "report.html"
        # Any job that changes what the report shows has put its provenance aside.
        if report.exists() and (self.plan["whole"] or (results / "provenance.json").exists()):
            return [*lines, f"Report: {report}"]
        earlier = " The one there now is of an earlier run." if report.exists() else ""
        lines.append(f"Results: {results}")
        return [*lines, f"The target 'all' writes {report} from them.{earlier}"]

    def failure(self, whole_log: Path | None) -> list[str]:
        """Each cause, with its remedy and its log. What the user must fetch comes last."""
        causes: dict[str, Path | None] = {}
        for job in self.failed:
            error = self._record(job).error
            if not any(error and error in said for said in self.errors):
                log = self.folder / job["log"][0] if error else whole_log
                causes.setdefault(error or self._full_disk() or _unexplained(job), log)
        if not (causes or self.errors):
            trouble = next(iter(self.trouble), "Snakemake was stopped. Run it again.").strip()
            causes[self._full_disk() or trouble] = whole_log
        lines = [f"{self.done} of {self.total} jobs are done, and are kept."] if self.total else []
        lines += self._warnings_left_out()
        if len(causes) > MOST_ERRORS:
            lines.append(f"{len(causes)} things went wrong. These are the first {MOST_ERRORS}.")
        for cause, log in list(causes.items())[:MOST_ERRORS]:
            lines += [f"Error: {cause}", *([f"Log: {log}"] if log else [])]
        return lines + [f"Error: {error}" for error in self.errors]

    def _opening(self, jobs: dict[str, int]) -> list[str]:
        tier, results = self.plan["tier"], self.plan["results"]
        where = "" if self.plan["elsewhere"] else f" of the {tier} tier, into {results}"
        lines = [f"Running {self.total} jobs{where}.", *self.reasons]
        if missing := self.plan["missing"][: jobs.get("fetch_file", 0)]:
            how = "Copying from the mirror" if self.plan["mirror"] else "Downloading"
            size = f"{sum(filter(None, (file['size'] for file in missing))) / 1e6:,.0f} MB"
            unknown = sum(not file["size"] for file in missing)
            size += f", and {unknown} of no published size" if unknown else ""
            sets = ", ".join(dict.fromkeys(file["name"].partition("/")[0] for file in missing))
            lines.append(f"{how} {len(missing)} file{'s' * (len(missing) > 1)} ({size}): {sets}.")
        return lines

    def _finished(self, job: Event) -> list[str]:
        record = self._record(job)
        return [*self._new_warnings(record.warnings), *record.said]

    def _new_warnings(self, warnings: list[str]) -> list[str]:
        before = len(self.warnings)
        self.warnings += [warning for warning in warnings if warning not in self.warnings]
        return [f"Warning: {warning}" for warning in self.warnings[before:MOST_WARNINGS]]

    def _warnings_left_out(self) -> list[str]:
        more = len(self.warnings) - MOST_WARNINGS
        return [f"{more} more warnings are in the jobs' logs. The report lists all."] * (more > 0)

    def _record(self, job: Event) -> JobRecord:
        """A job that never started has none, or that of an earlier run."""
        record = JobRecord.load(self.folder / record_path(job["log"][0])) if job["log"] else None
        return record if record and record.run in (self.plan["run"], 0) else JobRecord()

    def _full_disk(self) -> str:
        """On a full disk, nothing can write down that it is."""
        is_full = shutil.disk_usage(self.folder).free < FULL_BYTES
        return f"{self.folder}: its disk is full. Make some space, and run again." * is_full


def _unexplained(job: Event) -> str:
    """Why a job left no record of its failure: a cluster may have refused it, or ended it."""
    if reason := " ".join((job["rule_msg"] or "").partition("sbatch call:")[0].split()):
        return f"The job {job['rule_name']} failed: {reason}"
    return f"The job {job['rule_name']} ended without a word. Check the free memory."


def _findings(claims: Path) -> str:
    with claims.open(encoding="utf-8", newline="") as stream:
        verdicts = Counter(
            row["verdict"] for row in csv.DictReader(stream) if row["kind"] == "finding"
        )
    counts = [
        f"{verdicts[verdict]} {verdict if verdicts[verdict] == 1 else plural}"
        for verdict, plural in _VERDICTS.items()
        if verdicts[verdict]
    ]
    return f"of {verdicts.total()} findings, {', '.join(counts) or 'none'}"
