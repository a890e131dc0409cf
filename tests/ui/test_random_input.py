"""Random keys, clicks and resizes crash no screen. TOURINV_MONKEY_SEEDS=100-199 tries others."""

import os
import shutil
from pathlib import Path

import pytest

from tests.support.monkey import Monkey
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs import lifecycle

SCREENS = {"explore": "1", "runs": "2", "proof": "3"}
SOURCES = [
    *("random:18", "welcome", "paley:7", "transitive:1", "bits:1", "biclique-5", "league"),
    *("random:120", "season", "cycle:9", "three-triangles"),
]
STORED_RUNS = Path(__file__).parents[1] / "release" / "f763cff" / "runs"
FIRST, LAST = map(int, os.environ.get("TOURINV_MONKEY_SEEDS", "1-4").split("-"))


@pytest.fixture
def confined(home, tmp_path, monkeypatch, tourinv, screen, seed):
    """Stored runs to look at. No new one starts, so no typed address is ever connected to."""

    def refuse(*_):
        raise TourinvError("No run starts in this test.")

    if seed % 5 != 4:
        shutil.copytree(STORED_RUNS, home / "runs")
    if screen == "runs" and seed % 2:
        assert tourinv("sweep", "all:5", "--columns", "inv_3,scores,strong", "--wait").status == 0
    if seed % 3 == 2:
        monkeypatch.delenv("TOURINV_AUTOSOLVE")
    monkeypatch.setattr(lifecycle, "_detach", refuse)
    (tmp_path / "folder").mkdir()
    monkeypatch.chdir(tmp_path / "folder")


@pytest.mark.parametrize("screen", SCREENS)
@pytest.mark.parametrize(
    ("seed", "moves"),
    [(0, 40), *(pytest.param(s, 200, marks=pytest.mark.slow) for s in range(FIRST, LAST + 1))],
)
async def test_random_input_crashes_nothing(open_app, confined, monkeypatch, screen, seed, moves):
    first = open_request(Request(SOURCES[seed % len(SOURCES)]))
    async with open_app(first, screen=screen, ascii_only=seed % 7 == 6) as user:
        monkeypatch.setattr(user.app, "exit", lambda: None)
        await Monkey(user, seed, SCREENS[screen]).play(moves)
        assert (user.app.is_running, user.app.return_code) == (True, None)
