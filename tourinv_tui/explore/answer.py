"""The shortest plan as an answer: cut into parts that can be listed, coloured and chosen."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.decycle.cycles import cycle_of
from tourinv_tui.decycle.explain import rule_name
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rankings import Rankings
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.marks import MOST_PARTS, Mark, pack, part_cell
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import counted

_CYCLE_RULES = {"clique", "four_cycle", "long_cycle"}
_MOST_ARCS_NAMED = 3
_MOST_VERTICES_NAMED = 40
_FEW = 8
_TANGLE = "overlap"
"""The rule of sets that have no pattern, and so are listed one by one."""


class Part(NamedTuple):
    """A row of the answer: a step, a set, or all steps of a kind; in a ranking, a vertex."""

    kind: str
    """``triangle``, ``4-cycle``; empty where the name says all."""
    name: str
    cell: int
    """How the matrix shows its arcs."""
    positions: list[int]
    """Its vertices, by their positions in π."""
    times: list[int]
    """Its inversions, numbered from 0."""

    @property
    def title(self) -> str:
        return f"{self.kind} {self.name}".lstrip()


@dataclass(frozen=True, eq=False)
class Answer:
    """An exploration at the start of a complete plan, and the plan's parts."""

    state: Exploration
    parts: list[Part]
    owners: NDArray[np.int16]
    """For each arc to reverse, by positions in π, the index of its part. Elsewhere −1."""
    arcs: list[int]
    """How many arcs each part has."""
    cycles: int | None
    """The number of cycles, if the plan is one for k = 3 of cycles and single arcs alone."""
    rankings: Rankings | None = None
    """For k = 2, once they have been counted."""

    @classmethod
    def of(cls, state: Exploration) -> "Answer":
        """The answer that the exploration's plan gives."""
        timeline = state.timeline
        parts = _places(state) if state.recipe.k == 2 else _parts(state)
        owners = _owners(state, parts)
        arcs = np.bincount(owners[owners >= 0], minlength=len(parts)).tolist()
        cycles = [step for step in timeline.steps if step.rule != "arc"]
        adds_up = timeline.arcs_left[0] - 2 * len(cycles) == timeline.count
        is_cycles = state.k == 3 and adds_up and all(map(_is_cycle, cycles))
        return cls(state, parts, owners, arcs, len(cycles) if is_cycles else None)

    @property
    def is_ranking(self) -> bool:
        """Whether k is 2, so that the parts are the vertices, winner first."""
        return self.state.recipe.k == 2

    def part_at(self, time: int) -> int:
        """The index of the part that holds an inversion."""
        return next((index for index, part in enumerate(self.parts) if time in part.times), 0)

    def inversions(self, part: Part) -> int:
        """How many inversions a part takes."""
        return len(part.times)

    def upsets(self, position: int, *, won: bool) -> list[str]:
        """Those above it that a vertex beat, or those below that beat it, each with any score."""
        state, row = self.state, self.owners[position] if won else self.owners[:, position]
        vertex, found = state.order[position], []
        for other in (state.order[each] for each in np.flatnonzero(row >= 0)[::-1]):
            score = state.match_scores.get((vertex, other) if won else (other, vertex), "")
            found.append(f"{state.graph.labels[other]} {score}".rstrip())
        return found


def _is_cycle(step: Step) -> bool:
    return step.rule in _CYCLE_RULES and len(step.arcs) == len(step.sets) + 2


def _owners(state: Exploration, parts: list[Part]) -> NDArray[np.int16]:
    """An arc belongs to the last step that reverses it; in a tangle, to the last such set."""
    timeline, position = state.timeline, state.timeline.position_of
    part_at = {time: index for index, part in enumerate(parts) for time in part.times}
    owners = np.full((state.graph.n,) * 2, -1, np.int16)
    for step, start in zip(timeline.steps, timeline.starts, strict=False):
        for tail, head in step.arcs:
            sets = enumerate(step.sets if step.rule == _TANGLE else ())
            last = max((i for i, held in sets if tail in held and head in held), default=0)
            owners[position[tail], position[head]] = part_at[start + last]
    owners[~np.triu(timeline.first_left)] = -1
    return owners


def _places(state: Exploration) -> list[Part]:
    """The vertices, winner first, each with the inversions that reverse its wins."""
    wins = defaultdict(list)
    for time, pair in enumerate(state.timeline.sets):
        wins[min(pair, key=state.timeline.position_of.__getitem__)].append(time)
    cell = int(pack(Mark.TO_REVERSE, bright=True))
    ranked = reversed(list(enumerate(state.order)))
    return [Part("", state.graph.labels[v], cell, [position], wins[v]) for position, v in ranked]


def _parts(state: Exploration) -> list[Part]:
    """A part for each step, or for each kind of step if they are many; then the single arcs."""
    timeline, kinds = state.timeline, defaultdict[str, list[int]](list)
    for step, start in zip(timeline.steps, timeline.starts, strict=False):
        kinds[rule_name(step)] += range(start, start + len(step.sets))
    singles = kinds.pop("arc", [])
    rows = list(islice(_rows(state), MOST_PARTS + 1))
    if len(rows) > MOST_PARTS:
        counts = Counter(map(rule_name, timeline.steps))
        rows = [("", f"{counts[kind]:,} × {kind}", times) for kind, times in kinds.items()]
    parts = [
        Part(kind, name, part_cell(index % MOST_PARTS), _positions(state, times), times)
        for index, (kind, name, times) in enumerate(rows)
    ]
    kind, name, positions = "", counted(len(singles), "single arc"), []
    if len(singles) <= _MOST_ARCS_NAMED:
        kind, positions = "arc" + "s" * (len(singles) > 1), _positions(state, singles)
        name = ", ".join("–".join(state.graph.labels_of(timeline.sets[t])) for t in singles)
    return parts + [Part(kind, name, part_cell(None), positions, singles)] * bool(singles)


def _rows(state: Exploration) -> Iterator[tuple[str, str, list[int]]]:
    """The kind, the name and the inversions of each step but the single arcs."""
    graph, timeline = state.graph, state.timeline
    for step, start in zip(timeline.steps, timeline.starts, strict=False):
        if step.rule == "arc":
            continue
        times = list(range(start, start + len(step.sets)))
        sets = [set_text(graph, held, _MOST_VERTICES_NAMED) for held in step.sets[:MOST_PARTS]]
        if _is_cycle(step):
            yield rule_name(step), "–".join(graph.labels_of(cycle_of(step))), times
        elif step.rule == _TANGLE and len(sets) == len(times):
            yield from (("set", held, [time]) for held, time in zip(sets, times, strict=True))
        else:
            yield "set" if len(sets) == 1 else rule_name(step), " ".join(sets), times


def _positions(state: Exploration, times: list[int]) -> list[int]:
    """The vertices of a few inversions. Of many, none is singled out."""
    timeline = state.timeline
    held = {v for time in times for v in timeline.sets[time]} if len(times) <= _FEW else set()
    return sorted(timeline.position_of[vertex] for vertex in held)
