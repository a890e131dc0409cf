from contextlib import asynccontextmanager
from dataclasses import replace

import pytest

from tourinv_tui.explore.opening import Request, open_request, recipe_of_sample
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.ui.settings import Settings


@pytest.fixture
def explore(open_app, tmp_path, monkeypatch):
    """`async with explore("paley:7") as user`: a returning user, with the plan on the screen."""
    folder = tmp_path / "folder"
    folder.mkdir()
    monkeypatch.chdir(folder)
    Settings().set("welcomed", "yes")

    @asynccontextmanager
    async def opened(source, k=None, ties=None, **options):
        request = Request(str(source), ReadOptions(ties=ties))
        if k:
            request = replace(
                request, recipe_for=lambda sample: replace(recipe_of_sample(sample), k=k)
            )
        async with open_app(open_request(request), **options) as user:
            user.session = user.app.screen.session
            await user.settle()
            yield user

    return opened
