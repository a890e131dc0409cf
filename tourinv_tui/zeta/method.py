"""What the search asks of a method."""

from dataclasses import dataclass
from fractions import Fraction
from math import floor
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Codes
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.witness import ZetaWitness


@dataclass(frozen=True)
class Bounds:
    """Proven lower bounds on the ζ of many tournaments."""

    numerators: NDArray[np.int64]
    denominator: int

    def above(self, threshold: Fraction) -> NDArray[np.bool_]:
        return self.numerators > floor(threshold * self.denominator)


@dataclass(frozen=True)
class Settled:
    """One tournament's ζ or, if it was `cleared`, a lower bound that exceeds the threshold."""

    zeta: Fraction
    cleared: bool = False
    lps: int = 0
    rounded_down: bool = False


class Method(Protocol):
    """A way to bound and to compute the ζ of each tournament of a catalogue."""

    def quick_bounds(self, codes: Codes, threshold: Fraction) -> Bounds:
        """Quick bounds. No effort goes into raising one that exceeds `threshold`."""

    def settle(self, code: int, threshold: Fraction | None, control: Control) -> Settled:
        """Clear the tournament, or find its ζ."""

    def witness(self, code: int, control: Control) -> ZetaWitness:
        """The tournament's ζ with its proof."""

    def likely_worst(self, candidates: Codes) -> Codes:
        """Which tournaments of the standard catalogue to settle first, given likely shapes."""
