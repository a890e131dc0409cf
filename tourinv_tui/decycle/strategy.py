"""What a strategy is: a way from a graph to a plan. `strategies.STRATEGIES` lists them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.plumbing.control import Control


class Assignment(NamedTuple):
    """What a strategy is asked to decycle, and how."""

    graph: OrientedGraph
    k: SetSize
    order: Order | None = None
    """π. None, which only a strategy that `searches` is given, leaves the choice to it."""
    cliques: bool = True
    seed: int = 0


@dataclass(frozen=True)
class Strategy:
    """A way to a plan, with what the commands and the app need to know of it."""

    key: str
    """The value of ``--strategy`` and of `Plan.strategy`."""
    description: str
    plans: Callable[[Assignment, Control], Iterator[Plan]]
    """Yields one plan or more, of which the last counts."""
    searches: bool = False
    """Whether it seeks a short plan, choosing π unless told. It then runs in a child process,
    under the time limit, so `plans` must be importable."""
    has_clique_phase: bool = False
    """Whether it heeds `Assignment.cliques` in a way that shows."""
    for_any_size: tuple[str, str] | None = None
    """Its name and description for sets of any size, if it then works in another way."""

    @property
    def default_order(self) -> str:
        """The order that it uses unless told."""
        return "best" if self.searches else "random"

    def name(self, k: SetSize) -> str:
        """A word or three to put beside a count."""
        return self.for_any_size[0] if k == ANY and self.for_any_size else self.key

    def about(self, k: SetSize) -> str:
        """A phrase on what it does."""
        return self.for_any_size[1] if k == ANY and self.for_any_size else self.description
