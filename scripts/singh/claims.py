"""Measure Singh et al.'s claims."""

from itertools import product

import numpy as np

from leaneeg.frontend.tone import combined_db, effective_bits
from leaneeg.recovery.trial_sweep import PAPER_METHODS, RATIOS
from leaneeg.reporting.intervals import (
    Estimate,
    mean_draws,
    mean_estimate,
    percent_correct,
    percent_lost,
)
from leaneeg.workflow.judging import Judging

TRIAL = ["dataset", "subject", "trial"]

job = Judging(snakemake)
printed = snakemake.params.printed

errors = job.table("errors").pivot(index=TRIAL, columns=["method", "ratio"], values="nmse")
subjects = errors.index.get_level_values("subject")
draws = {key: mean_draws(errors[key], subjects) for key in product(PAPER_METHODS, RATIOS)}
found = {
    f"nmse_{method}_{ratio}": Estimate.from_draws(own) for (method, ratio), own in draws.items()
}
rivals = list(product(PAPER_METHODS[1:], RATIOS))
found["completion_is_best"] = Estimate.from_draws(
    np.max([draws["completion", ratio] / draws[method, ratio] for method, ratio in rivals], axis=0)
)

names = {("original", 1): "accuracy_original"} | {
    key: "accuracy_{}_{}".format(*key) for key in draws
}
found |= dict.fromkeys(
    [*names.values(), "completion_classifies_best"], Estimate(np.nan, comparable=False)
)
if len(predictions := job.table("predictions")):
    right = predictions.pivot(index=TRIAL, columns=["method", "ratio"], values="correct")
    subjects = right.index.get_level_values("subject")
    found |= {name: percent_correct(right[key], subjects) for key, name in names.items()}
    leads = [
        percent_lost(right["completion", ratio], right[method, ratio], subjects)
        for method, ratio in rivals
    ]
    found["completion_classifies_best"] = Estimate(
        *np.min([[lead.value, lead.low, lead.high] for lead in leads], axis=0)
    )

spectra = job.table("singular_values")
quarter = spectra[spectra["rank"] == np.ceil(spectra.groupby(TRIAL)["rank"].transform("max") / 4)]
found["low_rank"] = mean_estimate(quarter["energy_percent"], quarter["subject"])

model = job.table("converter").set_index("figure")["calibrated_model"]
found["enob"] = Estimate(effective_bits(printed["sndr_db"]))
found["sndr_consistent"] = Estimate(combined_db(printed["snr_db"], printed["sfdr_db"]))
found["sndr"], found["power"] = Estimate(model["SNDR (dB)"]), Estimate(model["Power (nW)"])
job.write(found)
