"""What time stamps say of a recording's rate, of its breaks, and of the sample at each time."""

import numpy as np

from leaneeg.arrays import FloatArray, IntArray

#: Samples may be stamped on arrival, in bursts or to the second. Shorter delays need be no loss.
LONGEST_DELAY_S = 1.05
#: A late stamp is no break if those of this many following samples catch up.
_CATCHING_UP = 512
_MANY_OVERLAPS = 3


def breaks_in(seconds: FloatArray, shortest_s: float = 0) -> IntArray:
    """The samples after a step, forward or back, that is far longer than the stamps' own jitter."""
    steps = np.diff(seconds)
    short = np.sort(np.abs(steps[np.abs(steps) <= LONGEST_DELAY_S]))
    if not short.any():
        return np.array([], int)
    # In bursts, most steps are tiny, but most of the time passes in the few long ones.
    usual = max(np.percentile(short, 98), short[np.cumsum(short).searchsorted(short.sum() / 2)])
    # Chunks that are stamped on arrival overlap now and then, by as much as they jitter.
    if len(overlaps := -steps[(steps < 0) & (steps > -LONGEST_DELAY_S)]) >= _MANY_OVERLAPS:
        usual = max(usual, overlaps.max())
    limit = max(shortest_s, 3 * usual)
    lag = seconds - np.nanmean(steps[np.abs(steps) <= limit]) * np.arange(len(seconds))

    def lasts(at: int) -> bool:
        before, after = lag[max(0, at - _CATCHING_UP) : at], lag[at : at + _CATCHING_UP]
        return steps[at - 1] < 0 or np.nanmin(after) - np.nanmin(before) > steps[at - 1] / 2

    jumps: list[int] = (1 + np.flatnonzero(np.abs(steps) > limit)).tolist()
    return np.array([at for at in jumps if lasts(at)], int)


def dejitter(seconds: FloatArray, breaks: IntArray) -> tuple[FloatArray, float]:
    """The stamps without their jitter, as a line from each break on, and the samples a second.

    A rate within 0.1% of a whole number is that number.
    """
    lines, products, squares = [], 0.0, 0.0
    for part in np.split(seconds, breaks):
        known = np.flatnonzero(np.isfinite(part))
        if len(known) < 2:
            lines.append(part)
            continue
        centred, middle = known - known.mean(), part[known].mean()
        product, square = centred @ (part[known] - middle), centred @ centred
        lines.append(middle + product / square * (np.arange(len(part)) - known.mean()))
        products, squares = products + product, squares + square
    rate = float(squares / products) if products > 0 else np.nan
    is_whole = np.isfinite(rate) and abs(rate - round(rate)) < 1e-3 * rate
    return np.concatenate(lines), float(round(rate)) if is_whole else rate


def rate_over_span(seconds: FloatArray, breaks: IntArray) -> tuple[float, float]:
    """The samples a second by each part's first and last stamp, and that rate's relative error."""
    n_steps, span, slack = 0, 0.0, 0.0
    for part in np.split(seconds, breaks):
        if len(known := np.flatnonzero(np.isfinite(part))) > 1:
            n_steps += known[-1] - known[0]
            span += part[known[-1]] - part[known[0]]
            slack += np.abs(np.diff(part[known])).max()
    return (n_steps / span, slack / span) if span > 0 else (np.nan, np.nan)


def samples_at(times: FloatArray, stamps: FloatArray) -> FloatArray:
    """The sample whose stamp is nearest to each time, or NaN for one outside them all."""
    order = np.argsort(stamps, kind="stable")[: np.isfinite(stamps).sum()]
    nearest = order[np.searchsorted((stamps[order[1:]] + stamps[order[:-1]]) / 2, times)]
    slack = np.median(np.diff(stamps[order])) if len(order) > 1 else 0
    is_inside = (times >= stamps[order[0]] - slack) & (times <= stamps[order[-1]] + slack)
    return np.where(is_inside, nearest, np.nan)
