"""A kind of run is one module and one line."""

import pytest

from tests.support import toy_kind
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.registry import KINDS
from tourinv_tui.runs.snapshot import Placement


@pytest.fixture
def listed():
    KINDS.append(toy_kind.KIND)
    yield
    if toy_kind.KIND in KINDS:
        KINDS.remove(toy_kind.KIND)


def test_the_commands_serve_it(listed, tourinv):
    run_id = lifecycle.create(toy_kind.ToySpec(3), Placement(1))
    assert "32 have a vertex with 3 wins" in tourinv("runs", "resume", run_id, "--wait").out
    assert [(run["kind"], run["state"]) for run in tourinv("runs", "list", "--json").json] == [
        ("toy", "done")
    ]
    # One of four vertices is the source, and the other three are joined in any of 8 ways.
    assert len(tourinv("runs", "rows", run_id, "--json").json["rows"]) == 4 * 8
    KINDS.remove(toy_kind.KIND)
    assert "of the kind 'toy'" in tourinv("runs", "status", run_id).err


async def test_the_app_starts_and_shows_it(listed, open_app, monkeypatch):
    # A coordinator in the background would read the real list of kinds.
    monkeypatch.setattr(lifecycle, "resume", lifecycle.resume_here)
    async with open_app(screen="runs") as user:
        await user.answer("s", "Start a run", "left")
        await user.see("which have a vertex with so many wins", "Wins")
        await user.press("enter")
        await user.see("toy · 3 wins", "32 have a vertex", "Share", "64 of 64")
        await user.press("enter")
        await user.see("Those with such a vertex", "wins")
