import numpy as np
import pytest
from numpy.testing import assert_allclose
from sklearn.linear_model import ElasticNet

from leaneeg.errors import InputError
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import dipole_grid
from leaneeg.headmodel.elastic_net import elastic_net
from leaneeg.headmodel.localisation import (
    matlab_lasso,
    matlab_path,
    pick_sources,
    point_spread_width,
    reduce_rank,
    unit_lead_field,
)
from leaneeg.headmodel.sensors import icosahedral_grid, nearest_angles

HEAD = HeadModel((8.0, 8.5, 9.2), (0.33, 0.0042, 0.33))
DIPOLES = dipole_grid(HEAD, 1.0)


@pytest.mark.parametrize("l1_ratio", [0.01, 0.5, 0.95])
def test_elastic_net_matches_scikit_learn(l1_ratio, rng):
    matrix, target = rng.standard_normal((20, 90)), rng.standard_normal(20)
    peer = ElasticNet(2 / 20, l1_ratio=l1_ratio, fit_intercept=False, tol=1e-12, max_iter=10**6)
    assert_allclose(
        elastic_net(matrix, target, 2, l1_ratio), peer.fit(matrix, target).coef_, atol=1e-6
    )


def test_a_very_weak_penalty_meets_the_conditions_of_an_optimum():
    field = unit_lead_field(HEAD, icosahedral_grid(92), DIPOLES)
    x = elastic_net(field, field[:, 700], 2e-5, 0.5, tolerance=1e-9)
    pull = (field[:, 700] - field @ x) @ field / 1e-5
    assert_allclose(pull[x != 0], np.sign(x[x != 0]) + x[x != 0], atol=1e-2)
    assert np.abs(pull[x == 0]).max() < 1.01


def test_reducing_the_rank_leaves_the_solution():
    field = unit_lead_field(
        HEAD, icosahedral_grid(1212), DIPOLES[np.linalg.norm(DIPOLES, axis=1) < 7]
    )
    reduced = reduce_rank(field, 0.1)
    whole, small = (elastic_net(each, each[:, 700], 0.1, 0.01) for each in (field, reduced))
    assert len(reduced) < len(field) / 2
    assert_allclose(small, whole, atol=1e-3 * whole.max())


def test_deep_sources_spread_wider(rng):
    field = unit_lead_field(HEAD, icosahedral_grid(252), DIPOLES)
    sources = pick_sources(DIPOLES, 8.0, [1, 4], 2, rng)
    assert_allclose(8 - np.linalg.norm(DIPOLES[sources], axis=2), [[1, 1], [4, 4]], atol=0.2)
    shallow, deep = (
        point_spread_width(elastic_net(field, field[:, s], 0.1, 0.01), DIPOLES, s)
        for s in sources[:, 0]
    )
    assert 0 < shallow < deep


def test_matlabs_lasso_is_the_elastic_net_on_standardised_columns(rng):
    """MATLAB's objective is scikit-learn's, on columns of unit variance."""
    field = rng.standard_normal((25, 60))
    field /= np.linalg.norm(field, axis=0)
    peer = ElasticNet(0.1 / 5, l1_ratio=0.01, fit_intercept=False, tol=1e-13, max_iter=10**6)
    expected = 5 * peer.fit(5 * field, field[:, 3]).coef_
    assert_allclose(matlab_lasso(field, field[:, 3], 0.1, 0.01, 25), expected, atol=1e-4)


def test_the_path_stops_where_a_plain_walk_along_it_does(rng):
    field = rng.standard_normal((25, 60))
    field /= np.linalg.norm(field, axis=0)
    walk = (matlab_lasso(field, field[:, 3], p, 0.01, 25) for p in np.geomspace(100, 0.1, 50))
    first = next(x for x in walk if np.square(field[:, 3] - field @ x).sum() < 1e-3)
    for guess in (None, 0, 20, 49):
        found, _ = matlab_path(field, field[:, 3], 0.1, 0.01, 25, guess)
        assert_allclose(found, first, atol=1e-9)


@pytest.mark.parametrize("count", [12, 92, 492, 6252])
def test_icosahedral_grids_are_whole_and_even(count):
    angles = nearest_angles(icosahedral_grid(count))
    assert len(angles) == count
    assert angles.min() > 0.6 * angles.max()


def test_an_impossible_grid_names_the_nearest():
    with pytest.raises(InputError, match="nearest has 92"):
        icosahedral_grid(100)
