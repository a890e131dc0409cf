"""Make docs/screenshot.svg again: `python scripts/screenshot.py`."""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.ui.app import TourinvApp

TARGET = Path(__file__).parents[1] / "docs" / "screenshot.svg"


async def capture() -> str:
    app = TourinvApp(open_request(Request("paley:19")))
    app.theme = "dark"
    app.settings.set("welcomed", "yes")
    async with app.run_test(size=(104, 28)) as pilot:
        await pilot.pause(1)
        await pilot.press("n", "right")
        await pilot.pause(1)
        return app.export_screenshot(title="tourinv paley:19", simplify=True)


with tempfile.TemporaryDirectory() as home:
    os.environ["TOURINV_HOME"] = home
    os.environ.pop("NO_COLOR", None)
    picture = asyncio.run(capture())
# Readers' own monospace font will do, and nothing is fetched from elsewhere.
picture = re.sub(r"@font-face \{.*?\}\s*", "", picture, flags=re.DOTALL)
# Some viewers would drop the spaces that begin a piece of text.
TARGET.write_text(picture.replace("<text ", '<text xml:space="preserve" '), encoding="utf-8")
