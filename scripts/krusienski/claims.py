"""Measure Krusienski et al.'s claims."""

from dataclasses import replace

import numpy as np

from leaneeg.decoding.speller_summary import (
    at_depth,
    detection_loss,
    mains_loss,
    select,
    spelling_accuracy,
    spelling_loss,
    with_most_sequences,
)
from leaneeg.reporting.intervals import Estimate
from leaneeg.reporting.tables import datasets_of
from leaneeg.workflow.judging import Judging

job = Judging(snakemake)
rule, printed = snakemake.params.krusienski["range_rule"], snakemake.params.printed
final, conditions = with_most_sequences(select(job.table("spelled"), rule)), job.table("detected")
fine, coarse = (at_depth(select(conditions, rule), bits) for bits in (12, 1))

spelling = {
    "accuracy_12bit": spelling_accuracy(at_depth(final, 12)),
    "accuracy_1bit": spelling_accuracy(at_depth(final, 1)),
    "symbol_loss": spelling_loss(at_depth(final, 12), at_depth(final, 1)),
}
sequences = final["sequences"].max()
pooled = f"{datasets_of(final)} ({len(at_depth(final, 1))} characters, {sequences} sequences)"
found = {
    name: replace(value, dataset=pooled, comparable=sequences == 15)
    for name, value in spelling.items()
}
found["single_trial_loss"] = detection_loss(fine, coarse, "accuracy")
found["single_trial_auc_loss"] = detection_loss(fine, coarse, "auc")

averages = np.mean(printed["table1_subjects"], axis=0)
found["table1_means"] = Estimate(np.abs(averages - [*printed["table1_average"].values()]).max())

found["mains_breaks_1bit"] = mains_loss(conditions, rule)
job.write(found)
