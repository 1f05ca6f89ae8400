"""From a claim's values under every reading and on every recording, to one verdict."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from leaneeg.reporting.claims import Claim
from leaneeg.reporting.intervals import Estimate
from leaneeg.reporting.tables import CIRCUIT, THEORY

#: The ``choice`` of a case that is one recording by itself.
RECORDING = "recording"
_WORDS = {"holds": "holds", "differs": "not", "inconclusive": "unclear"}


@dataclass(frozen=True)
class Case:
    """A claim's value under one reading of a choice, or on one recording of a ``dataset``."""

    choice: str
    label: str
    estimate: Estimate
    dataset: str = ""


@dataclass(frozen=True)
class Finding:
    """All that was measured of a claim. ``recordings`` is the kind of evidence that they give."""

    claim: Claim
    default: Estimate
    cases: Sequence[Case]
    recordings: str

    @property
    def verdict(self) -> str:
        """That of the default, unless a reading or a recording that counts clearly opposes it."""
        own = self._judged(self.default)
        opposite = {"holds": "differs", "differs": "holds"}.get(own)
        opposed = any(self._judged(case.estimate) == opposite for case in self._counted)
        return "inconclusive" if opposed else own

    @property
    def depends_on(self) -> str:
        """A sentence for each choice under which an inconclusive claim would be decided."""
        if self.verdict != "inconclusive":
            return ""
        decisive = {"holds", "differs"} - {self._judged(self.default)}
        choices = [list(cases) for _, cases in groupby(self._counted, lambda case: case.choice)]
        return " ".join(
            self._sentence(cases)
            for cases in choices
            if decisive & {self._judged(case.estimate) for case in cases}
        )

    def row(self) -> dict[str, Any]:
        """The claim's row of claims.csv."""
        claim, found = self.claim, self.default
        return {
            "id": claim.id,
            "source": claim.source,
            "statement": claim.statement,
            "paper_value": claim.paper_value,
            **found.columns,
            "evidence": claim.evidence(self.recordings),
            "dataset": self._dataset(found),
            "verdict": self.verdict,
            "kind": claim.kind,
            "people": found.people,
            "depends_on": self.depends_on,
        }

    def readings(self) -> list[dict[str, Any]]:
        """The claim's rows of extra_readings.csv: the default, and then each case."""
        least, most = self.claim.bounds
        return [
            {
                "dataset": self._dataset(case.estimate),
                "id": self.claim.id,
                "choice": case.choice,
                "reading": case.label,
                **case.estimate.columns,
                "verdict": self._judged(case.estimate),
                "counts": case.choice != RECORDING or self.claim.general,
                "people": case.estimate.people,
                "rests_on": case.estimate.rests_on,
                "criterion_low": least,
                "criterion_high": most,
                "statement": self.claim.statement,
            }
            for case in (Case("default", "our defaults", self.default), *self.cases)
        ]

    @property
    def _counted(self) -> list[Case]:
        return [case for case in self.cases if case.choice != RECORDING or self.claim.general]

    def _judged(self, estimate: Estimate) -> str:
        return self.claim.verdict(estimate, self.recordings)

    def _dataset(self, estimate: Estimate) -> str:
        return CIRCUIT if self.claim.needs == "circuit" else estimate.dataset or THEORY

    def _sentence(self, cases: list[Case]) -> str:
        parts = []
        for verdict, word in _WORDS.items():
            alike = [case for case in cases if self._judged(case.estimate) == verdict]
            if alike and cases[0].choice == RECORDING:
                parts.append(f"{word} on {_joined(_recordings(alike, cases), 'and')}")
            elif alike:
                parts.append(f"{word} with {_joined([case.label for case in alike], 'or')}")
        sentence = "; ".join(parts)
        sentence = f"fails{sentence[3:]}" if sentence.startswith("not") else sentence
        return f"{sentence[0].upper()}{sentence[1:]}."


def _recordings(some: list[Case], every: list[Case]) -> list[str]:
    """Data sets by name, with how many of their people are meant if that is not all of them."""
    names = []
    for dataset in dict.fromkeys(case.dataset for case in some):
        meant, listed = ([case for case in c if case.dataset == dataset] for c in (some, every))
        if len(meant) == len(listed):
            names.append(dataset)
        else:
            names.append(meant[0].label if len(meant) == 1 else f"{len(meant)} people of {dataset}")
    return names


def _joined(names: list[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
