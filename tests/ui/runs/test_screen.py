import json
import os
import time

import pytest

from tests.support.runs import (
    DONE,
    PAUSED,
    advanced,
    database_of,
    hold,
    install_version_1,
    sql,
    start,
)
from tests.support.terminal import Terminal
from tourinv_tui import api
from tourinv_tui.runs.machine import ProcessName
from tourinv_tui.runs.snapshot import State
from tourinv_tui.runs.store import list_runs, read_run
from tourinv_tui.zeta.spec import METHODS


@pytest.fixture
def stored(monkeypatch):
    install_version_1()
    monkeypatch.setattr(time, "localtime", time.gmtime)


async def test_without_runs_it_says_how_to_start_one(open_app, snapshot, monkeypatch):
    monkeypatch.setattr("tourinv_tui.runs.forecast.usable_cores", lambda: 2)
    async with open_app(screen="runs") as user:
        await user.see("No runs yet", "Reproduce the paper", "s start")
        assert await user.still() == snapshot


async def test_a_large_terminal_shows_everything(open_app, stored, snapshot):
    async with open_app(screen="runs", run_id=DONE, size=(140, 45)) as user:
        await user.see(
            "ζ = 35/8",
            "exact:",
            "this run: 0.09462, proven",
            "tournaments a second",
            "A blow-up of",
            "e export",
        )
        assert await user.still() == snapshot


async def test_a_small_terminal_shows_one_view_at_a_time(open_app, stored, snapshot):
    async with open_app(screen="runs") as user:
        await user.see("Lowest so far: 7/5", "provisional", "Histogram", "r resume")
        assert await user.still() == snapshot
        for expected in ("1 so far", "exact:", "measured", "4 of 7 chunks", "Paused."):
            await user.press("right")
            await user.see(expected)
        await user.press("down")
        await user.see("Run 1 ·", "Done.")
        await user.press("z")
        await user.until(lambda: "Computation" not in user.text)
        await user.press("escape")
        await user.see("Computation")


async def test_the_form_explains_estimates_and_keeps_bad_input(open_app):
    async with open_app(screen="runs") as user:
        await user.press("s")
        for explanation in METHODS.values():
            await user.see(explanation, "456 tournaments. Estimated duration: about")
            await user.press("right")
        await user.see("every row of its table")
        await user.press("right")
        await user.see("6,880 tournaments")
        await user.press("right", "down", "6", "enter")
        await user.see("Start a run", "orthogonal family", "product")
        await user.press("escape")
        await user.see("No runs yet")
    assert list_runs() == []


async def test_a_run_started_here_finishes_here_with_a_notice(open_app):
    async with open_app(screen="runs") as user:
        await user.press("s")
        await user.see("Start a run")
        await user.press("enter")
        await user.see("456 of 456", "(exact)", "Table 2: ζ = 27/14", "Run 1 is done", timeout=180)
        assert f"ζ = {read_run('1').zeta}" in user.text
        user.app.clear_notifications()
        await user.press("right", "right", "z")
        await user.see("under the 42 orders of a family", "ν* ")


@pytest.mark.slow
async def test_a_start_on_offer_grows_size_by_size(open_app):
    async with open_app(screen="runs", size=(120, 40)) as user:
        await user.see("Beat it in seconds")
        await user.press("down", "enter")
        await user.see(
            "q = 11 · grow", "Poor", "parts of 4, 3, 4", "this run: 0.09110", timeout=180
        )
        await user.see("0.09110, proven", "Run 1 is done", timeout=180)


async def test_a_census_ends_on_its_extremal_tournaments_each_with_a_shortest_plan(open_app):
    async with open_app(screen="runs") as user:
        await user.answer("s", "Start a run", "left", "down", "6", "enter")
        await user.see("inv_3(6) = 2 (exact)", "0:\u00a01 · 1:", timeout=180)
        user.app.clear_notifications()
        await user.press("enter", "down", "enter")
        await user.see("Inversion 0 of 2", "so optimal")
        shown = user.app.get_screen_stack("explore")[0].session.state
        await user.press("3")
        await user.see("The maximum for small n")
    assert shown.graph.bits == read_run("1").worst[1]
    assert shown.graph.inverted(*shown.timeline.sets).is_transitive
    (row,) = api.bounds("maximum")
    assert (row["n"], row["inv_3(n)"], row["Random"]) == (6, 2, 1.25)


