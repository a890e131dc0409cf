"""The sweep as a kind of run, and the rows of every kind."""

import os
import shutil
import signal
from collections import Counter
from types import SimpleNamespace

import pytest

from tests.support.runs import DONE, advanced, ended, install_version_1, sql, start
from tests.support.sweeps import HARD, advance, spec_of, swept
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.database import StoreError
from tourinv_tui.runs.folders import run_ids
from tourinv_tui.runs.kinds.sweep import preparation
from tourinv_tui.runs.query import RowReader
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.sweep import collections
from tourinv_tui.sweep.collections import Collection
from tourinv_tui.sweep.lines import graph_of_line
from tourinv_tui.sweep.query import RowQuery


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr(preparation, "_MOST_ROWS_A_CHUNK", 5)


def table(run_id, **asked):
    reader = RowReader(read_run(run_id))
    return [
        (int(rows.index[place]), line, rows.cells_of(place))
        for rows, graphs in reader.with_graphs(reader.select(RowQuery(**asked)).rows)
        for place, line in enumerate(graphs)
    ]


def test_each_row_has_its_own_graph_in_any_order(small_chunks):
    listed = list(Collection("all", 7).lines())
    found = table(swept("all:7", "cyclic_triangles"), sort="-cyclic_triangles")
    assert sorted((index, line) for index, line, _ in found) == list(enumerate(listed))
    triangles = [graph_of_line(line).cyclic_triangles for _, line, _ in found]
    assert (
        [cells["cyclic_triangles"] for *_, cells in found] == triangles == sorted(triangles)[::-1]
    )


def test_with_a_condition_only_matches_are_stored(small_chunks):
    run_id = swept("all:7", "inv", "inv_3 >= 4 and strong")
    run = read_run(run_id)
    assert (run.done, run.totals.matched, run.totals.counts["inv_3"]) == (456, 3, {4: 3})
    assert run.spec.question.columns == ("inv", "inv_3", "strong")
    assert len(table(run_id)) == 3 >= sql(run_id, "SELECT count(*) FROM rows")[0][0]


def test_undecided_rows_are_stored_and_counted_apart():
    cells = [cells["inv_3"] for *_, cells in table(swept("random:40", "inv_3", **HARD))]
    least = max(cell.lower for cell in cells)
    run = read_run(swept("random:40", where=f"inv_3 >= {least}", **HARD))
    sure = sum(cell.lower >= least for cell in cells)
    assert run.totals.matched == sure == sum(run.totals.counts["inv_3"].values())
    assert run.totals.undecided == sum(cell.lower < least <= cell.upper for cell in cells) > 0
    assert len(table(run.id)) == sure + run.totals.undecided
    assert not run.proven


def test_a_resumed_sweep_needs_its_catalogue_no_more(small_chunks, tmp_path):
    lines = [*Collection("all", 5).lines(), b"0101", b"&CSC?", *Collection("all", 4).lines()]
    (file := tmp_path / "some.txt").write_bytes(b"\n".join(lines))
    whole, halted = swept(str(file), "n,scores"), swept(str(file), "n,scores", chunks=2)
    file.unlink()
    assert not read_run(halted).is_complete
    assert table(advance(halted)) == table(whole)
    assert [(index, line) for index, line, _ in table(whole)] == [
        (index, line) for index, line in enumerate(lines) if index != 12
    ]
    assert read_run(halted).totals == read_run(whole).totals


@pytest.mark.parametrize("count", [11, 13])
def test_a_generator_that_gives_another_number_proves_nothing(monkeypatch, count):
    run_id = lifecycle.create(spec_of("all:5", "n"), Placement())
    monkeypatch.setattr(collections, "lines_of_codes", lambda *_: [b"0" * 10] * count)
    with pytest.raises(TourinvError, match="does not hold the 12 graphs"):
        advance(run_id)


def test_another_order_of_the_collection_is_not_resumed(small_chunks, monkeypatch):
    run_id = swept("all:5", "n", chunks=1)
    backwards = list(Collection("all", 5).lines())[::-1]
    monkeypatch.setattr(collections, "lines_of_codes", lambda *_: backwards)
    with pytest.raises(InputError, match="does not begin as it did"):
        lifecycle.resume(run_id)


def test_a_sweep_that_would_fill_the_disk_says_so_first(monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=10**6))
    with pytest.raises(InputError, match=r"would fill the disk: its 191,536 rows.*1\.0 MB free"):
        lifecycle.create(spec_of("all:9"), Placement())
    assert not run_ids()
    (warning,) = read_run(lifecycle.create(spec_of("all:9", where="inv > 3"), Placement())).warnings
    assert "may fill the disk" in warning


@pytest.mark.parametrize("source", ["all:8", "random:40"])
def test_the_estimate_of_the_disk_is_safe(monkeypatch, source):
    asked = source, "scores,cyclic_triangles,strong", None, 3000 if "random" in source else None
    ((used,),) = sql(swept(*asked), "SELECT sum(length(cells) + length(graphs)) FROM rows")
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=used))
    with pytest.raises(InputError, match="would fill the disk"):
        swept(*asked)


@pytest.mark.parametrize("column", ["cells", "graphs"])
def test_damaged_rows_are_named(column):
    run_id = swept("all:5", "n")
    sql(run_id, f"UPDATE rows SET {column} = x'0102'")
    with pytest.raises(StoreError, match="some of its rows are unreadable"):
        table(run_id)


def test_the_rows_of_a_zeta_run_from_the_first_store():
    install_version_1()
    assert [line.decode() for _, line, _ in table(DONE)] == list(read_run(DONE).worst)


@pytest.mark.slow
def test_a_sweep_survives_kills():
    run = start(spec_of("all:9", "inv_3,inv"), workers=2)
    for _ in range(3):
        os.kill(advanced(run.id).pid, signal.SIGKILL)
        assert ended(run.id).state is State.INTERRUPTED
        lifecycle.resume(run.id)
    counts = ended(run.id).totals.counts
    assert counts["inv_3"] == dict(enumerate([1, 88, 2795, 36931, 124435, 27267, 19]))
    assert counts["inv"] == dict(enumerate([1, 334, 30660, 160005, 536]))
    found = table(run.id)
    assert [line for _, line, _ in found] == list(Collection("all", 9).lines())
    assert Counter(cells["inv"] for *_, cells in found) == counts["inv"]


@pytest.mark.slow
def test_a_sweep_on_dask_has_the_rows_of_a_local_one(small_chunks):
    distributed = pytest.importorskip("distributed", reason="the extra [cluster] is not installed")
    asked = "all:6", "inv_3,inv_4,automorphisms"
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=2, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        run = ended(start(spec_of(*asked), None, cluster.scheduler_address).id)
    assert run.state is State.DONE, run.message
    assert table(run.id) == table(swept(*asked))
