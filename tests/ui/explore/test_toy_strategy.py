"""A strategy is one record and one line: a toy that is added from outside works everywhere."""

import pytest

from tourinv_tui import api
from tourinv_tui.decycle.cover import arc_cover, plan_of
from tourinv_tui.decycle.reason import NO_BOUND
from tourinv_tui.decycle.strategies import STRATEGIES
from tourinv_tui.decycle.strategy import Strategy


def arc_by_arc(task, control):
    yield plan_of(task.graph, arc_cover(task.graph, task.order), task.k, "toy", NO_BOUND)


@pytest.fixture(autouse=True)
def toy(monkeypatch):
    monkeypatch.setitem(STRATEGIES, "toy", Strategy("toy", "each arc by itself", arc_by_arc))


def test_the_commands_and_the_api_take_it(tourinv):
    printed = tourinv("decycle", "transitive:6", "--strategy", "toy", "--order", "identity").out
    assert "15 inversions of at most 3 vertices, by the strategy toy" in printed
    assert "paper or best or toy" in tourinv("decycle", "paley:7", "--strategy", "other").err
    assert api.decycle(api.load("paley:7"), strategy="toy").strategy == "toy"


async def test_the_app_compares_it_and_loads_its_plan(explore):
    async with explore("paley:7") as user:
        await user.answer("s", "Strategies")
        await user.see("each arc by itself")
        await user.until(lambda: "toy" in user.session.scores.built)
        count = user.session.scores.built["toy"].count
        await user.see(f"toy    {count} inversions")
        await user.press("down", "enter")
        await user.see(f"Inversion 0 of {count}")
        assert {step.rule for step in user.session.state.timeline.steps} == {"arc"}
