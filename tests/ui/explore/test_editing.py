import threading

import pytest

from tourinv_tui.decycle.replay import replay
from tourinv_tui.ui.explore import session as session_module


async def test_a_set_is_selected_previewed_inverted_undone_and_redone(explore, snapshot):
    async with explore("welcome") as user:
        start = user.session.state.graph
        await user.press("tab", "down", "enter", "down", "enter", "down", "enter")
        await user.see("[i] would fix 1 arc and turn 2 wrong")
        assert await user.still() == snapshot
        await user.press("i")
        await user.see("yours 1 so far")
        assert user.session.state.now == start.inverted({1, 2, 3})
        await user.press("u")
        assert user.session.state.now == start
        await user.press("U")
        assert user.session.state.now == start.inverted({1, 2, 3})


async def test_the_mouse_selects_by_label_and_points_at_a_cell(explore):
    async with explore("welcome") as user:
        lines = user.text.splitlines()
        header = next(y for y, line in enumerate(lines) if "v0 v1 v2" in line)
        await user.pilot.click(offset=(lines[header + 3].index("v2"), header + 3))
        await user.pilot.click(offset=(lines[header].index("v0"), header))
        assert user.session.view.selection == {0, 2}
        await user.press("escape")
        await user.pilot.click(offset=(lines[header].index("v3"), header + 1))
        await user.see("v0 beats v3; to be reversed at step 2")


async def test_too_large_a_set_is_refused_and_the_selection_kept(explore):
    async with explore("welcome") as user:
        await user.press("tab", *["enter", "down"] * 4, "i")
        await user.see("An inversion takes from 2 to k = 3")
        assert len(user.session.view.selection) == 4


@pytest.mark.parametrize("sample", ["cycle-case-3", "biclique-4"])
async def test_following_the_hints_reaches_the_end(explore, sample):
    async with explore(sample) as user:
        for _ in range(user.session.state.timeline.count):
            await user.press("h")
            await user.see("Hint: invert")
            await user.press("i")
        await user.see("Transitive after")
        replay(user.session.state.as_plan(0))


async def test_an_available_lemma_is_chosen_and_a_strategy_finishes(explore):
    async with explore("welcome") as user:
        await user.answer("a", "4-cycle in T_L now", "down", "enter")
        await user.see("[→] applies it")
        await user.press("right", "right")
        await user.see("· 12 arcs left")
        await user.press("F")
        await user.see("finishes in")
        await user.press("end")
        await user.see("Transitive after")
        replay(user.session.state.as_plan(0))


async def test_quitting_asks_only_while_an_edit_is_unsaved(explore, tmp_path):
    async with explore("paley:7") as user:
        await user.press("tab", "f")
        await user.see("paley:7 (edited)")
        await user.answer("q", "Quit", "n")
        await user.settle()
        await user.press("right")
        left = user.session.state
        await user.answer("w", "Save", *"kept.json", "enter")
        await user.see("Saved kept.json")
        await user.press("q")
        assert user.app.return_code == 0
    async with explore("kept.json") as user:
        assert (user.session.state.now, user.session.state.time) == (left.now, 1)


async def test_a_late_plan_never_replaces_a_newer_one(explore, monkeypatch):
    release, delivered = threading.Event(), threading.Event()
    real_plans = session_module.improving_plans

    def slow_without_cliques(tournament, recipe, control):
        plans = list(real_plans(tournament, recipe))
        if not recipe.cliques:
            release.wait(60)
        yield from plans
        if not recipe.cliques:
            delivered.set()

    monkeypatch.setattr(session_module, "improving_plans", slow_without_cliques)
    async with explore("welcome") as user:
        await user.press("c")
        await user.see("Planning…")
        await user.press("c")
        await user.see("Step 1: Triangle")
        release.set()
        await user.until(delivered.is_set)
        await user.settle()
        assert user.session.state.step.rule == "clique"


async def test_an_arc_is_removed_and_added_again(explore):
    async with explore("cycle-case-1") as user:
        start = user.session.state.graph
        await user.press("tab", ".", "delete")
        await user.see("Removed the arc", "no arc")
        assert user.session.state.graph.absent_pairs == 1
        await user.press("f")
        await user.see("v0 now beats v2")
        assert user.session.state.graph == start
