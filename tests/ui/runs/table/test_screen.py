import re
import threading
from contextlib import asynccontextmanager

import pytest

from tests.support.runs import DONE, install_version_1, sql
from tests.support.sweeps import HARD, advance, swept
from tourinv_tui import api
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.sweep import preparation
from tourinv_tui.runs.query import RowReader
from tourinv_tui.runs.store import read_run


@pytest.fixture
def open_table(open_app):
    @asynccontextmanager
    async def opened(run_id, size=(80, 24)):
        async with open_app(screen="runs", run_id=run_id, size=size) as user:
            await user.see(f"Run {run_id} ·")
            await user.press("enter")
            await user.see("index", "Index ")
            yield user

    return opened


def without_picture(text):
    return re.sub("(?<=│)│.*", "", text)


@pytest.fixture
def sevens():
    return swept("all:7", "inv_3,inv,scores")


async def test_sort_and_filter(open_table, sevens, snapshot):
    async with open_table(sevens) as user:
        await user.press("s")
        await user.see("▾inv_3")
        await user.answer("slash", "Filter", *"inv < inv3", "enter")
        await user.see("no column 'inv3'", "^^^^")
        await user.press("backspace", *"_3 - 1", "enter")
        rows = list(api.run_rows(sevens, where="inv < inv_3 - 1", sort="-inv_3"))
        await user.see(f"{len(rows)} of 456 rows with inv < inv_3 - 1", f"Index {rows[0].index}")
        assert without_picture(await user.still()) == snapshot
        await user.press("escape")
        await user.see("456 tournaments", "▾inv_3")
        await user.press("escape")
        await user.see("Computation")


async def test_counts_lead_to_their_rows_and_to_a_file(
    open_table, sevens, snapshot, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    async with open_table(sevens, size=(120, 30)) as user:
        await user.press("f", "end")
        await user.see("258   56.6%", "5 of 5", "One of them")
        await user.answer("a", "Set inv_3 against", "enter", "end", "right", "right")
        rows = [row for row in api.run_rows(sevens) if (row["inv_3"], row["inv"]) == (4, 2)]
        await user.see("inv_3 ↓ inv →", f"One of them: index {rows[0].index}")
        assert without_picture(await user.still()) == snapshot
        await user.press("enter")
        await user.see(f"{len(rows)} of 456 rows with inv_3 = 4 and inv = 2")
        await user.answer("e", f"Export {len(rows)} row", "down", "enter")
        await user.see("run-1.txt")
        await user.press("enter")
        await user.see("Wrote")
    assert (tmp_path / "run-1.txt").read_text().split() == [row.line for row in rows]


async def test_a_row_opens_in_explore_and_the_way_back_keeps_the_place(open_table, sevens):
    row = list(api.run_rows(sevens, sort="-inv", limit=3))[2]
    async with open_table(sevens) as user:
        await user.press("right", "s", "down", "down")
        await user.see("▾inv", f"Index {row.index}")
        before = await user.still()
        await user.press("enter")
        await user.see(f"run 1 #{row.index}", "inv = 3")
        assert user.app.explored.graph == row.graph
        await user.press("escape")
        await user.see("▾inv")
        assert await user.still() == before


async def test_an_oriented_graph_opens_as_one(open_table):
    async with open_table(swept("some", "n", graphs=[api.load("cycle:5")])) as user:
        await user.see("5 vertices, 5 arcs")
        await user.press("enter")
        await user.until(lambda: user.app.explored.graph == api.load("cycle:5"))


async def test_the_table_fills_and_the_cursor_stays_with_its_graph(open_table, monkeypatch):
    monkeypatch.setattr(preparation, "_MOST_ROWS_A_CHUNK", 20)
    run_id = swept("all:7", "cyclic_triangles", chunks=1)
    second = list(api.run_rows(run_id, sort="-cyclic_triangles"))[1].index
    async with open_table(run_id) as user:
        await user.press("s", "down")
        await user.see("So far", "2 of 20", f"Index {second}")
        advance(run_id)
        place = [row.index for row in api.run_rows(run_id, sort="-cyclic_triangles")].index(second)
        await user.see("is complete", f"{place + 1} of 456", f"Index {second}")


async def test_keys_work_while_rows_are_sorted(open_table, sevens, monkeypatch):
    select, may_sort = RowReader.select, threading.Event()
    async with open_table(sevens) as user:
        monkeypatch.setattr(
            RowReader, "select", lambda *given: may_sort.wait(60) and select(*given)
        )
        await user.press("s", "down")
        await user.see("Reading rows…", "2 of 456")
        may_sort.set()
        await user.see("▾inv_3", "2 of 456")


@pytest.mark.slow
async def test_undecided_rows_are_marked(open_table):
    least = max(row["inv_3"].lower for row in api.run_rows(swept("random:40", **HARD)))
    run = read_run(swept("random:40", where=f"inv_3 >= {least}", **HARD))
    async with open_table(run.id) as user:
        await user.see(f"(and {run.totals.undecided} undecided)")
        assert user.text.count(" ?") == run.totals.undecided + 1  # And the key for help.
        await user.press("f")
        await user.see("share")
        assert user.app.screen.query_one("#grid").grid.height == len(run.totals.counts["inv_3"])


async def test_a_zeta_run_lists_its_worst(open_table):
    install_version_1()
    async with open_table(DONE) as user:
        await user.see("35/8", "A blow-up of")


async def test_a_run_that_is_removed_meanwhile(open_table, sevens):
    async with open_table(sevens) as user:
        lifecycle.remove(sevens)
        await user.see("There is no run '1'")
        await user.press("down", "s", "f", "enter", "escape")
        await user.see("Choose a run")


async def test_no_notice_covers_the_table_of_the_run_that_ended(open_table):
    shown, other = swept("all:3", "n"), swept("all:4", "n")
    async with open_table(shown, size=(120, 40)) as user:

        def both_end_again():  # The watcher starts late, and may miss the first time.
            for run_id in shown, other:
                sql(run_id, "UPDATE run SET elapsed = elapsed + 1")
            return f"Run {other} is done" in user.text

        await user.until(both_end_again)
        assert f"Run {shown} is done" not in user.text
