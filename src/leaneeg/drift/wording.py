"""A comparison in words, on one screen."""

from itertools import groupby, zip_longest

from leaneeg.drift.comparison import GROUPS, Change, Comparison
from leaneeg.drift.inputs import Difference

#: The most changes that are listed, and the characters after which a list of inputs is cut short.
MOST_CHANGES, LONGEST_LINE = 12, 110


def in_words(comparison: Comparison, inputs_known: bool) -> list[str]:
    """What differed in the inputs, and then what moved."""
    lines = [
        _inputs_line(section, list(found))
        for section, found in groupby(comparison.inputs, lambda each: each.section)
    ]
    if not lines:
        lines = ["The inputs are the same." if inputs_known else "The inputs are not on record."]
    groups = [[each for each in comparison.changes if each.group == group] for group in GROUPS]
    in_turn = [change for rank in zip_longest(*groups) for change in rank if change]
    for changes in filter(None, groups):
        lines += _group_lines(changes, set(in_turn[:MOST_CHANGES]))
    return lines


def counted(comparison: Comparison) -> str:
    """Such as "65 claims and 400 table cells"."""
    return joined(
        [f"{count:,} {kind}{'s' * (count > 1)}" for kind, count in comparison.compared.items()]
    )


def joined(words: list[str]) -> str:
    """Such as "a, b and c"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _inputs_line(section: str, found: list[Difference]) -> str:
    line = f"{section.capitalize()}: {found[0].in_full}"
    for count, difference in enumerate(found[1:], 1):
        if len(line) + len(difference.in_full) > LONGEST_LINE:
            return f"{line}; and {len(found) - count} more."
        line += f"; {difference.in_full}"
    return f"{line}."


def _group_lines(changes: list[Change], shown: set[Change]) -> list[str]:
    listed = [f"  {change.id}: {change.what}" for change in changes if change in shown]
    part = f", of which the {len(listed)} largest are" if len(listed) < len(changes) else ""
    return [f"{changes[0].group} that moved ({len(changes):,}){part}:", *listed]
