"""The collections that tourinv lists by itself, such as ``all:9`` and ``regular:11``."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice
from math import comb

import numpy as np

from tourinv_tui.core.codes import KNOWN_COUNTS, matrices_of
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.circulants import circulant_tournaments
from tourinv_tui.sweep.lines import lines_of, lines_of_bits, lines_of_codes
from tourinv_tui.zeta.catalogue.nauty import generate_text
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES, packed_catalogue

REGULAR_COUNTS = {3: 1, 5: 1, 7: 3, 9: 15, 11: 1223, 13: 1_495_297}
"""How many regular tournaments there are on n vertices, up to isomorphism (OEIS A096368)."""
MOST_RANDOM = 10**10

_NAMED = re.compile(r"(all|regular|circulants?|random):(.*)", re.IGNORECASE)
_BITS_A_DRAW = 2**18


@dataclass(frozen=True)
class Collection:
    """Tournaments on n vertices that tourinv lists by itself, always in the same order."""

    family: str
    n: int
    count: int | None = None
    seed: int = 0

    @property
    def is_complete(self) -> bool:
        """Whether it holds every tournament of its family once, up to isomorphism."""
        return self.family != "random"

    @property
    def adjective(self) -> str:
        """What stands before "tournaments", with its space."""
        return "" if self.family == "all" else f"{self.family.removesuffix('s')} "

    @property
    def total(self) -> int:
        return self.count or _FAMILIES[self.family].total(self.n)

    def lines(self) -> Iterator[bytes]:
        return _FAMILIES[self.family].lines(self)


def collection_named(name: str, count: int | None, seed: int) -> Collection | None:
    """The collection that a name such as ``all:9`` stands for; None if it is that of a file."""
    found = _NAMED.fullmatch(name.strip())
    family = found and found[1].lower()
    if count is not None and family != "random":
        raise InputError(f"A count belongs to random:N, and {name} has its own. Leave it out.")
    if not found or not family:
        return None
    family = family if family in _FAMILIES else f"{family}s"
    sizes = _FAMILIES[family].sizes
    if not re.fullmatch("[0-9]{1,9}", found[2]) or int(found[2]) not in sizes:
        odd = " an odd number" * (sizes.step == 2)
        raise InputError(
            f"In {family}:N the number of vertices, N, is{odd} from {sizes[0]} to {sizes[-1]:,}; "
            f"not {found[2][:40]!r}."
        )
    if family == "random" and not 1 <= (count or 0) <= MOST_RANDOM:
        raise InputError(
            f"{name} needs a count (--count) from 1 to {MOST_RANDOM:,}: how many to draw."
        )
    return Collection(family, int(found[2]), count, seed)


def _all(collection: Collection) -> Iterator[bytes]:
    n = collection.n
    if n > PACKED_SIZES[-1]:
        return _generated(n)
    return iter(lines_of_codes(packed_catalogue(n), n) if n in PACKED_SIZES else [b"1"])


def _regular(collection: Collection) -> Iterator[bytes]:
    n = collection.n
    if n > PACKED_SIZES[-1]:
        return _generated(n, f"-d{n // 2}", f"-D{n // 2}")
    codes = packed_catalogue(n)
    return iter(lines_of_codes(codes[(matrices_of(codes, n).sum(axis=2) == n // 2).all(axis=1)], n))


def _generated(n: int, *flags: str) -> Iterator[bytes]:
    # Its reader is the coordinator, for which Ctrl+C is an interruption and no failure.
    return chain.from_iterable(map(bytes.split, generate_text(n, flags, spared_by_ctrl_c=True)))


@cache
def _circulants(n: int) -> list[bytes]:
    return lines_of(circulant_tournaments(n))


def _random(collection: Collection) -> Iterator[bytes]:
    """Drawn in lots of one size, so that a larger count begins with the same tournaments."""
    coins, pairs = random_stream(collection.seed, "sweep"), comb(collection.n, 2)
    shape = max(1, _BITS_A_DRAW // pairs), pairs
    lots = iter(lambda: lines_of_bits(coins.integers(0, 2, shape, np.uint8)), None)
    return islice(chain.from_iterable(lots), collection.count)


@dataclass(frozen=True)
class _Family:
    sizes: range
    lines: Callable[[Collection], Iterator[bytes]]
    total: Callable[[int], int] = lambda _: 0


_FAMILIES = {
    "all": _Family(range(2, max(KNOWN_COUNTS) + 1), _all, KNOWN_COUNTS.__getitem__),
    "regular": _Family(range(3, max(REGULAR_COUNTS) + 1, 2), _regular, REGULAR_COUNTS.__getitem__),
    "circulants": _Family(
        range(3, 42, 2), lambda some: iter(_circulants(some.n)), lambda n: len(_circulants(n))
    ),
    "random": _Family(range(2, MAX_VERTICES + 1), _random),
}
