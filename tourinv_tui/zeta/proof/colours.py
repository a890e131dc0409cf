"""The checkers' own isomorphism invariant. Tournaments with different colours are different."""

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.bool_]


def colours(stack: Matrix) -> NDArray[np.uint64]:
    """A number for each vertex that isomorphisms preserve: a hash of the walks that leave it."""
    pairs = (1 + stack + 2 * np.eye(stack.shape[1])).astype(np.uint64)
    for _ in range(4):
        scrambled = pairs * np.uint64(0x9E3779B97F4A7C15)
        pairs = pairs @ (scrambled ^ (scrambled >> np.uint64(29)))
    return np.asarray((pairs ^ (pairs >> np.uint64(31))).sum(axis=2))
