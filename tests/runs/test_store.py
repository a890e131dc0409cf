import os
import socket
import sqlite3
import stat
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.support.processes import until
from tests.support.runs import DONE, PAUSED, database_of, ended, hold, install_version_1, sql
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.database import StoreError
from tourinv_tui.runs.folders import runs_directory
from tourinv_tui.runs.machine import ProcessName
from tourinv_tui.runs.snapshot import Placement, Snapshot, State, Unreadable
from tourinv_tui.runs.store import Reader, read_run, runs_of
from tourinv_tui.zeta.spec import Spec


@pytest.fixture
def stored():
    install_version_1()


@pytest.fixture
def bystander():
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as process:
        yield process
        process.kill()


def test_a_file_system_without_locks_is_not_blamed_on_the_disk(stored, monkeypatch):
    def refuse(*_, **__):
        error = sqlite3.OperationalError("disk I/O error")
        error.sqlite_errorcode = sqlite3.SQLITE_IOERR_LOCK
        raise error

    monkeypatch.setattr(sqlite3, "connect", refuse)
    with pytest.raises(StoreError, match="grants no locks"):
        read_run(DONE)


def test_looking_creates_nothing(home):
    assert runs_of(Snapshot) == []
    assert not home.exists()


def test_version_1_is_read(stored):
    done, paused = runs_of(Snapshot)
    assert (done.spec, done.done) == (Spec(9, "product"), 191_536)
    assert (done.zeta, done.constant) == (Fraction(35, 8), Fraction(109, 1152))
    assert (paused.state, paused.done, paused.total) == (State.PAUSED, 32, 56)
    assert (paused.zeta, paused.constant, paused.lowest_so_far) == (None, None, Fraction(7, 5))


def test_version_1_is_resumed_and_stays_private(stored):
    lifecycle.resume(PAUSED)
    run = ended(PAUSED)
    assert (run.state, run.done, run.constant) == (State.DONE, 56, Fraction(61, 600))
    assert sql(PAUSED, "PRAGMA user_version") == [(3,)]
    assert stat.S_IMODE((runs_directory() / PAUSED / "output.log").stat().st_mode) == 0o600


def test_a_newer_version_is_refused_and_left_alone(stored):
    sql(PAUSED, "PRAGMA user_version = 4")
    before = database_of(PAUSED).read_bytes()
    for attempt in (read_run, lifecycle.resume, lifecycle.stop):
        with pytest.raises(StoreError, match=r"format version 4.*Upgrade"):
            attempt(PAUSED)
    assert database_of(PAUSED).read_bytes() == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda: database_of(DONE).write_bytes(b"not a database" * 100),
        lambda: database_of(DONE).write_bytes(b""),
        lambda: os.truncate(database_of(DONE), 5000),
        lambda: database_of(DONE).unlink(),
        lambda: sql(DONE, "DELETE FROM run"),
        lambda: sql(DONE, "DROP TABLE run"),
        lambda: sql(DONE, "UPDATE run SET spec = '{\"q\": 99}'"),
        lambda: sql(DONE, "UPDATE run SET result = '[]'"),
        lambda: sql(DONE, "UPDATE run SET result = json_set(result, '$.count', 'many')"),
        lambda: sql(DONE, "UPDATE run SET result = json_set(result, '$.worst[0]', '10')"),
        lambda: sql(DONE, "UPDATE run SET state = 'lost'"),
        lambda: sql(DONE, "UPDATE run SET total = 0"),
    ],
)
def test_a_damaged_run_hides_no_other_and_can_be_removed(stored, damage):
    damage()
    damaged, whole = Reader().runs()
    assert isinstance(damaged, Unreadable)
    assert "run.sqlite" in damaged.message
    assert runs_of(Snapshot) == [whole]
    lifecycle.remove(DONE)
    assert Reader().runs() == [whole]


def test_a_run_whose_chunks_do_not_add_up_is_not_continued(stored):
    sql(PAUSED, "DELETE FROM chunk WHERE number = 0")
    with pytest.raises(StoreError, match="do not add up"):
        lifecycle.resume_here(PAUSED)


def test_no_figure_is_a_bound_unless_the_count_is_right(stored):
    sql(DONE, "UPDATE run SET total = total + 1")
    assert (read_run(DONE).zeta, read_run(DONE).constant) == (None, None)


def test_runs_are_private_whatever_the_umask_and_use_no_write_ahead_log():
    umask = os.umask(0)
    try:
        run_id = lifecycle.create(Spec(4), Placement())
    finally:
        os.umask(umask)
    for path in (runs_directory(), *runs_directory().rglob("*")):
        assert stat.S_IMODE(path.stat().st_mode) & 0o077 == 0, path
    assert sql(run_id, "PRAGMA journal_mode") == [("delete",)]


def test_ids_are_never_shared_or_given_again():
    with ThreadPoolExecutor(8) as pool:
        ids = list(pool.map(lambda _: lifecycle.create(Spec(4), Placement()), range(8)))
    assert sorted(ids) == list("12345678")
    lifecycle.remove("8")
    assert lifecycle.create(Spec(4), Placement()) == "9"


@pytest.mark.parametrize("run_id", ["3", "", "..", "../runs/1", "01"])
def test_only_a_listed_id_names_a_run(stored, run_id):
    with pytest.raises(InputError, match="The runs are 2, 1"):
        lifecycle.remove(run_id)


def test_a_reused_process_id_is_neither_believed_nor_signalled(stored, bystander):
    living = ProcessName.of(bystander.pid)
    hold(PAUSED, living)
    assert read_run(PAUSED).state is State.RUNNING
    hold(PAUSED, replace(living, birth=living.birth - 1))
    assert (read_run(PAUSED).state, read_run(PAUSED).pid) == (State.INTERRUPTED, None)
    lifecycle.pause(PAUSED)
    lifecycle.stop(PAUSED)
    lifecycle.remove(PAUSED)
    assert living.lives_here()


def test_a_coordinator_that_is_not_yet_reaped_counts_as_dead(stored, bystander):
    hold(PAUSED, ProcessName.of(bystander.pid))
    bystander.kill()
    assert "was killed" in until(lambda: read_run(PAUSED).message)


def test_another_hosts_run_is_judged_by_its_heartbeat(stored):
    elsewhere = ProcessName(f"not-{socket.gethostname()}", os.getpid(), 0)
    hold(PAUSED, elsewhere, time.time() + 60)
    assert read_run(PAUSED).state is State.RUNNING
    hold(PAUSED, elsewhere, time.time() - 10)
    assert read_run(PAUSED).state is State.INTERRUPTED
    assert elsewhere.host in read_run(PAUSED).message


def test_a_silent_coordinator_gets_no_clock_and_no_forecast(stored):
    sql(PAUSED, "UPDATE run SET rate = 2, elapsed = 100")
    hold(PAUSED, ProcessName.of(os.getpid()), time.time() - 1)
    assert (read_run(PAUSED).seconds_left, read_run(PAUSED).elapsed >= 101) == (12, True)
    hold(PAUSED, ProcessName.of(os.getpid()), time.time() - 60)
    run = read_run(PAUSED)
    assert (run.state, run.seconds_left, run.elapsed) == (State.RUNNING, None, 100)
    assert "not answering" in run.message
    sql(PAUSED, "UPDATE run SET state = 'paused'")


def test_a_reader_sees_changes_to_a_run_at_rest(stored):
    reader = Reader()
    assert reader.runs()[1].state is State.PAUSED
    lifecycle.stop(PAUSED)
    assert reader.runs()[1].state is State.STOPPED
