"""A study on real parts."""

import pytest
from pytest import approx
from support.files import NAMES, as_raw, microvolts
from support.studies import eeg_like

from leaneeg import assess_recording
from leaneeg.assess.hardware import CONSTANTS, KEYS, PRESETS, read_hardware
from leaneeg.cli import main
from leaneeg.recordings.yaml_files import read_yaml

RAW = as_raw(eeg_like(2, 6), NAMES[:2], 200)


def test_with_an_ads1299_coding_hardly_pays(coarse_grid):
    study = assess_recording(RAW, hardware="ads1299-nrf52840")
    assert set(study.designs["bits"]) == {24} and set(study.designs["sampling_ratio"]) == {1.25}
    assert not any("sampling" in family or "delta" in family for family in study.designs["family"])
    assert "send it uncoded" in study.answer and "custom chip" not in study.answer
    assert study.best["bits_per_second"] == 2 * 24 * 250
    assert study.best["power_w"] == approx(2 * 4.6e-3 + 12_000 * 14.4e-9)
    assert study.designs["power_w"].min() > 0.95 * study.best["power_w"]


def test_a_users_parts_rule_out_what_they_lack_and_a_flag_overrules_them(tmp_path):
    parts = tmp_path / "mine.yaml"
    text = (
        "transmit_bit_j: 2e-7\namplifier_w: 1\nrates_hz: [64, 128]\nbits: 10\nmemory_bytes: 12000"
    )
    parts.write_text(text, encoding="utf-16")
    study = assess_recording(RAW, hardware=parts, amplifier_w=0)
    assert set(study.designs["bits"]) == {10} and study.designs["memory_bytes"].max() <= 12000
    assert set(200 * study.designs["sampling_ratio"]) == {64, 128}
    assert "transform coder" not in set(study.designs["family"])
    assert study.best["power_w"] == approx(2e-7 * study.best["bits_per_second"], rel=0.05)
    assert "with mine" in study.answer and "uncoded" not in study.answer


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("amplifer_w: 1", "Did you mean 'amplifier_w'"),
        ("amplifier_w: 4.6 mW", "amplifier_w has '4.6 mW'"),
        ("amplifier_w:", "amplifier_w has None"),
        ("bits: [12, 2.5]", "bits has 2.5"),
        ("rates_hz: [0]", "rates_hz has 0"),
        ("memory_bytes: -1", "memory_bytes has -1"),
        ("channels: 0.5", "channels has 0.5"),
        ("name: nothing", "it gives no figure"),
        ("- 1", "it holds no settings"),
    ],
)
def test_a_wrong_part_list_is_refused_by_its_key(text, cause, tmp_path):
    (tmp_path / "parts.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match=f"parts.yaml: .*{cause}"):
        read_hardware(tmp_path / "parts.yaml")


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_cites_every_figure_and_is_offered(name, capsys, monkeypatch):
    assert set(read_yaml(PRESETS[name])["sources"]) == set(KEYS) - {"name", "sources"}
    assert set(read_hardware(name).constants) == set(CONSTANTS)
    monkeypatch.setenv("COLUMNS", "200")
    with pytest.raises(SystemExit):
        main(["assess", "--help"])
    assert name in capsys.readouterr().out


def test_a_coarse_parts_steps_are_in_the_error_and_in_the_answer(tmp_path, coarse_grid):
    parts = tmp_path / "board.yaml"
    parts.write_text("rates_hz: [125, 250]\nbits: [16]\nrange_mv: 400", encoding="utf-8")
    signals = microvolts(2, 4800) / 2  # white, so 44.5% of its power is in the band
    study = assess_recording(as_raw(signals, NAMES[:2], 200), hardware=parts)
    noise_uv = 12.2 / 12**0.5 * (2 * 44.5 / 250) ** 0.5
    assert study.best is None and "steps of 12.2 µV alone cost an error of" in study.answer
    assert study.designs["error"].min() == approx(noise_uv / (10 * 0.445**0.5), rel=0.1)


def test_the_radio_limits_the_design_and_many_channels_take_several_converters(coarse_grid):
    raw = as_raw(eeg_like(9, 6), [f"E{number}" for number in range(9)], 200)
    study = assess_recording(raw, hardware="ads1299-nrf52840", max_bit_rate=4000)
    assert study.best["peak_bits_per_second"] <= 4000 < 9 * 24 * 250
    assert "4,000 bit/s" in study.answer and "2 converters of 8 channels" in study.answer
    assert "The cost of a bit" not in study._page.html
    assert read_hardware("ads1299-nrf52840").max_bit_rate == 1e6


@pytest.mark.parametrize("limit_s", [0.08, 0.004])
def test_a_limit_on_the_latency_that_the_clock_can_meet_gets_an_answer(limit_s, coarse_grid):
    best = assess_recording(
        RAW, band=(0.5, 7), max_latency=limit_s, hardware="ads1298-nrf52840", amplifier_w=0
    ).best
    assert best["latency_s"] <= limit_s
    assert ("gentle filter" if limit_s > 0.01 else "send every word") in best["design"]
