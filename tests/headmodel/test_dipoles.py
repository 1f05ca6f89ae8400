import numpy as np
import pytest
from lfpykit.eegmegcalc import FourSphereVolumeConductor
from numpy.testing import assert_allclose

from leaneeg.errors import InputError
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import lead_field, scalp_potential
from leaneeg.headmodel.sensors import spiral_grid, unit

HEAD = HeadModel((7.8, 7.9, 8.6, 9.2), (1, 5, 1 / 15, 1))
ANGLES = np.array([0.01, 0.1, 0.3, 1, 2.5])


@pytest.mark.parametrize("radius", [2, 5, 7.5])
def test_potentials_match_lfpykit(radius):
    sensors = 9.2 * (1 - 1e-9) * np.column_stack([np.sin(ANGLES), 0 * ANGLES, np.cos(ANGLES)])
    peer = FourSphereVolumeConductor(
        sensors, list(HEAD.radii), list(HEAD.conductivities), iter_factor=1e-12
    )
    theirs = peer.get_dipole_potential(np.array([[0.0], [0], [1]]), np.array([0.0, 0, radius]))
    assert_allclose(scalp_potential(HEAD, radius, ANGLES), theirs[:, 0], 1e-5)


def test_a_homogeneous_sphere_has_its_closed_form():
    f, cosine = 6 / 9, np.cos(ANGLES)
    distance = np.sqrt(1 - 2 * f * cosine + f**2)
    exact = (2 * (cosine - f) / distance**3 + (1 / distance - 1) / f) / (4 * np.pi * 0.3 * 9**2)
    assert_allclose(scalp_potential(HeadModel((7, 8, 9), [0.3] * 3), 6, ANGLES), exact, 1e-9)


def test_the_lead_field_is_the_series_at_every_angle(rng):
    sensors, dipoles = spiral_grid(50), unit(rng.standard_normal((3, 3))) * [[1], [5], [7.6]]
    for column, dipole in zip(lead_field(HEAD, sensors, dipoles).T, dipoles, strict=True):
        angles = np.arccos(sensors @ unit(dipole))
        assert_allclose(column, scalp_potential(HEAD, np.linalg.norm(dipole), angles), atol=1e-8)


def test_a_source_outside_the_brain_is_refused():
    with pytest.raises(InputError, match="outside the brain"):
        scalp_potential(HEAD, 7.8, 0)
