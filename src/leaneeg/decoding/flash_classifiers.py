"""Our classifiers of a speller's epochs, (flashes, channels, times), in a user's form."""

from collections.abc import Mapping
from typing import Any

from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.preprocessing import FunctionTransformer

from leaneeg.arrays import FloatArray
from leaneeg.decoding.swlda import SWLDA
from leaneeg.errors import InputError


def stepwise_lda(sfreq: float, feature_hz: float, swlda: Mapping[str, Any]) -> Pipeline:
    """Block averages, and SWLDA with the settings ``swlda``."""
    return make_pipeline(_averaging(sfreq, feature_hz), SWLDA(**swlda))


def shrinkage_lda(sfreq: float, feature_hz: float) -> Pipeline:
    """Block averages, and LDA with Ledoit and Wolf's shrinkage."""
    lda = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto")
    return make_pipeline(_averaging(sfreq, feature_hz), lda)


def block_averages(epochs: FloatArray, block: int) -> FloatArray:
    """The mean of each whole ``block`` of volts, in microvolts: (flashes, channels × blocks)."""
    if not 1 <= block <= epochs.shape[2]:
        raise InputError(
            "The epoch holds no feature. Raise krusienski.epoch_s or lower feature_hz."
        )
    whole = epochs[:, :, : epochs.shape[2] // block * block]
    return 1e6 * whole.reshape(len(epochs), -1, block).mean(axis=2)


def _averaging(sfreq: float, feature_hz: float) -> FunctionTransformer:
    return FunctionTransformer(block_averages, kw_args={"block": round(sfreq / feature_hz)})
