"""Tables II and III, and the extras."""

from itertools import product

import pandas as pd

from leaneeg.recovery.methods import METHODS
from leaneeg.recovery.trial_sweep import PAPER_METHODS, SELF_TAUGHT_GP
from leaneeg.reporting.intervals import Estimate, mean_draws, percent_correct
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

SUBJECT = ["dataset", "subject"]

begin(snakemake)
printed, output = snakemake.params.printed, snakemake.output
errors = read_table(snakemake.input.errors)
order = {"subject": errors["subject"].unique(), "method": [*METHODS, SELF_TAUGHT_GP]}
errors = errors.astype({name: pd.CategoricalDtype(values) for name, values in order.items()})
errors = errors.sort_values(["subject", "ratio", "method", "through_converter", "trial", "repeat"])
ideal = errors[~errors["through_converter"]]
by_trial = (
    ideal.groupby([*SUBJECT, "ratio", "method", "trial"], sort=False)["nmse"].mean().reset_index()
)
write_table(by_trial, output.trials)

table = (
    ideal[ideal["method"].isin(PAPER_METHODS)]
    .groupby([*SUBJECT, "ratio", "method"], sort=False)["nmse"]
    .agg(nmse="mean", sd="std")
    .reset_index()
)
keys = [f"{row.method}_{row.ratio}" for row in table.itertuples()]
write_table(
    table.assign(
        paper_nmse=[printed[f"nmse_{key}"] for key in keys],
        paper_sd=[printed["table2_sd"][key] for key in keys],
    ),
    output.nmse,
)

methods, margins = [], []
for (dataset, subject, ratio), group in by_trial.groupby([*SUBJECT, "ratio"], sort=False):
    columns = {"dataset": dataset, "subject": subject, "ratio": ratio}
    draws = {method: mean_draws(rows["nmse"]) for method, rows in group.groupby("method")}
    methods += [
        {**columns, "method": name, **Estimate.from_draws(own).columns}
        for name, own in draws.items()
    ]
    for name, (against, rivals) in product(
        ("gp", SELF_TAUGHT_GP), (("paper's three", PAPER_METHODS), ("all others", METHODS[:-1]))
    ):
        best = min(rivals, key=lambda rival: draws[rival][0])
        margins.append(
            {
                **columns,
                "method": name,
                "against": f"{against}: {best}",
                **Estimate.from_draws(draws[name] / draws[best]).columns,
            }
        )
write_table(pd.DataFrame(methods), output.methods)
write_table(pd.DataFrame(margins).round(3), output.gp)

paths = errors[errors["method"] != SELF_TAUGHT_GP].pivot_table(
    "nmse", [*SUBJECT, "method"], ["ratio", "through_converter"], sort=False
)
paths.columns = [f"{ratio}:1 {'converter' if through else 'ideal'}" for ratio, through in paths]
write_table(paths.reset_index(), output.converter)

accuracies = [
    (
        *key,
        *percent_correct(group["correct"]).columns.values(),
        printed.get("accuracy_original" if key[3] == 1 else f"accuracy_{key[2]}_{key[3]}"),
        100 * group["correct_trained_on_originals"].mean(),
    )
    for key, group in read_table(snakemake.input.predictions).groupby(
        [*SUBJECT, "method", "ratio"], sort=False
    )
]
names = [
    *SUBJECT,
    "method",
    "ratio",
    "accuracy",
    "ci_low",
    "ci_high",
    "paper_accuracy",
    "trained_on_originals",
]
write_table(pd.DataFrame(accuracies, columns=names).round(1), output.accuracy)
