"""The tournaments that attain a census's maximum, each with a shortest plan."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from tourinv_tui.core.orders import make_order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.cover import Cover, plan_of
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.decycle.witnesses import Searched

MOST_LISTED = 1000


class Extremal(NamedTuple):
    """A tournament, and as few sets as can make it transitive."""

    bits: str
    sets: tuple[Vertices, ...]

    def plan(self, k: SetSize) -> Plan:
        """The sets as a plan, which is replayed: they come from a file."""
        graph = Tournament.from_bits(self.bits)
        order = make_order(graph.inverted(*self.sets), "score")
        bound = Bound.of(Searched(len(self.sets), k, "census"), k)
        plan = plan_of(graph, Cover(order, self.sets), k, "exact", bound)
        replay(plan)
        return plan


@dataclass(frozen=True)
class Extremes:
    """The last level of a census."""

    listed: tuple[Extremal, ...]
    """At most `MOST_LISTED` of its tournaments, the most regular first."""
    regular: int
    """How many of all its tournaments have scores that differ by 1 at most."""
    score_variance: float
    """The mean over all its tournaments. For a random tournament it is (n − 1)/4."""

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Extremes":
        listed = (Extremal(bits, tuple(map(tuple, sets))) for bits, sets in data["listed"])
        return cls(tuple(listed), int(data["regular"]), float(data["score_variance"]))
