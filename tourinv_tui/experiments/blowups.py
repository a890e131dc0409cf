"""Lemma 4.2 as an experiment: the outer arcs of a blow-up that any order leaves in T_L."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tourinv_tui.core.drawing import drawing
from tourinv_tui.core.generators import blowup
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.orders import Order, left_graph, make_order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.exact.solve import solve
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import (
    THEOREM_1_4,
    Findings,
    GraphExperiment,
    KeyLabels,
    setting,
    side_by_side,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Drawing, Gallery, Shade
from tourinv_tui.plumbing.table import ResultTable

_SOLVING_SECONDS = 60
_MOST_PRINTED = 60
_LARGEST_OWN_BASE = 6
_LEGEND = {
    Shade.FORWARD: "outer arc in T_L",
    Shade.BACKWARD: "other outer arc",
    Shade.INNER: "inner arc",
}
_GLYPHS = {Shade.NO_ARC: " ", Shade.FORWARD: "■", Shade.BACKWARD: "·", Shade.INNER: "○"}


@dataclass(frozen=True)
class Blowups(GraphExperiment):
    """A blow-up's inner and outer arcs, and the outer ones in T_L beside m·n²/r²."""

    NAME, TITLE, PLACE, PART = "blowup", "Blow-ups stay hard", "Lemma 4.2", THEOREM_1_4
    WORDS = (
        "blow-up: the base, with a part of several vertices for each one",
        "outer: an arc between two parts",
        "T_L: the arcs that point right",
    )
    KEYS = KeyLabels(reseed="other base")
    ISOLATED = True
    source: str = experiment.source_setting("carousel:3", "The base R")
    size: int = setting(3, "How many vertices replace each one of the base.", 1, MAX_VERTICES)
    orders: int = setting(200, "How many random orders to try.", 1, 1_000_000)

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        given = given if given.source else given.fitted(self.seed, 1, _LARGEST_OWN_BASE)
        base, size = given.tournament, self.size
        whole = blowup(base, size)
        solution = solve(base, 2, time_limit=_SOLVING_SECONDS, seed=self.seed, control=control)
        by_parts = tuple(
            part * size + i for part in solution.plan.order for i in reversed(range(size))
        )
        tried = experiment.random_orders(whole.n, self.orders, self.seed, control)
        at_random = {split_left(whole, size, order): order for order in tried}
        orders = {
            "part by part": by_parts,
            "by score": make_order(whole, "score"),
            "random, fewest": at_random[min(at_random)],
            "random, most": at_random[max(at_random)],
        }
        counts = {name: split_left(whole, size, order) for name, order in orders.items()}
        parts = [range(first, first + size) for first in range(0, whole.n, size)]
        drawings = [
            drawing(whole, order, f"{name}: {counts[name][0]:,}", {Shade.INNER: parts})
            for name, order in orders.items()
        ]
        bound = solution.lower * size**2
        summary = (
            f"The base has r = {base.n} and m = inv_2 {'=' if solution.optimal else '≥'} "
            f"{solution.lower}; its blow-up has n = {whole.n}. Lemma 4.2: whatever the order, T_L "
            f"holds at least m·n²/r² = {bound:,} outer arcs, those between parts. {given.remark}"
        ).strip()
        rows = [(name, outer, inner, bound) for name, (outer, inner) in counts.items()]
        gallery = Gallery(drawings, _LEGEND)
        yield Findings(
            summary,
            ResultTable(("Order", "Outer", "Inner", "m·n²/r²"), rows),
            side_by_side(summary, {"Outer arcs in T_L, for each order": gallery}),
            picture=_as_text(drawings[0]),
            source=f"blowup:{size}:{given.source or 'bits:' + base.bits}",
        )


def split_left(whole: Tournament, size: int, order: Order) -> tuple[int, int]:
    """Count the outer and the inner arcs of T_L, for a blow-up with parts of this size."""
    left, parts = left_graph(whole, order), np.array(order) // size
    inner = int(np.count_nonzero(left & np.equal.outer(parts, parts))) // 2
    return int(np.count_nonzero(left)) // 2 - inner, inner


def _as_text(matrix: Drawing) -> list[str]:
    lines = [
        " ".join("╲" if column == row else _GLYPHS[shade] for column, shade in enumerate(shades))
        for row, shades in enumerate(matrix.shades[:_MOST_PRINTED, :_MOST_PRINTED].tolist())
    ]
    return [*lines, ", ".join(f"{_GLYPHS[shade]} {name}" for shade, name in _LEGEND.items())]
