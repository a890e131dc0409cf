"""The gap between the best cover and the best bound, and the one loop that narrows it.

A stage is a generator over a `Gap`. It yields covers and bounds, which need not be records, and
None after each turn of work: some tens of milliseconds, counted in moves and never by the clock.
"""

from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.search.best import cleared_cover
from tourinv_tui.decycle.search.greedy import greedy_order
from tourinv_tui.decycle.sizes import SetSize, most_vertices
from tourinv_tui.decycle.witnesses import Witness
from tourinv_tui.plumbing.control import Control

Turns = Generator[Cover | Bound | None, None, None]


@dataclass(frozen=True)
class Terms:
    """The conditions under which one graph, and every part of it, is solved."""

    control: Control
    seed: int = 0
    work: int | None = None
    """The most turns, if the result has to repeat."""
    one_off: bool = False
    """Whether the caller will not gain from compiled code that stays loaded in this process."""


class Gap:
    """What is known of inv_k for one graph. It begins with a greedy cover and a greedy bound."""

    def __init__(self, graph: OrientedGraph, k: SetSize, terms: Terms) -> None:
        self.graph, self.k, self.terms = graph, k, terms
        self.most = min(most_vertices(k, graph.n), max(2, graph.n))
        """The most vertices that one set can hold."""
        self.bound = quick_bound(graph, k, terms.control)
        self.cover = cleared_cover(
            graph, greedy_order(graph), self.most, 0, terms.seed, terms.control
        )

    @property
    def lower(self) -> int:
        return self.bound.value

    @property
    def upper(self) -> int:
        return len(self.cover.sets)

    @property
    def is_open(self) -> bool:
        return self.lower < self.upper

    def because(self, witness: Witness) -> Bound:
        """The bound that a witness gives here."""
        return Bound.of(witness, self.k)

    def stop_when(self, control: Control) -> None:
        """Let the stages from now on heed this control."""
        self.terms = replace(self.terms, control=control)

    def narrow(self, stage: "Stage", most_turns: int | None = None) -> Turns:
        """Run a stage until the gap closes or the turns are spent. Yield its turns and records."""
        if not self.is_open or most_turns == 0:
            return
        turns = 0
        with closing(stage(self)) as findings:
            for found in findings:
                if isinstance(found, Cover) and len(found.sets) < self.upper:
                    self.cover = found
                elif isinstance(found, Bound) and found.value > self.lower:
                    self.bound = found
                elif found is not None:
                    continue
                yield found
                turns += found is None
                if not self.is_open or turns == most_turns:
                    return


Stage = Callable[[Gap], Turns]


def in_turns(*shares: tuple[Turns, int]) -> Turns:
    """Let running stages work in rounds, each for its number of turns, until all have ended."""
    with ExitStack() as stack:
        running = {stack.enter_context(closing(stage)): share for stage, share in shares}
        while running:
            for stage, share in list(running.items()):
                for found in stage:
                    yield found
                    if not (share := share - (found is None)):
                        break
                else:
                    del running[stage]


def idle(turns: int) -> Iterator[None]:
    """Turns with no work: to pay for work that could not be divided, or to let others go first."""
    return (None for _ in range(turns))
