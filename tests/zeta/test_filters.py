"""A filter may be weak, but must never claim more than the LP."""

from fractions import Fraction
from itertools import combinations
from math import comb

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.zeta import packing_number, product_edges
from tourinv_tui.core.codes import bits_of, codes_of, matrices_of, matrix_of
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.families import greedy
from tourinv_tui.zeta.product import averaging
from tourinv_tui.zeta.product.integral import integral_solution
from tourinv_tui.zeta.product.scaling import STAGES, packing_towards


@given(st.lists(st.booleans(), min_size=36, max_size=36))
def test_greedy_bounds_enclose_the_packing_number(present):
    graph = int("".join("01"[edge] for edge in present), 2)
    edges = [pair for pair, edge in zip(combinations(range(9), 2), present, strict=True) if edge]
    memo = greedy.empty_memo()[:7]
    (lower,), (upper,) = greedy.bracket(np.array([graph]), memo, greedy.packing_space(9))
    assert lower - 1e-4 <= packing_number(edges) * greedy.UNIT <= upper + 1e-4


@pytest.mark.parametrize("code", packed_catalogue(6)[::8].tolist())
def test_scaling_approaches_the_packing_number_from_below(code):
    ratio = packing_towards(matrix_of(code, 6), 5, Fraction(1), len(STAGES)).ratio
    exact = packing_number(product_edges(bits_of(code, 6), 5))
    assert 0.995 * exact < ratio * comb(6, 2) * comb(5, 2) <= exact + 1e-7


@pytest.mark.parametrize("q", [8, 9, 11])
def test_the_table_is_summed_over_every_subtournament(q):
    pairs = comb(q, 2)
    parent = int(np.random.default_rng(q).integers(2**pairs))
    # Flipping the last bit keeps the parent, and flipping the first changes it.
    codes = np.array([parent, parent ^ 1, parent ^ 2 ** (pairs - 1), 0, 2**pairs - 1])
    table = np.random.default_rng(0).integers(2**16, size=2**21, dtype=np.uint16)
    columns, rows = np.tril_indices(7, -1)
    expected = [
        sum(
            int(table[beats[np.ix_(part, part)][rows, columns] @ 2 ** np.arange(21)[::-1]])
            for part in combinations(range(q), 7)
        )
        for beats in matrices_of(codes, q)
    ]
    assert (
        averaging._sums_over_subsets(codes, q, table, *averaging._subsets(q)).tolist() == expected
    )


def test_averaged_bounds_lie_a_little_below_the_value_under_any_labelling():
    codes = packed_catalogue(8)[::1000]
    order = np.random.default_rng(2).permutation(8)
    bounds = averaging.averaged_bounds(codes, 8, 4)
    again = averaging.averaged_bounds(codes_of(matrices_of(codes, 8)[:, order][:, :, order]), 8, 4)
    assert np.array_equal(bounds.numerators, again.numerators)
    for code, numerator in zip(codes.tolist(), bounds.numerators.tolist(), strict=True):
        zeta = packing_number(product_edges(bits_of(code, 8), 4)) / 12
        assert 0.8 * zeta < Fraction(numerator, bounds.denominator) <= zeta


def test_local_search_claims_nothing_where_the_optimum_is_fractional():
    ring = np.array([[i, (i + 1) % 5, 5 + i] for i in range(5)])
    guesses = [np.arange(10.0)]
    assert integral_solution(ring, guesses) is None
    assert integral_solution(ring[:4], guesses).packing.total == 2
