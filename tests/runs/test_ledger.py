import os
import sqlite3
from contextlib import closing
from fractions import Fraction

import pytest

from tests.support.runs import ENDLESS, database_of, hold, sql
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.database import StoreBusy, StoreError
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.kinds.catalogue.work import CatalogueWork
from tourinv_tui.runs.ledger import ClaimLost, Ledger
from tourinv_tui.runs.machine import ProcessName
from tourinv_tui.runs.meter import RateMeter
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import Reader, read_run
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk
from tourinv_tui.zeta.result import ChunkResult

EIGHT = ChunkResult(8, lowest=Fraction(4))


class CatalogueLedger(Ledger):
    def __init__(self, run_id):
        super().__init__(folder_of(run_id), "c")
        self.work = CatalogueWork(self.run, folder_of(run_id), self.recorded)
        self.track(self.work)

    def finish(self, chunk):
        self.add(self.work.take(Task("", print, chunk), EIGHT), self.work.processed)


@pytest.fixture
def ledger():
    run_id = lifecycle.create(ENDLESS, Placement())
    hold(run_id, ProcessName("elsewhere", os.getpid(), 0))
    return CatalogueLedger(run_id)


def test_a_coordinator_without_the_claim_writes_nothing(ledger):
    lifecycle.pause("1")
    ledger.finish(0)
    for write in (lambda: ledger.commit([]), lambda: ledger.close(State.DONE, "")):
        with pytest.raises(ClaimLost):
            write()
    assert (read_run("1").state, read_run("1").done) == (State.PAUSED, 0)


def test_a_chunk_cannot_count_twice(ledger):
    ledger.finish(0)
    ledger.commit([])
    ledger.finish(1)
    ledger.finish(0)
    with pytest.raises(StoreError):
        ledger.commit([])
    assert (read_run("1").done, sql("1", "SELECT * FROM chunk")) == (8, [(0, 8)])


def test_news_waits_for_a_viewer_that_is_stuck_in_a_read(ledger):
    ledger.finish(0)
    with closing(sqlite3.connect(database_of("1"), isolation_level=None)) as viewer:
        viewer.execute("BEGIN")
        viewer.execute("SELECT * FROM run").fetchall()
        with pytest.raises(StoreBusy):
            ledger.commit([])
    ledger.commit([])
    assert (read_run("1").done, sql("1", "SELECT * FROM chunk")) == (8, [(0, 8)])


def test_the_series_of_a_long_run_stays_short_and_spans_it(ledger):
    sql(
        "1",
        "WITH RECURSIVE t(x) AS (VALUES (0) UNION ALL SELECT x + 1 FROM t WHERE x < 999) "
        "INSERT INTO sample SELECT x, 1 FROM t",
    )
    sql("1", "UPDATE run SET elapsed = 1000")
    resumed = CatalogueLedger("1")
    resumed.finish(0)
    resumed.commit([])
    samples = Reader().history("1").samples
    assert 100 < len(samples) < 400
    assert samples[0].elapsed < 10
    assert samples[-1].elapsed >= 1000


def test_the_rate_follows_the_recent_pace_and_sinks_in_a_stall():
    meter = RateMeter()
    meter.mark(0, 500)
    assert meter.rate(5) is None
    for second in range(1, 301):
        meter.mark(second, 500 + 10 * min(second, 200) + 2 * max(second - 200, 0))
    assert meter.rate(300) == 2
    assert meter.rate(360) == 1


def test_rows_are_stored_with_their_chunk_or_not_at_all(ledger):
    ledger.add(Chunk(0, 8, rows=(b"cells", b"graphs")), 8)
    ledger.commit([])
    ledger.add(Chunk(1, 8, rows=(b"more", b"more")), 16)
    ledger.add(Chunk(0, 8), 24)
    with pytest.raises(StoreError):
        ledger.commit([])
    assert sql("1", "SELECT * FROM rows") == [(0, b"cells", b"graphs")]
