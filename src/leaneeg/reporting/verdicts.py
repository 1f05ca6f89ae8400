"""From a claim's values under every reading and on every recording, to one verdict."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from leaneeg.reporting.claims import Claim
from leaneeg.reporting.intervals import Estimate
from leaneeg.reporting.tables import CIRCUIT, THEORY

#: The ``choice`` of a case that changes nothing, that changes several, and that is one recording.
DEFAULT, COMBINATION, RECORDING = "default", "combination", "recording"
#: On other data than the paper's, fewer people than this cannot make a claim differ.
LEAST_PEOPLE = 3
_DECISIVE = {"holds", "differs"}
_WORDS = {"holds": "holds", "differs": "not", "inconclusive": "unclear"}


@dataclass(frozen=True)
class Case:
    """A claim's value under the readings that ``changes`` names, or on one recording.

    Each choice that is varied also has a case with no changes, under its default's label.
    """

    choice: str
    label: str
    estimate: Estimate
    changes: frozenset[str] = frozenset()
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
        """That of the default, unless readings or recordings that count stand against it."""
        is_open = self._own != "untested" and (self._readings_split or self._recordings_split)
        return "inconclusive" if is_open or self._too_few_to_differ else self._own

    @property
    def reason(self) -> str:
        """Why the verdict is open, as a key of `REASONS`; empty if it is not."""
        if self.verdict != "inconclusive":
            return self.claim.lacks(self.default, self.recordings)
        if self._recordings_split:
            return "recording"
        return "reading" if self._readings_split else "data"

    @property
    def depends_on(self) -> str:
        """A sentence for each choice that changes the verdict, and one for the recordings."""
        if self._own == "untested":
            return ""
        sentences = []
        for choice, group in groupby(self.cases, lambda case: case.choice):
            cases = list(group)
            others = {self._judged(case.estimate) for case in cases} - {self._own}
            if choice == COMBINATION:
                cases = [case for case in cases if self._needs_all_its_changes(case)]
            elif choice == RECORDING:  # one person's doubt changes nothing
                others &= _DECISIVE if self.claim.general else set()
            if cases and others:
                sentences.append(self._sentence(cases))
        whom = f"{self.default.rests_on}, of {self.default.dataset}"
        if self._too_few_to_differ:
            sentences.append(
                f"It is missed on {whom}, but fewer than three people cannot refute it."
            )
        elif self._has_few_people and self.verdict == "holds":
            sentences.append(f"It rests on only {whom}.")
        return " ".join(sentences)

    @property
    def remark(self) -> str:
        """What the claim's entry says of a missing premise, or of a miss on the side of ours."""
        if self.claim.requires and self.reason == "premise" and not self.claim.lacking_premise:
            return f"It needs {self.claim.requires}, which this run lacks."
        if self._own != "differs":
            return self.claim.lacking_premise
        least, _ = self.claim.bounds
        return self.claim.if_below if self.default.value <= least else self.claim.if_above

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
            "reason": self.reason,
            "unit": claim.unit,
            "criterion": claim.criterion,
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
                "verdict": self._shown(case),
                "counts": case.choice != RECORDING or self.claim.general,
                "people": case.estimate.people,
                "rests_on": case.estimate.rests_on,
                "criterion_low": least,
                "criterion_high": most,
                "statement": self.claim.statement,
                "remark": self.remark if case.choice == DEFAULT else "",
                "criterion": self.claim.criterion_with_unit,
            }
            for case in (Case(DEFAULT, "our defaults", self.default), *self.cases)
        ]

    @cached_property
    def _own(self) -> str:
        return self._judged(self.default)

    @property
    def _other_readings(self) -> list[Case]:
        return [case for case in self.cases if case.changes]

    @property
    def _has_few_people(self) -> bool:
        """Whether it is judged on other people than the paper's, and too few to stand for them."""
        is_of_others = self.claim.evidence(self.recordings) == "other data"
        return is_of_others and 0 < (self.default.people or 0) < LEAST_PEOPLE

    @property
    def _too_few_to_differ(self) -> bool:
        return self._own == "differs" and self._has_few_people

    @property
    def _readings_split(self) -> bool:
        """Whether readings clearly disagree, or only some of them say that the paper is wrong."""
        verdicts = {self._own, *(self._judged(case.estimate) for case in self._other_readings)}
        return verdicts >= _DECISIVE or (
            self._own == "differs" and not self._has_few_people and len(verdicts) > 1
        )

    @property
    def _recordings_split(self) -> bool:
        alone = (self._judged(case.estimate) for case in self.cases if case.choice == RECORDING)
        return self.claim.general and {self._own, *alone} >= _DECISIVE

    def _needs_all_its_changes(self, case: Case) -> bool:
        """Whether a combination gives a verdict that neither the default nor a part of it does."""
        parts = [other.estimate for other in self._other_readings if other.changes < case.changes]
        return self._judged(case.estimate) not in {self._own, *map(self._judged, parts)}

    def _judged(self, estimate: Estimate) -> str:
        return self.claim.verdict(estimate, self.recordings)

    def _shown(self, case: Case) -> str:
        """A case's verdict in the table, where too few people refute no reading either."""
        verdict = self._judged(case.estimate)
        is_too_few = verdict == "differs" and case.choice != RECORDING and self._has_few_people
        return "inconclusive" if is_too_few else verdict

    def _dataset(self, estimate: Estimate) -> str:
        return CIRCUIT if self.claim.needs == "circuit" else estimate.dataset or THEORY

    def _sentence(self, cases: list[Case]) -> str:
        parts = []
        for verdict, word in _WORDS.items():
            alike = [case for case in cases if self._judged(case.estimate) == verdict]
            if alike and cases[0].choice == RECORDING:
                parts.append(f"{word} on {joined(_recordings(alike, cases), 'and')}")
            elif alike and cases[0].choice == COMBINATION:
                parts.append(f"{word} with {', or with '.join(case.label for case in alike)}")
            elif alike:
                parts.append(f"{word} with {joined([case.label for case in alike], 'or')}")
        sentence = "; ".join(parts)
        sentence = f"fails{sentence[3:]}" if sentence.startswith("not") else sentence
        return f"{sentence[0].upper()}{sentence[1:]}."


def joined(names: Sequence[str], conjunction: str) -> str:
    """Such as "a, b and c"."""
    return f" {conjunction} ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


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
