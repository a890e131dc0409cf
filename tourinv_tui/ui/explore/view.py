"""How the exploration is looked at. None of it is saved or undone."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

ViewMode = Literal["cells", "step", "overview"]


@dataclass(frozen=True)
class View:
    """The user's choices of what to look at."""

    mode: ViewMode | None = None
    """None leaves the choice to the matrix, which knows what fits."""
    zoom: int = 0
    """How often the overview has been doubled in size."""
    cell: tuple[int, int] = (0, 0)
    """The cursor's row and column, as positions in π."""
    selection: frozenset[int] = frozenset()
    digits: bool = False
    """Whether cells show 0 and 1."""
    graph_only: bool = False
    """Whether the graph has the step's panel to itself."""
    lists_steps: bool = False
    part: int = 0
    """The chosen row of the answer."""

    def for_size(self, n: int) -> "View":
        """The view of a new graph: it keeps only the choices that suit any graph."""
        return replace(self, mode=None, zoom=0, cell=(0, min(1, n - 1)))


class Shown(NamedTuple):
    """What the matrix made of the `View` in the room that it has."""

    mode: ViewMode = "cells"
    closest_zoom: int = 0
    """The zoom at which the overview has a dot for each cell."""
    span: int = 1
    """How many vertices the overview covers."""
