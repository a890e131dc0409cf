from contextlib import asynccontextmanager

import pytest

from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.ui.settings import Settings


@pytest.fixture
def explore(open_app, tmp_path, monkeypatch):
    """`async with explore("paley:7") as user`: a returning user, with the plan on the screen."""
    folder = tmp_path / "folder"
    folder.mkdir()
    monkeypatch.chdir(folder)
    Settings().set("welcomed", "yes")

    @asynccontextmanager
    async def opened(source, **options):
        async with open_app(open_request(Request(str(source))), **options) as user:
            user.session = user.app.screen.session
            await user.settle()
            yield user

    return opened
