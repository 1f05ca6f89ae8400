"""The converter's transient, spectrum and figures, and the system's power."""

import json
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
import pandas as pd

from leaneeg.frontend.power import PowerModel
from leaneeg.frontend.sar import SarAdc, calibrate
from leaneeg.frontend.tone import measure_tone, tone_spectrum
from leaneeg.recovery.trial_sweep import RATIOS
from leaneeg.reporting.tables import CIRCUIT, write_table
from leaneeg.workflow.job import begin

#: Fig. 4's input.
TRANSIENT_HZ, TRANSIENT_PEAK_V, TRANSIENT_CONVERSIONS = 200, 0.25, 4

begin(snakemake)
settings, printed, output = (
    snakemake.params.singh["converter"],
    snakemake.params.printed,
    snakemake.output,
)
sfreq, rng = settings["sfreq"], np.random.default_rng(snakemake.params.seed)
cycles = printed["tone_hz"] / sfreq
ideal = SarAdc(settings["bits"], settings["supply_v"])
built = replace(ideal, unit_capacitor_f=settings["unit_capacitor_f"], die=snakemake.params.seed)
model = calibrate(built, cycles, printed["snr_db"], printed["sfdr_db"])
Path(output.converter).write_text(json.dumps(asdict(model)) + "\n")

# A conversion takes one clock to sample, and one for each bit.
times = (
    np.arange(TRANSIENT_CONVERSIONS * (model.bits + 1)).reshape(TRANSIENT_CONVERSIONS, -1)
    / (model.bits + 1)
    / sfreq
)
volts = model.reference_v / 2 + TRANSIENT_PEAK_V * np.sin(2 * np.pi * TRANSIENT_HZ * times + 0.5)
tried, kept = (
    np.vstack([np.full(len(times), np.nan), steps]).T for steps in model.search(volts[:, 0], rng)
)
transient = {
    "time_ms": 1e3 * times,
    "input_v": volts,
    "held_v": volts[:, :1] + 0 * volts,
    "dac_v": tried,
    "bit": kept,
}
write_table(
    pd.DataFrame({name: values.ravel() for name, values in transient.items()}),
    output.transient,
    dataset=CIRCUIT,
)

spectra, figures, power = [], {}, PowerModel()
for name, adc in (("ideal_model", ideal), ("calibrated_model", model)):
    tone = adc.convert_tone(cycles, rng)
    figures[name] = asdict(measure_tone(tone))
    levels = 10 * np.log10(np.maximum(tone_spectrum(tone)[1:], 1e-16))
    spectra.append(
        pd.DataFrame(
            {
                "model": name,
                "frequency_hz": np.fft.rfftfreq(len(tone), 1 / sfreq)[1:],
                "level_db": levels,
                **figures[name],
            }
        )
    )
figures["calibrated_model"]["power_nw"] = (
    1e9 * power.parts(sfreq, figures["calibrated_model"]["enob"])["converter"]
)
write_table(pd.concat(spectra), output.spectrum, dataset=CIRCUIT)
names = {
    "sfdr_db": "SFDR (dB)",
    "sndr_db": "SNDR (dB)",
    "snr_db": "SNR (dB)",
    "enob": "ENOB (bits)",
    "power_nw": "Power (nW)",
}
summary = pd.DataFrame({"paper": printed, **figures}).loc[list(names)].rename(index=names)
write_table(summary.reset_index(names="figure"), output.summary, dataset=CIRCUIT)

parts = (
    pd.DataFrame(
        {f"{ratio}:1": power.parts(sfreq, model.bits, 1 / ratio) for ratio in (1, *RATIOS)}
    ).T
    * 1e6
)
# The paper's converter draws what its effective bits cost, though the radio sends all twelve.
parts["converter"] *= 2 ** (printed["enob"] - model.bits)
write_table(
    parts.assign(total=parts.sum(axis=1)).reset_index(names="ratio"), output.power, dataset=CIRCUIT
)
