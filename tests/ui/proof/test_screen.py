import csv
import importlib
from dataclasses import dataclass
from pathlib import Path

import pytest

from tourinv_tui import api
from tourinv_tui.cli import bounds
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, setting
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.plumbing.slide import Slide, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.ui.messages import OpenProof, StartRun
from tourinv_tui.zeta.spec import Spec


def opened(source):
    return open_request(Request(source))


async def turn_to(user, page, *expected):
    user.app.screen.post_message(OpenProof(page))
    await user.see(*expected)
    await user.until(lambda: "esc stop" not in user.text and "…─" not in user.text.replace(" ", ""))


@pytest.mark.parametrize("size", [(80, 24), (140, 42)], ids=["80x24", "140x42"])
async def test_the_price_and_the_constant(open_app, snapshot, size):
    async with open_app(screen="proof", size=size) as user:
        await turn_to(user, "price", "By the formula")
        assert await user.still() == snapshot
        await turn_to(user, "constant", "The last row")
        await user.press("left")
        await user.see("Worked for q = 9")
        assert await user.still() == snapshot


async def test_the_question_is_worked_an_inversion_at_a_time(open_app):
    async with open_app(opened("paley:7"), screen="proof") as user:
        await user.see("inv_3 = 4, exactly", "Before inversion 1 of 4")
        await user.press(*["right"] * 4)
        await user.see("No cycle is left")


async def test_the_pages_follow_an_edit_in_explore(open_app):
    async with open_app(opened("transitive:5")) as user:
        await turn_to(user, "spread", "of 10 point right")
        before = int(user.text.split("In this π, ")[1].split()[0])
        await user.press("1", "tab", "f", "3")
        await user.until(lambda: any(f"{before + d} of 10" in user.text for d in (1, -1)))


async def test_n_is_raised_with_a_sample_and_lowered_to_ones_own(open_app):
    async with open_app(screen="proof") as user:
        await turn_to(user, "spread", "At n = 10")
        await user.press("plus", "plus")
        await user.see("At n = 50", "random:50")
        await user.press("minus", "minus", "minus")
        await user.see("At n = 10", "welcome")


async def test_one_lp_is_shown_for_each_order(open_app):
    async with open_app(opened("carousel:5"), screen="proof") as user:
        await turn_to(user, "packing", "Q = {0, 1, 2, 3, 4}", "ζ(Q) = 0.", "Optimal, as")
        number = int(user.text.split("Order ")[1].split()[0])
        await user.press("right")
        await user.see(f"Order {number % 20 + 1} of 20")
        await user.press("minus")
        await user.see("of 12", "q=4")
        await user.press("v")
        await user.until(lambda: "Order" in user.text and "cvxpy" not in user.text)
        await user.press("v", "v", "v")
        await user.see("Weighted triangles")


async def test_enter_shows_a_triangle_in_explore(open_app):
    async with open_app(screen="proof") as user:
        await turn_to(user, "price", "see it done")
        await user.press("enter")
        await user.see("Triangle")
        assert (user.app.current_mode, user.app.explored.step.rule) == ("explore", "clique")


async def test_enter_asks_for_the_run_of_a_larger_q(open_app, monkeypatch):
    async with open_app(screen="proof") as user:
        await turn_to(user, "worst", "ζ = 3/4")
        screen, posted = user.app.screen, []
        with monkeypatch.context() as patch:
            patch.setattr(screen, "post_message", posted.append)
            screen.action_offer()
        assert posted == [StartRun(Spec(7, "families", "all"))]


async def test_another_screen_can_ask_for_the_poor_tournaments(open_app):
    async with open_app() as user:
        await turn_to(user, "beyond/2", "None is poor on 5 vertices")


async def test_settings_are_checked_and_the_table_is_saved(open_app, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with open_app(screen="proof") as user:
        await turn_to(user, "spread", "At n = 10")
        await user.answer("s", "A random order", *"paley:7", "down", "1", "enter")
        await user.see("orders is a whole number from 2")
        await user.press("0", "0", "enter")
        await user.see("half of the arcs is 10.5", "100 random orders")
        await user.answer("e", "Export", "enter")
        await user.see("Save the table")
        await user.press("enter")
        await user.see("Wrote spread.csv")
        rows = list(csv.DictReader(Path("spread.csv").read_text().splitlines()))
        assert sum(int(row["Orders"]) for row in rows) == 100
        await user.answer("e", "Export", "down", "enter")
        await user.see("Save as")
        await user.press("enter")
        await user.see("spread.tex")
        await user.press("enter")
        await user.see("Wrote spread.tex")
        assert r"\begin{frame}" in Path("spread.tex").read_text()
        await user.press("x")
        await user.see("paley:7 · k=3")


@pytest.mark.slow
async def test_long_work_shows_progress_and_stops_and_a_bad_source_is_explained(open_app):
    async with open_app(screen="proof") as user:
        await turn_to(user, "spread", "At n = 10")
        await user.answer("s", "A random order", *"random:900", "down", *"999999", "enter")
        await user.see("random:900", "Trying random orders…", "%─")
        await user.press("escape")
        await user.see("unfinished")
        await user.answer("s", "A random order", *"carousel:4", "enter")
        await user.see("A carousel has an odd number")


async def test_a_page_with_a_process_of_its_own_is_given_the_graph_too(open_app):
    async with open_app(opened("paley:3"), screen="proof") as user:
        await turn_to(user, "blowup", "r = 3 and m = inv_2 = 1", "part by part: 9")
        await user.press("x")
        await user.until(lambda: user.app.explored.graph.n == 9)


async def test_a_click_in_the_outline_turns_the_page(open_app):
    async with open_app(screen="proof", size=(140, 42)) as user:
        await user.see("7 The constant")
        line = next(y for y, text in enumerate(user.text.splitlines()) if "7 The constant" in text)
        await user.pilot.click(offset=(6, line))
        await user.see("7 of 8 · The constant")


@dataclass(frozen=True)
class Toy(GraphExperiment):
    """So many times the arcs."""

    NAME, TITLE, PLACE = "toy", "A toy", "Nowhere"
    times: int = setting(2, "The factor.", 1)

    def run_on(self, given, control):
        count = self.times * given.graph.arc_count
        yield Findings("", ResultTable(["Arcs"], [[count]]), [Slide(prose(f"It makes {count}."))])


@pytest.fixture
def toy():
    TOPICS.append(Toy(""))
    yield
    TOPICS.pop()
    importlib.reload(bounds)


async def test_a_page_is_one_class_and_one_line(toy, open_app, capsys):
    assert api.bounds("toy", source="paley:7") == [{"Arcs": 42}]
    command = importlib.reload(bounds).app
    command(["toy", "paley:7", "--times", "3"], result_action="return_value")
    assert capsys.readouterr().out.split() == ["Arcs", "63"]
    async with open_app(opened("cycle:4"), screen="proof", size=(140, 42)) as user:
        await user.see("A toy")
        await user.press("end")
        await user.see("It makes 8.")
