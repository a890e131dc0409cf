"""Make docs/screens.gif again: `python scripts/animation.py`. It needs the DejaVu fonts."""

import asyncio
import os
import tempfile
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont
from rich.cells import cell_len
from rich.style import Style

from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.ui.app import TourinvApp
from tourinv_tui.ui.widgets.braille import DOT_BITS, NO_DOTS

TARGET = Path(__file__).parents[1] / "docs" / "screens.gif"
COLUMNS, LINES = 140, 42
WIDTH, HEIGHT = 8, 16
"""Of one character, in pixels."""
SECONDS_TO_COMPUTE = 6
SCENES = {
    "welcome": ["n", "right", "right"],
    "biclique-4": ["right right", "right right"],
    "random:12": ["A", "3 down down down", "down"],
}
"""Each source with its keys. A frame follows each group of keys."""
FONTS = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", 13) for weight in ("", "-Bold")]
NOT_IN_MONO, PROPORTIONAL = "≲", ImageFont.truetype("DejaVuSans.ttf", 11)


def draw_character(pen: ImageDraw.ImageDraw, x: int, y: int, character: str, style: Style) -> None:
    ink, ground = style.color.get_truecolor(), style.bgcolor.get_truecolor()
    if style.reverse:
        ink, ground = ground, ink
    right, bottom = x + WIDTH - 1, y + HEIGHT - 1
    pen.rectangle((x, y, right, bottom), ground)
    # Fonts leave seams between blocks, and many have no braille.
    if character == "▀":
        pen.rectangle((x, y, right, y + HEIGHT // 2 - 1), ink)
    elif eighths := "▁▂▃▄▅▆▇█".find(character) + 1:
        pen.rectangle((x, y + HEIGHT - HEIGHT * eighths // 8, right, bottom), ink)
    elif character in NOT_IN_MONO:
        pen.text((x, y), character, ink, PROPORTIONAL)
    elif 0 <= (dots := ord(character) - ord(NO_DOTS)) < 256:
        for line, bits in enumerate(DOT_BITS):
            for column, bit in enumerate(bits):
                if dots & bit:
                    left, top = x + 1 + 4 * column, y + 1 + 4 * line
                    pen.rectangle((left, top, left + 1, top + 1), ink)
    else:
        pen.text((x, y), character, ink, FONTS[bool(style.bold)])


def photograph(app: TourinvApp) -> Image.Image:
    picture = Image.new("RGB", (COLUMNS * WIDTH, LINES * HEIGHT))
    pen, plain = ImageDraw.Draw(picture), app.screen.rich_style
    for line, strip in enumerate(app.screen._compositor.render_strips()):
        column = 0
        for text, style, _ in strip:
            for character in text:
                draw_character(pen, column * WIDTH, line * HEIGHT, character, plain + style)
                column += cell_len(character)
    return picture


async def film(sample: str, keys: list[str]) -> list[Image.Image]:
    app = TourinvApp(open_request(Request(sample)))
    app.theme = "dark"
    app.settings.set("welcomed", "yes")
    frames = []
    async with app.run_test(size=(COLUMNS, LINES)) as pilot:
        for group in keys:
            await pilot.press(*group.split())
            await pilot.pause(SECONDS_TO_COMPUTE)
            frames.append(photograph(app))
    return frames


with tempfile.TemporaryDirectory() as home:
    os.environ |= {"TOURINV_HOME": home, "COLORTERM": "truecolor"}
    os.environ.pop("NO_COLOR", None)
    first, *rest = (frame for scene in SCENES.items() for frame in asyncio.run(film(*scene)))
first.save(TARGET, save_all=True, append_images=rest, duration=3000, loop=0)
