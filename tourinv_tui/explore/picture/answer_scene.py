"""The answer as a scene: the graph before its plan, with each part's arcs in its own colour."""

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.picture.arcs import Diagram, DiagramArc
from tourinv_tui.explore.picture.marks import MEANINGS, Cells, Mark, part_cell, sample
from tourinv_tui.explore.picture.scene import Positions, Scene

_MOST_IN_LEGEND = 7


class AnswerScene(Scene):
    """The vertices of the `chosen` part take the place of the set being inverted."""

    def __init__(self, answer: Answer, chosen: int) -> None:
        super().__init__(answer.state)
        self.answer, self.chosen = answer, chosen
        self.part = answer.parts[chosen] if answer.parts else None
        self.step, self.sets, self.names = None, (), {}
        self.involved = self.part.positions if self.part else []

    def lit(self, frame: int) -> NDArray[np.bool_]:
        return np.isin(np.arange(self.state.graph.n), self.involved)

    def cells(self, rows: Positions, columns: Positions, frame: int | None = None) -> Cells:
        cells, owners = super().cells(rows, columns), self.answer.owners[np.ix_(rows, columns)]
        looks = np.array([part.cell for part in self.answer.parts], np.uint8)
        cells[owners >= 0] = looks[owners[owners >= 0]]
        return cells

    def legend(self) -> list[tuple[int, str]]:
        answer = self.answer
        cells = list(dict.fromkeys(part.cell for part in answer.parts))
        single = [(cell, "a single arc") for cell in cells if cell == part_cell(None)]
        lettered = [cell for cell in cells if cell != part_cell(None)][:_MOST_IN_LEGEND]
        meaning = "one colour a cycle" if answer.cycles else "by the row that flips it last"
        if answer.is_ranking:
            meaning = "an upset: the row beat one ranked higher"
        parts = [(cell, meaning * (cell == lettered[-1])) for cell in lettered]
        plain = [Mark.IN_ORDER, *[Mark.ABSENT] * bool(self.state.graph.absent_pairs)]
        return [*parts, *single, *((sample(mark), MEANINGS[mark]) for mark in plain)]

    def diagram(self) -> Diagram:
        """The arcs to reverse, with those of the chosen part bright."""
        owners = self.answer.owners
        arcs = [
            DiagramArc(i, j, True, Mark.IN_ORDER, bool(owners[i, j] == self.chosen))
            for i, j in np.argwhere(owners >= 0).tolist()
        ]
        return Diagram(list(range(len(owners))), sorted(arcs, key=lambda arc: arc.bright))

    @property
    def odd(self) -> list[int]:
        """The positions of the vertices that touch an odd number of the arcs to reverse."""
        return np.flatnonzero(self.state.left.sum(axis=0) % 2).tolist()
