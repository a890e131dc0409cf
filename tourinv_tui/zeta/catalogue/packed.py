"""The tournaments on up to 9 vertices in McKay's labelling and order, shipped in the package.

`python -m tourinv_tui.zeta.catalogue.packed` writes the file again, with `gentourng -l`.
"""

import lzma
from functools import cache
from pathlib import Path

import numpy as np

from tourinv_tui.core.codes import KNOWN_COUNTS, Codes
from tourinv_tui.zeta.catalogue.nauty import generate

PACKED_SIZES = range(3, 10)

# The gaps between sorted codes, as 8-byte numbers stored byte plane by byte plane.
PACKED_FILE = Path(__file__).with_name("tournaments.xz")


@cache
def packed_catalogue(q: int) -> Codes:
    planes = np.frombuffer(lzma.decompress(PACKED_FILE.read_bytes()), np.uint8).reshape(8, -1)
    start = sum(KNOWN_COUNTS[smaller] for smaller in range(PACKED_SIZES.start, q))
    gaps = planes[:, start : start + KNOWN_COUNTS[q]].T.copy().view("<i8")
    return np.cumsum(gaps, dtype=np.int64)


def pack() -> bytes:
    catalogues = (np.concatenate(list(generate(q, canonical=True))) for q in PACKED_SIZES)
    gaps = np.concatenate([np.diff(np.sort(codes), prepend=0) for codes in catalogues])
    return lzma.compress(gaps.astype("<i8").view(np.uint8).reshape(-1, 8).T.tobytes())


if __name__ == "__main__":
    PACKED_FILE.write_bytes(pack())
