"""A run's values and inputs, and the one CSV in which a project keeps those that it accepts."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from leaneeg.drift.inputs import FILES, VERSIONS, Inputs
from leaneeg.drift.values import checked_table
from leaneeg.reporting.tables import as_csv

#: The ``kind`` of a row whose id is "section: name", and whose value is in the column ``input``.
INPUT = "input"


@dataclass(frozen=True)
class Snapshot:
    """``values`` has the rows of `values_of`. The ``inputs`` may be unknown."""

    values: pd.DataFrame
    inputs: Inputs

    @classmethod
    def load(cls, path: Path) -> "Snapshot":
        """Accepted values, of this release or of an earlier one, which has the claims alone."""
        needed, remedy = ("id", "value", "verdict", "tolerance"), "Name another file, or remove it"
        table = checked_table(path, needed, "accepted values", remedy)
        if INPUT not in table:
            return cls(table, {})
        is_input, inputs = table["kind"] == INPUT, Inputs()
        for key, text in zip(table["id"][is_input], table[INPUT][is_input], strict=True):
            section, _, name = key.partition(": ")
            inputs.setdefault(section, {}).update({name: text} if name else {})
        return cls(table[~is_input].drop(columns=INPUT), inputs)

    def as_csv(self) -> str:
        """The text that `load` reads. An empty section has a row with no name.

        The commit is left out, since the file's own commit would outdate it.
        """
        rows = [
            {"id": f"{section}: {name}" if name else section, "kind": INPUT, INPUT: text}
            for section, entries in self.inputs.items()
            for name, text in (entries or {"": ""}).items()
            if section != FILES and (section, name) != (VERSIONS, "commit")
        ]
        return as_csv(pd.concat([self.values, pd.DataFrame(rows)], ignore_index=True))
