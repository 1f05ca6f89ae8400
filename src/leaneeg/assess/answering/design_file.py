"""design.json: all that it takes to build the design whose figures the answer gives."""

import json
import math
from typing import Any

import numpy as np

from leaneeg.assess.answering.folder import DESIGN_MARK
from leaneeg.assess.judging.findings import Findings


def design_json(found: Findings) -> str:
    """A key on each line. docs/assess.md describes them."""
    lines = (
        f"  {json.dumps(key)}: {json.dumps(value, default=np.ndarray.tolist, ensure_ascii=False)}"
        for key, value in _described(found).items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _described(found: Findings) -> dict[str, Any]:
    design, row, segments = found.design, found.row, found.calibration.segments
    filter_, preprocessor = design.chain.filter, segments.preprocessor
    top_hz = min(segments.sfreq, design.chain.rate_hz) / 2
    scored_hz = preprocessor.band.low_hz, min(preprocessor.band.high_hz, segments.sfreq / 2)
    figures = ("error", "bits_per_second", "peak_bits_per_second", "latency_s", "task_loss")
    return {
        "format": DESIGN_MARK,
        "label": found.choice.shown,
        "family": design.family,
        "design": design.words,
        "channels": preprocessor.names,
        "reference": preprocessor.reference,
        "band_hz": [filter_.band.low_hz, min(filter_.band.high_hz, top_hz)],
        "sfreq": design.rate_hz,
        "bits": design.bits,
        "step_uv": design.step_uv,
        "converter": design.part and design.part._asdict(),
        "coded": bool(design.code),
        "recovery": design.recovery,
        **design.details,
        "error_band_hz": scored_hz,
        **{name: float(row[name]) for name in figures if math.isfinite(row[name])},
        "power_w": found.power_w(found.choice.shown),
        "filter": {
            "sfreq": filter_.sfreq,
            "delay_s": filter_.delay_s,
            "notches_hz": filter_.notches_hz,
            "sos": filter_.sections,
            "taps": filter_.taps,
        },
    }
