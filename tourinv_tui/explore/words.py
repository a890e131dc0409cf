"""An exploration in words, for the screen and for exports. Labels pass through unescaped."""

import re
from collections import Counter
from collections.abc import Collection, Iterable

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.wording import OrderWords, final_order_words
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.plumbing.text import counted, first_few


def set_text(graph: OrientedGraph, vertices: Iterable[int], limit: int = 2000) -> str:
    return "{" + first_few(graph.labels_of(vertices), limit) + "}"


def sets_text(graph: OrientedGraph, step: Step) -> str:
    """The first few sets of a step, each with its first few vertices."""
    return " ".join(set_text(graph, vertices, 8) for vertices in step.sets[:4])


def subject(state: Exploration, lower_bound: int) -> str:
    """``paley:11 · k=3 · paper · π random · seed 7``."""
    recipe = state.recipe
    if recipe.method.searches and recipe.order == "best" and not state.own_steps:
        is_shortest = not state.awaits_plan and state.timeline.count == lower_bound
        return f"{state.name} · k={recipe.k} · {'shortest plan' if is_shortest else 'best found'}"
    parts = [state.name, f"k={recipe.k}", recipe.method.name(recipe.k), f"π {state.order_name}"]
    if not recipe.cliques and recipe.method.has_clique_phase:
        parts.insert(3, "no cliques")
    return " · ".join([*parts, f"seed {recipe.seed}"])


def order_words(state: Exploration, lower_bound: int) -> OrderWords:
    """What to call π backwards. Where it is no ranking, the note says how to get one."""
    recipe = state.recipe
    is_fewest = recipe.k == 2 and state.timeline.arcs_left[0] == lower_bound
    words = final_order_words(recipe.k, recipe.strategy, "best" if is_fewest else state.order_name)
    return words if words.is_ranking else words._replace(note=f"{words.note} Press [W] for one.")


def file_stem(state: Exploration) -> str:
    name = re.sub(r"\.[A-Za-z][\w.]*$", "", state.name)
    return re.sub(r"\W+", "-", name).strip("-")[:40] or "tournament"


def arc_in_words(state: Exploration, u: int, v: int) -> str:
    """``Brazil beats Italy; reversed at step 12``, as things stand at the cursor."""
    timeline, labels = state.timeline, state.graph.labels
    if u == v:
        here = timeline.position_of[u]
        wins = state.now.scores[u]
        others = counted(len(labels) - 1, "other")
        return f"{labels[u]} is number {here + 1:,} in π, and beats {wins:,} of the {others}"
    if not state.graph.adjacent[u, v]:
        return f"There is no arc between {labels[u]} and {labels[v]}; [f] adds one"
    times = timeline.times_flipping(u, v)
    done = [time for time in times if time <= state.time]
    if state.graph.matrix[u, v] == len(done) % 2:
        u, v = v, u
    return f"{labels[u]} beats {labels[v]}; {_fate(state, times, len(done))}"


def _fate(state: Exploration, times: list[int], done: int) -> str:
    numbers = [state.timeline.cursor_after(time).step + 1 for time in times]
    past, future = numbers[:done], numbers[done:]
    if len(past) % 2 and len(future) % 2:
        return f"flipped for now at step {past[-1]:,}, and back at step {future[0]:,}"
    if len(past) % 2:
        return f"reversed at step {_decisive(past)[-1]:,}"
    if len(future) % 2:
        return f"to be reversed at step {_decisive(future)[0]:,}"
    if numbers:
        return f"flips and flips back, first at step {numbers[0]:,}"
    return "no step touches it"


def _decisive(numbers: list[int]) -> list[int]:
    """The steps that do not undo their own flip."""
    return [number for number, flips in Counter(numbers).items() if flips % 2]


def preview_in_words(state: Exploration, vertices: Collection[int]) -> str:
    """What inverting them would do, as the end of a sentence."""
    size, k = len(vertices), state.k
    if size < 2:
        return "."
    if size > k:
        return f", but k is {k}."
    positions = [state.timeline.position_of[vertex] for vertex in vertices]
    fixed = int(state.left[np.ix_(positions, positions)].sum()) // 2
    arcs = int(state.graph.adjacent[np.ix_(list(vertices), list(vertices))].sum()) // 2
    return f": [i] would fix {counted(fixed, 'arc')} and turn {arcs - fixed:,} wrong."
