"""Section III's converter, as a behavioural model that is calibrated to Table I."""

from dataclasses import replace
from typing import Any

from leaneeg.frontend.sar import SarAdc, calibrate


def ideal_converter(converter: dict[str, Any]) -> SarAdc:
    """The converter of the config's ``singh.converter``, with no noise or mismatch."""
    return SarAdc(converter["bits"], converter["supply_v"])


def calibrated_converter(converter: dict[str, Any], table1: dict[str, float], seed: int) -> SarAdc:
    """The same, with the noise and mismatch that give the paper's SNR and SFDR."""
    capacitor = converter["unit_capacitor_f"]
    built = replace(ideal_converter(converter), unit_capacitor_f=capacitor, die=seed)
    cycles_per_sample = table1["tone_hz"] / converter["sfreq"]
    return calibrate(built, cycles_per_sample, table1["snr_db"], table1["sfdr_db"])
