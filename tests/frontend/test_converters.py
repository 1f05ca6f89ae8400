from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pytest import approx

from leaneeg.frontend.delta import DeltaModulator, fit_delta_modulator
from leaneeg.frontend.power import PowerModel
from leaneeg.frontend.quantiser import RANGE_RULES, fit_quantiser
from leaneeg.frontend.sar import SarAdc, calibrate
from leaneeg.frontend.tone import coherent_tone, combined_db, measure_tone

CYCLES = 23 / 64


def test_one_symmetric_bit_is_the_sign(rng):
    signals = rng.standard_normal((3, 500)) + 0.5
    assert_array_equal(np.sign(fit_quantiser(signals, 1)(signals)), np.sign(signals))


@pytest.mark.parametrize(("rule", "bits"), list(product(RANGE_RULES, (1, 4, 12))))
def test_quantisers_err_by_half_a_step_and_clip_outside(rule, bits, rng):
    quantiser = fit_quantiser(rng.standard_normal((2, 200)), bits, rule)
    later = 3 * rng.standard_normal((2, 2000))
    error = np.abs(quantiser(later) - later.clip(quantiser.low, quantiser.high))
    assert_allclose(error.max(axis=1), (quantiser.high - quantiser.low)[:, 0] / 2 ** (bits + 1))
    assert len(np.unique(quantiser(later)[0])) <= 2**bits


def test_an_ideal_search_is_a_uniform_quantiser(rng):
    volts = rng.uniform(-0.1, 1.1, 5000)
    assert_allclose(
        SarAdc().convert(volts, rng), (np.floor(4096 * volts).clip(0, 4095) + 0.5) / 4096
    )


@pytest.mark.parametrize("bits", [8, 12])
def test_an_ideal_converter_has_the_textbook_sndr(bits, rng):
    measured = measure_tone(SarAdc(bits).convert_tone(CYCLES, rng))
    assert measured.sndr_db == approx(6.02 * bits + 1.76, abs=0.2)


def test_planted_noise_and_distortion_are_measured(rng):
    tone = coherent_tone(CYCLES)
    third = 4 * tone**3 - 3 * tone
    measured = measure_tone(
        tone + 1e-2 * third + 1e-3 / np.sqrt(2) * rng.standard_normal(len(tone))
    )
    assert (measured.snr_db, measured.sfdr_db) == approx((60, 40), abs=0.2)
    assert measured.sndr_db == approx(combined_db(60, 40), abs=0.05)


def test_sampling_noise_is_kt_over_c(rng):
    adc = SarAdc(unit_capacitor_f=1e-18)
    noise = adc.convert(np.full(20000, 0.3), rng).std()
    assert noise == approx(np.sqrt(1.380649e-23 * 300 / 4096e-18), rel=0.03)


def test_mismatch_distorts_and_the_comparator_hisses(rng):
    ideal, uneven, noisy = (
        measure_tone(SarAdc(**flaw).convert_tone(CYCLES, rng))
        for flaw in ({}, {"mismatch": 0.05}, {"comparator_noise_v": 1e-3})
    )
    assert uneven.sfdr_db < ideal.sfdr_db - 15 and uneven.snr_db > ideal.snr_db - 6
    assert noisy.snr_db < ideal.snr_db - 15


def test_calibration_reaches_what_it_is_asked(rng):
    measured = measure_tone(calibrate(SarAdc(), CYCLES, 55, 70).convert_tone(CYCLES, rng))
    assert (measured.snr_db, measured.sfdr_db) == approx((55, 70), abs=1)


def test_power_adds_up_by_hand():
    parts = PowerModel(1, 2, 3, 4).parts(sfreq=100, bits=3, share=0.5)
    assert parts == {"amplifier": 1, "converter": 800, "clock": 4, "radio": 450, "arithmetic": 0}


def test_a_delta_modulator_follows_a_slow_wave_and_no_faster_than_its_step():
    modulator = DeltaModulator(np.array([0.1]), leak=1)
    slow = np.sin(np.arange(400) / 20)[None]
    assert np.abs(modulator(slow) - slow).max() <= 0.15
    assert modulator(np.full((1, 5), 9.0))[0] == approx([0.1, 0.2, 0.3, 0.4, 0.5])


def test_a_delta_modulators_step_ignores_a_spike(rng):
    walk = np.cumsum(2 * rng.standard_normal((1, 20000)), axis=1)
    walk[0, 99] = 1e6
    assert fit_delta_modulator(walk, size=1.5).step == approx([3], rel=0.03)


def test_a_delta_modulators_bits_alone_give_its_estimate(rng):
    signals = rng.standard_normal((3, 500)).cumsum(axis=1)
    modulator = fit_delta_modulator(signals)
    assert np.allclose(modulator.decode(modulator.encode(signals)), modulator(signals))
