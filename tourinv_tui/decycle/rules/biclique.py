"""Lemma 4.3: four sets of k vertices reverse exactly a K_{k,k}, or a K_{k+1,k−1} for odd k."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tourinv_tui.decycle.bitsets import members
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph, Move, Positions
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule

_WORK_OF_A_BRANCH = 20


def find(graph: LeftGraph, k: int, roots: Sequence[int], effort: Effort) -> Iterator[Move]:
    """The bicliques for k ≥ 4, skipping those that the caller has broken by applying earlier ones.

    One that is left in place may come twice.
    """
    return effort.sweep(roots, _Search(graph.rows, k + k % 2, k - k % 2, effort).at_root)


@dataclass
class _Branch:
    """Part of the narrow side, its common neighbours, and the vertices that might join it."""

    side: list[int]
    common: int
    untried: list[int]


@dataclass(frozen=True)
class _Search:
    """Grows the narrow side for as long as its common neighbours can fill the wide one."""

    rows: list[int]
    wide: int
    narrow: int
    effort: Effort

    def at_root(self, root: int, others: int) -> Iterator[Move]:
        # Equal sides can be exchanged, so a root that has been searched lies on neither.
        common = self.rows[root] & (others if self.wide == self.narrow else -1)
        if common.bit_count() < self.wide:
            return
        self.effort.spend(others.bit_count())
        stack = [self._branch([root], common, list(members(others)))]
        while stack:
            top = stack[-1]
            if len(top.side) == self.narrow:
                yield from self._moves(stack.pop())
                for branch in stack:
                    branch.common &= self.rows[root]
            elif len(top.side) + len(top.untried) < self.narrow:
                stack.pop()
            else:
                vertex = top.untried.pop()
                common = top.common & self.rows[vertex]
                if common.bit_count() >= self.wide:
                    stack.append(self._branch([*top.side, vertex], common, top.untried))

    def _branch(self, side: list[int], common: int, candidates: list[int]) -> _Branch:
        if len(side) == self.narrow:
            return _Branch(side, common, [])
        self.effort.spend(_WORK_OF_A_BRANCH + len(candidates))
        rows, wide = self.rows, self.wide
        overlaps = [
            (overlap, vertex)
            for vertex in candidates
            if (overlap := (rows[vertex] & common).bit_count()) >= wide
        ]
        self.effort.spend(2 * len(overlaps))
        return _Branch(side, common, [vertex for _, vertex in sorted(overlaps)])

    def _moves(self, full: _Branch) -> Iterator[Move]:
        root, common = full.side[0], full.common
        while common.bit_count() >= self.wide:
            for wide_side in combinations(members(common), self.wide):
                yield _move(wide_side, sorted(full.side))
                if common & ~self.rows[root]:
                    common &= self.rows[root]
                    break
            else:
                return


def _move(wide_side: Positions, narrow_side: Positions) -> Move:
    if len(wide_side) == len(narrow_side) and narrow_side[0] < wide_side[0]:
        wide_side, narrow_side = narrow_side, wide_side
    (a, b), (c, d) = _halves(wide_side), _halves(narrow_side)
    return Move(RULE.key, (a + c, a + d, b + c, b + d), (a, b, c, d))


def _halves(side: Positions) -> tuple[tuple[int, ...], tuple[int, ...]]:
    middle = len(side) // 2
    return tuple(side[:middle]), tuple(side[middle:])


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    a, b, c, d = map(len, step.parts)
    summary = (
        f"Four inversions reverse the {len(step.arcs):,} arcs between A∪B and C∪D. "
        "An arc inside a block flips twice, and ends as it began."
    )
    title = f"Lemma 4.3, K_{{{a + b},{c + d}}}"
    return Explanation(title, summary, ("A∪C", "A∪D", "B∪C", "B∪D"), tuple("ABCD"))


RULE = Rule("biclique", lambda step: "biclique", _explain, is_lemma=True)
