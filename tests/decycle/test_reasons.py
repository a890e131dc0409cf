"""Lower bounds: each is true, says why, survives JSON, and is caught when it is false."""

import json
from dataclasses import replace
from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from tests.support.graphs import oriented_graphs, thinned, tournaments
from tests.support.plans import arcs_of, inversion_number, least_feedback_arcs
from tourinv_tui.core.generators import carousel, cycle, paley, random_tournament, transitive
from tourinv_tui.decycle import confirm
from tourinv_tui.decycle.bounds import _score_gains, quick_bound
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.reason_json import bound_from_json, bound_json
from tourinv_tui.decycle.recheck import recheck
from tourinv_tui.decycle.weights import weighted_triangles
from tourinv_tui.decycle.witnesses import (
    DisjointCycles,
    FewestUpsets,
    Parity,
    ScoreGains,
    Searched,
    SeparateCycles,
    Subgraph,
    Subgraphs,
    Unexplained,
    WeightedTriangles,
)
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

SIZES = st.sampled_from([2, 3, 4, 5, "any"])
PALEY = paley(7)
TRIANGLE = (0, 1, 3)
PACKING = weighted_triangles(PALEY, Control())
TRUE_OF_PALEY = [
    (DisjointCycles((TRIANGLE, (1, 2, 4))), 2, 2),
    (SeparateCycles((TRIANGLE, (2, 4, 5))), 3, 2),
    (PACKING, 2, 7),
    (FewestUpsets(7, "heads"), 3, 3),
    (Parity(10), 3, 4),
    (ScoreGains(6, 4), 3, 4),
    (Searched(2, "any", "rank"), 4, 2),
    (Subgraphs(tuple(Subgraph(x, Searched(1, 3, "sat")) for x in (TRIANGLE, (2, 4, 5)))), 3, 2),
    (Unexplained(4, 3), 3, 4),
    (Unexplained(), 3, 0),
]


@pytest.mark.parametrize(("witness", "k", "value"), TRUE_OF_PALEY)
def test_a_true_reason_survives_json_and_is_confirmed(witness, k, value):
    bound = Bound.of(witness, k)
    written = json.loads(json.dumps(bound_json(bound, PALEY)))
    assert (written["value"], written["reason"]["text"]) == (value, bound.reason.text)
    assert bound_from_json(written, PALEY) == bound
    assert recheck(PALEY, bound) == ("confirmed", value, "")
    assert recheck(PALEY, bound._replace(value=value + 1)).standing == "refuted"


@pytest.mark.parametrize(
    ("witness", "k", "fault"),
    [
        (DisjointCycles((TRIANGLE, TRIANGLE)), 2, "share an arc"),
        (DisjointCycles((TRIANGLE[::-1],)), 2, "not directed"),
        (DisjointCycles(((0,),)), 2, "not directed"),
        (SeparateCycles((TRIANGLE, (1, 2, 4))), 3, "share a vertex"),
        (replace(PACKING, upsets=8), 2, "total less"),
        (replace(PACKING, scale=PACKING.scale - 1), 2, "more than 1"),
        (replace(PACKING, scale=0), 2, "more than 1"),
        (WeightedTriangles(((1, 0, 5),), 1, 1), 2, "out of place"),
        (WeightedTriangles(((0, 1, 2**64),), 1, 1), 2, "out of place"),
        (FewestUpsets(8, "heads"), 2, "only 7 upsets"),
        (Parity(12), 3, "an order has only"),
        (ScoreGains(6, 5), 3, "need not rise"),
        (ScoreGains(7, 4), 2, "need not rise"),
        (Searched(3, "any", "rank"), "any", "a plan has 2 inversions"),
        (Subgraphs((Subgraph(TRIANGLE, Searched(1, 3, "sat")),) * 2), 3, "overlap"),
        (Subgraphs((Subgraph((0, 1, 2), Searched(1, 3, "sat")),)), 3, "a plan has 0"),
    ],
)
def test_a_false_reason_is_refuted(witness, k, fault):
    found = recheck(PALEY, Bound.of(witness, k))
    assert (found.standing, found.confirmed) == ("refuted", 0)
    assert fault in found.fault


@pytest.mark.parametrize("witness", [Parity(3), ScoreGains(1, 1)])
def test_what_holds_only_for_tournaments_is_refused_for_other_graphs(witness):
    assert "absent pairs" in recheck(cycle(5), Bound.of(witness, 3)).fault


