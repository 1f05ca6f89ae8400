"""A classifier: xDAWN covariances in the tangent space, from pyRiemann."""

from pyriemann.estimation import XdawnCovariances
from pyriemann.tangentspace import TangentSpace
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import Pipeline, make_pipeline


def xdawn(filters: int = 2) -> Pipeline:
    """An estimator of (flashes, channels, times), with so many spatial filters for each class."""
    covariances = XdawnCovariances(nfilter=filters, estimator="oas")
    return make_pipeline(covariances, TangentSpace(), LogisticRegression(max_iter=1000))
