"""A classifier of flashes at work. It is given no label but those that it is fitted to."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.methods.calling import Code

#: Added to each probability, so that one flash of which a model is sure cannot outvote all others.
LEAST_PROBABILITY = 1e-3


class Classifier:
    """A method's scikit-learn estimator, fitted to ``epochs`` of (flashes, channels, times)."""

    def __init__(
        self, code: Code, offered: Mapping[str, Any], epochs: FloatArray, is_target: BoolArray
    ) -> None:
        self._code, self._estimator = code, code.bind(code.loaded, offered)()
        code.require_options_taken()
        fit = code.part(self._estimator, "fit")
        with code.blamed():
            fit(epochs, is_target.astype(int))

    def scores(self, epochs: FloatArray) -> FloatArray:
        """Each flash's evidence of a target, in a form that can be added up over flashes."""
        code, estimator = self._code, self._estimator
        score = code.part(estimator, "decision_function", "predict_proba", "predict")
        with code.blamed():
            result = score(epochs)
        if hasattr(estimator, "decision_function") or not hasattr(estimator, "predict_proba"):
            return code.checked(result, (len(epochs),), score)
        probabilities = code.checked(result, (len(epochs), 2), score)
        nontarget, target = np.log(probabilities.clip(0, 1) + LEAST_PROBABILITY).T
        return np.asarray(target - nontarget)