def test_a_long_search_is_only_recorded_beside_what_can_be_proven():
    graph = random_tournament(30)
    standing, confirmed, _ = recheck(graph, Bound.of(FewestUpsets(140, "branching"), 2))
    assert standing == "recorded"
    assert quick_bound(graph, 2, Control()).value < confirmed < 140


@pytest.mark.parametrize(
    "damage",
    [
        None,
        {"kind": "magic", "witness": {}},
        {"kind": [], "witness": {}},
        {"kind": "parity", "witness": None},
        {"kind": "parity", "witness": {"total": "9"}},
        {"kind": "parity", "witness": {"total": -1}},
        {"kind": "disjoint_cycles", "witness": {"cycles": [["0", "9"]]}},
        {"kind": "disjoint_cycles", "witness": {"cycles": [[["0"]]]}},
        {"kind": "weighted_cycles", "witness": {"factors": [["0"]], "scale": 1, "upsets": 1}},
        {"kind": "search", "witness": {"count": 1, "k": 1, "search": "sat"}},
        {"kind": "search", "witness": {"count": 1, "k": 3, "search": "hunch"}},
        {"kind": "subgraphs", "witness": {"parts": []}},
    ],
)
def test_a_malformed_reason_is_bad_input(damage):
    with pytest.raises(InputError):
        bound_from_json({"k": 3, "value": 1, "reason": damage}, PALEY)


@given(tournaments(most=6), SIZES, SIZES)
def test_a_bound_read_for_any_other_k_still_holds(tournament, k, other):
    for bound in (
        quick_bound(tournament, k, Control()),
        Bound.of(_score_gains(tournament.scores), k),
    ):
        truth = inversion_number(tournament, 6 if other == "any" else other)
        assert bound.at(other).value <= truth


@given(tournaments(most=30) | oriented_graphs(most=30), SIZES)
def test_the_quick_bound_is_confirmed_by_its_witness_alone(graph, k):
    value, reason = quick_bound(graph, k, Control())
    most = max(2, graph.n) if k == "any" else k
    assert confirm.confirmed_by(reason.witness, graph.matrix, most, Control()) == value
    assert (value == 0) == graph.is_acyclic


@given(tournaments(most=6))
def test_the_scores_are_dealt_in_the_cheapest_way(tournament):
    deals = np.maximum(np.array(list(permutations(range(tournament.n)))) - tournament.scores, 0)
    cheapest = ScoreGains(deals.sum(axis=1).min(), ((deals + 1) // 2).sum(axis=1).min())
    assert _score_gains(tournament.scores) == cheapest


def test_the_scores_settle_a_carousel():
    assert quick_bound(carousel(15), 3, Control()).value == 16


@given(tournaments(most=5), st.integers(2, 5), st.integers(0, 3))
def test_the_checkers_own_search_agrees_with_brute_force(tournament, k, count):
    answer = confirm.sets_suffice(tournament.matrix, k, count, Control())
    assert answer == (inversion_number(tournament, k) <= count)


@given(oriented_graphs(most=10))
def test_the_checkers_own_table_agrees_with_igraph(graph):
    assert confirm.least_upsets(graph.matrix, Control()) == least_feedback_arcs(graph)


@pytest.mark.parametrize("graph", [random_tournament(24), carousel(21), thinned(30, 0.6, 1)])
def test_the_weighted_triangles_come_near_the_linear_program(graph):
    arcs = arcs_of(graph)
    triples = (x for u, v, w in combinations(range(graph.n), 3) for x in ((u, v, w), (u, w, v)))
    triangles = [t for u, v, w in triples if (t := {(u, v), (v, w), (w, u)}) <= arcs]
    through = [[arc in triangle for triangle in triangles] for arc in arcs]
    optimum = -linprog(-np.ones(len(triangles)), through, np.ones(len(arcs))).fun
    witness = weighted_triangles(graph, Control())
    assert 0.99 * optimum <= witness.upsets < optimum + 1
    assert confirm.confirmed_by(witness, graph.matrix, 2, Control()) == witness.upsets


def test_the_weighted_triangles_reach_a_prototypes_bound():
    assert weighted_triangles(random_tournament(100), Control()).upsets >= 1526
    assert weighted_triangles(transitive(9), Control()) is None
