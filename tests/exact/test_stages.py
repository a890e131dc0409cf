"""The loop and its stages: against SAT and the peers, with budgets, and with reasons that hold."""

import math
import signal
import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.graphs import oriented_graphs, thinned, tournaments
from tests.support.plans import NO_HURRY, assert_decycles, proven
from tests.support.processes import needs_ctrl_c
from tourinv_tui import api
from tourinv_tui.core.generators import path_reversed, random_tournament
from tourinv_tui.decycle.cycles import cycle_of
from tourinv_tui.decycle.recheck import recheck
from tourinv_tui.decycle.replay import replay
from tourinv_tui.exact import oracles
from tourinv_tui.exact.gap import Gap, Terms, in_turns
from tourinv_tui.exact.sat import by_formulas
from tourinv_tui.exact.solve import improving_solutions, solve
from tourinv_tui.exact.stages import everything
from tourinv_tui.exact.subgraphs import by_subgraphs
from tourinv_tui.plumbing.control import Control

SIZES = st.sampled_from([2, 3, 4, "any"])


def alone(stage, graph, k):
    """The value that one stage reaches with no help."""
    gap = Gap(graph, k, Terms(Control()))
    list(gap.narrow(stage))
    assert gap.lower == gap.upper
    return gap.upper


@pytest.mark.parametrize(
    ("source", "seed", "inv_3", "inv"),
    [
        ("circulant:13:1,2,3,5,6,9", 0, 12, 5),
        ("carousel:15", 0, 16, 2),
        ("path-reversed:12", 0, 5, 5),
        ("random:12", 0, 7, 4),
        ("random:16", 1, 14, 6),
        ("random:18", 1, 18, 7),
        pytest.param("random:20", 1, 22, 9, marks=pytest.mark.slow),
        pytest.param("path-reversed:16", 0, 7, 7, marks=pytest.mark.slow),
    ],
)
def test_values_that_other_programs_found(source, seed, inv_3, inv):
    tournament = api.load(source, seed=seed)
    assert (proven(tournament, 3), proven(tournament, "any")) == (inv_3, inv)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "k"), [("inv3", 3), ("inv", "any")])
def test_it_agrees_with_the_peers(peer, name, k):
    graphs = [random_tournament(n, seed) for n in range(10, 18) for seed in range(5)]
    assert [proven(graph, k) for graph in graphs] == peer(name, graphs)


@pytest.mark.parametrize("k", [3, 4, "any"])
@pytest.mark.parametrize(
    "graph",
    [
        random_tournament(9, 1),
        thinned(9, 0.85, 2),
        thinned(11, 0.5, 3),
        *(pytest.param(random_tournament(11, seed), marks=pytest.mark.slow) for seed in range(3)),
    ],
)
def test_it_agrees_with_sat(graph, k):
    assert proven(graph, k) == alone(by_formulas, graph, k)


@settings(max_examples=25)
@given(st.integers(6, 9), st.integers(0, 10**6), st.sampled_from([3, "any"]))
def test_completions_agree_with_vectors(n, seed, k):
    graph = thinned(n, 0.85, seed)
    by_vectors = alone(lambda gap: oracles.by_vectors(gap, k), graph, k)
    assert alone(oracles.by_completions, graph, k) == by_vectors


@given(tournaments(most=8) | oriented_graphs(most=8), SIZES)
def test_every_bound_on_the_way_is_confirmed(graph, k):
    for solution in improving_solutions(graph, k, time_limit=NO_HURRY):
        assert recheck(graph, solution.plan.bound) == ("confirmed", solution.lower, "")
        assert str(solution.lower) in solution.reason.text or solution.reason.kind != "upsets"


@given(tournaments(most=14))
def test_a_shortest_plan_of_triples_is_disjoint_cycles_and_then_single_arcs(tournament):
    plan = solve(tournament, 3, time_limit=NO_HURRY).plan
    replay(plan)
    left = nx.Graph(arc for step in plan.steps for arc in step.arcs)
    cycles = [step for step in plan.steps if step.rule != "arc"]
    assert list(plan.steps[: len(cycles)]) == cycles
    assert left.number_of_edges() == sum(len(step.arcs) for step in plan.steps)
    assert plan.count == left.number_of_edges() - 2 * len(cycles)
    for step in cycles:
        assert nx.utils.edges_equal(nx.cycle_graph(cycle_of(step)).edges, step.arcs)


@pytest.mark.parametrize(("k", "n", "least"), [(3, 36, 15), ("any", 30, 5)])
def test_subgraphs_bound_a_tournament_that_is_past_the_tables(k, n, least):
    graph = path_reversed(n)
    gap = Gap(graph, k, Terms(Control()))
    next(_ for _ in gap.narrow(lambda gap: by_subgraphs(gap, everything)) if gap.lower >= least)
    assert gap.bound.reason.kind == "subgraphs"
    assert gap.lower <= (n - 1) // 2  # That many triples along the path suffice.


@pytest.mark.parametrize(("n", "k"), [(22, "any"), (36, 2)])
def test_a_budget_of_work_ends_the_search_and_repeats(n, k):
    graph = random_tournament(n)
    first, second = (solve(graph, k, work=5, time_limit=math.inf) for _ in range(2))
    assert first == second
    assert solve(graph, k, work=0).lower < first.lower < first.upper
    assert_decycles(first.plan, n if k == "any" else k)


def test_stages_share_the_turns_and_are_closed_together():
    closed = []

    def stage(name, turns):
        try:
            for _ in range(turns):
                yield from (name, None)
        finally:
            closed.append(name)

    rounds = in_turns((stage("a", 3), 2), (stage("b", 9), 1))
    assert "".join(next(rounds) or "" for _ in range(12)) == "aababb"
    rounds.close()
    assert closed == ["a", "b"]


def test_a_plan_holds_for_larger_sets_and_keeps_only_the_bound_that_does():
    plan = solve(api.load("paley:11"), 3).plan
    for k in 4, "any":
        replay(larger := plan.with_k(k))
        assert (larger.size, larger.sets) == (k, plan.sets)
        assert larger.lower_bound <= 5
        assert recheck(plan.tournament, larger.bound).standing == "confirmed"


def test_results_are_short_to_print():
    solution = solve(random_tournament(100), 3, work=0)
    shown = solution, solution.plan, solution.plan.steps[0], solution.reason.witness
    assert all(len(repr(result)) < 100 for result in shown)


_INTERRUPTED = """
import sys
from tourinv_tui import api
from tourinv_tui.exact.sat import _Formula

def announcing(formula, take_turn=_Formula.take_turn):
    print("solving", flush=True)
    return take_turn(formula)

_Formula.take_turn = announcing
try:
    api.solve(api.load("random:22"), 4, time_limit=600)
except KeyboardInterrupt:
    sys.exit(api.solve(api.load("paley:7"), 4, isolated=True).upper)
"""


@pytest.mark.slow
@needs_ctrl_c
def test_ctrl_c_inside_the_sat_solver_is_a_keyboard_interrupt_and_does_no_harm():
    with subprocess.Popen([sys.executable, "-c", _INTERRUPTED], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        process.communicate()
    assert process.returncode == 2
