"""Make docs/lemmas.gif again: `python scripts/animation.py`. It needs the DejaVu fonts."""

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

TARGET = Path(__file__).parents[1] / "docs" / "lemmas.gif"
COLUMNS, LINES = 124, 40
WIDTH, HEIGHT = 8, 16
"""Of one character, in pixels."""
SCENES = {
    "welcome": ["n", "right", "right"],
    "biclique-4": ["home", "right", "right", "right", "right"],
}
"""Each sample with its keys. A frame follows each key."""
FONTS = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", 13) for weight in ("", "-Bold")]


def draw_character(pen: ImageDraw.ImageDraw, x: int, y: int, character: str, style: Style) -> None:
    ink, ground = style.color.get_truecolor(), style.bgcolor.get_truecolor()
    if style.reverse:
        ink, ground = ground, ink
    right, bottom = x + WIDTH - 1, y + HEIGHT - 1
    pen.rectangle((x, y, right, bottom), ground)
    # Fonts leave seams between blocks, and many have no braille.
    blocks = {"▀": (y, y + HEIGHT // 2 - 1), "▄": (y + HEIGHT // 2, bottom), "█": (y, bottom)}
    if character in blocks:
        pen.rectangle((x, blocks[character][0], right, blocks[character][1]), ink)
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
        for key in keys:
            await pilot.press(key)
            await pilot.pause(1)
            frames.append(photograph(app))
    return frames


with tempfile.TemporaryDirectory() as home:
    os.environ |= {"TOURINV_HOME": home, "COLORTERM": "truecolor"}
    os.environ.pop("NO_COLOR", None)
    first, *rest = (frame for scene in SCENES.items() for frame in asyncio.run(film(*scene)))
first.save(TARGET, save_all=True, append_images=rest, duration=2200, loop=0)
