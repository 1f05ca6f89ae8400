"""The decoders by which a task's loss is measured: plain ones, in common use."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from pyriemann.spatialfilters import CSP
from pyriemann.tangentspace import TangentSpace
from scipy.fft import dct, rfft, rfftfreq
from scipy.signal.windows import tukey
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import LogisticRegression, RidgeClassifier
from sklearn.model_selection import StratifiedKFold

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.concatenation import ConcatenatedTrials

#: From features, and the labels and numbers of the trials that train, to its output for others.
Decoder = Callable[[FloatArray, np.ndarray, IntArray, IntArray], np.ndarray]
FOLDS = 4
#: More channels are first brought down to so many principal components.
MOST_CHANNELS = 64
#: A flash's discriminant is shrunk by this share of a variance.
FLASH_SHRINKAGE = 0.05
CSP_FILTERS = 6
#: What is added to each eigenvalue of a trial's covariance, as a share of their mean. CSP averages
#: over trials and needs next to none. The logarithm of a single trial's needs more.
CSP_RIDGE, TANGENT_RIDGE = 1e-6, 1e-3


def decode(task: Task, joined: ConcatenatedTrials, signals: FloatArray) -> dict[str, np.ndarray]:
    """Each decoder's output for every trial, after training on these signals' other trials.

    A flash gets a score, and a trial of the other task a class.
    """
    trials = _few_channels(np.nan_to_num(joined.cut(signals)), joined.n_validation)
    decoders: dict[str, Decoder]
    if task.name == "speller":
        features = _waveforms(trials, joined.sfreq, task.band_hz[1])
        decoders = {"a linear discriminant": _linear}
    else:
        features = _covariances(trials, joined.sfreq, task.band_hz)
        decoders = {"CSP": _csp, "the tangent-space decoder": _tangent}
    splits = list(_splits(joined))
    order = np.argsort(np.concatenate([test for _, test in splits]))
    outputs = {}
    for name, decoder in decoders.items():
        run = partial(decoder, features, joined.labels)
        outputs[name] = np.concatenate([run(train, test) for train, test in splits])[order]
    return outputs


def _splits(joined: ConcatenatedTrials) -> Iterator[tuple[IntArray, IntArray]]:
    """Unshuffled folds of the validation trials; and then all of those, for the test trials."""
    validation, test = np.split(np.arange(len(joined.labels)), [joined.n_validation])
    yield from StratifiedKFold(FOLDS).split(validation, joined.labels[validation])
    yield validation, test


def _few_channels(trials: FloatArray, n_validation: int) -> FloatArray:
    if trials.shape[1] <= MOST_CHANNELS:
        return trials
    changes = np.diff(trials[:n_validation])
    axes = np.linalg.eigh(np.tensordot(changes, changes, ((0, 2), (0, 2))))[1]
    return axes[:, -MOST_CHANNELS:].T @ trials


def _waveforms(trials: FloatArray, sfreq: float, high_hz: float) -> FloatArray:
    count = max(1, round(2 * high_hz * trials.shape[2] / sfreq))
    return dct(trials, norm="ortho")[..., :count].reshape(len(trials), -1)


def _covariances(trials: FloatArray, sfreq: float, band_hz: tuple[float, float]) -> FloatArray:
    """Within the sensorimotor rhythms, or over all frequencies if the signal ends below them."""
    frequencies = rfftfreq(trials.shape[2], 1 / sfreq)
    inside = (frequencies >= band_hz[0]) & (frequencies <= band_hz[1])
    spectra = rfft(trials * tukey(trials.shape[2], 0.25))[..., inside if inside.any() else ...]
    return np.asarray((spectra @ spectra.conj().mT).real)


def _ridged(covariances: FloatArray, share: float) -> FloatArray:
    level = np.diagonal(covariances, 0, 1, 2).mean(axis=1)[:, None, None]
    return covariances + (share * level + 1e-12) * np.eye(covariances.shape[1])


def _linear(
    features: FloatArray, labels: np.ndarray, train: IntArray, test: IntArray
) -> np.ndarray:
    """Least squares on two classes is Fisher's discriminant, and its ridge is a shrinkage."""
    # The median variance, since a few channels' blinks would set the mean.
    ridge = FLASH_SHRINKAGE * len(train) * float(np.median(features[train].var(axis=0))) + 1e-6
    model = RidgeClassifier(ridge, solver="cholesky")
    model.fit(features[train].astype(float), labels[train] == "target")
    return np.asarray(model.decision_function(features[test]))


def _csp(
    covariances: FloatArray, labels: np.ndarray, train: IntArray, test: IntArray
) -> np.ndarray:
    """Common spatial patterns of each class against the rest, and a discriminant of log powers."""
    covariances, classes = _ridged(covariances, CSP_RIDGE), np.unique(labels)
    powers = np.hstack(
        [
            CSP(CSP_FILTERS).fit(covariances[train], labels[train] == own).transform(covariances)
            for own in (classes[:1] if len(classes) == 2 else classes)
        ]
    )
    model = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto")
    return np.asarray(model.fit(powers[train], labels[train]).predict(powers[test]))


def _tangent(
    covariances: FloatArray, labels: np.ndarray, train: IntArray, test: IntArray
) -> np.ndarray:
    """Logistic regression in the tangent space at the training trials' arithmetic mean."""
    covariances = _ridged(covariances, TANGENT_RIDGE)
    space = TangentSpace({"mean": "euclid", "map": "riemann"}).fit(covariances[train])
    model = LogisticRegression(max_iter=1000)
    model.fit(space.transform(covariances[train]), labels[train])
    return np.asarray(model.predict(space.transform(covariances[test])))
