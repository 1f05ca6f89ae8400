"""Each speller's characters: whether they are spelled right, and how their flashes are classed."""

from functools import cache

import numpy as np
import pandas as pd

from leaneeg.papers.krusienski.results import PAPER_BITS
from leaneeg.reporting.tables import people_of
from planted.study import Planted, people

#: Test characters and sequences.
SIZES = {
    "bci3_ii": (100, 15),
    "bnci2014_008": (20, 10),
    "bnci2014_009": (12, 8),
    "bnci2015_003": (5, 15),
    "bci2_iib": (6, 15),
    "bci2000_samples": (4, 15),
    "p3k_openvibe": (3, 10),
}
#: The SD of the paper's eight people, in points.
ACCURACY_SD = 12.5
#: The share of the characters that 12 bits miss and one bit gets.
LUCK = 1 / 3
USUAL = {"classifier": "swlda", "low_pass": "before", "added_mains": 0}


@cache
def characters():
    rows = [
        (dataset, subject, character, SIZES[dataset][1])
        for dataset, subject in people("krusienski").to_numpy()
        for character in range(SIZES[dataset][0])
    ]
    table = pd.DataFrame(rows, columns=["dataset", "subject", "character", "sequences"])
    return table.assign(person=people_of(table), **USUAL)


def each_person(values):
    return values[characters()["person"]]


def skills(rng, percent):
    """Each person's chance of a right character, from a beta law with the paper's SD."""
    mean = percent / 100
    weight = mean * (1 - mean) / (ACCURACY_SD / 100) ** 2 - 1
    return rng.beta(weight * mean, weight * (1 - mean), len(people("krusienski")))


def under_both_rules(name, rows):
    """Tables of the same people, with the range from minimum to maximum as the other reading."""

    def tables(rng, value, other):
        seed, rules = rng.integers(2**32), {"symmetric": value, "minmax": other}
        parts = [
            part.assign(range_rule=rule)
            for rule, truth in rules.items()
            for part in rows(np.random.default_rng(seed), rng, truth)
        ]
        return {name: pd.concat(parts, ignore_index=True)}

    return tables


def accuracy(bits, handicap=0):
    """People who are unlike the paper's spell ``handicap`` points worse."""

    def rows(personal, rng, percent):
        table = characters()
        unlike = table["dataset"].str.startswith("bnci2014")
        chance = each_person(skills(personal, percent)) * (1 - unlike * handicap / percent)
        yield table.assign(bits=bits, correct=rng.random(len(table)) < chance)

    return under_both_rules("spelled", rows)


def lost_characters(personal, rng, points):
    skill = skills(personal, 88.59)
    loss = points / 88.59 * skill * personal.exponential(size=len(skill))
    gained = LUCK * np.minimum(skill, 1 - skill)
    chance, luck = rng.random((2, len(characters())))
    fine = chance < each_person(skill)
    turned = np.where(
        fine, each_person((loss + gained) / skill), each_person(gained / (1 - skill + 1e-9))
    )
    yield characters().assign(bits=12, correct=fine)
    yield characters().assign(bits=1, correct=fine != (luck < turned))


def flashes(personal, rng, loss_at_one_bit, spread, noise=2):
    """Accuracy falls evenly with log₂ bits. A third of the people hardly beat saying no."""
    count = len(people("krusienski"))
    level, loss = personal.normal([85.3, loss_at_one_bit], [4, spread], (count, 2)).T
    shared = each_person(level) + 3 * rng.standard_normal(len(characters()))
    for bits in PAPER_BITS:
        fall = each_person(loss) * np.log(12 / bits) / np.log(12)
        measured = shared - fall + noise * rng.standard_normal(len(shared))
        yield characters().assign(bits=bits, accuracy=measured, always_no=500 / 6, auc=measured)


def single_trial(personal, rng, points):
    return flashes(personal, rng, points, spread=1.4)


def trend(personal, rng, slope):
    return flashes(personal, rng, slope * np.log2(12), spread=1.4)


def mains(personal, rng, points):
    loss = each_person(personal.normal(points, 8, len(people("krusienski"))))
    clean, humming = rng.normal(78, 5, (2, len(loss)))
    yield characters().assign(bits=1, auc=clean)
    yield characters().assign(bits=1, auc=humming - loss, low_pass="after", added_mains=10)


CLAIMS = [
    Planted("krusienski.accuracy_12bit", accuracy(12), 88.59, 78.6, 60, "12.5"),
    Planted("krusienski.accuracy_1bit", accuracy(1), 85.6, 75.6, 55, "12.5"),
    Planted(
        "krusienski.symbol_loss",
        under_both_rules("spelled", lost_characters),
        3,
        6.6,
        20,
        "The mean",
    ),
    Planted(
        "krusienski.single_trial_loss", under_both_rules("detected", single_trial), 0.5, 1, 3, "1.4"
    ),
    Planted(
        "krusienski.resolution_trend", under_both_rules("detected", trend), 0.25, 0, -0.5, "0.4"
    ),
    Planted("krusienski.mains_breaks_1bit", under_both_rules("detected", mains), 10, 5, 0, "8"),
]
#: A true paper, if those with ALS or fewer sequences spell 9 points worse; and judged without them.
VARIANTS = {
    "others 9 points worse": Planted("krusienski.accuracy_12bit", accuracy(12, 9), 88.59, 78.6, 60),
    "only the ten like its own": Planted(
        "krusienski.accuracy_12bit", accuracy(12), 88.59, 78.6, 60, given={"spellers": "alike"}
    ),
}
