"""Runs of `grow` and of Table 2, in real processes."""

import os
import random
import signal
import time
from fractions import Fraction

import pytest

from tests.support import runs as support
from tests.support.zeta import grow
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.kinds.growth import GrowthWork
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.zeta.spec import Spec


@pytest.mark.slow
def test_grow_from_its_start_to_a_verified_certificate(tourinv, tmp_path):
    run = tourinv("zeta", "start", "-q", 8, "--method", "grow", "--wait", "--json").json
    alone = grow(Spec(8, "grow"))
    assert (Fraction(run["zeta"]), run["rounded_down"]) == (alone.aim, True)
    assert run["levels"] == [level._asdict() for level in alone.levels]
    assert "not peer-reviewed" in run["caveat"]
    tourinv("zeta", "export", run["id"], tmp_path / "q8.json")
    verdict = tourinv("zeta", "verify", tmp_path / "q8.json", "--full", "--json").json
    assert verdict["constant"] == run["constant"]

    # Any prefix of the answers is what a kill may leave.
    recorded = dict(support.sql(run["id"], "SELECT number, tournaments FROM chunk"))
    for kept in range(len(recorded)):
        prefix = {number: recorded[number] for number in range(kept)}
        work = GrowthWork(read_run(run["id"]), folder_of(run["id"]), prefix)
        assert (work.next_task().chunk, work.is_finished()) == (kept, False)


def test_a_run_that_is_not_done_claims_nothing():
    run = read_run(lifecycle.create(Spec(20, "grow"), Placement())).to_json()
    assert (run["zeta"], run["constant"], run["levels"]) == (None, None, [])


def test_another_versions_tasks_are_not_resumed(tourinv):
    run_id = lifecycle.create(Spec(8, "grow"), Placement())
    support.sql(run_id, "UPDATE run SET fingerprint = 'grow 0'")
    assert "divides the work differently" in tourinv("zeta", "resume", run_id).err


@pytest.mark.slow
def test_grow_gives_the_same_result_across_kills_and_changes_of_workers():
    spec, dice = Spec(11, "grow"), random.Random(0)
    run = support.start(spec, workers=2)
    for workers in 1, 3, 2:
        before = run.chunks_done
        run = support.run_when(run.id, lambda run, n=before: run.chunks_done > n or not run.pid)
        time.sleep(dice.random() / 3)
        if (run := read_run(run.id)).pid:
            os.kill(run.pid, signal.SIGKILL)
        support.ended(run.id)
        run = lifecycle.resume(run.id, Placement(workers))
    run, alone = support.ended(run.id), grow(spec)
    assert (run.state, run.zeta, list(run.levels)) == (State.DONE, alone.aim, alone.levels)


@pytest.mark.slow
def test_table_2_to_the_digit(tourinv):
    run = tourinv("zeta", "reproduce", "--json").json
    ours = {row["q"]: row["zeta"] for row in run["rows"]}
    assert ours == {4: "1/3", 5: "7/10", 7: "79/42", 8: "153/56", 9: "67/18"}
    assert run["constant"] == "257/2592"
    assert "likely cause" in tourinv("zeta", "status", run["id"]).out


def test_a_run_below_table_2_says_why_and_what_to_do(tourinv):
    shown = tourinv("zeta", "start", "-q", 5, "--trials", 1, "--wait").out
    assert "Below Table 2" in shown
    assert "tourinv zeta start -q 5 --trials all" in shown
