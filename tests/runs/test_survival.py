"""What can befall a run, done to real processes."""

import json
import os
import random
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest

from tests.support.processes import all_gone, family, until
from tests.support.runs import (
    ENDLESS,
    ENDLESS_FLAGS,
    SHORT,
    advanced,
    assert_as_undisturbed,
    command,
    ended,
    log_of,
    run_when,
    start,
)
from tests.support.terminal import Terminal
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.folders import runs_directory
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import read_run, runs_of
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's process controls")


def first_run_advanced():
    # A new run counts as paused until its coordinator claims it.
    (first, *_) = until(lambda: runs_of(Snapshot))
    return advanced(run_when(first.id, lambda run: run.host).id)


@pytest.mark.slow
def test_the_lowest_so_far_comes_with_its_tournament_before_that_chunk_is_done():
    run = advanced(start().id)
    assert run.result.worst == ()
    assert tournament_value(Tournament.from_bits(run.worst[0]), run.spec).zeta == run.lowest_so_far


@pytest.mark.slow
def test_a_tournament_that_takes_minutes_shows_its_own_progress():
    run = run_when(start(Spec(9, "families", "all")).id, lambda run: "% of the next" in run.message)
    assert (run.done, run.zeta) == (0, None)
    assert run.activities[0].headway in run.message


