"""What the user can do by hand. Each function gives the next `Exploration`."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import combinations

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import make_order
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.decycle.plan import Plan, Step, Vertices
from tourinv_tui.decycle.sizes import is_unlimited
from tourinv_tui.explore.exploration import Edit, Exploration
from tourinv_tui.explore.timeline import Cursor, Timeline
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

_EDITED, _CONVERSE = " (edited)", " (converse)"


def move_vertex(state: Exploration, position: int, to: int) -> Exploration:
    """Put the vertex at one position of π at another."""
    order = list(state.order)
    order.insert(to, order.pop(position))
    return state.with_recipe(replace(state.recipe, order=tuple(order)))


def flip_arc(state: Exploration, u: int, v: int) -> Exploration:
    """Edit the graph itself: reverse the arc between u and v, or add u→v if there is none."""
    matrix = state.graph.matrix.copy()
    matrix[u, v], matrix[v, u] = not matrix[u, v], matrix[u, v]
    return _edited(state, u, v, matrix)


def remove_arc(state: Exploration, u: int, v: int) -> Exploration:
    """Edit the graph itself: remove the arc between u and v."""
    if u != v and not state.graph.adjacent[u, v]:
        first, second = state.graph.labels_of((u, v))
        raise InputError(f"There is no arc between {first} and {second} to remove.")
    matrix = state.graph.matrix.copy()
    matrix[u, v] = matrix[v, u] = False
    return _edited(state, u, v, matrix)


def _edited(state: Exploration, u: int, v: int, matrix: Matrix) -> Exploration:
    """An exploration of `matrix`, which differs at the pair u, v. It keeps π, and no steps."""
    if u == v:
        raise InputError("The diagonal holds no arc. Move the cursor to another column first.")
    name = state.name.removesuffix(_EDITED) + _EDITED
    graph = graph_of(matrix, state.graph.labels, state.invented)
    edited = state.with_graph(graph, state.recipe)
    if edited.order != state.order or state.recipe.order == "best":
        edited = edited.with_recipe(replace(state.recipe, order=state.order))
    both_ways = tuple(pair for pair in state.both_ways if set(pair) != {u, v})
    return replace(edited, name=name, both_ways=both_ways, edit=Edit(state.edit))


def turn_round(state: Exploration) -> Exploration:
    """Reverse every arc of the graph itself."""
    name = state.name
    name = name.removesuffix(_CONVERSE) if name.endswith(_CONVERSE) else name + _CONVERSE
    scores = {(loser, winner): score for (winner, loser), score in state.match_scores.items()}
    turned = state.with_graph(state.graph.converse(), state.recipe)
    return replace(turned, name=name, match_scores=scores)


def invert(state: Exploration, vertices: Collection[int]) -> Exploration:
    """Invert a set at the cursor. The steps that were to follow are dropped."""
    k = state.k
    if not 2 <= len(vertices) <= k:
        sizes = "2" if k == 2 else f"from 2 to k = {k}"
        sizes = "2 or more" if is_unlimited(state.recipe.k) else sizes
        raise InputError(f"An inversion takes {sizes} vertices; the selection has {len(vertices)}.")
    chosen = tuple(sorted(vertices, key=state.timeline.position_of.__getitem__))
    step = _own_step(state.now, chosen)
    if not step.arcs:
        raise InputError("There is no arc inside the selection, so inverting it changes nothing.")
    played = _continue(state, [step], own=True)
    played = played.after(played.timeline.count)
    if played.now.is_acyclic and not played.is_decycled:
        # The user found another ranking than π backwards, which is just as good.
        return _reordered(played, make_order(played.now, "score"))
    return played


def apply_lemma(state: Exploration, step: Step) -> Exploration:
    """Add a step that is available at the cursor, ready to be stepped through."""
    return _continue(state, [step], own=True)


def finish(state: Exploration, plan: Plan, control: Control | None = None) -> Exploration:
    """Follow the steps so far with a plan for the graph as it is at the cursor."""
    finished = replace(
        _continue(state, plan.steps, own=False), search_complete=plan.search_complete
    )
    return finished if plan.order == state.order else _reordered(finished, plan.order, control)


def _own_step(graph: OrientedGraph, vertices: Vertices) -> Step:
    pairs = combinations(vertices, 2)
    arcs = tuple((u, v) if graph.matrix[u, v] else (v, u) for u, v in pairs if graph.adjacent[u, v])
    return Step("own", (vertices,), arcs)


def _continue(state: Exploration, steps: Sequence[Step], *, own: bool) -> Exploration:
    keep, applied = state.cursor
    begun: list[Step] = []
    if state.step and applied == len(state.step.sets):
        keep += 1
    elif state.step:
        # A lemma that is left half done is no longer that lemma, only its sets.
        first = state.timeline.starts[keep]
        for offset, vertices in enumerate(state.step.sets[:applied]):
            begun.append(_own_step(state.timeline.graph_at(first + offset), vertices))
    timeline = state.timeline.continued(keep, [*begun, *steps])
    so_far = keep + len(begun)
    return replace(
        state,
        timeline=timeline,
        cursor=Cursor(so_far) if steps else timeline.cursor_after(timeline.count),
        own_steps=so_far + len(steps) * own,
        awaits_plan=False,
        search_complete=True,
        edit=Edit(state.edit) if own else state.edit,
    )


def _reordered(
    state: Exploration, order: tuple[int, ...], control: Control | None = None
) -> Exploration:
    timeline = Timeline(state.graph, order).continued(0, state.timeline.steps, control)
    return replace(state, recipe=replace(state.recipe, order=order), timeline=timeline)
