"""A P300 speller behind a coarse converter (Krusienski, Townsend and Sellers)."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import product

import mne
import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

from leaneeg.arrays import FloatArray
from leaneeg.decoding.speller import detect, spell
from leaneeg.decoding.swlda import SWLDA
from leaneeg.errors import InputError
from leaneeg.frontend.delta import fit_delta_modulator
from leaneeg.frontend.quantiser import RANGE_RULES, fit_quantiser
from leaneeg.papers.krusienski.sessions import Runs, Speller
from leaneeg.progress import tracked
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.mains import find_mains
from leaneeg.recordings.spellers.flashes import FLASH, Flashes, read_flashes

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


def score_speller(
    speller: Speller, settings: Settings, wanted: Iterable[Condition]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """`Experiment.score` in all conditions, with the recording's split and mains."""
    experiment = Experiment(speller, settings)
    spelled, detected = zip(*map(experiment.score, tracked(list(wanted), "Scoring")), strict=True)
    mains = experiment.mains
    recorded = {"split": speller.split, "real_mains": mains.ratio, "least_mains": mains.least_ratio}
    return pd.concat(spelled), pd.concat(detected).assign(**recorded)


class Experiment:
    """One subject's runs, ready to be scored under any condition. Only training runs are fitted."""

    def __init__(self, speller: Speller, settings: Settings) -> None:
        self._settings, self._n_train = settings, len(speller.train)
        self._flashes = [read_flashes(raw, "speller run") for raw in speller.train + speller.test]
        self._runs = [_without_flashes(raw) for raw in speller.train + speller.test]
        self._band_passed = self._filtered(self._runs, settings.band_hz)
        self._high_passed = self._filtered(self._runs, [settings.band_hz[0], np.inf])
        sfreq = self._runs[0].info["sfreq"]
        self.mains = find_mains(self._training(self._high_passed), sfreq, settings.band_hz)

    def score(self, condition: Condition) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The test characters as `spell` and `detect` give them, with the condition's columns."""
        features = [
            epoch_features(raw, flashes, self._settings.epoch_s, self._settings.feature_hz)
            for raw, flashes in zip(self._digitised(condition), self._flashes, strict=True)
        ]
        train, test = slice(self._n_train), slice(self._n_train, None)
        known, labels = np.vstack(features[train]), _joined(self._flashes[train]).is_target
        if condition.classifier == "swlda":
            classifier = SWLDA(**self._settings.swlda)  # type: ignore[arg-type]
        else:
            classifier = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto")
        fitted = classifier.fit(known, labels).decision_function(known)
        midpoint = (fitted[labels].mean() + fitted[~labels].mean()) / 2
        scores = classifier.decision_function(np.vstack(features[test]))
        flashes, columns = _joined(self._flashes[test]), asdict(condition)
        spelled = spell(
            flashes.characters, flashes.codes, flashes.is_target, scores, flashes.matrix
        )
        detected = detect(flashes.characters, flashes.is_target, scores, midpoint)
        return spelled.assign(**columns), detected.assign(**columns)

    def _digitised(self, condition: Condition) -> Runs:
        analogue = self._band_passed if condition.low_pass == "before" else self._high_passed
        runs = [raw.copy() for raw in analogue]
        if condition.added_mains:
            peak = np.sqrt(2) * condition.added_mains * self._training(self._band_passed).std()
            for raw in runs:
                # A grid's frequency is never exactly nominal, so it does not lock to the sampling.
                line = peak * np.sin(2 * np.pi * (self.mains.hz + 0.03) * raw.times)
                raw.apply_function(lambda signals, line=line: signals + line, channel_wise=False)
        training = self._training(runs)
        if condition.range_rule == DELTA:
            convert: Callable[[FloatArray], FloatArray] = fit_delta_modulator(training)
        else:
            convert = fit_quantiser(training, condition.bits, condition.range_rule)
        for raw in runs:
            raw.apply_function(convert, channel_wise=False)
        if condition.low_pass == "after":
            return self._filtered(runs, [0, self._settings.band_hz[1]])
        return runs

    def _filtered(self, runs: Runs, band_hz: list[float]) -> Runs:
        return [
            band_pass(raw.copy(), band_hz, self._settings.filter_order, causal=True) for raw in runs
        ]

    def _training(self, runs: Runs) -> FloatArray:
        return np.hstack([raw.get_data() for raw in runs[: self._n_train]])


def epoch_features(
    raw: mne.io.BaseRaw, flashes: Flashes, epoch_s: float, feature_hz: float
) -> FloatArray:
    """Each flash's epoch in microvolts, averaged in blocks: (flashes, channels × blocks)."""
    sfreq = raw.info["sfreq"]
    block = round(sfreq / feature_hz)
    n_blocks = int(epoch_s * sfreq + 1e-9) // max(block, 1)
    if not block or not n_blocks:
        raise InputError(
            "The epoch holds no feature. Raise krusienski.epoch_s or lower feature_hz."
        )
    if flashes.onsets.max() + n_blocks * block > raw.n_times:
        raise InputError(f"A run ends within {epoch_s:g} s of its last flash. Give the whole run.")
    epochs = sliding_window_view(raw.get_data(), n_blocks * block, axis=1).swapaxes(0, 1)
    return 1e6 * epochs[flashes.onsets].reshape(len(flashes.onsets), -1, block).mean(axis=2)


def _without_flashes(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """Each condition copies the runs, and thousands of annotations would take most of that time."""
    bare = raw.copy()
    bare.annotations.delete(
        [i for i, x in enumerate(raw.annotations.description) if FLASH.match(x)]
    )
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
