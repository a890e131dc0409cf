"""Canonical forms, against published counts and brute force."""

from itertools import permutations
from math import comb

import numpy as np
import pytest

from tourinv_tui.core.codes import codes_of, matrices_of, rows_of_matrices
from tourinv_tui.core.isomorphism import (
    canonical_codes,
    canonise,
    canonise_up_to_converse,
    workspace,
)
from tourinv_tui.plumbing.jit import compiled


@compiled
def forms_and_symmetries(stack, space):
    symmetries = np.empty(len(stack), np.int64)
    for index in range(len(stack)):
        symmetries[index] = canonise(stack[index], space)
        canonise_up_to_converse(stack[index], space)
        for u in range(stack.shape[1]):
            stack[index, u] = space.form[u]
    return stack, symmetries


@pytest.mark.parametrize(("n", "classes", "up_to_converse"), [(4, 4, 3), (5, 12, 10), (6, 56, 34)])
def test_all_labelled_tournaments_give_the_published_counts(n, classes, up_to_converse):
    codes = np.arange(2 ** comb(n, 2))  # OEIS A000568 and A059735.
    assert len(np.unique(canonical_codes(codes, n))) == classes
    forms, _ = forms_and_symmetries(rows_of_matrices(matrices_of(codes, n)), workspace(n))
    assert len(np.unique(forms, axis=0)) == up_to_converse


def test_automorphisms_are_counted_as_by_brute_force():
    stack = matrices_of(np.unique(canonical_codes(np.arange(2**15), 6)), 6)
    _, symmetries = forms_and_symmetries(rows_of_matrices(stack), workspace(6))
    same = [codes_of(stack[:, o][:, :, o]) == codes_of(stack) for o in permutations(range(6))]
    assert symmetries.tolist() == np.sum(same, axis=0).tolist()


def test_the_form_of_the_paley_tournament_does_not_depend_on_its_labels():
    paley = np.isin((np.arange(11) - np.arange(11)[:, None]) % 11, [1, 3, 4, 5, 9])
    orders = np.random.default_rng(0).permuted(np.tile(np.arange(11), (20, 1)), axis=1)
    stack = np.array([paley[np.ix_(order, order)] for order in orders])
    forms, symmetries = forms_and_symmetries(rows_of_matrices(stack), workspace(11))
    assert len(np.unique(forms, axis=0)) == 1
    assert set(symmetries) == {55}
