"""A user of the app, with no terminal. Snapshots are of the text from `user.still()`."""

import time

from textual import events
from textual.widgets import Input


class User:
    def __init__(self, pilot):
        self.pilot = pilot
        self.app = pilot.app

    @property
    def text(self):
        """What the screen shows, dialogs and notices included."""
        strips = self.app.screen._compositor.render_strips()
        return "\n".join(strip.text.rstrip() for strip in strips)

    async def press(self, *keys):
        for key, following in zip(keys, [*keys[1:], ""], strict=False):
            # Pilot sleeps twice after each key. Within a word that is typed, nothing needs that.
            if isinstance(self.app.focused, Input) and len(key) == len(following) == 1:
                self.app.post_message(events.Key(key, key))
                await self.pilot.pause(0)
            else:
                await self.pilot.press(key)

    async def type(self, text):
        await self.press(*text)

    async def until(self, condition, timeout=60):
        """Look less often as time passes: drawing the screen slows the work that is awaited."""
        start = time.monotonic()
        while not condition():
            waited = time.monotonic() - start
            assert waited < timeout, f"waited in vain at:\n{self.text}"
            await self.pilot.pause(min(0.01 + waited / 8, 0.25))

    async def still(self):
        """The screen's text, once a change of layout has reached every widget."""
        seen = []
        while len(seen) < 4 or len(set(seen[-4:])) > 1:
            await self.pilot.pause(0.03)
            await self.app.screen.wait_for_refresh()
            seen.append(self.text)
        return seen[-1]

    async def settle(self):
        """Wait until no thread is working for Explore, and what came of it is drawn."""
        await self.pilot.pause()
        await self.until(lambda: not self.session.jobs.progress)
        await self.pilot.pause()

    async def answer(self, key, title, *keys):
        """Press a key, wait for the dialog that it opens, and press more keys there."""
        await self.press(key)
        await self.see(f"─ {title}")
        await self.press(*keys)

    async def see(self, *expected, timeout=60):
        """Wait until the screen shows all these texts."""
        await self.until(lambda: all(map(self.text.__contains__, expected)), timeout)
