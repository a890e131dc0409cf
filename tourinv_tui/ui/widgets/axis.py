"""A chart's axis, scaled so that its ticks are round values a whole number of cells apart."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Axis:
    cells: int
    step: float
    """The difference between the values of two neighbouring ticks."""
    gap: int
    """The number of cells from one tick to the next."""
    offset: int
    """How many cells the value 0 lies before cell 0."""

    def place(self, value: float) -> float:
        """Where a value lies, in cells. The centre of a cell is a whole number."""
        return value / self.step * self.gap - self.offset

    def cell(self, value: float) -> int:
        return math.floor(self.place(value) + 0.5)

    def ticks(self) -> dict[int, float]:
        """The value of each tick, by its cell."""
        cells = range(-self.offset % self.gap, self.cells, self.gap)
        return {
            cell: float(f"{(cell + self.offset) // self.gap * self.step:.12g}") for cell in cells
        }


def fit_axis(low: float, high: float, cells: int, least_gap: int, *, whole: bool = False) -> Axis:
    """The axis that spreads `low` … `high` best over the cells; with `whole`, in whole steps."""
    if math.isclose(low, high):
        margin = 1 if whole or not low else abs(low) / 100
        low, high = (low - margin if low else low), high + margin
    options = list(_axes(low, high, cells, whole))
    spaced = [axis for axis in options if axis.gap >= least_gap] or options[-1:]

    def merit(axis: Axis) -> float:
        used = (axis.place(high) - axis.place(low)) / cells
        return used - 0.03 * axis.gap / least_gap - (len(axis.ticks()) < 2)

    return max(spaced, key=merit)


def _axes(low: float, high: float, cells: int, whole: bool) -> Iterator[Axis]:
    """For each round step, the axis with the widest gap that holds both ends."""
    power = max(math.floor(math.log10(high - low)), 0 if whole else -300)
    for step in (factor * 10.0**e for e in range(power - 2, power + 2) for factor in (1, 2, 5)):
        if whole and step < 1:
            continue
        for gap in range(int((cells - 1) * step / (high - low) + _ROUNDING), 0, -1):
            axis = Axis(cells, step, gap, math.floor(low / step * gap + _ROUNDING))
            if axis.place(high) < cells - 0.5:
                yield axis
                break
        if step > high - low:
            return
