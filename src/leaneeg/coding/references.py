"""What a coder is measured against: FLAC, and the least rate of a Gaussian signal."""

from io import BytesIO

import numpy as np
import soundfile

from leaneeg.arrays import FloatArray

_FLAC_CHANNELS = 8


def flac_encode(signals: FloatArray, step: float) -> list[bytes]:
    """(channels, times) rounded to one step, as FLAC files of up to eight channels each."""
    numbers = np.clip(np.round(signals / step), -(2**23), 2**23 - 1).astype(np.int32)
    depth, files = "PCM_16" if np.abs(numbers).max() < 2**15 else "PCM_24", []
    for first in range(0, len(numbers), _FLAC_CHANNELS):
        words = numbers[first : first + _FLAC_CHANNELS].T << (32 - int(depth[4:]))
        # The rate is only a label, and libFLAC's settings are made for those of sound.
        soundfile.write(file := BytesIO(), words, 44100, depth, format="FLAC", compression_level=1)
        files.append(file.getvalue())
    return files


def flac_decode(files: list[bytes], step: float) -> FloatArray:
    """The signal that `flac_encode`'s files hold."""
    parts = []
    for content in files:
        with soundfile.SoundFile(BytesIO(content)) as file:
            parts.append(file.read(dtype="int32", always_2d=True).T >> (32 - int(file.subtype[4:])))
    return step * np.vstack(parts)


def gaussian_rate(variances: FloatArray, level: float) -> tuple[float, float]:
    """Reverse water-filling: independent Gaussians' bits and squared error, at one level."""
    errors = np.minimum(variances, level)
    return float(np.log2(np.maximum(variances / level, 1)).sum() / 2), float(errors.sum())
