"""Tables I to III, as the paper prints them."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.papers.singh.methods import ORIGINAL, RATIOS, RIVALS
from leaneeg.reporting.layout import Layout, fixed
from leaneeg.reporting.tables import SUBJECT, number, people_in_words

#: The paper's name for each row of Table I, with the CSV's, its unit and its decimals.
PARAMETERS = {
    "Supply Voltage": ("Supply voltage (V)", " V", 1),
    "Resolution": ("Resolution (bits)", " bits", 0),
    "Sample rate": ("Sample rate (kS/s)", " kS/s", 1),
    "Power Consumption": ("Power (nW)", " nW", 0),
    "SFDR": ("SFDR (dB)", " dB", 2),
    "SNDR": ("SNDR (dB)", " dB", 2),
    "SNR": ("SNR (dB)", " dB", 2),
    "ENOB": ("ENOB (bits)", "", 2),
}
METHODS = {
    "bsbl": "BSBL",
    "sparse": "Sparse Reconstruction",
    "completion": "Proposed Reconstruction",
}
HEADER = ["Method", *(f"{ratio}:1, {whose}" for ratio in RATIOS for whose in ("ours", "paper"))]
_PAPERS_DATA = "The paper's figures are for BCI Competition III set I."


def table1_converter(table: pd.DataFrame) -> Layout:
    """The nine rows of the converter's summary."""
    figures = table.set_index("figure")[["calibrated_model", "paper"]]
    rows = [["Technology", "Behavioural model", "65 nm CMOS"]]
    for parameter, (figure, unit, decimals) in PARAMETERS.items():
        rows.append([parameter, *(fixed(value, decimals) + unit for value in figures.loc[figure])])
    fitted = (
        "The model is fitted to the paper: its noise and mismatch to the SNR and SFDR, and its "
        "energy per conversion step to the power. So agreement here does not test the paper."
    )
    return Layout(["Parameter", "Ours (fitted)", "Paper"], rows, [fitted])


def table2_nmse(table: pd.DataFrame, extents: pd.DataFrame, printed: dict[str, Any]) -> Layout:
    """Each method's mean and SD at each ratio. Every person weighs the same in both."""
    counted, rows = table.merge(extents[SUBJECT]), []
    for method, name in METHODS.items():
        cells = []
        for ratio in RATIOS:
            people = counted[(counted["method"] == method) & (counted["ratio"] == ratio)]
            spread = np.sqrt((people["sd"] ** 2).mean() + people["nmse"].var(ddof=0))
            paper = printed[f"nmse_{method}_{ratio}"], printed["table2_sd"][f"{method}_{ratio}"]
            both = (people["nmse"].mean(), spread), paper
            cells += [f"{fixed(mean, 3)} ± {fixed(sd, 3)}" for mean, sd in both]
        rows.append([name, *cells])
    return Layout(
        HEADER, rows, ["Cells are the mean ± SD over trials.", _ranking(counted), _PAPERS_DATA]
    )


def table3_accuracy(table: pd.DataFrame, extents: pd.DataFrame, printed: dict[str, Any]) -> Layout:
    """Each method's percent at each ratio, as the mean over people."""
    counted = table.merge(extents[SUBJECT])
    ours = counted.groupby(["method", "ratio"])["accuracy"].mean()

    def cells(method: str, ratio: int, claim: str) -> list[str]:
        return [fixed(ours.get((method, ratio), np.nan), 1), fixed(printed[claim], 0)]

    rows = [["Original (no compression)", *cells(*ORIGINAL, "accuracy_original") * len(RATIOS)]]
    for method, name in (METHODS | {"bsbl": "BSBL Reconstruction"}).items():
        each = (cells(method, ratio, f"accuracy_{method}_{ratio}") for ratio in RATIOS)
        rows.append([name, *(cell for pair in each for cell in pair)])
    return Layout(HEADER, rows, [*_whom_losses_count(counted), _PAPERS_DATA])


def _ranking(errors: pd.DataFrame) -> str:
    """The number that the ranking is judged on, which the means do not show."""
    logs = np.log(errors.pivot(index=SUBJECT, columns=["method", "ratio"], values="nmse")).mean()
    times = {
        (rival, ratio): np.exp(logs["completion", ratio] - logs[rival, ratio])
        for rival, ratio in product(RIVALS, RATIOS)
    }
    rival, ratio = max(times, key=times.__getitem__)
    return (
        "The ranking is judged on each person's ratio of two errors. Their geometric mean is "
        f"least in the proposal's favour against {METHODS[rival]} at {ratio}:1, "
        f"where it is {number(times[rival, ratio], 3)}."
    )


def _whom_losses_count(accuracies: pd.DataFrame) -> list[str]:
    if accuracies.empty:
        return ["None of these recordings has two classes of trials."]
    able = accuracies[accuracies["beats_chance"]]
    count, everyone = (len(rows[SUBJECT].drop_duplicates()) for rows in (able, accuracies))
    if count == everyone:
        return []
    whom = f"The claims about a loss count only the {count} of {people_in_words(everyone)} "
    whom += "whose original trials are classed better than chance."
    if not count:
        return [whom]
    means = able.groupby(["method", "ratio"])["accuracy"].mean()
    before, after = (fixed(means[key], 1) for key in (ORIGINAL, ("completion", 2)))
    return [whom, f"They have {before} on the originals, and {after} with the proposal at 2:1."]
