import csv
from pathlib import Path

import pytest

from tourinv_tui.experiments.topics import TOPICS


def down_to(topic):
    return ["down"] * list(TOPICS).index(topic)


def finished(text):
    """The progress and the key bar are redrawn a moment apart."""
    return not any(sign in text for sign in ("… ─╯", "% ─╯", "esc stop"))


@pytest.mark.parametrize("size", [(80, 24), (140, 45)], ids=["80x24", "140x45"])
async def test_the_known_interval_and_a_blowup(open_app, snapshot, size):
    async with open_app(screen="bounds", size=size) as user:
        await user.see("257/2592")
        await user.until(lambda: finished(user.text))
        assert await user.still() == snapshot
        await user.press(*down_to("blowup"))
        await user.see("part by part")
        await user.until(lambda: finished(user.text))
        assert await user.still() == snapshot


async def test_settings_are_checked_and_the_table_is_saved(open_app, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with open_app(screen="bounds") as user:
        await user.press(*down_to("spread"))
        await user.answer("s", TOPICS["spread"].TITLE, *"paley:7", "down", "1", "enter")
        await user.see("orders is a whole number from 2")
        await user.press("0", "0", "enter")
        await user.see("exactly 10.5", "Orders, by the size of T_L")
        await user.answer("e", "Save the table", "enter")
        await user.see("Wrote spread.csv")
        rows = list(csv.DictReader(Path("spread.csv").read_text().splitlines()))
        assert sum(int(row["Orders"]) for row in rows) == 100
        await user.press("x")
        await user.see("paley:7 · k=3")


async def test_a_long_experiment_shows_progress_and_stops(open_app):
    async with open_app(screen="bounds") as user:
        await user.press(*down_to("spread"))
        await user.answer("s", TOPICS["spread"].TITLE, *"random:900", "down", *"999999", "enter")
        await user.see("Trying random orders")
        await user.press("escape")
        await user.see("unfinished")


async def test_a_bad_source_is_explained(open_app):
    async with open_app(screen="bounds") as user:
        await user.press(*down_to("spread"))
        await user.answer("s", TOPICS["spread"].TITLE, *"carousel:4", "enter")
        await user.see("A carousel has an odd number")


async def test_a_file_with_drawn_pairs_is_refused_with_a_way_out(open_app, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("d").write_text(",x,y\nx,,1\ny,1,\n")
    async with open_app(screen="bounds") as user:
        await user.press(*down_to("spread"))
        await user.answer("s", TOPICS["spread"].TITLE, "d", "enter")
        await user.see("1 pair is drawn", "convert")


async def test_figures_side_by_side_end_inside_the_screen(open_app):
    async with open_app(screen="bounds", size=(140, 45)) as user:
        await user.press(*down_to("spread"))
        await user.see("Orders, by the size of T_L", "T_L at both ends")
        await user.until(lambda: "╯╰" in user.text.splitlines()[-2])
