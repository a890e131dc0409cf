from contextlib import asynccontextmanager

import pytest

from tests.support.user import User
from tourinv_tui.ui.app import TourinvApp


@pytest.fixture
def open_app(monkeypatch):
    """`async with open_app(size=(80, 24), screen="runs") as user: …`"""
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("COLORTERM", "truecolor")

    @asynccontextmanager
    async def opened(*arguments, size=(80, 24), **options):
        app = TourinvApp(*arguments, **options)
        async with app.run_test(size=size, notifications=True) as pilot:
            await pilot.pause()
            yield User(pilot)

    return opened
