"""The tournament as a graph: vertices on a line in π order, and arcs above and below it."""

from typing import NamedTuple

import numpy as np

from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.picture.scene import MOST_LETTERED, Scene

_MOST_ARCS = 45
"""Beyond this the whole graph is a thicket."""


class DiagramArc(NamedTuple):
    """An arc between the `left` and the `right` vertex of a diagram, by their indices in it."""

    left: int
    right: int
    points_right: bool
    """Such an arc is in T_L, and is drawn above the line."""
    mark: Mark
    bright: bool


class Diagram(NamedTuple):
    positions: list[int]
    arcs: list[DiagramArc]
    """The bright ones come last, so that they are drawn on top."""

    def arches(self) -> list[tuple[DiagramArc, float]]:
        """Each arc with its height, as a share of the longest one's."""
        longest = max((arc.right - arc.left for arc in self.arcs), default=1)
        return [(arc, ((arc.right - arc.left) / longest) ** 0.75) for arc in self.arcs]


def diagram(scene: Scene, most_vertices: int) -> Diagram | None:
    """The whole graph if it is legible, else the step's vertices alone, else None."""
    n = scene.state.graph.n
    if n <= most_vertices and not scene.blocks:
        whole = _diagram(scene, list(range(n)), alone=False)
        if len(whole.arcs) <= _MOST_ARCS:
            return whole
    if 2 <= len(scene.involved) <= MOST_LETTERED:
        return _diagram(scene, scene.involved, alone=True)
    return None


def _diagram(scene: Scene, positions: list[int], *, alone: bool) -> Diagram:
    marks, wrong, touched = scene.pairs(positions, positions, scene.frame)
    holds = scene.holds[:, positions].astype(int)
    drawn = (holds.T @ holds > 0) & (marks >= Mark.IN_ORDER)
    if not alone:
        drawn |= marks > Mark.IN_ORDER
    bright = touched
    if scene.blocks:
        # A biclique has too many arcs to follow at once.
        lit = scene.lit(scene.frame)[positions]
        bright = touched & np.outer(lit, lit)
    arcs = [
        DiagramArc(i, j, bool(wrong[i, j]), Mark(marks[i, j]), bool(bright[i, j]))
        for i, j in np.argwhere(np.triu(drawn, 1)).tolist()
    ]
    return Diagram(positions, sorted(arcs, key=lambda arc: (arc.bright, arc.mark)))
