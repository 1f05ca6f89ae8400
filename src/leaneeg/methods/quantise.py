"""A quantiser at work. Nothing passes from its encoder to its decoder but the codes."""

import copy
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.methods.calling import Code


def quantised(
    code: Code,
    runs: Sequence[FloatArray],
    training: FloatArray,
    bits: int,
    offered: Mapping[str, Any],
) -> list[FloatArray]:
    """What a receiver has of each run, (channels, times), through a quantiser of ``training``.

    The receiver is a copy that is made before any run is encoded, so it knows only the training.
    """
    offered = {**offered, "bits": bits}
    sender = code.bind(code.loaded, {**offered, "training": training})()
    with code.blamed("Keep only what copy.deepcopy can copy, since the receiver is a copy"):
        receiver = copy.deepcopy(sender)
    encoder, decoder = code.part(sender, "encode"), code.part(receiver, "decode")
    encode = code.bind(encoder, offered, inputs=1)
    decode = code.bind(decoder, copy.deepcopy(offered), inputs=1)
    code.require_options_taken()

    def codes_of(run: FloatArray) -> IntArray:
        codes, most = code.checked(encode(run.copy()), run.shape, encoder), 2**bits - 1
        remedy = f"With bits = {bits}, return whole numbers from 0 to {most}"
        if codes.min() < 0 or codes.max() > most:
            cause = f"its codes run from {codes.min():g} to {codes.max():g}, which is out of range"
            raise code.fault(cause, remedy, encoder)
        if ((whole := codes.astype(np.int64)) != codes).any():
            raise code.fault("its codes are not all integers", remedy, encoder)
        return whole

    sent = [codes_of(run) for run in runs]
    return [code.checked(decode(codes), codes.shape, decoder) for codes in sent]
