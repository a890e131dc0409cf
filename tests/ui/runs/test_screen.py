import json
import os
import re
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
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.machine import ProcessName
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import read_run, runs_of
from tourinv_tui.ui.messages import StartRun
from tourinv_tui.ui.settings import Settings
from tourinv_tui.zeta.spec import METHODS, Spec


@pytest.fixture
def stored(monkeypatch):
    install_version_1()
    monkeypatch.setattr(time, "localtime", time.gmtime)


async def test_without_runs_it_offers_to_watch_the_lps(open_app, snapshot, monkeypatch):
    monkeypatch.setattr("tourinv_tui.runs.forecast.usable_cores", lambda: 2)
    monkeypatch.setattr("tourinv_tui.runs.forecast.has_machine_code", lambda _: True)
    monkeypatch.setattr(lifecycle, "resume", print)
    async with open_app(screen="runs") as user:
        await user.see("Choose a run", "Watch the LPs", "seconds", "s start")
        assert await user.still() == snapshot
        await user.press("enter")
        await user.see("Run 1 · q = 7 · paper", "every LP")
        await user.press("o")
        await user.see("Watch the LPs")
        assert "Run 1" not in await user.still()
        await user.press("escape")
        await user.see("Run 1 ·")
    assert read_run("1").spec == Spec(7, screens=False)


async def test_a_large_terminal_leads_with_the_result(open_app, stored, snapshot):
    async with open_app(screen="runs", run_id=DONE, size=(140, 42)) as user:
        await user.see("ζ = 35/8", "have exactly this", "a blow-up of", "e export", "LPs solved")
        assert await user.still() == snapshot
        assert ("pid" in user.text, "a second" in user.text) == (False, False)


async def test_a_small_terminal_shows_one_view_at_a_time(open_app, stored, snapshot):
    async with open_app(screen="runs") as user:
        await user.see("Lowest so far: ζ(Q) = 7/5", "Nothing is proven", "All Q", "r resume")
        assert await user.still() == snapshot
        for expected in ("ζ is the least", "worst Q so far", "4 of 7 chunks", " Paused.\n"):
            await user.press("right")
            await user.until(lambda e=expected: e in re.sub(r" *│\n", "\n", user.text))
        await user.press("down")
        await user.see("Run 1 ·", "Done.")
        await user.press("z")
        await user.until(lambda: "Computation" not in user.text and "Run 1 ·" not in user.text)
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
        await user.press(*["left"] * 5, "down", "6", "enter")
        await user.see("Start a run", "orthogonal family", "product")
        await user.press("escape")
        await user.see("Choose a run")
    assert runs_of(Snapshot) == []


async def test_the_form_can_solve_every_lp_and_folds_the_rest_away(open_app, monkeypatch):
    monkeypatch.setattr(lifecycle, "resume", print)
    async with open_app(screen="runs") as user:
        user.app.post_message(StartRun(starter="families", values={"q": "5", "trials": "all"}))
        await user.see("Start a run", "12 tournaments")
        assert not {"Seed", "Catalogue", "Scheduler"} & set(user.text.split())
        await user.press("down", "down", "down", "right", "down", "right")
        await user.see("Seed", "Catalogue", "Scheduler")
        await user.press("down", "9", "enter")
        await user.see("Run 1 ·")
    assert read_run("1").spec == Spec(5, "families", "all", seed=9, screens=False)


async def test_a_run_started_here_finishes_here_and_shows_its_lps(open_app):
    async with open_app(screen="runs") as user:
        await user.answer("s", "Start a run", "enter")
        await user.see("456 of 456", "(exact for", timeout=180)
        await user.see("ζ = 79/42", "reaches its 27/14", "typo", "the worst Q", "mean 1.88")
        for expected in ("Table 2: ζ = 27/14", "from these weights"):
            await user.press("right")
            await user.see(expected)
        assert "Run 1 is done" not in user.text


@pytest.mark.slow
async def test_a_start_on_offer_grows_size_by_size_and_is_verified(open_app):
    async with open_app(screen="runs", size=(120, 40)) as user:
        await user.see("Beat the paper")
        await user.press("down", "down", "enter")
        await user.see("No tournament on 11 vertices is poor", "= 0.0911", timeout=300)
        await user.press("v")
        await user.see("Run 1, checked", "is worse", timeout=300)


@pytest.mark.slow
async def test_a_certificate_is_verified_by_one_key(open_app):
    lifecycle.resume_here(lifecycle.create(Spec(4), Placement(1)))
    async with open_app(screen="runs") as user:
        await user.see("v verify")
        await user.press("v")
        await user.see("Run 1, checked", "No tournament on 4 vertices is worse", timeout=180)


async def test_help_defines_the_words_of_this_run_and_leads_to_proof(open_app):
    lifecycle.create(Spec(11, "grow"), Placement())
    async with open_app(screen="runs", size=(100, 40)) as user:
        await user.see("Sizes")
        await user.answer("question_mark", "Help")
        await user.see("[2] position", "[5] floor", "[6] poor")
        assert not {"histogram", "filter", "family,"} & set(user.text.split())
        await user.press("2")
        await user.see("· Beyond the paper")


async def test_a_run_that_ended_since_the_last_visit_is_announced_once(open_app, stored):
    Settings().set("runs last seen", str(time.time()))
    sql(PAUSED, "UPDATE run SET state = 'failed', heartbeat = ?", time.time())
    async with open_app() as user:
        await user.see("Run 2 has failed, since your last visit")
        assert "Run 1" not in user.text
    assert float(Settings().get("runs last seen")) > read_run(PAUSED).last_active


@pytest.mark.slow
async def test_a_census_ends_on_its_extremal_tournaments_each_with_a_shortest_plan(open_app):
    async with open_app(screen="runs") as user:
        await user.see("Choose a run")
        user.app.post_message(StartRun(CensusSpec(6, 3)))
        await user.see("inv_3(6) = 2 (exact)", timeout=180)
        await user.press("enter")
        await user.see("37 tournaments with inv_3 = 2", "scores")
        await user.press("down", "enter")
        await user.until(lambda: user.app.current_mode == "explore")
    (row,) = api.bounds("maximum")
    assert (row["n"], row["inv_3(n)"], row["Random"]) == (6, 2, 1.25)


@pytest.mark.slow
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
        await user.see("Choose a run")
    assert runs_of(Snapshot) == []


async def test_the_clock_is_the_runs_own_and_ticks(open_app, stored):
    sql(PAUSED, "UPDATE run SET elapsed = 7200, rate = 0.01")
    hold(PAUSED, ProcessName("elsewhere", os.getpid(), 0), time.time() + 600)
    async with open_app(screen="runs") as user:
        await user.see("2:00:00", "about 40 minutes left", "1 running")
        sql(PAUSED, "UPDATE run SET heartbeat = ?", time.time() - 1)
        await user.until(lambda: "2:00:0" in user.text and "2:00:00" not in user.text)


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
        await user.see("Failed. [r] resumes it", "[red]x[/b]\\x1b")


@pytest.mark.slow
async def test_a_worst_tournament_opens_in_explore(open_app, stored):
    async with open_app(screen="runs", run_id=DONE) as user:
        await user.see("ζ = 35/8")
        await user.press("enter")
        await user.see("scores")
        await user.press("down", "enter")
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


@pytest.mark.slow
def test_an_idle_dashboard_writes_nothing(stored):
    with Terminal("zeta", "watch", DONE, size=(120, 40)) as terminal:
        terminal.wait_for("exactly this")
        assert any(terminal.read_for(2.5) == 0 for _ in range(10))
