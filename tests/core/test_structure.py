from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core import generators
from tourinv_tui.core.orders import left_size
from tourinv_tui.core.structure import structure_of


@pytest.mark.parametrize(
    ("tournament", "name"),
    [
        (generators.transitive(6), "transitive"),
        (generators.carousel(3), "the directed triangle"),
        (generators.paley(7), "regular"),
        (generators.blowup(generators.carousel(3), 4), "directed triangle, with parts of 4, 4, 4"),
        (generators.blowup(generators.paley(7), 2), "a tournament on 7 vertices"),
    ],
)
def test_a_shape_is_named(tournament, name):
    assert name in structure_of(tournament).name


def test_a_blown_up_triangle_has_one_block_above_the_diagonal():
    shuffled = generators.blowup(generators.carousel(3), 3).induced([4, 8, 0, 2, 6, 1, 7, 3, 5])
    assert left_size(shuffled, structure_of(shuffled).order) == 9


@given(st.integers(1, 7), st.integers(0, 1000))
def test_the_parts_are_transitive_and_alike_to_all_others(n, seed):
    tournament = generators.random_tournament(n, seed)
    structure, beats = structure_of(tournament), tournament.matrix
    assert sorted(structure.order) == list(range(n))
    assert all(beats[v, u] for part in structure.parts for u, v in combinations(part, 2))
    for one, other in combinations(structure.parts, 2):
        assert len({beats[u, v] for u in one for v in other}) == 1
