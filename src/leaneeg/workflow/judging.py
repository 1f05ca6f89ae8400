"""Measure each of a paper's claims under every reading and on every recording, and judge it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from leaneeg.reporting.choices import Choice, Reading, load_choices
from leaneeg.reporting.claims import COLUMNS, Claim, load_claims
from leaneeg.reporting.intervals import UNMEASURED, Estimate
from leaneeg.reporting.tables import CIRCUIT, SUBJECT, THEORY
from leaneeg.reporting.verdicts import RECORDING, Case, Finding
from leaneeg.workflow.job import Job, call, parameters


def judge_claims(job: Job) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows of claims.csv and of extra_readings.csv, from theory and the judged data sets."""
    definitions = Path(job.input.claims)
    choices = load_choices(definitions.with_name("choices.yaml"), job.settings)
    counted = [THEORY, CIRCUIT, *job.params.judged]
    tables = {name: table[table["dataset"].isin(counted)] for name, table in job.tables.items()}
    findings = [
        Measure(claim, job.function(claim.measure or name), choices, tables, job.settings).finding(
            job.params.evidence
        )
        for name, claim in load_claims(definitions).items()
    ]
    claims = pd.DataFrame([finding.row() for finding in findings], columns=COLUMNS)
    return claims, pd.DataFrame([row for finding in findings for row in finding.readings()])


@dataclass(frozen=True)
class Measure:
    """A claim's function, with all that it may ask for by name."""

    claim: Claim
    function: Callable[..., Estimate]
    choices: Mapping[str, Choice]
    tables: Mapping[str, pd.DataFrame]
    settings: Mapping[str, Any]

    def finding(self, evidence: str) -> Finding:
        """The default value, then one choice changed at a time, then one recording at a time."""
        default, cases = self.under({}), []
        if default is not UNMEASURED and not self.claim.lacks_its_data(evidence):
            cases = [*self._by_reading(default), *self._by_recording()]
        return Finding(self.claim, default, cases, evidence)

    def under(self, changed: Mapping[str, Reading]) -> Estimate:
        """The value under these readings, and the defaults of all other choices."""
        readings = {name: choice.default for name, choice in self.choices.items()} | dict(changed)
        tables = self._own_tables
        for name, reading in readings.items():
            tables = {key: self.choices[name].rows_under(reading, t) for key, t in tables.items()}
        if any(table.empty for table in tables.values()):
            return UNMEASURED
        values = {name: reading.value for name, reading in readings.items()}
        return call(self.function, {**self.settings, **tables, **values, **self.claim.given})

    @property
    def _own_tables(self) -> dict[str, pd.DataFrame]:
        return {
            name: self.tables[name] for name in parameters(self.function) if name in self.tables
        }

    def _by_reading(self, default: Estimate) -> Iterator[Case]:
        for choice in (self.choices[name] for name in self.claim.choices):
            columns = [t[choice.name] for t in self._own_tables.values() if choice.name in t]
            others = [r for r in choice.readings[1:] if all((c == r.value).any() for c in columns)]
            if others:
                yield Case(choice.name, choice.default.label, default)
            yield from (Case(choice.name, r.label, self.under({choice.name: r})) for r in others)

    def _by_recording(self) -> Iterator[Case]:
        personal = {name: t for name, t in self._own_tables.items() if "subject" in t}
        if not personal:
            return
        recordings = next(iter(personal.values()))[SUBJECT].drop_duplicates()
        for dataset, subject in recordings.to_numpy() if len(recordings) > 1 else ():
            own = {
                name: table[(table["dataset"] == dataset) & (table["subject"] == subject)]
                for name, table in personal.items()
            }
            estimate = replace(self, tables={**self.tables, **own}).under({})
            if estimate.comparable:
                yield Case(RECORDING, f"{dataset} {subject}", estimate, dataset)
