"""The data of Figs. 2 and 3, and of the extras."""

from typing import Any

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.frontend.pairs import gaussian_bit_saving
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.papers.boring import trends
from leaneeg.reporting.against_plots import against_plot
from leaneeg.reporting.tables import SUBJECT, datasets_of, people_of, stack

NOISE_SHARES = (0, 0.02, 0.05, 0.1, 0.2)


def fig2_correlation_theory(head: dict[str, Any]) -> pd.DataFrame:
    """Fig. 2, top: the head model's correlation against angle, by skull ratio."""
    angles, curves = np.linspace(0, np.pi, 181), {}
    for ratio in head["skull_ratios"]:
        correlation = scalp_correlation(four_shell_head(head, skull_ratio=ratio), angles)
        curves[ratio] = pd.DataFrame({"angle": angles, "correlation": correlation})
    return stack(curves, "skull_ratio")


def fig2_correlation(pairs: pd.DataFrame) -> pd.DataFrame:
    """Fig. 2, bottom: the measured correlation in bins of angle, as means over people."""
    return _named(_binned(pairs, "correlation").reset_index(drop=True), pairs)


def fig2_correlation_pairs(pairs: pd.DataFrame) -> pd.DataFrame:
    """Fig. 2's points. ``nearest`` marks those of its inset, which the claim is judged on."""
    return pairs.assign(nearest=pairs["nearest"] & pairs.index.isin(_dense_caps(pairs).index))


def fig2_correlation_theirs(pairs: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Fig. 2's three curves, beside the values of the authors' own plot."""
    bins = fig2_correlation(pairs).set_index("angle")
    curves = {series: bins[series] for series in ("mean", "p10", "p90")}
    return against_plot(printed, "fig2", curves).assign(dataset=datasets_of(pairs))


def extra_against_plots(pairs: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """The same, since no other plot of the authors' has been found."""
    return fig2_correlation_theirs(pairs, printed)


def fig3_bit_saving(pairs: pd.DataFrame) -> pd.DataFrame:
    """Fig. 3: the measured saving in bins of angle. The percentiles are those of dense caps."""
    percentiles = _binned(_dense_caps(pairs), "bit_saving")[["p10", "p90"]]
    bins = _binned(pairs, "bit_saving")[["angle", "mean"]].join(percentiles)
    return _named(bins.reset_index(drop=True), pairs)


def fig3_bit_saving_lines(pairs: pd.DataFrame, target_angle_rad: float) -> pd.DataFrame:
    """Fig. 3's three regressions, at the target angle and at both ends of the measured ones.

    Each is the mean of the lines of the people whom its claim is judged on.
    """
    angles, lines = np.array([target_angle_rad, pairs["angle"].min(), pairs["angle"].max()]), {}
    for name in ("mean", "p10", "p90"):
        people = _each_person(pairs if name == "mean" else _dense_caps(pairs), "bit_saving")
        fit = np.mean([trends.saving_lines(*person)[name] for person in people], axis=0)
        line = pd.DataFrame({"angle": angles, "bit_saving": np.polyval(fit, np.log(angles))})
        r2 = np.mean([trends.r_squared(*person) for person in people]) if name == "mean" else np.nan
        lines[name] = line.assign(people=len(people), r2=r2)
    return _named(stack(lines, "line"), pairs)


def extra_recordings(draws: pd.DataFrame) -> pd.DataFrame:
    """The paper's statistics, as observed on each recording."""
    left_out = [
        "draw",
        "blocks",
        "spread_shrinks",
        "mmse_gain",
        "p10_in_log_bins",
        *trends.DEFAULT_READINGS,
    ]
    return draws[draws["draw"] == 0].drop(columns=left_out)


def extra_noise_floor(head: dict[str, Any]) -> pd.DataFrame:
    """Section 4.1's worry: the model's saving when each sensor adds noise of its own."""
    angles = np.geomspace(0.005, 0.5, 81)
    clean = scalp_correlation(four_shell_head(head), angles)
    curves = {
        share: pd.DataFrame(
            {"angle": angles, "bit_saving": gaussian_bit_saving(clean / (1 + share**2))}
        )
        for share in NOISE_SHARES
    }
    return stack(curves, "noise_share")


def _dense_caps(pairs: pd.DataFrame) -> pd.DataFrame:
    """The pairs of the caps that are as dense as the paper's, or of all if none is."""
    near = pairs["angle"].where(pairs["nearest"]).groupby(people_of(pairs)).transform("mean")
    is_dense = near <= trends.NEAR_RAD
    return pairs[is_dense] if is_dense.any() else pairs


def _each_person(pairs: pd.DataFrame, column: str) -> list[tuple[FloatArray, FloatArray]]:
    return [(own["angle"].to_numpy(), own[column].to_numpy()) for _, own in pairs.groupby(SUBJECT)]


def _binned(pairs: pd.DataFrame, column: str) -> pd.DataFrame:
    """Each bin's mean over the people who have pairs in it, by the bin's number."""
    bins = pd.concat(trends.binned(*person) for person in _each_person(pairs, column))
    return bins.groupby((bins["angle"] / trends.BIN_RAD).astype(int).to_numpy()).mean()


def _named(table: pd.DataFrame, pairs: pd.DataFrame) -> pd.DataFrame:
    """The table, headed by the recordings that the pairs are from."""
    people = pairs[SUBJECT].drop_duplicates()
    subject = people["subject"].iloc[0] if len(people) == 1 else f"{len(people)} people"
    return table.assign(dataset=datasets_of(pairs), subject=subject)[[*SUBJECT, *table]]
