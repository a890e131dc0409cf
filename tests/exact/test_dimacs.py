"""The exported formula, put to solvers that tourinv does not use for it."""

import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pysat.formula import CNF
from pysat.solvers import Solver

from tests.support.graphs import oriented_graphs, tournaments
from tests.support.plans import proven
from tourinv_tui.core.generators import paley, random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.exact.dimacs import dimacs_text
from tourinv_tui.plumbing.errors import InputError


@settings(max_examples=30)
@given(tournaments(most=7) | oriented_graphs(most=7), st.sampled_from([2, 3, 4, "any"]))
def test_it_is_satisfiable_from_the_true_value_on_and_a_model_gives_the_sets(graph, k):
    value, n = proven(graph, k), graph.n
    for count in range(max(0, value - 1), value + 2):
        formula = CNF(from_string=dimacs_text(graph, k, count))
        with Solver(name="minisat22", bootstrap_with=formula.clauses) as solver:
            assert solver.solve() == (count >= value)
            true = set(solver.get_model() or ())
        sets = [[v for v in range(n) if n * s + v + 1 in true] for s in range(count)]
        assert graph.inverted(*sets).is_acyclic == (count >= value)
        assert all(len(held) <= (n if k == "any" else k) for held in sets)


@pytest.mark.skipif(not shutil.which("cadical"), reason="cadical is not installed")
@pytest.mark.parametrize(("count", "status"), [(0, 20), (3, 20), (4, 10)])
def test_the_command_writes_what_a_strict_solver_reads(tourinv, tmp_path, count, status):
    file = tmp_path / "paley.cnf"
    assert tourinv("export", "paley:7", file, "-k", 3, "--count", count).status == 0
    assert (
        subprocess.run(["cadical", "-q", "--strict", file], capture_output=True).returncode
        == status
    )


def test_a_label_stays_inside_its_comment():
    graph = Tournament.from_bits("101", ["a\n1 0", "b\r2 0", "c"])
    assert CNF(from_string=dimacs_text(graph, 3, 1)).clauses == (
        CNF(from_string=dimacs_text(Tournament.from_bits("101"), 3, 1)).clauses
    )


@pytest.mark.parametrize(
    ("graph", "count", "cause"), [(paley(7), -1, "0 or more"), (random_tournament(99), 600, "most")]
)
def test_a_count_out_of_range_is_refused(graph, count, cause):
    with pytest.raises(InputError, match=cause):
        dimacs_text(graph, 3, count)
