import operator
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.cells import ColumnCells, between
from tourinv_tui.sweep.columns import comparable
from tourinv_tui.sweep.parsing import parse_condition
from tourinv_tui.sweep.rows import Rows

RANGES = [(low, high) for low in range(4) for high in range(low, 4)]
CELLS = list(product(RANGES, repeat=2))
ROWS = Rows(
    np.arange(len(CELLS)),
    np.zeros(len(CELLS), bool),
    {
        name: ColumnCells.of(between(*row[place]) for row in CELLS)
        for place, name in enumerate(["inv", "inv_3"])
    },
)
RELATIONS = {"<": operator.lt, "<=": operator.le, "==": operator.eq}
RELATIONS |= {"!=": operator.ne, ">=": operator.ge, ">": operator.gt}


def verdicts(text, rows=ROWS):
    """True, False, or None for an undecided row."""
    kept, _ = parse_condition(text, comparable).sifted(rows)
    found = dict(zip(kept.index.tolist(), kept.undecided.tolist(), strict=True))
    return [index in found and (None if found[index] else True) for index in rows.index.tolist()]


def outcomes(test):
    """For each row, what the test gives over all the values that its cells allow."""
    return [
        {test(a, b) for a in range(p, q + 1) for b in range(r, s + 1)} for (p, q), (r, s) in CELLS
    ]


@pytest.mark.parametrize("relation", RELATIONS)
def test_a_comparison_is_decided_just_when_all_possible_values_agree(relation):
    holds = RELATIONS[relation]
    for text, test in {
        f"inv {relation} inv_3": holds,
        f"2 {relation} inv_3": lambda _, b: holds(2, b),
        f"inv - inv_3 + 1 {relation} 0": lambda a, b: holds(a - b + 1, 0),
        f"inv {relation} inv": lambda a, _: holds(a, a),
    }.items():
        assert verdicts(text) == [o.pop() if len(o) == 1 else None for o in outcomes(test)], text


TERMS = st.sampled_from(["inv", "inv_3", "0", "2", "2*inv", "inv_3 * 3 - 4", "-inv + 3"])
CONDITIONS = st.recursive(
    st.builds("{} {} {}".format, TERMS, st.sampled_from(list(RELATIONS)), TERMS),
    lambda parts: (
        st.builds("not {}".format, parts)
        | st.builds("({})".format, parts)
        | st.builds("{} {} {}".format, parts, st.sampled_from(["and", "or"]), parts)
    ),
    max_leaves=6,
)


@given(CONDITIONS)
def test_a_verdict_is_pythons_for_every_value_that_the_cells_allow(text):
    possible = outcomes(eval(f"lambda inv, inv_3: {text}"))
    for verdict, values, ((p, q), (r, s)) in zip(verdicts(text), possible, CELLS, strict=True):
        assert values == {verdict} or (verdict is None and (p < q or r < s))


def test_other_spellings():
    assert verdicts("1 ≤ INV < inv_3") == verdicts("inv >= 1 and inv_any < inv_3")
    assert verdicts("index < 2").count(True) == 2


def test_large_numbers_do_not_overflow():
    rows = Rows(
        np.array([5, 2**40]), np.zeros(2, bool), {"automorphisms": ColumnCells.of([3, 3**50])}
    )
    assert verdicts(f"automorphisms = {3**50}", rows) == [False, True]
    assert verdicts(f"automorphisms > {3**50 - 1}", rows) == [False, True]
    assert verdicts(f"{2**40} * index > 0", rows) == [True, True]


@pytest.mark.parametrize(
    ("text", "fault", "cause"),
    [
        ("inv3 >= 6", "inv3", "Did you mean inv_3?"),
        ("inv_1 > 0", "inv_1", "2 or more"),
        ("inv_3 => 6", ">", "a column or a whole number belongs here"),
        ("inv_3 >= 6.5", "6.5", "a whole number"),
        ("inv_3 >= 6 and", "", "missing at the end"),
        ("inv_3 6", "6", "a comparison"),
        ("(inv > 1", "", "a closing bracket"),
        ("inv > 1 && n < 3", "&", '"and", "or"'),
        ("n > 1 and scores = 3", "scores", "Try score_range"),
        ("inv * n > 3", "n", "a whole number"),
        ("print('x') > 1", "print", "There is no column"),
        ("(" * 40 + "n > 1", "(", "nested too deeply"),
    ],
)
def test_a_fault_is_pointed_at(text, fault, cause):
    with pytest.raises(InputError) as raised:
        parse_condition(text, comparable)
    message, shown, marks = str(raised.value).split("\n")
    assert cause in message
    assert shown[marks.index("^") : len(marks)] == fault
