"""The data of Figs. 3 and 4, Table I and the extras."""

from typing import Any

import numpy as np
import pandas as pd

from leaneeg.papers.krusienski.results import (
    FULL_BITS,
    after_all_sequences,
    at_depth,
    detection_loss,
    like_the_papers,
    select,
    spelling_accuracy,
    spelling_loss,
)
from leaneeg.reporting.intervals import estimates, mean_estimate, percent_correct, sample_mean
from leaneeg.reporting.tables import SUBJECT, datasets_of, people_of

#: The rows of Table I that the claims are judged on.
EVERYONE, ALIKE = "Average of everyone", "Average of the able-bodied with 15 sequences"
RANGE_RULES = {"symmetric": "± peak", "minmax": "Minimum to maximum", "3sd": "± 3 SD"}
CLASSIFIERS = {"swlda": "SWLDA", "lda": "Shrinkage LDA"}
#: The range rule and the bits of each converter that delta modulation is set against.
CONVERTERS = {
    "The sign, 1 bit": ("symmetric", 1),
    "Delta modulation, 1 bit": ("delta", 1),
    "12 bits": ("symmetric", FULL_BITS),
}
FLASH_MEASURES = {"accuracy": "accuracy", "balanced_accuracy": "balanced accuracy", "auc": "AUC"}


def fig3_single_trial(detected: pd.DataFrame, range_rule: str) -> pd.DataFrame:
    """Fig. 3: single-flash results by depth, as the mean over subjects and its 95% interval."""
    measures = ["accuracy", "balanced_accuracy", "recording_auc"]
    by_subject = select(detected, range_rule).groupby([*SUBJECT, "bits"])[measures].mean()
    values = by_subject.melt(var_name="measure", ignore_index=False).reset_index()
    keys = ["measure", "bits"]
    table = values.groupby(keys)["value"].agg(["mean", "sem"]).reset_index()
    intervals = estimates(values, keys, lambda rows: sample_mean(rows["value"]).estimate())
    finite = intervals.drop(columns="value").replace([-np.inf, np.inf], np.nan)
    always_no = select(detected, range_rule).groupby(SUBJECT)["always_no"].mean().mean()
    return table.assign(dataset=datasets_of(detected)).merge(finite).assign(always_no=always_no)


def fig4_sequences(spelled: pd.DataFrame, range_rule: str) -> pd.DataFrame:
    """Fig. 4: percent right after each number of sequences, by how many a speller has."""
    spelled = select(spelled, range_rule)
    available = after_all_sequences(spelled).groupby(SUBJECT).agg(available=("sequences", "max"))
    complete = spelled.join(available, on=SUBJECT).query("sequences <= available")
    keys = ["available", "bits", "sequences"]
    by_subject = 100 * complete.groupby([*keys, *SUBJECT])["correct"].mean()
    curves = by_subject.groupby(keys).agg(accuracy="mean", subjects="size")
    return curves.reset_index().assign(dataset=datasets_of(spelled))


def table1_accuracy(
    spelled: pd.DataFrame, detected: pd.DataFrame, range_rule: str, printed: dict[str, Any]
) -> pd.DataFrame:
    """Table I: subjects by depths, averaged by their sequences, and as the claims average them."""
    final = after_all_sequences(select(spelled, range_rule))
    blocks = [_subjects_by_depth(group) for _, group in final.groupby("sequences")]
    groups = {EVERYONE: final, ALIKE: like_the_papers(final)}
    judged = pd.DataFrame([_average(name, rows) for name, rows in groups.items() if len(rows)])
    depths = set(select(detected, range_rule)["bits"])
    paper = {"dataset": "the paper", "subject": "Average of subjects", "sequences": 15}
    paper |= {bits: mean for bits, mean in printed["table1_average"].items() if bits in depths}
    everyone = detected[SUBJECT].drop_duplicates()
    unspelled = everyone[~everyone.set_index(SUBJECT).index.isin(final.set_index(SUBJECT).index)]
    parts = [*reversed(blocks), unspelled.assign(characters=0), judged, pd.DataFrame([paper])]
    return _name_depths(pd.concat([part for part in parts if len(part)]))


def extra_recordings(detected: pd.DataFrame, range_rule: str) -> pd.DataFrame:
    """Each recording's split, mains, and AUC over all its test flashes."""
    described = [*SUBJECT, "split", "real_mains", "least_mains"]
    auc = select(detected, range_rule).pivot_table("recording_auc", described, "bits", sort=False)
    table = _name_depths(auc.reset_index(), "auc_")
    return table.drop(columns="least_mains").join(table["least_mains"])


def extra_paired_losses(
    spelled: pd.DataFrame, detected: pd.DataFrame, range_rule: str
) -> pd.DataFrame:
    """The points that each depth loses against 12 bits, paired by character."""
    final, flashes = after_all_sequences(select(spelled, range_rule)), select(detected, range_rule)
    rows = []
    for bits in sorted(set(flashes["bits"]) - {FULL_BITS}):
        fine, coarse = at_depth(flashes, FULL_BITS), at_depth(flashes, bits)
        losses = {
            f"single-flash {name}": detection_loss(fine, coarse, measure)
            for measure, name in FLASH_MEASURES.items()
        }
        if len(final):
            losses["spelling"] = spelling_loss(at_depth(final, FULL_BITS), at_depth(final, bits))
        rows += [{"measure": name, "bits": bits, **loss.columns} for name, loss in losses.items()]
    table = pd.DataFrame(rows).sort_values("measure", kind="stable")
    return table.round(2).assign(dataset=datasets_of(detected))


