"""Seeded randomness. Each purpose has its own stream, so that one seed can serve them all."""

import zlib

import numpy as np

from tourinv_tui.plumbing.errors import InputError


def random_stream(seed: int, purpose: str) -> np.random.Generator:
    """The random numbers for one purpose, from a seed."""
    if seed < 0:
        raise InputError(f"A seed is a whole number from 0 up, not {seed}.")
    return np.random.default_rng([seed, zlib.crc32(purpose.encode())])
