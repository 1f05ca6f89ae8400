"""A user's own names or codes of events, and ours for them."""

import re
from collections.abc import Mapping
from typing import TypeAlias

from leaneeg.errors import InputError
from leaneeg.recordings.entry import split_names

#: Such as "S  1=target,S  2=nontarget", or the same as a mapping.
EventNames: TypeAlias = str | Mapping[str, str] | Mapping[int, str] | None
_FORM = 'Give pairs such as "S  1=target,S  2=nontarget"'


def parse_event_names(events: EventNames) -> dict[str, str]:
    """Our name for each of the user's."""
    if isinstance(events, Mapping):
        pairs = [(str(theirs), ours) for theirs, ours in events.items()]
    elif isinstance(events, str | None):
        pairs = [pair.rpartition("=")[::2] for pair in split_names(events or "")]
    else:
        raise InputError(f"events is of type {type(events).__name__}. {_FORM}.")
    if not all(theirs.strip() and isinstance(ours, str) and ours.strip() for theirs, ours in pairs):
        raise InputError(f"events is {events!r}. {_FORM}.")
    names = {theirs.strip(): ours.strip() for theirs, ours in pairs}
    if len(set(map(event_key, names))) < len(pairs):
        raise InputError(f"events is {events!r}, which names an event twice. Keep one of each.")
    return names


def event_key(text: str) -> str:
    """What two spellings of one event share: 'S  1' is 's1', and '01' and '1.0' are '1'."""
    plain = "".join(text.split()).casefold()
    return str(int(whole[1])) if (whole := re.fullmatch(r"(\d{1,18})(\.0*)?", plain)) else plain
