import doctest
import json
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from tourinv_tui import api

MANUAL = Path(__file__).parents[2] / "docs" / "api.md"


def test_the_examples_of_the_manual_hold(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 10) == (0, True)


def test_the_manual_names_everything_that_is_public():
    assert [name for name in api.__all__ if f"`{name}" not in MANUAL.read_text()] == []


def test_networkx_and_numpy_go_in_and_out():
    graph = nx.tournament.random_tournament(9, seed=4)
    tournament = api.Tournament.from_networkx(graph)
    plan = api.decycle(tournament, order=np.arange(9))
    result = tournament.inverted(*(vertices for step in plan.steps for vertices in step.sets))
    assert list(nx.topological_sort(result.to_networkx())) == list("876543210")
    assert np.array_equal(tournament.matrix, nx.to_numpy_array(graph))


def test_it_computes_what_the_command_line_does(tourinv):
    plan = api.decycle(api.load("random:15", seed=3), 4, cliques=False, seed=3)
    printed = tourinv("decycle", "random:15", "-k", 4, "--no-cliques", "--seed", 3, "--json").json
    assert (plan.count, list(map(str, plan.order))) == (printed["count"], printed["order"])
    rows = tourinv("bounds", "theorems", "-k", 4, "--json").json["rows"]
    assert len(api.bounds("theorems", k=4)) == len(rows)


def test_what_was_decided_for_the_user_is_a_warning(tmp_path):
    drawn = tmp_path / "drawn.csv"
    drawn.write_text(",x,y\nx,,0.5\ny,0.5,\n")
    with pytest.raises(api.InputError, match="drawn or missing"):
        api.load(drawn)
    with pytest.warns(UserWarning, match="Decided 1"):
        assert api.load(drawn, ties="first").bits == "1"


@pytest.mark.parametrize(
    "call",
    [
        lambda: api.decycle(api.load("paley:7"), order=[0, 1, 9], strategy="best"),
        lambda: api.convert(api.load("paley:7"), "pdf"),
        lambda: api.bounds("lemmas"),
        lambda: api.bounds("theorems", n=3),
        lambda: api.zeta_value(api.load("random:12")),
        lambda: api.zeta_start(6),
        lambda: api.zeta_status("7"),
    ],
)
def test_bad_arguments_raise_input_error(call):
    with pytest.raises(api.InputError):
        call()


@pytest.mark.slow
def test_a_run_is_paused_resumed_and_certified(tmp_path):
    started = api.zeta_start(7, "product", workers=1)
    assert (started.state, started.zeta) == ("running", None)
    assert api.zeta_pause(started.id).state in {"paused", "done"}
    assert api.zeta_resume(started.id, wait=True).constant == Fraction(7, 72)
    file = tmp_path / "certificate.json"
    api.zeta_export(started.id, file)
    assert api.zeta_verify(file) == api.Zeta(Fraction(7, 3), rounded_down=False, constant=None)
    file.write_text(json.dumps(json.loads(file.read_text()) | {"zeta": "5/2"}))
    with pytest.raises(api.TourinvError):
        api.zeta_verify(file)


def test_a_drawn_pair_can_be_kept_without_an_arc(tmp_path):
    drawn = tmp_path / "drawn.txt"
    drawn.write_text("b -> c\na -> b\na = c\n")
    graph = api.load(drawn, ties="keep")
    assert set(graph.to_networkx().edges) == {("a", "b"), ("b", "c")}
    assert not isinstance(graph, api.Tournament)
    with pytest.raises(api.InputError, match="ζ needs a tournament"):
        api.zeta_value(graph, "product")


def test_the_constructions_agree_with_networkx():
    cycle, pair = api.load("cycle:4"), api.load("transitive:2")
    product = nx.lexicographic_product(cycle.to_networkx(), pair.to_networkx())
    assert nx.is_isomorphic(api.substitute(cycle, pair).to_networkx(), product)
    joined = nx.disjoint_union(cycle.to_networkx(), pair.to_networkx())
    joined.add_edges_from((u, v) for u in range(4) for v in (4, 5))
    assert api.dijoin(cycle, pair) == api.OrientedGraph.from_networkx(joined)
