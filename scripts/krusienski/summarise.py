"""The data of Figs. 3 and 4, Table I and the extras."""

from typing import Any

import pandas as pd

from leaneeg.decoding.speller_summary import (
    SUBJECT,
    accuracy_table,
    after_all_sequences,
    at_depth,
    by_depth,
    detection_loss,
    select,
    spelling_loss,
    with_most_sequences,
)
from leaneeg.reporting.tables import datasets_of, read_table, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
rule, output = snakemake.params.krusienski["range_rule"], snakemake.output
all_spelled, all_detected = (
    read_table(snakemake.input.spelled),
    read_table(snakemake.input.detected),
)
spelled, detected = select(all_spelled, rule), select(all_detected, rule)
final, dataset = after_all_sequences(spelled), datasets_of(spelled)


def in_bits(table: pd.DataFrame, prefix: str = "") -> pd.DataFrame:
    """Name the columns that are bit depths."""
    return table.rename(
        columns=lambda name: name if isinstance(name, str) else f"{prefix}{name}_bit"
    )


def variant(label: str, with_mains: bool = False, **changes: Any) -> pd.DataFrame:
    """A condition's results by depth, on all recordings or on those with real mains."""
    tables = [
        select(table, **{"range_rule": rule, **changes}) for table in (all_spelled, all_detected)
    ]
    if with_mains and (detected["real_mains"] > 0).any():
        humming = detected.loc[detected["real_mains"] > 0, SUBJECT].drop_duplicates()
        tables = [table.merge(humming) for table in tables]
    return by_depth(*tables, dataset=datasets_of(tables[0]), condition=label)


measures = ["accuracy", "balanced_accuracy", "recording_auc"]
by_subject = detected.groupby([*SUBJECT, "bits"], sort=False)[measures].mean()
spread = by_subject.melt(var_name="measure", ignore_index=False).groupby(["measure", "bits"])[
    "value"
]
write_table(spread.agg(["mean", "sem"]).reset_index(), output.single_trial, dataset=dataset)

available = (
    final[[*SUBJECT, "sequences"]].drop_duplicates().rename(columns={"sequences": "available"})
)
curves = spelled.merge(available).query("sequences <= available")
curves = 100 * curves.groupby(["available", "bits", "sequences", *SUBJECT])["correct"].mean()
curves = curves.groupby(["available", "bits", "sequences"]).agg(accuracy="mean", subjects="size")
write_table(curves.reset_index(), output.sequences, dataset=dataset)

table = accuracy_table(final)
printed: dict[str | int, float] = {
    int(bits): value for bits, value in snakemake.params.printed.items() if int(bits) in table
}
paper = pd.DataFrame(
    [{"dataset": "the paper", "subject": "Average of subjects", "sequences": 15, **printed}]
)
write_table(in_bits(pd.concat([table, paper]).round(2)), output.accuracy)

auc = detected.pivot_table("recording_auc", [*SUBJECT, "split", "real_mains"], "bits", sort=False)
write_table(in_bits(auc.reset_index(), "auc_"), output.recordings)

losses, most = [], with_most_sequences(spelled)
for bits in sorted(set(detected["bits"]) - {12}):
    found = {
        f"spelling, {most['sequences'].max()} sequences": spelling_loss(
            at_depth(most, 12), at_depth(most, bits)
        )
    }
    for measure in ("accuracy", "balanced_accuracy", "auc"):
        found[f"single-flash {measure.replace('_', ' ').replace('auc', 'AUC')}"] = detection_loss(
            at_depth(detected, 12), at_depth(detected, bits), measure
        )
    losses += [{"measure": name, "bits": bits, **loss.columns} for name, loss in found.items()]
write_table(
    pd.DataFrame(losses).sort_values("measure", kind="stable").round(2),
    output.losses,
    dataset=dataset,
)

names = {"symmetric": "± peak", "minmax": "Minimum to maximum", "3sd": "± 3 SD"}
write_table(
    pd.concat([variant(name, range_rule=key) for key, name in names.items()]), output.range_rules
)
write_table(
    pd.concat([variant("SWLDA"), variant("Shrinkage LDA", classifier="lda")]), output.classifiers
)
mains = [variant("Filtered first", with_mains=True)]
for added in all_detected["added_mains"].unique():
    label = f"Mains added, {added:g} × the EEG" if added else "Recorded mains left in"
    mains.append(variant(label, with_mains=True, low_pass="after", added_mains=added))
write_table(pd.concat(mains), output.mains)
