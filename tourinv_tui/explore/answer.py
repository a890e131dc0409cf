"""The shortest plan as an answer: cut into parts that can be listed, coloured and chosen."""

from collections import defaultdict
from dataclasses import dataclass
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
_MOST_VERTICES_NAMED = 12


class Part(NamedTuple):
    """A row of the answer: a step, or all steps of a kind; in a ranking, one vertex's upsets."""

    kind: str
    """``triangle``, ``4-cycle``; empty where the name says all."""
    name: str
    cell: int
    """How the matrix shows its arcs."""
    positions: list[int]
    """Its vertices, by their positions in π."""
    steps: list[int]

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
        part_of = {step: index for index, part in enumerate(parts) for step in part.steps}
        owners = np.full((state.graph.n,) * 2, -1, np.int16)
        for index, step in enumerate(timeline.steps):
            for tail, head in step.arcs:
                owners[timeline.position_of[tail], timeline.position_of[head]] = part_of[index]
        owners[~np.triu(timeline.first_left)] = -1
        arcs = np.bincount(owners[owners >= 0], minlength=len(parts)).tolist()
        cycles = [step for step in timeline.steps if step.rule != "arc"]
        adds_up = timeline.arcs_left[0] - 2 * len(cycles) == timeline.count
        is_cycles = state.k == 3 and adds_up and all(map(_is_cycle, cycles))
        return cls(state, parts, owners, arcs, len(cycles) if is_cycles else None)

    @property
    def is_ranking(self) -> bool:
        """Whether k is 2, so that the parts are the vertices, winner first."""
        return self.state.recipe.k == 2

    def part_of(self, step: int) -> int:
        """The index of the part that holds a step."""
        return next((index for index, part in enumerate(self.parts) if step in part.steps), 0)

    def inversions(self, part: Part) -> int:
        """How many inversions a part takes."""
        return sum(len(self.state.timeline.steps[index].sets) for index in part.steps)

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


def _places(state: Exploration) -> list[Part]:
    """The vertices, winner first, each with the steps that reverse its wins."""
    wins = defaultdict(list)
    for index, step in enumerate(state.timeline.steps):
        wins[step.arcs[0][0]].append(index)
    cell = int(pack(Mark.TO_REVERSE, bright=True))
    ranked = reversed(list(enumerate(state.order)))
    return [Part("", state.graph.labels[v], cell, [position], wins[v]) for position, v in ranked]


def _parts(state: Exploration) -> list[Part]:
    """A part for each step, or for each kind of step if they are many; then the single arcs."""
    steps, kinds = state.timeline.steps, defaultdict(list)
    for index, step in enumerate(steps):
        kinds[rule_name(step)].append(index)
    singles = kinds.pop("arc", [])
    if len(steps) - len(singles) <= MOST_PARTS:
        named = [
            (rule_name(s), _step_name(state, s), [i])
            for i, s in enumerate(steps)
            if s.rule != "arc"
        ]
    else:
        named = [("", f"{len(held):,} × {kind}", held) for kind, held in kinds.items()]
    parts = [
        Part(kind, name, part_cell(index % MOST_PARTS), _positions(state, held), held)
        for index, (kind, name, held) in enumerate(named)
    ]
    if len(singles) > _MOST_ARCS_NAMED:
        parts.append(Part("", counted(len(singles), "single arc"), part_cell(None), [], singles))
    elif singles:
        name = ", ".join("–".join(state.graph.labels_of(steps[i].arcs[0])) for i in singles)
        parts.append(
            Part(
                "arc" + "s" * (len(singles) > 1),
                name,
                part_cell(None),
                _positions(state, singles),
                singles,
            )
        )
    return parts


def _positions(state: Exploration, steps: list[int]) -> list[int]:
    """The vertices of a few steps. Of many, none is singled out."""
    timeline = state.timeline
    few = steps if len(steps) <= _MOST_ARCS_NAMED else []
    held = {v for index in few for vertices in timeline.steps[index].sets for v in vertices}
    return sorted(timeline.position_of[vertex] for vertex in held)


def _step_name(state: Exploration, step: Step) -> str:
    if _is_cycle(step):
        return "–".join(state.graph.labels_of(cycle_of(step)))
    return " ".join(set_text(state.graph, held, _MOST_VERTICES_NAMED) for held in step.sets[:4])
