"""Stepwise linear discriminant analysis."""

from numbers import Real
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import dger
from scipy.special import fdtrc
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import check_is_fitted, validate_data

from leaneeg.arrays import FloatArray

#: A feature is collinear with those in the model when they leave less than this of its variance.
COLLINEAR = 1e-9


class SWLDA(ClassifierMixin, BaseEstimator):
    """Least squares on two classes labelled ±1, with features chosen by partial F-tests.

    From an empty model, each step adds the best feature if its p-value is below ``p_enter`` and
    fewer than ``max_features`` are in. Otherwise it drops the worst if that is above
    ``p_remove``, and otherwise it stops. Constant and collinear features never enter. A model
    that selects nothing predicts the larger class.

    Parameters
    ----------
    p_enter, p_remove : float
        Probabilities, with 0 < ``p_enter`` <= ``p_remove`` <= 1.
    max_features : int
        The most features in the model.

    Attributes
    ----------
    support_ : array of bool, shape (features,)
        The features in the model.
    coef_ : array, shape (1, features)
        Their weights, each in one over its feature's unit.
    intercept_ : array, shape (1,)
        The decision function's constant.
    classes_ : array, shape (2,)
        The two labels. The decision function is positive for the second.
    """

    def __init__(
        self, p_enter: float = 0.10, p_remove: float = 0.15, max_features: int = 60
    ) -> None:
        self.p_enter = p_enter
        self.p_remove = p_remove
        self.max_features = max_features

    def fit(self, X: ArrayLike, y: ArrayLike) -> Self:
        """Select and weight the features.

        Parameters
        ----------
        X : array, shape (samples, features)
            The features, in any units.
        y : array, shape (samples,)
            Each sample's label, of two classes.

        Returns
        -------
        self : SWLDA
            The fitted model.
        """
        are_numbers = all(isinstance(value, Real) for value in self.get_params().values())
        if not (are_numbers and 0 < self.p_enter <= self.p_remove <= 1 <= self.max_features):
            raise ValueError("SWLDA needs 0 < p_enter <= p_remove <= 1, and max_features >= 1.")
        features, labels = validate_data(self, X, y, dtype=np.float64)
        check_classification_targets(labels)
        self.classes_, index = np.unique(labels, return_inverse=True)
        if len(self.classes_) != 2:
            found = "one class" if len(self.classes_) == 1 else f"{len(self.classes_)} classes"
            raise ValueError(f"Only binary classification is supported. y has {found}.")

        table = np.column_stack([features, 2.0 * index - 1])
        origin = table[0].copy()
        table -= origin  # makes a constant exactly zero, which subtracting its mean need not
        means = table.mean(axis=0)
        table -= means
        scatter = table.T @ table
        scales = np.sqrt(np.where(np.diag(scatter) > 0, np.diag(scatter), 1))
        swept = np.asfortranarray(scatter / np.outer(scales, scales))
        self.support_ = self._select(swept, len(table))
        weights = np.where(self.support_, swept[:-1, -1] * scales[-1] / scales[:-1], 0)
        means += origin
        self.coef_, self.intercept_ = weights[None], means[-1:] - means[:-1] @ weights
        return self

    def decision_function(self, X: ArrayLike) -> FloatArray:
        """The fitted label of each sample, on the scale of ±1.

        Parameters
        ----------
        X : array, shape (samples, features)
            The features, in the units that the model was fitted in.

        Returns
        -------
        scores : array, shape (samples,)
            Positive for ``classes_[1]``.
        """
        check_is_fitted(self)
        return np.asarray(validate_data(self, X, reset=False) @ self.coef_[0] + self.intercept_[0])

    def predict(self, X: ArrayLike) -> np.ndarray:
        """The class of each sample.

        Parameters
        ----------
        X : array, shape (samples, features)
            The features, in the units that the model was fitted in.

        Returns
        -------
        labels : array, shape (samples,)
            Each is one of ``classes_``.
        """
        positive = self.decision_function(X) > 0
        return np.asarray(self.classes_[positive.astype(int)])

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_class = False
        return tags

    def _select(self, swept: FloatArray, n_samples: int) -> np.ndarray:
        """Sweep the correlation matrix, whose last column is the labels', on the chosen features.

        After a sweep, a feature's entry in that column, squared and over its pivot, is what adding
        or dropping it would change in the residual. So no candidate needs a refit.
        """
        chosen = np.zeros(len(swept) - 1, bool)
        pivots, visited = swept.diagonal()[:-1], set()
        while (state := chosen.tobytes()) not in visited:
            visited.add(state)
            residual, count = swept[-1, -1], int(chosen.sum())
            if residual < COLLINEAR:
                break
            changes = swept[:-1, -1] ** 2 / np.maximum(np.abs(pivots), COLLINEAR)
            gains = np.where(chosen | (pivots < COLLINEAR), 0, changes)
            # Of copies of one feature, the first enters, whatever rounding does to the others.
            best = int((gains >= gains.max() * (1 - 1e-10)).argmax())
            freedom = n_samples - count - 2
            if (
                count < self.max_features
                and freedom > 0
                and _p_value(gains[best], residual - gains[best], freedom) < self.p_enter
            ):
                _sweep(swept, best, +1)
                chosen[best] = True
            elif count:
                worst = int(np.where(chosen, changes, np.inf).argmin())
                if _p_value(changes[worst], residual, freedom + 1) > self.p_remove:
                    _sweep(swept, worst, -1)
                    chosen[worst] = False
        return chosen


def _p_value(change: float, residual: float, freedom: int) -> float:
    return float(fdtrc(1, freedom, change * freedom / max(residual, 1e-300)))


def _sweep(matrix: FloatArray, index: int, direction: int) -> None:
    """The symmetric sweep operator, in place: +1 adds a regressor and −1 removes it."""
    column = matrix[:, index].copy()
    pivot = column[index]
    dger(-1 / pivot, column, column, a=matrix, overwrite_a=True)
    matrix[:, index] = matrix[index] = direction * column / pivot
    matrix[index, index] = -1 / pivot
