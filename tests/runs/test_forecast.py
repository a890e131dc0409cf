"""How long a run will take: before it begins, and from the rate observed."""

from dataclasses import replace

import pytest

from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs import forecast, lifecycle
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.zeta.estimate import estimate_seconds
from tourinv_tui.zeta.growth.levels import Level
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


def test_the_time_left_of_grow_follows_the_rate():
    new = replace(read_run(lifecycle.create(Spec(11, "grow"), Placement())), state=State.RUNNING)
    assert replace(new, rate=3.0, elapsed=20).seconds_left is None
    levels = tuple(Level(size, 2 ** (size - 2), 1) for size in range(3, 11))
    last_size = replace(new, levels=levels, trying=1500, present=Level(11, 500, 0), elapsed=40)
    assert replace(last_size, rate=20).seconds_left == pytest.approx(50)
    assert replace(last_size, rate=1000).seconds_left == pytest.approx(1)
