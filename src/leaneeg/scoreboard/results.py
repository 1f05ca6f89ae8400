"""One paper's scores, as its figure, its table and its sentences read them."""

from dataclasses import dataclass

import pandas as pd

from leaneeg.methods.scores import SECONDS
from leaneeg.reporting.tables import SUBJECT
from leaneeg.scoreboard.protocol import Protocol, in_order


@dataclass(frozen=True)
class Results:
    """The paper's rows of scores.csv and differences.csv."""

    protocol: Protocol
    scores: pd.DataFrame
    differences: pd.DataFrame

    @property
    def methods(self) -> list[str]:
        """Ours, and then the user's."""
        return list(self.scores["method"].unique())

    @property
    def conditions(self) -> list[str]:
        """From the smallest."""
        return in_order(self.scores["condition"])

    @property
    def people(self) -> int:
        """How many are scored."""
        return len(self.scores[SUBJECT].drop_duplicates())

    def of(self, metric: str) -> pd.DataFrame:
        """Each person's ``value``, beside the ``reference`` that the paper's own method has."""
        rows = self.scores[self.scores["metric"] == metric]
        papers = rows[rows["method"] == self.protocol.against]
        references = papers[["condition", *SUBJECT]].assign(reference=papers["value"])
        return rows.merge(references, how="left")

    def paired(self, method: str, against: str, metric: str) -> pd.DataFrame:
        """The rows of differences.csv for two methods, by condition."""
        rows = self.differences
        chosen = (rows["method"] == method) & (rows["against"] == against)
        return rows[chosen & (rows["metric"] == metric)].set_index("condition")

    def seconds(self, method: str) -> float:
        """A method's mean time of CPU, over people and conditions."""
        times = self.of(SECONDS)
        return float(times.loc[times["method"] == method, "value"].mean())
