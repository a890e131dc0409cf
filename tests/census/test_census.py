"""The census against another program's counts, against `solve`, and across a kill."""

import json
import os
import signal
from dataclasses import replace

import numpy as np
import pytest

from tests.support import runs as support
from tests.support.plans import COUNTS, assert_decycles, proven
from tourinv_tui import api
from tourinv_tui.census import levels
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.kinds.census.work import CensusWork
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.runs.tasks import perform
from tourinv_tui.sweep.rows import unpacked_graphs

EIGHT = {
    2: [1, 21, 151, 584, 1429, 2141, 1797, 690, 66],
    3: [1, 57, 995, 4582, 1245],
    4: [1, 102, 2586, 4191],
    "any": [1, 141, 3846, 2892],
}
KNOWN = [(n, k, row[k]) for n, row in (COUNTS | {8: EIGHT}).items() for k in row]


def in_this_process(spec):
    """A census with no worker, and the bit strings of its rows."""
    run_id, listed = lifecycle.create(spec, Placement()), []
    work = CensusWork(read_run(run_id), folder_of(run_id), {})
    while not work.is_finished():
        task = work.next_task()
        if (chunk := work.take(task, perform(task))) and chunk.rows:
            listed += unpacked_graphs(chunk.rows[1])
    support.sql(run_id, "UPDATE run SET state = 'done', result = ?", work.record()["result"])
    return read_run(run_id), [line.decode() for line in listed]


@pytest.mark.parametrize(("n", "k", "counts"), [(2, 2, [1]), (3, 3, [1, 1]), *KNOWN])
def test_the_counts_and_the_extremal_tournaments(n, k, counts):
    run, listed = in_this_process(CensusSpec(n, k))
    assert (list(run.counts), run.maximum) == (counts, len(counts) - 1)
    codes = np.array([int(bits, 2) for bits in run.worst])
    assert len(set(canonical_codes(codes, n).tolist())) == min(counts[-1], 1000) == len(codes)
    forms = canonical_codes(np.array([int(bits, 2) for bits in listed]), n)
    assert len(set(forms.tolist())) == len(listed) == counts[-1] == run.table.count
    assert set(run.worst) <= set(listed)
    assert run.is_cut_short == (counts[-1] > 1000)
    for entry in run.extremes.listed[:20]:
        plan = entry.plan(k)
        assert plan.count == run.maximum
        assert_decycles(plan, n if k == "any" else k)


def test_the_extremal_tournaments_on_seven_vertices_are_the_regular_ones():
    run, _ = in_this_process(CensusSpec(7, 3))
    assert (run.extremes.regular, run.extremes.score_variance) == (3, 0)
    assert [proven(api.Tournament.from_bits(bits), 3) for bits in run.worst] == [4, 4, 4]


def test_a_census_resumes_from_any_chunk_with_each_row_once(monkeypatch):
    monkeypatch.setattr("tourinv_tui.runs.kinds.census.work._CLASSES_A_BLOCK", 7)
    run = lifecycle.resume_here(lifecycle.create(CensusSpec(6, 3), Placement(1)))
    recorded = support.sql(run.id, "SELECT number, tournaments FROM chunk ORDER BY number")
    assert len(support.sql(run.id, "SELECT chunk FROM rows")) > 2
    for kept in range(len(recorded) + 1):
        work = CensusWork(replace(run, extremes=None), folder_of(run.id), dict(recorded[:kept]))
        while not work.is_finished():
            work.take(task := work.next_task(), perform(task))
        assert json.loads(work.record()["result"])["rows"] == 37


def test_a_search_that_misses_a_tournament_proves_nothing(monkeypatch):
    every = levels.neighbours
    monkeypatch.setattr(levels, "neighbours", lambda *given: every(*given)[:2])
    with pytest.raises(TourinvError, match="there are 56"):
        in_this_process(CensusSpec(6, 3))


def test_the_command_and_its_lists(tourinv):
    run = tourinv("census", "-n", 6, "-k", "any", "--wait", "--json").json
    assert (run["counts"], run["maximum"], len(run["worst"])) == ([1, 22, 33], 2, 33)
    assert "inv(6) = 2 (exact)" in tourinv("census", "status", run["id"]).out
    assert (
        tourinv("zeta", "list", "--json").json,
        len(tourinv("census", "list", "--json").json),
    ) == (
        [],
        1,
    )
    assert "not a ζ run" in tourinv("zeta", "export", run["id"], "census.json").err


@pytest.mark.parametrize("flags", [("-n", 11), ("-n", 1), ("-n", 8, "-k", 1)])
def test_what_is_out_of_reach_is_refused_at_once(tourinv, home, flags):
    assert (tourinv("census", *flags).status, home.exists()) == (2, False)


@pytest.mark.slow
def test_nine_vertices_across_kills():
    run = support.start(CensusSpec(9, 3), workers=2)
    for chunks in 4, 7:
        run = support.run_when(run.id, lambda run, chunks=chunks: run.chunks_done >= chunks)
        if run.pid:
            os.kill(run.pid, signal.SIGKILL)
        support.ended(run.id)
        lifecycle.resume(run.id)
    run = support.ended(run.id)
    assert (run.state, run.counts) == (State.DONE, (1, 88, 2795, 36931, 124435, 27267, 19))
