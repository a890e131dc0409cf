import re
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.explore.opening import Request
from tourinv_tui.ui.explore.widgets.grid import window
from tourinv_tui.ui.messages import OpenInExplore
from tourinv_tui.ui.widgets.canvas import Canvas
from tourinv_tui.zeta.spec import Spec


@given(st.integers(1, 60), st.integers(1, 30), st.data())
def test_the_window_is_full_and_holds_what_is_wanted(n, room, data):
    wanted = sorted(data.draw(st.sets(st.integers(0, n - 1), max_size=room)))
    shown = window(n, room, wanted, window(n, room, []))
    assert set(wanted) <= set(shown) <= set(range(n))
    assert shown == sorted(set(shown))
    assert len(shown) == min(n, room)


def in_matrix(user, glyph):
    return sum(line.split("││")[0].count(glyph) for line in user.text.splitlines() if "││" in line)


async def test_a_matrix_that_does_not_fit_folds_so_that_the_whole_step_shows(explore, snapshot):
    async with explore("random:60") as user:
        for _ in range(5):
            await user.press("n", "right")
            assert [in_matrix(user, glyph) for glyph in "◆✓▲"] == [2, 2, 1]
        assert await user.still() == snapshot
        await user.press("v")
        await user.see("4 of 60 shown")


async def test_a_large_tournament_opens_on_an_overview_that_zooms_to_the_cells(explore, snapshot):
    async with explore("random:150") as user:
        await user.answer("g", "Go to", *"1500", "enter")
        await user.see("Step 1,500")
        assert await user.still() == snapshot
        scales = []
        while found := re.search(r"Overview: ([\d.]+)", user.text):
            scales.append(float(found[1]))
            await user.press("z")
        assert scales == sorted(set(scales), reverse=True)
        assert (scales[0] > 5, scales[-1]) == (True, 1)
        await user.see("Row beats column")
        await user.press("Z")
        await user.see("Overview: 1×1")


@pytest.mark.slow
async def test_a_runs_worst_tournament_opens_with_its_packing(open_app):
    async with open_app(screen="runs") as user:
        user.app.post_message(OpenInExplore(Request("bits:1100111111"), Spec(5, "product")))
        await user.see("ν*(Q×[5]) = 18", "9/10, exactly", "not peer-reviewed")


@pytest.mark.slow
async def test_an_order_of_the_family_becomes_pi(explore):
    async with explore("carousel:5") as user:
        await user.answer("P", "ζ of this", "enter")
        await user.see("20 orders σ")
        chosen = user.app.screen._packing.groups[1].order
        await user.press("down", "enter")
        await user.until(lambda: user.session.state.order == chosen)


async def test_help_follows_the_focus_and_the_palette_runs_commands(explore):
    async with explore("welcome") as user:
        await user.answer("?", "Help")
        await user.see("The steps of the plan")
        await user.press("escape", "tab")
        await user.answer("?", "Help")
        await user.see("Try it yourself")
        await user.press("escape", ":", *"go to the end")
        await user.see("Go to the end")
        await user.press("enter")
        await user.see("Transitive after")


async def test_one_key_each_shows_the_digits_the_graph_and_the_reason(explore):
    async with explore("cycle-case-2") as user:
        await user.press("0")
        rows = [re.findall(r"\b[01]\b", line.split("││")[0]) for line in user.text.splitlines()]
        state = user.session.state
        shown = [[digit == "1" for digit in row] for row in rows if len(row) == 6]
        assert shown == state.now.induced(state.order).matrix.tolist()
        await user.press("G")
        await user.see("The graph alone", "▶")
        await user.answer("l", "Lemma 3.1")
        await user.see("Statement.", "Its diagonal v0–v4")


@pytest.mark.parametrize(
    ("source", "keys", "sizes"),
    [
        ("random:18", ["tab", ">", ">", "v", "v", "v"], []),
        ("paley:7", ["tab", ">"], [(100, 30), (200, 55), (80, 24)]),
    ],
)
async def test_the_cursor_survives_a_change_of_layout(explore, source, keys, sizes):
    async with explore(source) as user:
        await user.press(*keys)
        for size in sizes:
            await user.pilot.resize_terminal(*size)
        assert "▸" in await user.still()


async def test_the_matrix_draws_on_a_canvas_of_any_size_whatever_was_fitted(explore):
    async with explore("random:18") as user:
        await user.press("tab", ">", ">", "pagedown", "pagedown")
        matrix = user.app.screen.query_one("MatrixView")
        for _ in range(3):
            await user.press("v")
            for size in product((1, 7, 30, 120), (1, 2, 9, 60)):
                canvas = Canvas(*size)
                matrix.draw(canvas)
                assert len(canvas.lines()) == size[1]


async def test_every_column_of_40_has_its_label(explore):
    async with explore("random:40", size=(200, 55)) as user:
        lines = [line.split("││")[0] for line in (await user.still()).splitlines()]
        first_row = next(y for y, line in enumerate(lines) if "╲" in line)
        found = [m for line in lines[first_row - 2 : first_row] for m in re.finditer(r"\d+", line)]
        state = user.session.state
        labels = [each[0] for each in sorted(found, key=re.Match.start)]
        assert labels == state.graph.labels_of(state.order)


async def test_the_table_of_flips_has_every_block(explore):
    async with explore("biclique-4", size=(140, 42)) as user:
        assert re.findall(r"in ([A-D]) .*not yet", await user.still()) == list("ABCD")