def extra_range_rules(spelled: pd.DataFrame, detected: pd.DataFrame) -> pd.DataFrame:
    """The three rules for the quantiser's range."""
    return pd.concat(_by_depth(spelled, detected, name, rule) for rule, name in RANGE_RULES.items())


def extra_classifiers(
    spelled: pd.DataFrame, detected: pd.DataFrame, range_rule: str
) -> pd.DataFrame:
    """SWLDA beside shrinkage LDA."""
    return pd.concat(
        _by_depth(spelled, detected, name, range_rule, classifier=classifier)
        for classifier, name in CLASSIFIERS.items()
    )


def extra_mains(spelled: pd.DataFrame, detected: pd.DataFrame, range_rule: str) -> pd.DataFrame:
    """Mains filtered out before the converter or after it."""
    tables = [_by_depth(spelled, detected, "Filtered first", range_rule)]
    for added in sorted(set(detected["added_mains"])):
        name = f"Mains added, {added:g} × the EEG" if added else "Recorded mains left in"
        left_in = {"low_pass": "after", "added_mains": added}
        tables.append(_by_depth(spelled, detected, name, range_rule, **left_in))
    return pd.concat(tables)


def extra_delta_modulation(detected: pd.DataFrame) -> pd.DataFrame:
    """Each classifier's AUC with one bit spent on the sign or on delta modulation, and with 12."""
    return _by_converter(_converted(detected), "auc").assign(dataset=datasets_of(detected))


def extra_delta_modulation_gains(detected: pd.DataFrame) -> pd.DataFrame:
    """The points of AUC that each gains over the sign, paired by character."""
    return _by_converter(_converted(detected), "gain").assign(dataset=datasets_of(detected))


def extra_delta_modulation_people(detected: pd.DataFrame) -> pd.DataFrame:
    """Each person's AUC, and their gain over the sign."""
    people = _converted(detected).groupby([*SUBJECT, "classifier", "converter"], sort=False)
    return people[["auc", "gain"]].mean().reset_index()


def extra_band_power(trials: pd.DataFrame) -> pd.DataFrame:
    """Each decoder's accuracy at each depth, over all recordings."""
    keys = ["decoder", "bits"]
    table = estimates(trials, keys, lambda rows: percent_correct(rows["correct"], people_of(rows)))
    table.insert(0, "measure", "Trials right (%)")
    table.insert(0, "dataset", datasets_of(trials))
    return table.sort_values(keys)


def _converted(detected: pd.DataFrame) -> pd.DataFrame:
    """Each character's AUC with each classifier and converter, and its gain over the sign."""
    parts = []
    for classifier, name in CLASSIFIERS.items():
        sign = select(detected, "symmetric", classifier=classifier, bits=1)["auc"].to_numpy()
        for converter, (range_rule, bits) in CONVERTERS.items():
            rows = select(detected, range_rule, classifier=classifier, bits=bits)
            parts.append(rows.assign(classifier=name, converter=converter, gain=rows["auc"] - sign))
    return pd.concat(parts)


def _by_converter(characters: pd.DataFrame, column: str) -> pd.DataFrame:
    keys = ["classifier", "converter"]
    return estimates(characters, keys, lambda rows: mean_estimate(rows[column], people_of(rows)))


def _average(name: str, final: pd.DataFrame) -> dict[str | int, Any]:
    accuracy = {bits: spelling_accuracy(rows).value for bits, rows in final.groupby("bits")}
    characters = len(at_depth(final, FULL_BITS))
    return {"dataset": "all", "subject": name, "characters": characters, **accuracy}


def _subjects_by_depth(final: pd.DataFrame) -> pd.DataFrame:
    """The rows of Table I for subjects who have equally many sequences, and their two averages."""
    percent = 100 * final.pivot_table("correct", SUBJECT, "bits", sort=False)
    characters = final.groupby(SUBJECT)["character"].nunique()
    dataset = datasets_of(final) if final["dataset"].nunique() == 1 else "all"
    averages = {
        (dataset, "Average of subjects"): percent.mean(),
        (dataset, "Characters pooled"): 100 * final.groupby("bits")["correct"].mean(),
    }
    block = pd.concat([percent, pd.DataFrame(averages).T.rename_axis(SUBJECT)])
    block.insert(0, "characters", characters.reindex(block.index, fill_value=characters.sum()))
    block.insert(0, "sequences", final["sequences"].iloc[0])
    return block.reset_index()


def _by_depth(
    spelled: pd.DataFrame, detected: pd.DataFrame, name: str, range_rule: str, **changes: object
) -> pd.DataFrame:
    """One condition's AUC and spelling accuracy at each depth, with intervals."""
    final = after_all_sequences(select(spelled, range_rule, **changes))
    rows = []
    for bits, flashes in select(detected, range_rule, **changes).groupby("bits"):
        found = {"Single-flash AUC (%)": mean_estimate(flashes["auc"], people_of(flashes))}
        if len(final):
            found["Characters right (%)"] = spelling_accuracy(at_depth(final, bits))
        rows += [
            {"condition": name, "measure": measure, "bits": bits, **estimate.columns}
            for measure, estimate in found.items()
        ]
    return pd.DataFrame(rows).assign(dataset=datasets_of(detected))


def _name_depths(table: pd.DataFrame, prefix: str = "") -> pd.DataFrame:
    return table.rename(columns=lambda c: c if isinstance(c, str) else f"{prefix}{c}_bit")
