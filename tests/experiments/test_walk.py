from fractions import Fraction
from itertools import combinations, permutations
from math import comb

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from tourinv_tui import api
from tourinv_tui.core.generators import cycle, paley, random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.walk.families import best_family, shapes, zetas
from tourinv_tui.experiments.walk.one_q import OneQ
from tourinv_tui.experiments.walk.successful import best_families, successful_sets
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.slide import plain_text
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value


def held(graph):
    return Given(graph, tuple(range(graph.n)))


def column(rows, name):
    return [row[name] for row in rows]


def test_the_question_is_answered_with_sets_that_do_it():
    rows, graph = api.bounds("question", source="paley:7"), paley(7)
    sets = [map(int, names.split(", ")) for names in column(rows, "Set")]
    assert len(sets) == 4
    assert graph.inverted(*sets).is_transitive


@pytest.mark.parametrize("source", ["random:40", "random:70"], ids=["here", "in a child process"])
def test_the_price_is_that_of_the_papers_plan(source):
    triangles, cycles, single = rows = api.bounds("price", source=source, seed=2)
    plan = api.decycle(api.load(source, seed=2), seed=2)
    arcs = sum(len(step.arcs) for step in plan.steps)
    assert sum(column(rows, "Inversions")) == plan.count
    assert plan.count == Fraction(arcs - triangles["How many"] + single["How many"], 2)
    assert cycles["Arcs"] == 2 * cycles["Inversions"] > 0


@pytest.mark.parametrize(("q", "count", "zeta"), [(4, 4, "1/3"), (5, 12, "3/4")])
def test_the_worst_q_gives_the_known_zeta(q, count, zeta):
    values = list(zetas(q, Control()).values())
    assert (len(values), values[0], values) == (count, Fraction(zeta), sorted(values))


@pytest.mark.parametrize("q", [4, 5, pytest.param(7, marks=pytest.mark.slow)])
def test_the_best_family_is_orthogonal_and_each_cover_proves_its_packing(q):
    small = random_tournament(q, 3)
    members = best_family(small, Control()).members
    for i, j in combinations(range(q), 2):
        assert sorted((m.order[i], m.order[j]) for m in members) == list(permutations(range(q), 2))
    for member in members:
        arcs = {arc for arc in combinations(member.order, 2) if small.matrix[arc]}
        triangles = [t for t in combinations(member.order, 3) if {*combinations(t, 2)} <= arcs]
        weights, cover = dict(member.triangles), dict(member.dual)
        assert weights.keys() <= set(triangles)
        assert all(sum(w for t, w in weights.items() if {*arc} < {*t}) <= 1 for arc in arcs)
        assert all(sum(cover.get(arc, 0) for arc in combinations(t, 2)) >= 1 for t in triangles)
        assert sum(cover.values()) == member.value


@pytest.mark.slow
def test_zeta_of_q_is_that_of_the_runs():
    for small in [*shapes(5), paley(7), random_tournament(7, 1)]:
        searched = tournament_value(small, Spec(small.n, "families", "all"))
        assert best_family(small, Control()).zeta == searched.zeta


def test_the_sets_of_each_shape_are_counted():
    whole = random_tournament(7, 1)
    parts = [whole.induced(part).to_networkx() for part in combinations(range(7), 4)]
    for row in api.bounds("worst", source="random:7", seed=1, q=4):
        shape = Tournament.from_bits(row["Q"]).to_networkx()
        assert row["Sets"] == sum(nx.is_isomorphic(shape, part) for part in parts)


def test_the_successful_sets_are_those_that_pi_orders_as_their_family_does():
    whole, order = random_tournament(9, 2), (4, 0, 7, 2, 8, 1, 6, 3, 5)
    families = best_families(5, Control())
    successful = [
        list(part)
        for part in combinations(range(9), 5)
        if tuple(part.index(v) for v in order if v in part) in families[whole.induced(part).bits]
    ]
    assert successful_sets(whole, order, 5, families, Control()).sets.tolist() == successful != []


def test_the_triangles_of_the_chosen_sets_point_right_and_share_no_arc(tourinv):
    found, whole = tourinv("bounds", "hypergraph", "paley:19", "--json").json, paley(19)
    arcs = [arc for triangle in found["triangles"] for arc in combinations(triangle, 2)]
    assert len(set(arcs)) == len(arcs) > 0
    for u, v in arcs:
        assert whole.matrix[int(u), int(v)]
        assert found["order"].index(u) < found["order"].index(v)


def test_the_arithmetic_gives_table_2():
    constants = ["1/9", "43/400", "5/49", "631/6272", "257/2592"]
    rows = api.bounds("constant")
    assert column(rows, "c") == list(map(Fraction, constants))
    assert all(row["c"] == (Fraction(1, 4) - row["Triangles/n²"]) / 2 for row in rows)


def product_ratio(small, p=5):
    arcs = small.to_networkx().edges
    product = nx.Graph(((u, i), (v, j)) for u, v in arcs for i, j in combinations(range(p), 2))
    triangles = [{*clique} for clique in nx.enumerate_all_cliques(product) if len(clique) == 3]
    if not triangles:
        return 0
    loads = [[{*edge} < triangle for triangle in triangles] for edge in product.edges]
    return -linprog(-np.ones(len(triangles)), loads, np.ones(len(loads))).fun / len(loads)


def test_the_small_grow_run_ends_with_no_poor_tournament():
    rows = api.bounds("beyond")
    floor = Fraction(18, comb(5, 2) ** 2)
    for row in rows:
        ratio = product_ratio(Tournament.from_bits(row["Tournament"]))
        assert float(row["Triangles per arc"]) == pytest.approx(ratio)
        assert row["Poor"] == (ratio < floor - 1e-9)
    assert {row["Vertices"] for row in rows if row["Poor"]} == {3, 4}


def test_q_is_part_of_the_graph_held():
    whole = random_tournament(9, 5)
    *_, findings = OneQ("", q=5, method="all").run(held(whole), Control())
    vertices = sorted(map(int, findings.table.rows[0][0].split()))
    assert findings.source == f"bits:{whole.induced(vertices).bits}"


@pytest.mark.parametrize(
    ("graph", "remark"),
    [
        (cycle(6), "add the 9 missing arcs"),
        (transitive(2), "too small"),
        (transitive(30), "20 of your 30"),
        (cycle(30), "20 of your 30"),
    ],
)
def test_a_graph_that_does_not_suit_is_changed_and_the_page_says_so(graph, remark):
    fitted = held(graph).fitted(0, 5, 20)
    assert 5 <= fitted.tournament.n <= 20
    assert remark in plain_text(fitted.says("Text."))
    if graph.n >= 5:
        kept = graph.induced(list(map(int, fitted.graph.labels)))
        assert (kept.matrix <= fitted.graph.matrix).all()


def test_a_named_source_is_never_changed():
    with pytest.raises(InputError, match="takes 5 to 60 vertices; random:61 has 61"):
        api.bounds("hypergraph", source="random:61")
    with pytest.raises(InputError, match="needs a tournament"):
        api.bounds("worst", source="cycle:6")
