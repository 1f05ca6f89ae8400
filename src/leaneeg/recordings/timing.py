"""A recording's rate and breaks: from the user, from its header, and from its time stamps."""

import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings import roles
from leaneeg.recordings.clock import LONGEST_DELAY_S, breaks_in, dejitter, rate_over_span
from leaneeg.recordings.formats.lazy import lazy_raw
from leaneeg.recordings.formats.opened import Opened, check_limits, mark_breaks, volts_per_unit
from leaneeg.recordings.formats.stated_rate import LEAST_SFREQ, MOST_SFREQ
from leaneeg.recordings.labels import is_clock

#: Stamps with no unit that give a rate above this may be minutes.
HIGH_SFREQ = 5000
#: Stamps that differ from the rate by the first share give a warning, and by the second an error.
#: A wireless device loses samples, so its stamps may fall short by more than they may exceed.
DOUBTFUL, FEWEST, MOST = 0.03, 0.6, 1.2
#: The seconds in each unit of time, by the pattern of its spellings.
_SECONDS = {
    r"s|secs?|seconds?": 1,
    r"ms|msecs?|millis(ec(ond)?s?)?": 1e-3,
    r"[uµμ]s(ecs?)?|micros(ec(ond)?s?)?": 1e-6,
    r"ns|nanos(ec(ond)?s?)?": 1e-9,
    r"min(ute)?s?": 60,
    r"h|hrs?|hours?": 3600,
}
_GIVE_SFREQ = "Give it with --sfreq, sfreq= or the sheet's column sfreq"


def settle_rate(opened: Opened, found: Sequence[str], path: Path, given: float | None) -> None:
    """Give a table its rate and breaks, and dejitter its stamps. ``found`` has the columns' roles.

    The user's rate overrules a table's own, but must match a header's.
    """
    raw, stated = opened.raw, opened.table_sfreq
    if stated is None:
        if given and abs((header := raw.info["sfreq"]) / given - 1) > 1e-3:
            raise bad_file(
                path, f"its header gives {header:g} Hz, not {given:g}", "Leave sfreq out"
            )
        return
    sfreq = given or stated
    stamps, gives_rate = _best_clock(opened, found, sfreq)
    breaks, measured = np.array([], int), math.nan
    if stamps is not None:
        is_wireless = bool(opened.nominal_rates or opened.only_eeg)
        breaks = breaks_in(stamps, LONGEST_DELAY_S if is_wireless else 0)
        opened.stamps, measured = dejitter(stamps, breaks)
        overall, precision = rate_over_span(stamps, breaks)
        if abs(overall / measured - 1) > DOUBTFUL + precision:  # they lag, and then catch up
            if math.isnan(sfreq):
                cause = f"its time stamps give {measured:.4g} Hz step by step, {overall:.4g} in all"
                raise bad_file(path, cause, _GIVE_SFREQ)
            measured = min(measured, overall, key=lambda rate: abs(rate - sfreq))
    if math.isnan(sfreq) and gives_rate:
        sfreq = _nominal(measured, opened.nominal_rates)
        if sfreq > HIGH_SFREQ:
            warn_about(path, f"its times give {sfreq:g} Hz. If they are no seconds, give sfreq")
    if math.isnan(sfreq):
        hint = f", though a column suggests {measured:.4g} Hz" if measured > 0 else ""
        raise bad_file(path, f"it does not give its sampling rate{hint}", _GIVE_SFREQ)
    check_limits(path, len(raw.ch_names), raw.n_times, sfreq)
    if abs(measured / sfreq - 1) > DOUBTFUL:
        disagreement = f"its time stamps give {measured:.4g} samples a second, not {sfreq:g}"
        if not given and not FEWEST < measured / sfreq < MOST:
            raise bad_file(path, disagreement, f"Check its rate. {_GIVE_SFREQ}")
        warn_about(path, f"{disagreement}; samples are lost, or the rate is wrong")
    opened.raw = lazy_raw(
        len(raw.ch_names), raw.n_times, sfreq, lambda a, b: raw.get_data(None, a, b)
    )
    if len(breaks):
        warn_about(path, f"{len(breaks)} gaps in time closed, with boundaries marked")
    mark_breaks(opened.raw, breaks)


def _nominal(measured: float, rates: Sequence[float]) -> float:
    if not rates:
        return measured if LEAST_SFREQ <= measured <= MOST_SFREQ else math.nan
    nearest = min(rates, key=lambda rate: abs(measured / rate - 1))
    # Among several rates, lost samples could pass for the next one down.
    least, most = (FEWEST, MOST) if len(rates) == 1 else (0.93, 1.07)
    return nearest if least < measured / nearest < most else math.nan


def _best_clock(
    opened: Opened, found: Sequence[str], sfreq: float
) -> tuple[FloatArray | None, bool]:
    """The first stamps that advance, in seconds, and whether the file says that they are times."""
    labels = opened.labels or [""] * len(found)
    named = [index for index, label in enumerate(labels) if is_clock(label)]
    unnamed = [i for i, role in enumerate(found) if role == roles.CLOCK and i not in named]
    for index in [*named, None, *unnamed]:
        if index is None:
            stamps = opened.stamps
        else:
            unit = opened.units[index] or _unit_in_label(labels[index])
            stamps = _in_seconds(opened.raw.get_data(index)[0], unit, sfreq)
        if stamps is not None and np.nansum(np.sign(np.diff(stamps))) > 0:
            return stamps, index not in unnamed
    return None, False


def _seconds_in(unit: str) -> float | None:
    return next((s for p, s in _SECONDS.items() if re.fullmatch(p, unit.strip().lower())), None)


def _unit_in_label(label: str) -> str:
    """'time_ms' and 'TimeMinutes' end in theirs."""
    words = re.findall(r"[A-Z]?[a-zµμ]+|[A-Z]+", label)
    return words[-1] if words and _seconds_in(words[-1]) else ""


def _in_seconds(times: FloatArray, unit: str, sfreq: float) -> FloatArray | None:
    """Go by the unit, by the size of a Unix time, or by a known rate. With no unit, in seconds."""
    known = times[np.isfinite(times)]
    if len(known) < 2 or not (span := known[-1] - known[0]) > 0:
        return None
    if seconds := _seconds_in(unit):
        return times * seconds
    if known[0] >= roles.UNIX_S and (power := math.log10(known[0] / roles.UNIX_S)) % 3 < 0.5:
        return times / 10 ** (power // 3 * 3)
    if math.isnan(sfreq) or sfreq <= 0:
        return None if unit and not volts_per_unit(unit) else times
    if (np.diff(known[:1000]) == 1).all():  # it numbers the samples
        return None
    return times / 1000 ** max(0, round(math.log10(span * sfreq / len(known)) / 3))
