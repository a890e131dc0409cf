"""The facts about a graph from which lower bounds on inv_k follow. docs/solving.md has the proofs.

A witness is data. It says what bound it gives for each k, and why; `confirm` checks that it is
true of the graph.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from math import comb
from typing import ClassVar, NamedTuple

from tourinv_tui.core.graph import MAX_VERTICES, Vertices
from tourinv_tui.decycle.sizes import ANY, SetSize, most_vertices, size_words
from tourinv_tui.plumbing.text import counted

SEARCHES = {
    "heads": "every set of vertices that can head a ranking",
    "branching": "every ranking, from the winner down",
    "program": "every choice of arcs to reverse, by linear and integer programming",
    "components": "the rankings of each strong component",
    "cycles": "every order, and every way to cut its arcs to reverse into cycles",
    "rank": "every order, by the rank of its arcs to reverse modulo 2",
    "completions": "every way to give the absent pairs arcs, and every order",
    "vectors": "every way to deal the vertices into the sets",
    "sat": "every choice of sets, with a SAT solver",
    "census": "every tournament of this size, outward from the transitive one",
}
"""What each exhaustive search runs over."""

_UPSETS_ARE_REVERSED = (
    "A plan ends in a ranking, and must reverse each of its upsets: the arcs from a lower vertex "
    "to a higher one."
)


def _most(k: SetSize) -> int:
    return most_vertices(k, MAX_VERTICES)


def _needed(count: int) -> str:
    return f"at least {counted(count, 'inversion')} {'is' if count == 1 else 'are'} needed"


class _ByArcs:
    """A witness that every plan reverses at least `upsets` arcs."""

    upsets: int

    def bound(self, k: SetSize) -> int:
        return -(-self.upsets // comb(_most(k), 2))

    def _conclusion(self, k: SetSize) -> str:
        if k == 2 or self.bound(k) == 1:
            return f"So {_needed(self.bound(k))}."
        most = comb(_most(k), 2)
        return f"An inversion reverses at most {most:,} arcs, so {_needed(self.bound(k))}."


@dataclass(frozen=True)
class DisjointCycles(_ByArcs):
    """Directed cycles that share no arc."""

    cycles: tuple[Vertices, ...] = field(repr=False)
    kind: ClassVar = "disjoint_cycles"
    proof: ClassVar = (
        "A directed cycle stays one until an arc of it is reversed. Cycles that share no arc "
        "therefore need a reversed arc each, and a set of k vertices holds k(k − 1)/2 arcs at most."
    )

    @property
    def upsets(self) -> int:  # type: ignore[override]
        return len(self.cycles)

    def text(self, k: SetSize) -> str:
        if self.upsets == 1:
            return f"There is a directed cycle, so {_needed(1)}."
        return (
            f"There are {self.upsets:,} directed cycles that share no arc, and each needs an arc "
            f"reversed. {self._conclusion(k)}"
        )


@dataclass(frozen=True)
class WeightedTriangles(_ByArcs):
    """A fractional packing: a directed triangle weighs its arcs' factors' product over `scale`."""

    factors: tuple[tuple[int, int, int], ...] = field(repr=False)
    """Tail, head and factor. An arc that is not listed has the factor 0."""
    scale: int = field(repr=False)
    upsets: int
    """The total weight, rounded up."""
    kind: ClassVar = "weighted_cycles"
    proof: ClassVar = (
        "Every directed triangle needs an arc reversed. The triangles through one arc weigh at "
        "most 1 together, so a reversed arc accounts for at most 1 of the total weight."
    )

    def text(self, k: SetSize) -> str:
        return (
            f"The directed triangles can be given weights that total over {self.upsets - 1:,}, "
            "with at most 1 on any arc, and each needs an arc reversed: "
            f"{counted(self.upsets, 'arc')} or more. {self._conclusion(k)}"
        )


@dataclass(frozen=True)
class FewestUpsets(_ByArcs):
    """The outcome of a search: every ranking has at least this many `upsets`."""

    upsets: int
    search: str
    """A key of `SEARCHES`."""
    kind: ClassVar = "upsets"
    proof: ClassVar = f"{_UPSETS_ARE_REVERSED} The search left out no ranking that could do better."

    def text(self, k: SetSize) -> str:
        found = (
            f"Every ranking has at least {counted(self.upsets, 'upset')} to reverse, by a search "
            f"of {SEARCHES[self.search]}."
        )
        return found if k == 2 else f"{found} {self._conclusion(k)}"


@dataclass(frozen=True)
class SeparateCycles:
    """Directed cycles that share no vertex."""

    cycles: tuple[Vertices, ...] = field(repr=False)
    kind: ClassVar = "separate_cycles"
    proof: ClassVar = (
        "A directed cycle stays one until some set holds two of its vertices. Where the cycles "
        "share no vertex, a set of k vertices can do that for k/2 of them at most."
    )

    def bound(self, k: SetSize) -> int:
        return -(-len(self.cycles) // (_most(k) // 2))

    def text(self, k: SetSize) -> str:
        if self.bound(k) == 1:
            return f"There is a directed cycle, so {_needed(1)}."
        return (
            f"There are {len(self.cycles):,} directed cycles that share no vertex. An inversion "
            f"breaks at most {_most(k) // 2:,} of them, so {_needed(self.bound(k))}."
        )


@dataclass(frozen=True)
class Parity:
    """In every order of a tournament, the arcs of T_L and its odd vertices are `total` or more."""

    total: int
    kind: ClassVar = "parity"
    proof: ClassVar = (
        "Fix the order that a plan ends in, and call a vertex odd if an odd number of its arcs are "
        "still to be reversed. In the end no such arc or vertex is left. Inverting three vertices "
        "flips three arcs, two at each vertex: it mends at most 3 arcs and no odd vertex. "
        "Inverting two mends at most 1 arc and 2 odd vertices. A vertex is odd when its score "
        "plus its place, counted from 0, is odd. So the least sum over all orders can be built "
        "up, a vertex at a time, for each set that can begin an order."
    )

    def bound(self, k: SetSize) -> int:
        return -(-self.total // 3) if _most(k) <= 3 else 0

    def text(self, k: SetSize) -> str:
        fewer = self.bound(k) - 1
        return (
            "Add up the arcs to reverse and the vertices with an odd number of those. No order "
            f"brings that sum under {self.total:,}, and it falls by at most 3 with each "
            f"inversion: by {3 * fewer:,} with {fewer:,}."
        )


@dataclass(frozen=True)
class ScoreGains:
    """How far a tournament's scores must rise, however the final scores are dealt out."""

    wins: int
    """The least total of the rises."""
    rises: int
    """The least number of steps of 1 or 2 that make them up."""
    kind: ClassVar = "scores"
    proof: ClassVar = (
        "A vertex's score is its number of wins, and a transitive tournament has the scores 0, 1, "
        "2 and so on. In an inversion, the vertices that gain do so from the others in the set, "
        "one win for each such pair at most: k²/4 in all. Among three vertices only one that lost "
        "to both others gains. Vertices with a final score above their own must be raised to it."
    )

    def bound(self, k: SetSize) -> int:
        return self.rises if k == 3 else -(-self.wins // (_most(k) ** 2 // 4))

    def text(self, k: SetSize) -> str:
        end = "The scores (wins) must end as 0, 1, 2 and so on."
        if k == 3:
            return (
                f"{end} An inversion raises only one score, by at most 2, and whichever vertex "
                f"ends where, that takes {counted(self.rises, 'such rise')}."
            )
        return (
            f"{end} Those that rise must gain {counted(self.wins, 'win')} or more, and an "
            f"inversion gives them at most {_most(k) ** 2 // 4:,}."
        )


@dataclass(frozen=True)
class Searched:
    """The outcome of a search: fewer than `count` sets of at most `k` vertices do not suffice."""

    count: int
    k: SetSize
    search: str
    """A key of `SEARCHES`."""
    kind: ClassVar = "search"
    proof: ClassVar = (
        "The search was exhaustive: it skipped only what cannot lead to a plan. For a second "
        "opinion, tourinv export writes the question as a formula for any SAT solver."
    )

    def bound(self, k: SetSize) -> int:
        return self.count if _most(k) <= _most(self.k) else 0

    def text(self, k: SetSize) -> str:
        return (
            f"There is no plan with {counted(self.count - 1, 'inversion')} {size_words(self.k)}, "
            f"by a search of {SEARCHES[self.search]}."
        )


class Subgraph(NamedTuple):
    """Some vertices, and a witness about the graph on them, which numbers them in this order."""

    vertices: Vertices
    witness: Witness


@dataclass(frozen=True)
class Subgraphs:
    """Subgraphs that share no vertex, each with a witness of its own."""

    parts: tuple[Subgraph, ...] = field(repr=False)
    kind: ClassVar = "subgraphs"
    proof: ClassVar = (
        "A plan for the whole is a plan for each part, once its sets are cut down to the part. "
        "A set counts there only if it holds two of the part's vertices, and a set of k vertices "
        "can do that for k/2 parts at most."
    )

    def bound(self, k: SetSize) -> int:
        bounds = [part.witness.bound(k) for part in self.parts]
        return max([-(-sum(bounds) // (_most(k) // 2)), *bounds])

    def text(self, k: SetSize) -> str:
        bounds = [part.witness.bound(k) for part in self.parts]
        vertices, witness = self.parts[bounds.index(max(bounds))]
        if max(bounds) == self.bound(k):
            return f"Take {len(vertices):,} of the vertices alone. {witness.text(k)}"
        terms = f"{' + '.join(map(str, bounds))} = " if len(bounds) <= 6 else ""
        return (
            f"{len(bounds):,} parts that share no vertex need {terms}{sum(bounds):,} inversions, "
            f"and an inversion serves at most {_most(k) // 2:,} of them. The hardest part has "
            f"{len(vertices):,} vertices. {witness.text(k)}"
        )


@dataclass(frozen=True)
class Unexplained:
    """A bare claim that `count` sets of at most `k` vertices are needed. That of 0 is true."""

    count: int = 0
    k: SetSize = ANY
    kind: ClassVar = "none"
    proof: ClassVar = ""

    def bound(self, k: SetSize) -> int:
        return self.count if _most(k) <= _most(self.k) else 0

    def text(self, k: SetSize) -> str:
        return "No reason was recorded." if self.count else "No plan has fewer than 0 inversions."


Witness = (
    DisjointCycles
    | WeightedTriangles
    | FewestUpsets
    | SeparateCycles
    | Parity
    | ScoreGains
    | Searched
    | Subgraphs
    | Unexplained
)
