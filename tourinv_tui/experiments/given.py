"""The graph and the order that a topic is given, and how it gets a tournament that suits it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.core.orders import Order, make_order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament, require_tournament
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.formats.errors import Answerable
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.source import load_source
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.slide import Prose, prose
from tourinv_tui.plumbing.text import counted

_STAND_IN = 12


@dataclass(frozen=True)
class Given:
    """A graph with an order π: what Explore holds, or a source with a random order."""

    graph: OrientedGraph
    order: Order
    source: str | None = None
    """What the user named. None for the graph of Explore, which no name brings back."""
    remark: str = ""
    """How the graph differs from the user's, if a topic had to change it."""
    plan: Plan | None = field(default=None, compare=False)
    """The shortest plan for k = 3 that is known, with the best lower bound."""

    @classmethod
    def load(cls, source: str, seed: int, control: Control) -> Given:
        """The one graph of a source, in the random order that Explore would give it."""
        way_out = "Save one tournament of it first, with `tourinv convert` or with [e] on Explore."
        try:
            loaded = load_source(source, ReadOptions(seed=seed), control)
        except Answerable as doubt:
            raise InputError(f"{doubt.cause} {way_out}") from doubt
        if loaded.many:
            raise InputError(f"{source} holds several tournaments. {way_out}")
        return cls(loaded.graph, make_order(loaded.graph, "random", seed), source)

    @property
    def tournament(self) -> Tournament:
        return require_tournament(self.graph, "This topic")

    @property
    def called(self) -> str:
        """``your tournament``, or ``this graph`` and the like."""
        whose = "this" if self.source or self.remark else "your"
        return f"{whose} {'graph' if self.graph.absent_pairs else 'tournament'}"

    def says(self, markup: str, **names: str) -> Prose:
        """`prose`, followed by the remark."""
        return prose(f"{markup} <grey>{self.remark}</>" if self.remark else markup, **names)

    def fitted(self, seed: int, least: int = 1, most: int = MAX_VERTICES) -> Given:
        """A tournament on `least` to `most` vertices. A named source must be one already."""
        n = self.graph.n
        if self.source:
            if not least <= self.tournament.n <= most:
                raise InputError(
                    f"This topic takes {least} to {most:,} vertices; {self.source} has {n:,}."
                )
            return self
        if n < least:
            sample = random_tournament(min(max(least, _STAND_IN), most), seed)
            remark = f"Yours is too small, so this is a random one on {sample.n} vertices."
            return Given(sample, make_order(sample, "random", seed), remark=remark)
        if n > most:
            part = self.part(most, seed)
            return replace(
                part, remark=f"This page takes {most} of your {n:,} vertices."
            )._completed(seed)
        return self._completed(seed)

    def part(self, size: int, seed: int) -> Given:
        """So many of the vertices, chosen at random, in the same order."""
        chosen = random_stream(seed, "part").choice(self.graph.n, size, replace=False).tolist()
        number = {vertex: index for index, vertex in enumerate(sorted(chosen))}
        order = tuple(number[vertex] for vertex in self.order if vertex in number)
        return replace(self, graph=self.graph.induced(list(number)), order=order, plan=None)

    def _completed(self, seed: int) -> Given:
        graph = self.graph
        if not graph.absent_pairs:
            return self
        arcs = np.where(graph.adjacent, graph.matrix, random_tournament(graph.n, seed).matrix)
        remark = f"Coin tosses add the {counted(graph.absent_pairs, 'missing arc')}."
        return Given(
            Tournament(arcs, graph.labels), self.order, None, f"{self.remark} {remark}".strip()
        )
