from math import factorial

import numpy as np
import pytest

from tourinv_tui.zeta.families.orthogonal import (
    FAMILY_SIZES,
    field_family,
    is_orthogonal,
    orthogonal_family,
    table_1,
)
from tourinv_tui.zeta.families.trials import family_of, trials_of
from tourinv_tui.zeta.spec import Spec


@pytest.mark.parametrize("q", [2, 3, *FAMILY_SIZES])
def test_fields_give_orthogonal_families(q):
    assert is_orthogonal(field_family(q))


def test_table_1_is_orthogonal_and_is_the_family_for_nine():
    assert is_orthogonal(table_1())
    assert orthogonal_family(9)[1].tolist() == [1, 2, 0, 4, 5, 3, 7, 8, 6]


def test_near_misses_are_not_orthogonal():
    modulo_4 = [[(a * x + b) % 4 for x in range(4)] for a in (1, 2, 3) for b in range(4)]
    swapped = table_1()
    swapped[5, :2] = swapped[5, 1::-1]
    assert not any(map(is_orthogonal, [modulo_4, swapped, table_1()[1:], [0, 1]]))


@pytest.mark.parametrize("q", FAMILY_SIZES)
def test_base_families_are_groups_as_trying_all_assumes(q):
    family = orthogonal_family(q)
    assert np.array_equal(
        np.unique(family[:, family].reshape(-1, q), axis=0), np.unique(family, axis=0)
    )


@pytest.mark.parametrize("method", ["paper", "families"])
@pytest.mark.parametrize("q", FAMILY_SIZES)
def test_every_trial_is_orthogonal_and_depends_on_the_seed(q, method):
    first, second = (
        [family_of(trials_of(Spec(q, method, seed=seed)), 5, trial).tolist() for trial in range(4)]
        for seed in (0, 2**63 - 1)
    )
    assert all(map(is_orthogonal, first + second))
    assert first != second


@pytest.mark.parametrize(
    ("q", "method", "distinct"),
    [(4, "families", 2), (5, "families", 36), (7, "families", 14_400), (8, "paper", factorial(6))],
)
def test_trying_all_reaches_every_family(q, method, distinct):
    trials = trials_of(Spec(q, method, "all"))
    members = (family_of(trials, 0, trial) @ q ** np.arange(q) for trial in range(trials.number))
    assert len({np.sort(numbers).tobytes() for numbers in members}) == distinct
