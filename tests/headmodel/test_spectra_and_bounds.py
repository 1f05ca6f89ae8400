import numpy as np
import pytest
from pytest import approx
from scipy.special import sph_harm_y

from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.bounds import capacity, dipole_power, error_bound
from leaneeg.headmodel.dipoles import scalp_potential
from leaneeg.headmodel.spectra import nyquist_degree, scalp_correlation

HEAD = HeadModel((7.8, 7.9, 8.6, 9.2), (1, 5, 1 / 15, 1))


def test_correlation_is_the_sum_over_every_harmonic():
    pairs = np.array([(n, m) for n in range(70) for m in range(-n, n + 1)]).T
    here, there = (HEAD.transfer(pairs[0]) * sph_harm_y(*pairs, polar, 0.4) for polar in (1, 1.23))
    assert scalp_correlation(HEAD, 0.23) == approx(
        np.vdot(here, there).real / np.vdot(here, here).real
    )


@pytest.mark.parametrize(("ratio", "degree"), [(15, 15), (30, 13), (80, 9)])
def test_nyquist_degrees_match_an_independent_computation(ratio, degree):
    assert nyquist_degree(HeadModel(HEAD.radii, (1, 5, 1 / ratio, 1)), 0.99) == degree


@pytest.mark.parametrize(("depth", "bits", "bound"), [(1, 33.51, 0.00229), (4, 13.30, 0.244)])
def test_bounds_match_an_independent_computation(depth, bits, bound):
    found = capacity(dipole_power(HEAD, depth), 1e-5)
    assert (found, error_bound(HEAD, found)) == approx((bits, bound), rel=3e-3)


def test_orthonormal_powers_add_up_to_the_integral_over_the_sphere():
    cosines, weights = np.polynomial.legendre.leggauss(200)
    potential = 4 * np.pi * scalp_potential(HEAD, 5.8, np.arccos(cosines))
    assert dipole_power(HEAD, 2, "orthonormal").sum() == approx(2 * np.pi * weights @ potential**2)
