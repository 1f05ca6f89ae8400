"""Band-power decoding at each bit depth."""

import mne
import pandas as pd

from leaneeg.data.trials import is_labelled
from leaneeg.decoding.band_power import decode_by_bits
from leaneeg.errors import bad_file
from leaneeg.reporting.intervals import percent_correct
from leaneeg.reporting.tables import datasets_of, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
settings, results = snakemake.params.krusienski, []
for path, columns in zip(snakemake.input, snakemake.params.columns, strict=True):
    trials = mne.read_epochs(path)
    if not is_labelled(trials.metadata):
        raise bad_file(
            columns["subject"],
            "band-power decoding needs two classes",
            "Annotate the cues as class/<name>",
        )
    right = decode_by_bits(
        trials,
        settings["bits"],
        settings["band_hz"],
        settings["filter_order"],
        settings["rhythm_hz"],
    )
    results.append(right.assign(**columns))
table = pd.concat(results)
rows = [
    {
        "decoder": decoder,
        "bits": bits,
        **percent_correct(group["correct"], group["subject"]).columns,
    }
    for (decoder, bits), group in table.groupby(["decoder", "bits"])
]
write_table(
    pd.DataFrame(rows), snakemake.output[0], dataset=datasets_of(table), measure="Trials right (%)"
)
