"""A job that draws at every turn of the event loop is sure to meet its screen's teardown."""

import asyncio
import contextlib

import pytest
from textual.app import App
from textual.screen import Screen
from textual.widgets import Static

from tourinv_tui.ui.jobs import Jobs


async def yielding(jobs):
    await asyncio.sleep(0)


async def timing_out(jobs):
    with contextlib.suppress(TimeoutError):
        async with asyncio.timeout(0):
            await asyncio.Event().wait()


async def calling(jobs):
    await jobs.call("Working", lambda _: None)


class Restless(Screen):
    def __init__(self, wait):
        super().__init__()
        self.wait, self.drawn, self.ended = wait, 0, False
        self.jobs = Jobs(self, self.draw)

    def compose(self):
        yield Static()

    def on_mount(self):
        self.jobs.start("draw", self.keep_drawing)

    def draw(self):
        self.query_one(Static)
        self.drawn += 1

    async def keep_drawing(self):
        try:
            while True:
                await self.wait(self.jobs)
                self.draw()
        finally:
            self.ended = True


@pytest.mark.parametrize("wait", [yielding, timing_out, calling])
@pytest.mark.parametrize("closed_by", ["quitting", "dismissing"])
async def test_no_job_draws_on_a_screen_that_is_closing(wait, closed_by):
    app, screen = App(), Restless(wait)
    async with app.run_test():
        await app.push_screen(screen)
        while screen.drawn < 3:
            await asyncio.sleep(0)
        if closed_by == "dismissing":
            await app.pop_screen()
    assert (screen.ended, app.return_code) == (True, None)
