from itertools import product

import networkx as nx
import numpy as np
import pytest

from tourinv_tui.core import generators
from tourinv_tui.core.fields import FiniteField
from tourinv_tui.plumbing.errors import InputError


def test_a_seed_decides_a_random_tournament_whose_arcs_are_fair():
    first, again, other = (generators.random_tournament(200, seed) for seed in (1, 1, 2))
    assert first == again != other
    assert first.bits.count("1") / len(first.bits) == pytest.approx(0.5, abs=0.02)


@pytest.mark.parametrize("n", [3, 7, 11, 27, 43])
def test_a_paley_tournament_is_doubly_regular(n):
    beats = generators.paley(n).matrix.astype(int)
    common = beats @ beats.T
    assert set(common.diagonal()) == {(n - 1) // 2}
    assert set(common[~np.eye(n, dtype=bool)]) == {(n - 3) // 4}


def test_a_carousel_is_regular_and_locally_transitive():
    graph = generators.carousel(9).to_networkx()
    for vertex in graph:
        assert graph.out_degree(vertex) == 4
        assert nx.is_directed_acyclic_graph(graph.subgraph(graph.successors(vertex)))


def test_a_blowup_is_the_lexicographic_product():
    base, part = generators.paley(7), generators.transitive(3)
    expected = nx.lexicographic_product(base.to_networkx(), part.to_networkx())
    named = nx.relabel_nodes(expected, lambda pair: str(3 * int(pair[0]) + int(pair[1])))
    assert set(generators.blowup(base, 3).to_networkx().edges) == set(named.edges)


@pytest.mark.parametrize("q", [2, 4, 5, 8, 9, 11])
def test_the_field_axioms_hold(q):
    field = FiniteField(q)
    a, b, c = np.array(list(product(range(q), repeat=3))).T
    distributed = field.add(field.multiply(a, b), field.multiply(a, c))
    assert (field.multiply(a, field.add(b, c)) == distributed).all()
    for x in range(1, q):
        assert sorted(field.multiply(x, range(q))) == sorted(field.add(x, range(q))) == [*range(q)]


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: generators.carousel(8), "odd"),
        (lambda: generators.paley(15), "prime power"),
        (lambda: generators.paley(13), "3 modulo 4"),
        (lambda: generators.blowup(generators.paley(7), 0), "at least 1"),
        (lambda: generators.blowup(generators.paley(7), 300), "2,100"),
        (lambda: generators.random_tournament(5, -1), "seed"),
        (lambda: FiniteField(6), "not a prime power"),
    ],
)
def test_a_refusal_names_its_cause(build, cause):
    with pytest.raises(InputError, match=cause):
        build()
