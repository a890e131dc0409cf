"""A user who presses, clicks and resizes at random, often faster than the app can answer."""

import random

from textual import events
from textual.keys import key_to_character

SIZES = [
    (80, 24),
    (80, 24),
    (81, 25),
    (100, 30),
    (140, 42),
    (200, 55),
    (80, 60),
    (250, 24),
    (30, 8),
]
# With no slash and no tilde, a name that is typed stays in the working directory.
_TEXT = [*"abkqxyz0123456789,:.-", "space", "backspace", "enter", "enter", "tab", "down", "right"]
_NEVER = {"q", "ctrl+q", "ctrl+z", "ctrl+p"}
_PASTES = ["101", "a -> b\nb -> c", "[b]\x1b[2J", "", "paley:7", "1,2\n3", "東京"]


class Monkey:
    """Takes its keys from the screen's own bindings, so that it finds every new one by itself."""

    def __init__(self, user, seed, stays_on):
        self.user, self.app, self.chance = user, user.app, random.Random(seed)
        self.stays_on = stays_on
        self.done = []

    async def play(self, moves):
        try:
            for count in range(moves):
                await self._move(count)
                if self.chance.random() < 0.7:
                    await self.user.pilot.pause(self.chance.choice([0, 0, 0.01, 0.05]))
                if not self.app.is_running or self.app.return_code is not None:
                    break
            # On a busy machine the last keys would otherwise arrive while the test closes the app.
            await self.user.until(
                lambda: self.app._typeahead._waiting.empty() or self.app.return_code is not None
            )
            await self.user.pilot.pause(0.1)
        finally:
            print("The last moves:", *self.done[-40:])  # pytest shows this after a failure.

    async def _move(self, count):
        luck = self.chance.random()
        if count % 25 == 24:  # Or it would wander off, or stay in one dialog.
            for key in ("escape", "escape", self.stays_on):
                self._press(key)
        elif luck < 0.06:
            size = self.chance.choice(SIZES)
            self.done.append("{}×{}".format(*size))
            await self.user.pilot.resize_terminal(*size)
        elif luck < 0.22:
            self._use_mouse()
        elif luck < 0.23:
            text = self.chance.choice(_PASTES)
            self.done.append(f"paste({text!r})")
            self.app.post_message(events.Paste(text))
        else:
            key = self._some_key()
            for _ in range(self.chance.choice([1, 1, 1, 1, 2, 5])):
                self._press(key)

    def _some_key(self):
        screen = self.app.screen
        if screen.is_modal:
            return self.chance.choice([*_TEXT, *["enter", "escape", "down"] * 5])
        bound = {
            key: 0.2 if active.node is self.app else 1
            for key, active in screen.active_bindings.items()
            if key not in _NEVER
        }
        return self.chance.choices([*bound, "tab", "enter"], [*bound.values(), 2, 1])[0]

    def _press(self, key):
        self.done.append(key)
        self.app.post_message(events.Key(key, key_to_character(key)))

    def _use_mouse(self):
        x, y = (self.chance.randrange(side) for side in self.app.size)
        click = [events.MouseDown, events.MouseUp]
        name, kinds = self.chance.choice(
            [
                *[("click", click)] * 3,
                ("double", click * 2),
                ("drag", [events.MouseDown, events.MouseMove, events.MouseUp]),
                ("wheel-up", [events.MouseScrollUp] * 3),
                ("wheel-down", [events.MouseScrollDown] * 3),
            ]
        )
        self.done.append(f"{name}({x},{y})")
        for kind in kinds:
            if kind is events.MouseMove:
                x, y = (self.chance.randrange(side) for side in self.app.size)
            self.app.post_message(kind(None, x, y, 0, 0, 1, False, False, False, x, y))
