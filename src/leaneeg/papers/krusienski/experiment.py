"""A P300 speller behind a coarse converter (Krusienski, Townsend and Sellers)."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import product
from typing import Any

import mne
import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from leaneeg.arrays import FloatArray
from leaneeg.decoding.speller import SPELLED, detect, spell
from leaneeg.errors import InputError
from leaneeg.frontend.quantiser import RANGE_RULES
from leaneeg.methods.calling import Code
from leaneeg.methods.classify import Classifier
from leaneeg.methods.quantise import quantised
from leaneeg.methods.scores import timed
from leaneeg.methods.table import BUILT_IN, CLASSIFY, QUANTISE, UNIFORM_QUANTISER, Method
from leaneeg.papers.krusienski.sessions import Runs, Speller
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.mains import Mains, find_mains
from leaneeg.recordings.spellers.flashes import Flashes, find_flashes, read_flashes
from leaneeg.reporting.extents import extent

DELTA = "delta"


@dataclass(frozen=True)
class Settings:
    """The settings that every condition shares."""

    band_hz: list[float]
    filter_order: int
    epoch_s: float
    feature_hz: float
    swlda: dict[str, float]


@dataclass(frozen=True)
class Condition:
    """One front end and classifier.

    ``range_rule`` is "delta" for a delta modulator, which has one bit. ``low_pass`` is "before" the
    converter, as in the paper, or "after" it, which leaves the mains in. ``added_mains`` is a
    simulated line, as a multiple of the EEG's RMS.
    """

    bits: int
    range_rule: str
    classifier: str = "swlda"
    low_pass: str = "before"
    added_mains: float = 0.0


def conditions(
    bits: Sequence[int], range_rule: str, added_mains: Sequence[float]
) -> Iterator[Condition]:
    """The paper's condition at each depth, and those that differ from it in one respect."""
    for rule, mains in product(RANGE_RULES, added_mains):
        if rule != range_rule:
            yield Condition(1, rule, low_pass="after", added_mains=mains)
    yield from (Condition(1, DELTA, classifier) for classifier in ("swlda", "lda"))
    if range_rule != "symmetric":  # which delta modulation is compared with
        yield from (Condition(depth, "symmetric", "lda") for depth in (1, 12))
    for depth in sorted(bits):
        yield from (Condition(depth, rule) for rule in RANGE_RULES)
        yield Condition(depth, range_rule, classifier="lda")
        for mains in (0.0, *added_mains):
            yield Condition(depth, range_rule, low_pass="after", added_mains=mains)


@dataclass(frozen=True)
class Outcome:
    """The test characters as `spell` and `detect` give them, with the condition's columns.

    ``seconds`` of CPU went into passing the runs through the quantiser, and fitting the classifier.
    """

    spelled: pd.DataFrame
    detected: pd.DataFrame
    seconds: float


