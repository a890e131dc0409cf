"""How long a run will take: before it begins, and from the rate observed."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from tests.support.runs import sql
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs import forecast, lifecycle
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.kinds.growth import GrowthWork
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.runs.tasks import perform
from tourinv_tui.zeta.estimate import estimate_seconds
from tourinv_tui.zeta.growth.tasks import STORED
from tourinv_tui.zeta.spec import Spec


@pytest.mark.parametrize("spec", [Spec(7), Spec(9, "product"), Spec(11, "grow"), CensusSpec(8, 3)])
def test_compiling_counts_until_it_is_done(spec, monkeypatch):
    found = {}
    for is_compiled in False, True:
        monkeypatch.setattr(forecast, "has_machine_code", lambda _, it=is_compiled: it)
        found[is_compiled] = forecast.likely_seconds(spec)
        assert ("compiling" in forecast.forecast(spec, Placement())) != is_compiled
    assert found[False] >= found[True] + 3


def test_every_lp_at_seven_vertices_takes_about_half_a_minute_on_two_cores():
    assert 20 < estimate_seconds(Spec(7, screens=False), 2) < 45


def test_grow_promises_no_time_but_from_its_own_pace():
    new = read_run(lifecycle.create(Spec(11, "grow"), Placement()))
    run = replace(new, state=State.RUNNING, rate=3.0, elapsed=40)
    assert run.seconds_left is None
    assert replace(run, pace=0.1).seconds_left == pytest.approx(
        20 * replace(run, pace=2).seconds_left
    )


@pytest.mark.slow
def test_the_time_left_of_grow_follows_the_pace_and_not_the_compiling(monkeypatch):
    """On a clock that charges a minute for compiling, and then 30 ms for each packing."""
    now, said = 0.0, []
    monkeypatch.setattr(
        "tourinv_tui.runs.kinds.growth.time", SimpleNamespace(monotonic=lambda: now)
    )
    run_id = lifecycle.create(Spec(11, "grow"), Placement())
    work = GrowthWork(read_run(run_id), folder_of(run_id), {})
    while not work.is_finished():
        task = work.next_task()
        answer = perform(task)
        packings = len(answer) // STORED.itemsize if task.title.startswith("Packing") else 0
        now += 0.03 * packings + 60 * (task.chunk < 3)
        work.take(task, answer)
        sql(run_id, "UPDATE run SET result = ?", work.record()["result"])
        said.append((now, replace(read_run(run_id), rate=1).seconds_left))
    ratios = [left / (now - then) for then, left in said if left is not None and then < now]
    assert len(ratios) > 5
    assert 1 / 3 < min(ratios) <= max(ratios) < 3
