"""The paper's construction: cliques of T_L(π), then its lemma for k, then single arcs."""

from collections.abc import Iterator
from random import Random

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.cover import Cover, steps_of
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.plan import Plan, Step
from tourinv_tui.decycle.rules import arc, biclique, clique, four_cycle, vertex
from tourinv_tui.decycle.sizes import ANY, SetSize, check_k, most_vertices
from tourinv_tui.decycle.strategy import Assignment, Strategy
from tourinv_tui.plumbing.control import Control


def paper_plan(
    graph: OrientedGraph,
    k: SetSize,
    order: Order,
    *,
    cliques: bool = True,
    seed: int = 0,
    control: Control | None = None,
) -> Plan:
    """The plan that reverses T_L(`order`) as the proofs of Theorems 1.3 and 1.4 do.

    `cliques=False` skips the first phase, which leaves more for the lemmas. `seed` orders the
    search for bicliques. With sets of any size it goes vertex by vertex instead, which shows that
    inv < n. Raises `Cancelled` if `control` is cancelled.
    """
    check_k(k)
    control = control or Control()
    t_left = LeftGraph(graph, order)
    most = most_vertices(k, graph.n)
    if k == ANY:
        cleared = vertex.clearing_sets(t_left, most, 1, Random(seed), control)
        cover = Cover(t_left.order, [tuple([order[i] for i in found]) for found in cleared])
        steps, complete = steps_of(graph, cover), True
    else:
        steps, complete = paper_steps(t_left, most, cliques, seed, control)
    plan = Plan(graph, most, t_left.order, steps, PAPER.key, 0, complete, k == ANY)
    return plan.with_bound(quick_bound(graph, k, control))


def paper_steps(
    t_left: LeftGraph, k: int, cliques: bool, seed: int, control: Control
) -> tuple[tuple[Step, ...], bool]:
    """The steps that empty `t_left`, and whether every search stayed within its budget."""
    steps: list[Step] = []
    efforts = []
    if cliques and k >= 3:
        efforts.append(Effort("Packing triangles" if k == 3 else "Packing cliques", control))
        steps += map(t_left.apply, clique.find(t_left, k, efforts[-1]))
    if k == 3:
        steps += map(t_left.apply, four_cycle.find(t_left, control))
    elif 4 <= k <= t_left.n // 2:
        efforts.append(Effort("Finding bicliques", control))
        roots = random_stream(seed, "bicliques").permutation(t_left.n).tolist()
        steps += map(t_left.apply, biclique.find(t_left, k, roots, efforts[-1]))
    steps += map(t_left.step, arc.find(t_left, control))
    return tuple(steps), all(effort.complete for effort in efforts)


def _plans(task: Assignment, control: Control) -> Iterator[Plan]:
    assert task.order is not None
    yield paper_plan(
        task.graph, task.k, task.order, cliques=task.cliques, seed=task.seed, control=control
    )


PAPER = Strategy(
    "paper",
    "the paper's construction",
    _plans,
    has_clique_phase=True,
    for_any_size=("vertex by vertex", "one set clears each vertex"),
)
