"""Any quantiser or classifier in the paper's speller, at each bit depth."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import pandas as pd

from leaneeg.methods.calling import Code
from leaneeg.methods.scores import SECONDS, Score, method_rng, score_table
from leaneeg.methods.table import BUILT_IN, CLASSIFY, QUANTISE, Method
from leaneeg.papers.krusienski.experiment import Condition, Experiment, Outcome
from leaneeg.papers.krusienski.results import after_all_sequences
from leaneeg.progress import tracked
from leaneeg.reporting.tables import SUBJECT


def built_in_scores(
    outcomes: Mapping[Condition, Outcome], bits: Sequence[int], range_rule: str
) -> pd.DataFrame:
    """The scores of our methods, which are among the conditions of the paper's experiment."""
    scores: list[Score] = []
    for method in (each for each in BUILT_IN.values() if each.kind in (QUANTISE, CLASSIFY)):
        for depth in _depths(method, bits):
            is_classifier = method.kind == CLASSIFY
            stages = (range_rule, method.name) if is_classifier else (method.name, "swlda")
            scores += _scores(method, depth, outcomes[Condition(depth, *stages)])
    return score_table(scores)


def score_methods(
    codes: Iterable[Code],
    experiment: Experiment,
    bits: Sequence[int],
    range_rule: str,
    seed: int,
    person: int,
) -> pd.DataFrame:
    """The scores of a user's methods, each in the place of the paper's of its kind."""
    scores: list[Score] = []
    for code in codes:
        for depth in tracked(_depths(code.method, bits), "Scoring"):
            rng = method_rng(seed, person, str(depth))
            outcome = experiment.score(Condition(depth, range_rule), code, rng)
            scores += _scores(code.method, depth, outcome)
    return score_table(scores)


def _depths(method: Method, bits: Sequence[int]) -> list[int]:
    return [1] if method.one_bit else sorted(bits)


def _scores(method: Method, bits: int, outcome: Outcome) -> Iterator[Score]:
    name, condition = method.name, str(bits)
    yield Score(name, condition, "auc", 0, outcome.detected["recording_auc"].iloc[0])
    final = after_all_sequences(outcome.spelled.assign(**dict.fromkeys(SUBJECT, "")))
    for character, correct in zip(final["character"], final["correct"], strict=True):
        yield Score(name, condition, "characters", character, 100 * correct)
    yield Score(name, condition, SECONDS, 0, outcome.seconds)
