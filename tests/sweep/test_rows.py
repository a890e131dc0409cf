import json
from collections import Counter

import numpy as np
import pytest

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep import query, totals
from tourinv_tui.sweep.cells import ColumnCells, Unsettled, between
from tourinv_tui.sweep.frequencies import Frequencies
from tourinv_tui.sweep.query import RowQuery
from tourinv_tui.sweep.rows import Rows
from tourinv_tui.sweep.totals import SweepTotals

DRAWS = np.random.default_rng(0).integers(0, [5, 8, 400, 12], (900, 4)).tolist()
RECORDS = [
    {"inv": between(a, a + (b == 0)), "cyclic_triangles": c, "scores": (1, d)}
    for a, b, c, d in DRAWS
]


def rows_of(start, stop):
    columns = {n: ColumnCells.of(record[n] for record in RECORDS[start:stop]) for n in RECORDS[0]}
    return Rows(np.arange(start, stop), np.zeros(stop - start, bool), columns)


def blocks():
    return [Rows.unpacked(rows_of(start, start + 100).packed()) for start in range(0, 900, 100)]


def test_rows_survive_packing_and_joining():
    for rows in Rows.joined(blocks()), Rows.unpacked(rows_of(0, 900).packed()):
        assert [rows.cells_of(place) for place in range(900)] == RECORDS
        assert rows.index.tolist() == list(range(900))


@pytest.mark.parametrize("limit", [None, 0, 7])
def test_sorting_is_pythons_and_stable(monkeypatch, limit):
    monkeypatch.setattr(query, "_MOST_UNMERGED", 150)
    found = RowQuery("cyclic_triangles < 300", "scores, -cyclic_triangles", limit).select(blocks())
    kept = [index for index, record in enumerate(RECORDS) if record["cyclic_triangles"] < 300]
    kept.sort(key=lambda index: (RECORDS[index]["scores"], -RECORDS[index]["cyclic_triangles"]))
    assert (found.rows.index.tolist(), found.matched) == (kept[:limit], len(kept))


def test_an_undecided_row_is_no_match_and_no_miss():
    values = Counter(record["inv"] for record in RECORDS)
    asked = RowQuery("inv >= 4")
    found = asked.select(blocks())
    assert found.matched == values[4] + values[Unsettled(4, 5)]
    assert found.undecided == values[Unsettled(3, 4)]
    assert len(asked.exported(found.rows, "bits")) == found.matched
    assert len(asked.exported(found.rows, "csv")) == found.matched + found.undecided
    assert Frequencies(found.rows, "inv").down == (4, Unsettled(4, 5))
    assert RowQuery(only_undecided=True).select(blocks()).matched == sum(
        b == 0 for _, b, _, _ in DRAWS
    )


def test_two_columns_against_each_other():
    counts = Frequencies(Rows.joined(blocks()), "inv", "scores")
    pairs = [(record["inv"], record["scores"]) for record in RECORDS]
    assert (len(counts.down), len(counts.across)) == (10, 12)
    for line, inv in enumerate(counts.down):
        for column, scores in enumerate(counts.across):
            assert counts.count(line, column) == pairs.count((inv, scores))
            first = pairs.index((inv, scores)) if (inv, scores) in pairs else None
            assert counts.example(line, column) == first


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        (RowQuery("n > 1"), "This table has index, inv"),
        (RowQuery(sort="-n"), "no column 'n'"),
        (RowQuery("scores > 1"), "cannot be compared"),
    ],
)
def test_a_query_must_fit_the_table(asked, cause):
    with pytest.raises(InputError, match=cause):
        asked.select(blocks())


def test_totals_do_not_grow_with_the_number_of_values(monkeypatch):
    monkeypatch.setattr(totals, "MOST_VALUES", 200)
    total = sum((SweepTotals.of(100, block) for block in blocks()), SweepTotals())
    assert total.counts_of("cyclic_triangles") is None
    assert total.counts_of("inv") == Counter(record["inv"] for record in RECORDS)
    assert SweepTotals.from_json(json.loads(json.dumps(total.to_json()))) == total
