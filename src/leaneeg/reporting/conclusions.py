"""Whether a paper has reproduced, in a sentence that follows from its verdicts alone."""

from collections.abc import Mapping

import pandas as pd

from leaneeg.reporting.verdicts import joined

#: How the main claim is told, by its verdict, or by its reason where that says more.
_MAIN = {
    "holds": "It holds that {}",
    "differs": "It does not hold that {}",
    "reading": "Whether {} depends on how the paper is read",
    "recording": "Whether {} depends on the recording",
    "inconclusive": "There is too little data to say whether {}",
    "untested": "This run cannot test whether {}",
}
_DATA = {
    "paper data": "Its own data",
    "other data": "Other data than its own",
    "theory": "Theory, with no data",
    "simulated": "Simulated data",
}


def conclusion(claims: pd.DataFrame, main: Mapping[str, str]) -> str:
    """What became of the ``main`` claim, if one is named, and how many findings hold and differ."""
    verdicts = claims.loc[claims["kind"] == "finding", "verdict"].tolist()
    holding, differing = verdicts.count("holds"), verdicts.count("differs")
    findings = f"of its {len(verdicts)} finding{'s' * (len(verdicts) != 1)}"
    if set(verdicts) <= {"untested"}:
        tally = f"none {findings} is tested"
    else:
        tally = f"{holding or 'none'} {findings} hold{'s' * (holding < 2)}"
        tally += f", and {differing} differ{'s' * (differing == 1)}" if differing else ""
    if not main:
        return f"{tally[0].upper()}{tally[1:]}."
    claim = claims.loc[main["claim"]]
    return f"{_MAIN.get(claim['reason'], _MAIN[claim['verdict']]).format(main['that'])}; {tally}."


def data_behind(claims: pd.DataFrame) -> str:
    """Whose data the findings are judged on. A modelled circuit is no recording."""
    findings = claims[(claims["kind"] == "finding") & (claims["reason"] != "circuit")]
    return next(
        (words for kind, words in _DATA.items() if kind in set(findings["evidence"]) - {"theory"}),
        _DATA["theory"],
    )


def untested_cells(claims: Mapping[str, pd.DataFrame]) -> str:
    """How many untested findings are only cells of tables. ``claims`` are by the paper's name."""
    untested = {
        name: rows[(rows["kind"] == "finding") & (rows["verdict"] == "untested")]
        for name, rows in claims.items()
    }
    cells = {
        name: rows[rows["needs"].eq("paper data") & rows["source"].str.startswith("Table")]
        for name, rows in untested.items()
    }
    tables = [
        f"{joined(list(rows['source'].unique()), 'and')} of {name}"
        for name, rows in cells.items()
        if len(rows)
    ]
    if not tables:
        return ""
    count, total = (sum(map(len, each.values())) for each in (cells, untested))
    where = joined(tables, "and")
    return f"{count} of the {total} untested findings are cells of {where}, and need its own data."