async def test_a_run_is_found_again_then_paused_resumed_stopped_and_deleted(open_app):
    start()
    async with open_app(screen="runs") as user:
        await user.see("running")
    async with open_app(screen="runs") as user:
        await user.see("running", "p pause")
        for key, state in (("p", "paused"), ("r", "running"), ("x", "stopped")):
            await user.press(key)
            await user.see(f"1   {state}")
            assert read_run("1").state == state
        await user.press("d")
        await user.see("Delete run 1")
        await user.press("n", "d")
        await user.see("Delete run 1")
        await user.press("y")
        await user.see("No runs yet")
    assert list_runs() == []


async def test_the_clock_is_the_runs_own_and_ticks(open_app, stored):
    sql(PAUSED, "UPDATE run SET elapsed = 7200, rate = 0.01")
    hold(PAUSED, ProcessName("elsewhere", os.getpid(), 0), time.time() + 600)
    async with open_app(screen="runs") as user:
        await user.see("2:00:00 elapsed", "about 40 minutes left", "1 running")
        sql(PAUSED, "UPDATE run SET heartbeat = ?", time.time() - 1)
        await user.until(lambda: "2:00:0" in user.text and "2:00:00 elapsed" not in user.text)


async def test_a_failure_is_announced_on_another_screen_and_its_text_stays_text(open_app, stored):
    hold(PAUSED, ProcessName("elsewhere", os.getpid(), 0), time.time() + 600)
    async with open_app(screen="runs") as user:
        await user.see("1 running")
        await user.press("1")
        sql(PAUSED, "UPDATE run SET state = 'failed', message = ?", "[red]x[/b]\x1b")

        def fails_again():  # The watcher starts late, and may have missed the first failure.
            sql(PAUSED, "UPDATE run SET elapsed = elapsed + 1")
            return "Run 2 has failed" in user.text

        await user.until(fails_again)
        await user.see("[red]x[/b]\\x1b")
        assert "Run 1 is done" not in user.text
        user.app.clear_notifications()
        await user.press("2")
        await user.see("Failed; r resumes it", "[red]x[/b]\\x1b")


async def test_a_worst_tournament_opens_in_explore(open_app, stored):
    async with open_app(screen="runs", run_id=DONE) as user:
        await user.see("ζ = 35/8")
        await user.press("enter", "down", "enter")
        await user.see("ν*(Q×[9]) = 315")
        shown = user.app.get_screen_stack("explore")[0].session.state.graph
    assert shown.bits == read_run(DONE).result.worst[1]


async def test_a_damaged_run_is_listed_beside_the_others(open_app, stored):
    database_of(PAUSED).write_text("spoiled" * 100)
    async with open_app(screen="runs") as user:
        await user.see("unreadable", "damaged", "ζ = 35/8", "d delete")
        await user.press("r", "e", "enter", "right", "z", "down")
        await user.see("c = 109/1152")


async def test_a_folder_that_cannot_hold_runs_is_reported(open_app, home):
    home.mkdir()
    (home / "runs").write_text("")
    async with open_app(screen="runs") as user:
        await user.see("Cannot use", "TOURINV_HOME")


@pytest.mark.slow
async def test_export_asks_before_it_overwrites(open_app, stored, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = tmp_path / "zeta-9-product.json"
    file.write_text("mine")
    async with open_app(screen="runs", run_id=DONE) as user:
        await user.see("e export")
        await user.press("e")
        for answer in "ny":
            await user.see("Export a certificate", "enter accept", timeout=180)
            assert file.read_text() == "mine"
            await user.press("enter")
            await user.see("y yes")
            await user.press(answer)
        await user.see("Wrote")
    assert json.loads(file.read_text())["zeta"] == "35/8"


@pytest.mark.slow
def test_the_app_leaves_with_its_terminal_and_the_run_goes_on():
    run = start()
    with Terminal("zeta", "watch") as first, Terminal("zeta", "watch", run.id) as second:
        first.wait_for("running")
        first.hang_up()
        assert first.process.wait(60) == 129
        second.wait_for("Lowest so far", timeout=180)
        second.press("q")
        assert second.wait_for_exit() == 0
    assert advanced(run.id).state is State.RUNNING


def test_an_idle_dashboard_writes_nothing(stored):
    with Terminal("zeta", "watch", DONE, size=(120, 40)) as terminal:
        terminal.wait_for("exact:")
        assert any(terminal.read_for(2.5) == 0 for _ in range(10))