class Experiment:
    """One subject's runs, ready to be scored under any condition. Only training runs are fitted."""

    def __init__(self, speller: Speller, settings: Settings) -> None:
        self._settings, self._split, self._n_train = settings, speller.split, len(speller.train)
        self._flashes = [read_flashes(raw, "speller run") for raw in speller.train + speller.test]
        self._runs = [_without_flashes(raw) for raw in speller.train + speller.test]
        self._band_passed = self._filtered(self._runs, settings.band_hz)
        self._sfreq = self._runs[0].info["sfreq"]

    @cached_property
    def mains(self) -> Mains:
        """The line noise in the training runs."""
        return find_mains(self._training(self._high_passed), self._sfreq, self._settings.band_hz)

    def score(
        self, condition: Condition, own: Code | None = None, rng: np.random.Generator | None = None
    ) -> Outcome:
        """Train and test. A user's ``own`` method replaces the condition's of its kind."""
        stages = {method.kind: Code(method) for method in self._methods_of(condition)}
        stages |= {own.method.kind: own} if own else {}
        offered = {"sfreq": self._sfreq, "rng": rng}
        signals, coding_s = timed(self._digitised, condition, stages[QUANTISE], offered)
        train, test = slice(self._n_train), slice(self._n_train, None)
        labels, flashes = _joined(self._flashes[train]).is_target, _joined(self._flashes[test])

        def epochs(part: slice) -> FloatArray:  # cut afresh, since a classifier may change them
            scaled = [stages[CLASSIFY].method.gain * signal for signal in signals[part]]
            return cut_epochs(scaled, self._flashes[part], self._epoch_samples)

        classifier, fit_s = timed(Classifier, stages[CLASSIFY], offered, epochs(train), labels)
        fitted, scores = classifier.scores(epochs(train)), classifier.scores(epochs(test))
        midpoint = (fitted[labels].mean() + fitted[~labels].mean()) / 2
        spelled = pd.DataFrame(columns=SPELLED)
        if flashes.can_spell:
            coded = flashes.characters, flashes.codes, flashes.is_target
            spelled = spell(*coded, scores, flashes.matrix)
        detected, named = (
            detect(flashes.characters, flashes.is_target, scores, midpoint),
            asdict(condition),
        )
        return Outcome(spelled.assign(**named), detected.assign(**named), coding_s + fit_s)

    def tables(self, outcomes: Collection[Outcome]) -> dict[str, pd.DataFrame]:
        """``spelled`` and ``detected`` of all conditions, with the recording's split and mains."""
        detected = pd.concat(outcome.detected for outcome in outcomes).assign(
            split=self._split,
            real_mains=self.mains.ratio,
            least_mains=self.mains.least_ratio,
            is_block=not self._flashes[0].can_spell,
        )
        return {"spelled": pd.concat(outcome.spelled for outcome in outcomes), "detected": detected}

    def extents(self) -> pd.DataFrame:
        """How much is tested: all the flashes, and the part "spelled" if they form characters."""
        flashes = _joined(self._flashes[self._n_train :])
        seconds = sum(raw.duration for raw in self._runs[self._n_train :])
        if not flashes.can_spell:
            return extent(seconds, len(flashes.onsets), "test flashes")
        amount = seconds, flashes.characters[-1] + 1, "test characters"
        return pd.concat([extent(*amount), extent(*amount, part="spelled")])

    def _methods_of(self, condition: Condition) -> tuple[Method, Method]:
        uniform = UNIFORM_QUANTISER.with_options(rule=condition.range_rule)
        quantiser = (
            uniform if condition.range_rule in RANGE_RULES else BUILT_IN[condition.range_rule]
        )
        options = {"feature_hz": self._settings.feature_hz, "swlda": self._settings.swlda}
        return quantiser, BUILT_IN[condition.classifier].with_options(**options)

    @cached_property
    def _high_passed(self) -> Runs:
        return self._filtered(self._runs, [self._settings.band_hz[0], np.inf])

    @cached_property
    def _epoch_samples(self) -> int:
        """A run may end within the epoch's last samples, which fill no block of the features."""
        epoch_s, block = self._settings.epoch_s, round(self._sfreq / self._settings.feature_hz)
        whole = int(epoch_s * self._sfreq + 1e-9)
        runs = zip(self._runs, self._flashes, strict=True)
        room = min(raw.n_times - flashes.onsets.max() for raw, flashes in runs)
        if room < whole - whole % max(block, 1):
            raise InputError(
                f"A run ends within {epoch_s:g} s of its last flash. Give the whole run."
            )
        return int(min(whole, room))

    def _digitised(
        self, condition: Condition, quantiser: Code, offered: dict[str, Any]
    ) -> list[FloatArray]:
        """Each run as the classifier's side has it, in volts."""
        analogue = self._band_passed if condition.low_pass == "before" else self._high_passed
        signals, gain = [raw.get_data() for raw in analogue], quantiser.method.gain
        if condition.added_mains:
            peak = np.sqrt(2) * condition.added_mains * self._training(self._band_passed).std()
            for signal, raw in zip(signals, analogue, strict=True):
                # A grid's frequency is never exactly nominal, so it does not lock to the sampling.
                signal += peak * np.sin(2 * np.pi * (self.mains.hz + 0.03) * raw.times)
        sent = [gain * signal for signal in signals]
        training = np.hstack(sent[: self._n_train])
        signals = [x / gain for x in quantised(quantiser, sent, training, condition.bits, offered)]
        if condition.low_pass == "before":
            return signals
        runs = [
            raw.copy().apply_function(lambda _, signal=signal: signal, channel_wise=False)
            for raw, signal in zip(analogue, signals, strict=True)
        ]
        return [raw.get_data() for raw in self._filtered(runs, [0, self._settings.band_hz[1]])]

    def _filtered(self, runs: Runs, band_hz: list[float]) -> Runs:
        return [
            band_pass(raw.copy(), band_hz, self._settings.filter_order, causal=True) for raw in runs
        ]

    def _training(self, runs: Runs) -> FloatArray:
        return np.hstack([raw.get_data() for raw in runs[: self._n_train]])


def cut_epochs(
    signals: Sequence[FloatArray], flashes: Sequence[Flashes], n_times: int
) -> FloatArray:
    """From runs of (channels, times), each flash's epoch: (flashes, channels, n_times)."""
    starts = np.cumsum([0, *(signal.shape[1] for signal in signals[:-1])])
    onsets = [start + run.onsets for start, run in zip(starts, flashes, strict=True)]
    windows = sliding_window_view(np.hstack(signals), n_times, axis=1).swapaxes(0, 1)
    return np.ascontiguousarray(windows[np.concatenate(onsets)])


def _without_flashes(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Each condition copies the runs, and thousands of annotations would take most of that time."""
    bare = raw.copy()
    bare.annotations.delete(list(find_flashes(raw.annotations.description)))
    return bare


def _joined(runs: list[Flashes]) -> Flashes:
    """The flashes of several runs, with their characters numbered through."""
    firsts = np.cumsum([0, *(run.characters[-1] + 1 for run in runs[:-1])])
    return Flashes(
        np.concatenate([run.onsets for run in runs]),
        np.concatenate([run.codes for run in runs]),
        np.concatenate([run.is_target for run in runs]),
        np.concatenate([run.characters + first for run, first in zip(runs, firsts, strict=True)]),
        runs[0].shape,
    )
