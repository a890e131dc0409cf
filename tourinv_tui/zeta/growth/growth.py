"""A run of the method `grow`, as rounds of tasks whose answers decide the next round.

After each size, every tournament of that size is either listed with a proven ratio, or proven to
reach the size's floor. docs/product-bound.md shows how that carries over to the next size.
"""

from collections.abc import Callable, Generator, Sequence
from fractions import Fraction
from functools import partial

import numpy as np

from tourinv_tui.core.codes import bits_of_matrix, matrices_of_rows
from tourinv_tui.zeta.growth import tasks
from tourinv_tui.zeta.growth.floors import FIRST_SIZE, UNIT, floors_for, rounded_down
from tourinv_tui.zeta.growth.levels import Level
from tourinv_tui.zeta.growth.tasks import BitRows, rows_of
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

Round = list[Callable[[], bytes]]

_PARENTS_A_TASK = 1000
_SUSPECTS_A_TASK = 500


class Growth:
    """The state of a run. The same answers always lead to the same rounds, so a run can resume."""

    def __init__(self, spec: Spec) -> None:
        self._q, self._p = spec.q, spec.p
        self._aim: int | None = None
        self._floors: dict[int, int] = {}
        self._worst = [bits_of_matrix(tasks.blown_up_triangle(spec.q))]
        self.levels: list[Level] = []
        """The sizes that are finished."""
        self.trying = 0
        """How many tournaments the present round packs; 0 if it does something else."""
        self.activity = "Finding the floor"
        self._rounds = self._grow()
        self._round = next(self._rounds)

    @property
    def done(self) -> bool:
        return not self._round

    @property
    def aim(self) -> Fraction | None:
        """The ζ that the run sets out to prove; once it is done, the ζ that it has proved."""
        if self._aim is None:
            return None
        return Fraction(self._aim * self._q * (self._q - 1), 4 * UNIT)

    def next_round(self) -> Round:
        """The tasks that are due. They can run in any order, and on any thread or machine."""
        return self._round

    def take(self, answers: Sequence[bytes]) -> None:
        """Go on from the answers to the whole round, in its order."""
        self._round = self._rounds.send(answers)

    def progress(self, answers: Sequence[bytes]) -> Level:
        """The present size as far as some answers to the present round show it."""
        size = FIRST_SIZE + 1 + len(self.levels)
        if not self.trying:
            return Level(size, 0, 0)
        ratios = np.frombuffer(b"".join(answers), tasks.STORED)
        return Level(size, len(ratios), int((ratios < self._floors[size]).sum()))

    def result(self) -> ChunkResult:
        """What is known so far. Its `lowest` is proven only once the run is done."""
        tried = sum(level.tried for level in self.levels)
        cleared = tried - sum(level.poor for level in self.levels)
        return ChunkResult(tried, cleared, 0, self.aim, tuple(self._worst), rounded_down=True)

    def _grow(self) -> Generator[Round, Sequence[bytes], None]:
        (aim,) = yield [partial(tasks.find_aim, self._q, self._p)]
        self._aim = int(aim)
        floors = self._floors = floors_for(self._q, self._p, self._aim)
        poor, ratios = np.array([[0b10, 0]], tasks.STORED), np.zeros(1, tasks.STORED)  # One arc.
        for size in range(FIRST_SIZE + 1, self._q + 1):
            allowance = size * (floors[size - 1] - floors[size])
            suspects = yield from self._glue(poor, floors[size - 1] - ratios, allowance)
            ratios = yield from self._pack(suspects, floors[size])
            poor, ratios = suspects[ratios < floors[size]], ratios[ratios < floors[size]]
            self.levels.append(Level(size, len(suspects), len(poor)))
        if len(poor):
            self._aim = rounded_down(int(ratios.min()))
            worst = poor[[rounded_down(ratio) == self._aim for ratio in ratios.tolist()]]
            self._worst = sorted(map(bits_of_matrix, matrices_of_rows(worst.astype(np.int64))))
        self.activity = "Done"
        yield []

    def _glue(
        self, poor: BitRows, deficits: BitRows, allowance: int
    ) -> Generator[Round, Sequence[bytes], BitRows]:
        size = poor.shape[1] + 1
        if not len(poor):
            return rows_of([], size)
        self.activity = f"Finding what may be poor on {size} vertices"
        parts = -(-len(poor) // _PARENTS_A_TASK)
        answers = yield [
            partial(tasks.glue, poor, deficits, allowance, slice(part, None, parts))
            for part in range(parts)
        ]
        return rows_of(answers, size)

    def _pack(self, suspects: BitRows, floor: int) -> Generator[Round, Sequence[bytes], BitRows]:
        count, size = suspects.shape
        if not count:
            return np.zeros(0, tasks.STORED)
        self.activity, self.trying = f"Packing {count:,} tournaments on {size} vertices", count
        last = size == self._q
        answers = yield [
            partial(tasks.pack, suspects[start : start + _SUSPECTS_A_TASK], self._p, floor, last)
            for start in range(0, count, _SUSPECTS_A_TASK)
        ]
        self.trying = 0
        return np.frombuffer(b"".join(answers), tasks.STORED)
