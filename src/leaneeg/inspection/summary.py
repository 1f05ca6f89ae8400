"""What was read of a recording, in a screenful."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from textwrap import TextWrapper

import numpy as np

from leaneeg.errors import listed
from leaneeg.inspection.excerpt import Excerpt
from leaneeg.recordings.mains import find_mains
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.recording import Source
from leaneeg.recordings.spellers.flashes import find_flashes, flash_kind
from leaneeg.reporting.tables import number

WIDTH, LABEL_WIDTH, MOST_NAMES = 100, 11, 64
#: The band that the mains is compared with.
EEG_BAND_HZ = (0.5, 45)
_WRAPPER = TextWrapper(WIDTH, "", " " * LABEL_WIDTH, break_long_words=False, break_on_hyphens=False)


def summary(source: Source, excerpt: Excerpt) -> str:
    """A labelled line for each fact. Those on the signal are of the excerpt."""
    raw, placed = source.raw, known_positions(source.raw)
    good = [name for name in excerpt.names if name not in excerpt.flaws]
    lines = [
        ("File", str(source.path)),
        ("Format", source.format),
        ("Rate", f"{raw.info['sfreq']:g} Hz"),
        ("Length", f"{raw.duration:,.1f} s ({raw.n_times:,} samples)"),
        ("Unit", source.unit),
        ("EEG", f"{len(good)} channels: {listed(good, MOST_NAMES)}" if good else "none"),
        *_by_reason("Bad", excerpt.flaws.items()),
        *_by_reason("Left out", ((c.name, c.why) for c in source.channels if not c.is_eeg)),
        ("Breaks", _breaks(source)),
        ("Events", _events(source)),
        ("Positions", f"known for {sum(name in placed for name in good)} of {len(good)} channels"),
        *([("Amplitude", _amplitude(excerpt, good)), ("Mains", _mains(excerpt))] if good else []),
    ]
    return "\n".join(_WRAPPER.fill(f"{label:<{LABEL_WIDTH}}{text}") for label, text in lines)


def _by_reason(label: str, reasons: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    names = defaultdict(list)
    for name, reason in reasons:
        names[reason].append(name)
    yield from ((label, f"{listed(each, MOST_NAMES)}: {reason}") for reason, each in names.items())


def _breaks(source: Source) -> str:
    notes = source.raw.annotations
    onsets = notes.onset[np.isin(notes.description, ["BAD boundary", "boundary"])]
    times = [f"{onset - source.raw.first_time:.2f}" for onset in onsets]
    return f"{len(times)}, at {listed(times, 8)} s" if times else "none"


def _events(source: Source) -> str:
    texts = [text for text in source.raw.annotations.description if not text.endswith("boundary")]
    flashes = {i: f"{flash_kind(match)} flashes" for i, match in find_flashes(texts).items()}
    kinds = Counter(flashes.get(index, text) for index, text in enumerate(texts))
    named = (f"{' '.join(text.split())[:40]} ({count:,})" for text, count in kinds.most_common())
    return listed(named, 10) or "none"


def _amplitude(excerpt: Excerpt, names: list[str]) -> str:
    spreads = np.median(excerpt.good.std(axis=2), axis=1)
    ends = (f"{number(spreads[i], 3)} ({names[i]})" for i in (spreads.argmin(), spreads.argmax()))
    rows = [excerpt.names.index(name) for name in names]
    offset_mv = np.abs(np.nan_to_num(excerpt.microvolts[rows]).mean(axis=2)).max() / 1000
    usual = f"an SD of {number(np.median(spreads), 3)} µV, from {' to '.join(ends)}"
    return f"{usual}; offsets up to {number(offset_mv, 2)} mV"


def _mains(excerpt: Excerpt) -> str:
    signals = excerpt.good.reshape(len(excerpt.good), -1)
    if excerpt.sfreq <= 100 or signals.shape[1] < 2 * excerpt.sfreq:
        return "it cannot show at this rate and length"
    mains = find_mains(signals, excerpt.sfreq, EEG_BAND_HZ)
    if not mains.ratio:
        return "no line at 50 or 60 Hz"
    return f"{mains.hz:g} Hz, {number(mains.ratio, 2)} times the amplitude of the EEG"
