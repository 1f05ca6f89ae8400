"""Trellis-coded quantisation, which wins back much of what rounding one value at a time loses.

Two quantisers take turns: one has the even multiples of half a step, and the other the odd ones and
zero. Which is next follows from the parity of the numbers so far, so the receiver needs no hint.
"""

import numpy as np

from leaneeg.arrays import FloatArray, IntArray

#: The next state, by state and by a number's parity. An odd state uses the odd quantiser.
NEXT_STATE = np.array([[0, 2], [5, 7], [1, 3], [6, 4], [2, 0], [4, 6], [3, 1], [7, 5]])
#: The squared error, in steps, that a saving of one nat is worth.
ERROR_A_NAT = 0.1
#: Four candidates' costs, and an addition and a comparison for each of two ways into each state.
OPERATIONS = 4 * 6 + 3 * len(NEXT_STATE)

#: The two (state, parity) that lead to each state.
_FROM_STATE, _FROM_PARITY = np.divmod(np.argsort(NEXT_STATE.ravel()).reshape(-1, 2), 2)


def quantise(values: FloatArray, usual: FloatArray, largest: int) -> IntArray:
    """The numbers of least error plus bits along each (segments, steps, components), by Viterbi.

    ``values`` are in steps, and ``usual`` is the size that each number is expected to have.
    """
    sizes = np.minimum(np.abs(values), largest - 1).swapaxes(0, 1).astype(np.float32)
    nats = np.log1p(1 / np.broadcast_to(usual, values.shape)).swapaxes(0, 1).astype(np.float32)
    costs = np.full((len(NEXT_STATE), *sizes.shape[1:]), np.inf, np.float32)
    costs[0] = 0
    took_second = np.empty((len(sizes), *costs.shape), bool)
    odd, parity = np.indices((2, 2, 1, 1), np.float32)[:2]
    for step, size in enumerate(sizes):
        numbers = _nearest(size, odd, parity)
        miss = size - np.maximum(numbers - odd / 2, 0)
        # Zero lies nearer to the odd quantiser's first level, so leaving it costs less there.
        spent = nats[step] * np.maximum(numbers - odd / 2, 0) + 0.5 * (numbers > 0)
        ways = costs[_FROM_STATE] + (miss**2 + ERROR_A_NAT * spent)[_FROM_STATE % 2, _FROM_PARITY]
        took_second[step] = ways[:, 1] < ways[:, 0]
        costs = ways.min(axis=1)
        costs -= costs.min(axis=0)
    state, chosen = costs.argmin(axis=0), np.empty(sizes.shape, int)
    for step in reversed(range(len(sizes))):
        way = np.take_along_axis(took_second[step], state[None], 0)[0].astype(int)
        state, own_parity = _FROM_STATE[state, way], _FROM_PARITY[state, way]
        chosen[step] = _nearest(sizes[step], state % 2, own_parity)
    return np.where(values < 0, -1, 1) * chosen.swapaxes(0, 1)


def levels(numbers: IntArray) -> FloatArray:
    """What the numbers stand for, in steps."""
    state, odd = np.zeros(numbers[:, 0].shape, int), np.empty(numbers.shape)
    for step in range(numbers.shape[1]):
        odd[:, step] = state % 2
        state = NEXT_STATE[state, numbers[:, step] % 2]
    return numbers - np.sign(numbers) * odd / 2


def _nearest(size: FloatArray, odd: np.ndarray, parity: np.ndarray) -> FloatArray:
    """The number of this parity whose level is nearest, in the even or the odd quantiser."""
    return 2 * np.maximum(np.floor((size + odd / 2 - parity) / 2 + 0.45), 0) + parity
