"""What is said of the methods that have failed."""

import pandas as pd


def faults_in_words(faults: pd.DataFrame) -> list[str]:
    """A line for each method, with the first recording that it failed on, and why."""
    lines = []
    for method, rows in faults.groupby("method", sort=False):
        first, others = rows.iloc[0], len(rows) - 1
        more = f" and {others} more recording{'s' * (others > 1)}" if others else ""
        where = f"{first['subject']} ({first['dataset']}, in {first['paper']}){more}"
        lines.append(f"The method '{method}' failed on {where}: {first['fault']}")
    return lines
