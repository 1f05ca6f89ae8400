"""GDF, versions 1 and 2."""

from pathlib import Path

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.opened import AGAIN, Opened, check_limits

#: Version 2's codes of units, from ISO 11073. The others are no voltage.
_UNIT_CODES = {0: "", 4256: "V", 4274: "mV", 4275: "uV", 4276: "nV"}


def open_gdf(path: Path) -> Opened:
    """Open a file. MNE takes most spellings of a unit for volts, so units are read here."""
    with path.open("rb") as stream:
        fixed = stream.read(256)
        if len(fixed) < 256 or not fixed.startswith(b"GDF "):
            raise bad_file(path, "it does not begin with a GDF header", AGAIN)
        is_old, count = float(fixed[4:8]) < 1.9, int.from_bytes(fixed[252:254], "little")
        check_limits(path, count, 1, 1)
        fields = stream.read(256 * count)
    if is_old:
        starts = range(96 * count, 104 * count, 8)
        units = [fields[at : at + 8].decode("latin-1").partition("\0")[0].strip() for at in starts]
        applied = [1e-6 if unit.startswith("uV") else 1.0 for unit in units]
    else:
        codes = np.frombuffer(fields, "<u2", count, 102 * count)
        units = [_UNIT_CODES.get(code, "other") for code in codes]
        applied = [{"uV": 1e-6, "mV": 1e-3}.get(unit, 1.0) for unit in units]
    opened = Opened(mne.io.read_raw_gdf(path))
    check_limits(path, count, opened.raw.n_times, opened.raw.info["sfreq"])
    for index, (unit, scale) in enumerate(zip(units, applied, strict=True)):
        opened.set_unit(index, unit, scale)
    opened.unitless = {index for index, unit in enumerate(units) if not unit}
    return opened
