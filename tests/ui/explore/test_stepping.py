from itertools import product

import networkx as nx
import pytest
from textual.events import MouseScrollDown, MouseScrollUp

from tourinv_tui.core.orders import left_size


def is_acyclic(user):
    return nx.is_directed_acyclic_graph(user.session.state.now.to_networkx())


async def test_a_first_visit_explains_itself_once_and_without_a_dialog(open_app, snapshot):
    async with open_app() as user:
        await user.see("takes a tour", "Inversion 0 of 8")
        assert await user.still() == snapshot
        await user.press("right")
        await user.see("Inversion 1 of 8")
        assert "takes a tour" not in user.text
    async with open_app() as user:
        await user.see("Inversion 0 of 8")
        assert "takes a tour" not in user.text


@pytest.mark.parametrize(
    ("sample", "title", "inversions"),
    [
        ("cycle-case-2", "Lemma 3.1, case (ii)", 2),
        ("biclique-4", "Lemma 4.3, K_{4,4}", 4),
        ("biclique-5", "Lemma 4.3, K_{6,4}", 4),
    ],
    ids=["k3", "k4", "k5"],
)
async def test_a_planted_lemma_is_stepped_through(explore, snapshot, sample, title, inversions):
    async with explore(sample) as user:
        await user.press("right")
        await user.see(title, "▲")
        assert await user.still() == snapshot
        await user.pilot.resize_terminal(140, 45)
        assert await user.still() == snapshot
        await user.press(*["right"] * (inversions - 1))
        await user.see(f"Transitive after {inversions} inversions")
        assert is_acyclic(user)


@pytest.mark.parametrize("size", [(80, 24), pytest.param((140, 45), marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    "name", ["Watt_1986d.csv", pytest.param("drtourn23.txt", marks=pytest.mark.slow)]
)
async def test_a_real_file_takes_an_order_and_ends_transitive(explore, real, name, size):
    async with explore(real / name, size=size) as user:
        await user.answer("p", "Order π", "down", "enter")
        await user.until(lambda: user.session.state.recipe.order == "score")
        await user.press("end")
        await user.see("Transitive after", "Final ranking")
        state = user.session.state
        ranking = list(nx.topological_sort(state.now.to_networkx()))
        assert ranking == state.graph.labels_of(state.order[::-1])


async def test_going_back_retraces_the_same_screens(explore):
    async with explore("welcome") as user:
        seen = []
        for _ in range(8):
            seen.append(user.text)
            await user.press("right")
        for text in reversed(seen):
            await user.press("left")
            assert user.text == text
        assert len(set(seen)) == 8


async def test_jumps(explore):
    async with explore("welcome") as user:
        await user.press("n", "n")
        await user.see("Step 3: Lemma 3.1")
        await user.press("N")
        await user.see("Step 2: Lemma 3.1")
        await user.answer("g", "Go to", "9", "enter")
        await user.see("from 1 to 5, not 9")
        await user.press("backspace", "5", "enter")
        await user.see("Step 5: Single arc")
        await user.press("n")
        await user.see("No later step uses a lemma")
        await user.press("home")
        await user.see("Inversion 0 of 8")
        await user.press("L")
        await user.see("─ Steps")
        await user.pilot.click("StepList", offset=(5, 3))
        await user.see("Step 3")
        await user.pilot.click("PlanBar", offset=(1, 0))
        await user.see("Inversion 0 of 8")


async def test_the_wheel_moves_from_step_to_step(explore):
    turns = [(MouseScrollDown, 1), (MouseScrollDown, 2), (MouseScrollUp, 1), (MouseScrollUp, 0)]
    async with explore("random:30") as user:
        await user.press("L")
        await user.see("─ Steps")
        for name, (turn, step) in product(("PlanBar", "StepList"), turns):
            widget = user.app.screen.query_one(name)
            widget.post_message(turn(widget, 1, 1, 0, 0, 0, False, False, False))
            await user.until(lambda step=step: user.session.state.cursor.step == step)


async def test_play_runs_to_the_end_and_can_be_paused(explore):
    async with explore("random:30") as user:
        await user.press("space")
        await user.see("Playing 2 inversions a second")
        await user.press("space")
        await user.see("Paused")
        assert not user.session.jobs.is_running("play")
        await user.press(*"++++", "space")
        await user.see("Transitive after")


async def test_k_and_the_clique_switch_plan_afresh(explore):
    async with explore("random:16") as user:
        await user.press("c")
        await user.see("Step 1: Lemma 3.1")
        await user.answer("k", "Size", "1", "enter")
        await user.see("2 or more, or any")
        await user.press("backspace", "4", "enter")
        await user.see("k=4")
        await user.press("end")
        await user.see("Transitive after")
        assert max(map(len, user.session.state.timeline.sets)) <= 4


async def test_an_order_is_typed_or_moved_while_the_size_of_the_left_graph_follows(explore):
    async with explore("transitive:4") as user:
        await user.answer("p", "Order π", "down", "down", "down", "enter")
        await user.see("T_L has")
        await user.type("0,1,2")
        await user.see("leaves out '3'")
        await user.type(",3")
        await user.see("T_L has 6 arcs")
        await user.press("enter")
        await user.see("· 6 arcs left")
        await user.press("tab", "]", "]")
        await user.see("T_L had 5 arcs, and now has 4")
        state = user.session.state
        assert (state.order, left_size(state.graph, state.order)) == ((1, 2, 0, 3), 4)


async def test_the_tour_visits_every_planted_lemma(explore):
    async with explore("paley:7") as user:
        for stop, title in enumerate(["case (i)", "case (ii)", "case (iii)", "{4,4}", "{6,4}"], 1):
            await user.press("t")
            await user.see(f"Tour, {stop} of 5", f"{title} ─")
        await user.press("t")
        await user.see("That was the tour")


async def test_the_strategies_are_compared_and_the_best_plan_is_loaded(explore):
    async with explore("paley:7") as user:
        await user.answer("s", "Strategies")
        await user.see("Optimal: inv_3 = 4, exactly")
        await user.press("enter")
        await user.see("Inversion 0 of 4", "inv_3 = 4", "shortest plan")
        await user.press("end")
        assert is_acyclic(user)


async def test_escape_stops_a_search_and_keeps_the_best_so_far(explore):
    async with explore("random:40") as user:
        paper = user.session.state.timeline.count
        await user.answer("s", "Strategies", "s")
        await user.press("right")
        await user.see("Inversion 1 of")
        await user.until(lambda: user.session.scores.best.count < paper)
        await user.press("escape")
        await user.see("Stopped")
        assert not user.session.solver.is_searching
        assert user.session.scores.best.count < paper == user.session.state.timeline.count


async def test_each_order_shows_its_left_graph_before_it_is_taken(explore):
    async with explore("transitive:6") as user:
        await user.answer("p", "Order π")
        await user.see("identity  |T_L| = 15", "best      |T_L| =  0", "points right")


@pytest.mark.slow
async def test_a_plan_with_sets_of_any_size_is_stepped_through(explore):
    async with explore("carousel:21", size=(140, 45)) as user:
        await user.answer("k", "Size", *"any", "enter")
        await user.see("k=any")
        await user.press("A")
        await user.see("Why inv = 2", timeout=180)
        assert "paper" not in user.text
        await user.press("end")
        await user.see("Transitive after 2 inversions")
        assert is_acyclic(user)