@pytest.mark.slow
def test_a_run_is_a_good_neighbour_outlives_a_hang_up_and_leaves_when_paused(monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS", raising=False)
    run = start()
    os.kill(run.pid, signal.SIGHUP)  # Before it can have set any handler.
    advanced(run.id)
    coordinator, (worker,) = psutil.Process(run.pid), family(run.pid)
    assert os.getsid(run.pid) != os.getsid(0)
    assert worker.nice() >= 10
    assert worker.environ()["OPENBLAS_NUM_THREADS"] == "1"
    assert coordinator.net_connections("inet") == worker.net_connections("inet") == []
    coordinator.send_signal(signal.SIGHUP)
    worker.send_signal(signal.SIGHUP)
    advanced(run.id)
    assert family(run.pid) == [worker]

    paused = lifecycle.pause(run.id)
    until(lambda: all_gone([coordinator, worker]))
    assert (paused.state, paused.zeta) == (State.PAUSED, None)
    assert read_run(run.id) == paused


@pytest.mark.slow
def test_a_killed_workers_chunk_is_redone():
    run = advanced(start(SHORT).id)
    family(run.pid)[0].kill()
    assert_as_undisturbed(ended(run.id))
    assert "died (signal 9). Redoing chunk" in log_of(run.id)


def test_a_killed_coordinator_leaves_no_worker_and_shows_as_interrupted():
    run = start()
    workers = until(lambda: family(run.pid))
    os.kill(run.pid, signal.SIGKILL)
    until(lambda: all_gone(workers))
    assert ended(run.id).state is State.INTERRUPTED


@linux_only
def test_a_worker_and_its_children_end_even_in_a_loop_that_python_cannot_interrupt():
    program = (
        "import subprocess; from tourinv_tui.runs.worker import end_with_coordinator as tie; tie();"
        "subprocess.Popen(['sleep', '600']); print(flush=True); sum(range(10**11))"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", program], process_group=0, **pipes) as worker:
        worker.stdout.readline()
        (child,) = family(worker.pid)
        times = psutil.Process(worker.pid).cpu_times
        before = times().user
        until(lambda: times().user > before + 0.1)
        worker.stdin.close()
        assert worker.wait(30) == -signal.SIGKILL
    until(lambda: all_gone([child]))


@pytest.mark.slow
def test_twenty_kills_at_random_moments_lose_nothing():
    chance, kills = random.Random(5), 0
    while kills < 20:
        run = start(SHORT, workers=2)
        while run.state is State.RUNNING and kills < 20:
            coordinator = psutil.Process(run.pid)
            if chance.random() < 0.6:
                run_when(run.id, lambda now, before=run.done: now.done > before or not now.pid)
            time.sleep(chance.uniform(0, 0.5))  # The moment of the kill, not a wait.
            kills += _kill_in_mid_run(run.id, coordinator)
            run = lifecycle.resume(run.id)
        assert_as_undisturbed(ended(run.id))


def _kill_in_mid_run(run_id, coordinator):
    try:
        workers = coordinator.children(recursive=True)
        coordinator.kill()
    except psutil.NoSuchProcess:
        return False
    state = ended(run_id, timeout=10).state
    until(lambda: all_gone(workers))
    assert state in {State.INTERRUPTED, State.DONE}
    return state is State.INTERRUPTED


@pytest.mark.slow
def test_resumes_at_once_give_one_coordinator():
    run_id = lifecycle.create(ENDLESS, Placement(1))
    resumes = [command("resume", run_id, "--json") for _ in range(3)]
    pids = {json.loads(resume.communicate()[0])["pid"] for resume in resumes}
    folder = str(runs_directory() / run_id)
    found = {p.pid for p in psutil.process_iter(["cmdline"]) if folder in (p.info["cmdline"] or [])}
    assert found == pids == {read_run(run_id).pid}


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_under_wait_leaves_a_resumable_run(number):
    waiting = command("start", *ENDLESS_FLAGS, "--wait", "--json")
    run = first_run_advanced()
    workers = family(waiting.pid)
    waiting.send_signal(number)
    out, err = waiting.communicate()
    assert (waiting.returncode, json.loads(out)["state"]) == (130, "interrupted")
    assert number.name in err
    assert "Traceback" not in err
    assert all_gone(workers)
    resumed = lifecycle.resume(run.id)
    assert (resumed.state, resumed.done) == (State.RUNNING, json.loads(out)["done"])


@pytest.mark.slow
def test_a_run_under_wait_outlives_its_terminal():
    with Terminal("zeta", "start", *ENDLESS_FLAGS, "--wait") as terminal:
        terminal.wait_for("so far", timeout=180)
        terminal.hang_up()
        for _ in range(3):
            run = first_run_advanced()
        assert run.pid == terminal.process.pid
        lifecycle.pause(run.id)
        assert terminal.process.wait(60) == 130


@linux_only
@pytest.mark.slow
def test_a_full_disk_fails_the_run_clearly_and_it_resumes():
    run = advanced(start(SHORT).id)
    workers = family(run.pid)
    psutil.Process(run.pid).rlimit(psutil.RLIMIT_FSIZE, (2048, 2048))
    failed = ended(run.id)
    assert failed.state is State.FAILED
    assert "may be full" in failed.message
    until(lambda: all_gone(workers))
    lifecycle.resume(run.id)
    assert_as_undisturbed(ended(run.id))
    assert "may be full" in log_of(run.id)


@pytest.fixture
def unprivileged():
    """A prefix for commands, under which permissions bind even root."""
    if os.geteuid() != 0:
        return []
    if shutil.which("setpriv") is None:
        pytest.skip("root ignores permissions, and setpriv is not installed")
    return ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]


@pytest.mark.slow
def test_a_read_only_directory_fails_the_run_clearly_and_it_resumes(unprivileged):
    def attempt(*arguments):
        process = command(*arguments, prefix=unprivileged)
        return "".join(process.communicate()), process.returncode

    def set_mode(mode):
        for folder in (runs_directory(), runs_directory() / "1"):
            folder.chmod(mode)

    attempt("start", *ENDLESS_FLAGS)
    first_run_advanced()
    set_mode(0o500)
    try:
        assert ended("1").state is State.FAILED
        for arguments, status in ((["status", 1], 0), (["resume", 1], 1), (["start", "-q", 4], 1)):
            printed, returned = attempt(*arguments)
            assert returned == status
            assert "writable" in printed
            assert "Traceback" not in printed
    finally:
        set_mode(0o700)
    lifecycle.resume("1")
    advanced("1")


@pytest.mark.slow
def test_a_chunk_that_kills_every_worker_fails_the_run():
    run, killed = start(), set()

    def kill_workers(run):
        if run.pid:
            for worker in set(family(run.pid)) - killed:
                killed.add(worker)
                worker.kill()
        return run.state is not State.RUNNING

    failed = run_when(run.id, kill_workers)
    assert (failed.state, len(killed)) == (State.FAILED, 3)
    assert "tried 3 times" in failed.message
