from fractions import Fraction
from itertools import combinations

import cvxpy
import highspy
import networkx as nx
import numpy as np
import pytest

from tests.support.zeta import packing_number, search
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.zeta.packing import lp
from tourinv_tui.zeta.proof.certificate import build_certificate
from tourinv_tui.zeta.proof.verify import verify
from tourinv_tui.zeta.spec import Spec


def triangles_of(graph):
    cliques = (sorted(c) for c in nx.enumerate_all_cliques(graph) if len(c) == 3)
    sides = [[100 * u + v for u, v in combinations(clique, 2)] for clique in cliques]
    return np.array(sides, np.int64).reshape(-1, 3)


@pytest.mark.parametrize(
    ("graph", "value"),
    [
        (nx.cycle_graph(5), 0),
        (nx.complete_graph(4), 2),
        (nx.complete_graph(5), Fraction(10, 3)),
        (nx.wheel_graph(6), Fraction(5, 2)),
    ],
)
def test_known_packing_numbers(graph, value):
    solution = lp.solve_packing(triangles_of(graph))
    assert solution.packing.total == solution.cover.total == value


@pytest.mark.parametrize("seed", range(4))
def test_primal_and_dual_meet_on_random_graphs(seed):
    graph = nx.gnp_random_graph(30, 0.45, seed)
    solution = lp.solve_packing(triangles_of(graph))
    assert solution.optimal
    assert solution.packing.total == pytest.approx(packing_number(graph.edges))


@pytest.mark.parametrize("wrong", [None, "negative", "too heavy", "too light"])
def test_a_vertex_that_cannot_be_recovered_still_encloses_the_value(monkeypatch, wrong):
    def recover(_matrix, point):
        weight = {"negative": -1, "too heavy": 9, "too light": 0}.get(wrong)
        return wrong and lp.Rationals(np.full(len(point), weight, object), 1)

    monkeypatch.setattr(lp, "exact_vertex", recover)
    solution = lp.solve_packing(triangles_of(nx.complete_graph(5)))
    assert 0 <= solution.packing.total <= Fraction(10, 3) <= solution.cover.total


def test_a_value_without_a_matching_dual_is_called_rounded_down(monkeypatch):
    optimise = lp._optimise

    def imprecisely(incidence):
        return tuple(v + 1e-8 * np.cos(np.arange(len(v))) ** 2 for v in optimise(incidence))

    monkeypatch.setattr(lp, "_optimise", imprecisely)
    monkeypatch.setattr(lp, "exact_vertex", lambda matrix, point: None)
    spec = Spec(5, "product", screens=False, seed=1)
    result = search(spec)
    claim = verify(build_certificate(spec, result, Control()))
    assert result.rounded_down
    assert claim.rounded_down
    assert Fraction(9, 10) - Fraction(1, 10**6) < claim.zeta <= Fraction(9, 10)


def test_a_solver_that_stops_short_is_not_believed(monkeypatch):
    stops_short = {"solver": cvxpy.CLARABEL, "max_iter": 1}
    triangles = triangles_of(nx.complete_graph(5))
    monkeypatch.setattr(lp, "_SOLVERS", (stops_short, *lp._SOLVERS))
    assert lp.solve_packing(triangles).packing.total == Fraction(10, 3)
    monkeypatch.setattr(lp, "_SOLVERS", (stops_short,))
    with pytest.raises(TourinvError, match="No solver found the optimum"):
        lp.solve_packing(triangles)


def test_a_status_of_highs_that_cvxpy_does_not_know_is_retried_too(monkeypatch):
    monkeypatch.setattr(
        highspy.Highs, "getModelStatus", lambda _: highspy.HighsModelStatus.kUnknown
    )
    solution = lp.solve_packing(triangles_of(nx.complete_graph(5)))
    assert Fraction(333, 100) < solution.packing.total <= Fraction(10, 3) <= solution.cover.total
