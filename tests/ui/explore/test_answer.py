import re
from itertools import permutations
from pathlib import Path

import pytest

from tourinv_tui.explore.opening import Request
from tourinv_tui.ui.messages import OpenInExplore, ShowStep


@pytest.fixture
def solving_unasked(monkeypatch):
    monkeypatch.delenv("TOURINV_AUTOSOLVE")


def fewest_upsets(graph):
    return min(
        sum(graph.matrix[later, earlier] for i, earlier in enumerate(r) for later in r[i + 1 :])
        for r in permutations(range(graph.n))
    )


async def test_the_exact_value_comes_by_itself_and_again_after_an_edit(explore, solving_unasked):
    async with explore("paley:7", k=2) as user:
        steps = user.session.state.timeline.steps
        await user.see("inv_2 = 7 upsets, exact")
        assert user.session.state.timeline.steps is steps
        await user.press("tab", "f")
        await user.see(
            f"inv_2 = {fewest_upsets(user.session.state.graph)} upsets, exact", "(edited)"
        )


async def test_one_key_shows_both_halves_and_a_cycle_is_stepped_through(explore, snapshot):
    async with explore("random:12", size=(140, 42)) as user:
        paper = user.session.state
        await user.press("A")
        await user.see("Why inv_3 = 7", "7 inversions suffice", "6 do not", timeout=180)
        arcs, cycles = map(int, re.search(r"(\d+) − 2 × (\d+)", user.text).groups())
        assert arcs - 2 * cycles == 7
        assert await user.still() == snapshot
        await user.pilot.resize_terminal(80, 24)
        assert await user.still() == snapshot
        await user.answer("l", "inv_3 = 7", "escape", "escape")
        assert user.session.state is paper
        await user.press("A")
        await user.see("7 inversions suffice")
        await user.press("down", "right")
        await user.see("Step 2", "Inversion 2 of 7")
        await user.press("A")
        await user.see("▸ B")
        await user.press("end")
        await user.see("Transitive after 7", "no ranking")
        assert user.session.state.now.is_acyclic


async def test_a_league_is_ranked_with_its_upsets_scores_and_places(explore, real):
    async with explore(real / "vnl2019_round_robin.csv", size=(140, 42)) as user:
        await user.press("W")
        await user.see("fewest upsets: 19", "8 rankings")
        assert re.search(r" 1\. BRA +1 ", user.text)
        assert re.search(r"POL +4–9 .*BRA 3–2", user.text)
        await user.press("end")
        await user.see("Final ranking, winner first", "1. BRA")


@pytest.mark.parametrize("source", ["transitive:1", "cycle:3"])
async def test_the_least_graphs_have_answers_too(explore, source):
    async with explore(source) as user:
        value = int(source == "cycle:3")
        await user.press("A")
        await user.see(f"Why inv_3 = {value}")
        await user.press("down", "right", "W")
        await user.see(f"fewest upsets: {value}")
        await user.press("tab")
        assert user.session.answer is None


async def test_pairs_with_arcs_both_ways_are_stated_until_they_are_edited(explore):
    Path("both.dot").write_text("digraph { a -> b; b -> a; b -> c; c -> d; d -> b; a -> c }")
    async with explore("both.dot", ties="keep") as user:
        await user.press("escape", "W")
        await user.see("Apart from 1 two-way pair, inv_2 = 1", "arcs both ways (a – b)")
        await user.answer("w", "Save", "enter")
        await user.see("Saved both")
    async with explore("both.tourinv.json") as user:
        await user.see("Apart from 1 two-way pair")


async def test_a_plan_holds_for_a_larger_k(explore):
    async with explore("random:14") as user:
        await user.answer("p", "Order π", "down", "enter")
        await user.until(lambda: user.session.state.order_name == "score")
        await user.settle()
        best = user.session.scores.best.count
        await user.answer("p", "Order π", "up", "enter")
        await user.answer("k", "Size", "4", "enter")
        await user.see(f"inv_4 ≤ {best},")
        assert user.session.state.timeline.count > best


async def test_a_saved_proof_comes_back_and_the_file_is_offered_again(explore):
    async with explore("paley:7", k=2) as user:
        await user.answer("s", "Strategies")
        await user.see("Optimal: inv_2 = 7")
        await user.press("escape")
        await user.answer("w", "Save", "enter")
        await user.see("Saved paley")
    async with explore("welcome") as user:
        await user.answer("o", "Open")
        await user.see("paley-7.tourinv.json", "recent, in")
        await user.press("down", "enter")
        await user.see("Checked again: inv_2 ≥ 7", "inv_2 = 7 upsets, exact")


async def test_n_offers_an_order_that_holds_a_biclique_or_says_that_there_is_none(explore):
    async with explore("random:11", k=4) as user:
        await user.answer("n", "Lemma 4.3")
        await user.see("This π holds none")
        await user.press("y")
        await user.see("Step 1: Lemma 4.3")
    async with explore("paley:7", k=4) as user:
        await user.press("n")
        await user.see("No order of this graph holds")


async def test_other_screens_can_ask_for_a_step_or_an_answer(explore):
    async with explore("welcome", k=4) as user:
        user.app.post_message(ShowStep("four_cycle"))
        await user.see("k=3", "Step 2: Lemma 3.1")
        user.app.post_message(OpenInExplore(Request("cycle:3"), answer=True))
        await user.see("Why inv_3 = 1")


async def test_an_answer_leaves_the_users_strategy_for_the_next_tournament(explore):
    async with explore("paley:7", k=2) as user:
        await user.press("A")
        await user.see("shortest plan")
        await user.answer("r", "Random", "enter")
        await user.see("random:7 · k=2 · paper")
