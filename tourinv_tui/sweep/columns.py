"""The columns that a sweep can compute: their names, their meanings and their costs."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial

from tourinv_tui.core.codes import Matrices
from tourinv_tui.decycle.sizes import ANY, SetSize, inv_name, parse_k, size_words
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep import invariants, inversions
from tourinv_tui.sweep.cells import ColumnCells
from tourinv_tui.sweep.inversions import CellBudget

_INV = re.compile("inv(?:_([0-9]{1,9}|any))?")
_REFINEMENTS_A_TURN = 200


@dataclass(frozen=True)
class SweepColumn:
    """A number, or a sequence of them, that a sweep computes for each graph."""

    name: str
    meaning: str
    cells: Callable[[Matrices, CellBudget], ColumnCells]
    seconds: Callable[[int, bool], float]
    """Roughly what one cell takes, from the vertices and whether the graph is a tournament."""
    is_number: bool = True
    k: SetSize | None = None
    """For an inversion number, the most vertices in one set."""


def _invariant(
    cells: Callable[[Matrices], ColumnCells], meaning: str, *, is_number: bool = True
) -> SweepColumn:
    return SweepColumn(
        cells.__name__, meaning, lambda beats, _: cells(beats), lambda n, _: 1e-8 * n * n, is_number
    )


def _automorphisms(beats: Matrices, budget: CellBudget) -> ColumnCells:
    from tourinv_tui.sweep.automorphisms import automorphisms

    return automorphisms(beats, budget.turns * _REFINEMENTS_A_TURN)


COLUMNS = {
    column.name: column
    for column in (
        _invariant(invariants.n, "the number of vertices"),
        _invariant(invariants.scores, "how many each vertex beats, in order", is_number=False),
        _invariant(invariants.score_range, "the highest score less the lowest; 0 if regular"),
        _invariant(invariants.cyclic_triangles, "the number of directed triangles"),
        _invariant(invariants.strong, "1 if a path leads from each vertex to each other, else 0"),
        SweepColumn(
            "automorphisms",
            "how many ways to relabel the vertices keep every arc",
            _automorphisms,
            lambda n, is_tournament: 3e-8 * n * n if is_tournament and n <= 20 else 2e-5 * n,
        ),
    )
}
"""All but the inversion numbers, of which there is one for each k."""

COLUMN_NAMES = f"{', '.join(COLUMNS)}, inv_K for any K, and inv"


def column_named(name: str) -> SweepColumn:
    if name in COLUMNS:
        return COLUMNS[name]
    if not (found := _INV.fullmatch(name)):
        close = get_close_matches(name, [*COLUMNS, "inv", "inv_2", "inv_3", "inv_4"], n=1)
        advice = f"Did you mean {close[0]}?" if close else f"The columns are {COLUMN_NAMES}."
        raise no_such_column(name, advice)
    k = parse_k(found[1] or ANY)
    meaning = f"the fewest inversions {size_words(k)} that leave no cycle"
    cells, seconds = partial(inversions.cells, k), partial(inversions.seconds, k)
    return SweepColumn(inv_name(k), meaning, cells, seconds, k=k)


def no_such_column(name: str, advice: str) -> InputError:
    return InputError(f"There is no column {name[:40]!r}. {advice}")


def not_comparable(name: str) -> InputError:
    advice = " Try score_range." * (name == "scores")
    return InputError(
        f"The column {name} holds no whole numbers, so it cannot be compared.{advice}"
    )


def comparable(name: str) -> str:
    """The proper name of a column that a condition may compare."""
    column = column_named(name)
    if not column.is_number:
        raise not_comparable(name)
    return column.name
