import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from tourinv_tui.explore.opening import Request
from tourinv_tui.ui.ascii import to_ascii
from tourinv_tui.ui.messages import OpenInExplore
from tourinv_tui.ui.settings import Settings
from tourinv_tui.ui.themes import LIGHT


async def test_the_theme_is_remembered(open_app):
    async with open_app() as user:
        await user.press("T")
        await user.until(lambda: Settings().get("theme") == "light")
    async with open_app() as user:
        assert not user.app.current_theme.dark


@pytest.mark.parametrize("content", ["{", "[]", '{"theme": 3}', '{"theme": "gone"}'])
async def test_damaged_settings_do_not_stop_the_app(open_app, home, content):
    home.mkdir()
    (home / "settings.json").write_text(content)
    async with open_app() as user:
        assert user.app.theme == "dark"


def test_settings_of_version_1_are_read_and_unknown_ones_kept(home):
    home.mkdir()
    (home / "settings.json").write_text('{"version": 1, "theme": "terminal", "later": "x"}')
    Settings().set("welcomed", "yes")
    assert (Settings().get("theme"), Settings().get("later")) == ("terminal", "x")


@given(st.text(st.characters(exclude_categories=["C"])))
def test_ascii_keeps_the_width(text):
    plain = to_ascii(text)
    assert (plain.isascii(), len(plain)) == (True, cell_len(text))


def test_ascii_keeps_an_inequality_weak():
    assert to_ascii("inv_3(n) ≤ (c + o(1))·n²") == "inv_3(n) <=(c + o(1))n^2"


async def test_a_wish_leads_to_its_screen_and_the_key_bar_leads_back(open_app):
    async with open_app(screen="proof") as user:
        asking = user.app.screen
        assert asking.explored.name == "welcome"
        asking.post_message(OpenInExplore(Request("paley:7")))
        await user.see("paley:7", "3 back")
        assert asking.explored.graph.n == 7
        await user.press("3")
        await user.until(lambda: user.app.screen is asking)
        await user.press("1")
        await user.see("paley:7")
        assert "3 back" not in await user.still()


async def test_a_new_theme_reaches_the_screens_that_were_shown_before_and_after(open_app):
    async with open_app(screen="runs") as user:
        await user.press("1", "T")
        for key, mode in {"2": "runs", "3": "proof", "1": "explore"}.items():
            await user.press(key)
            await user.until(lambda mode=mode: user.app.current_mode == mode)
            await user.until(lambda: user.app.screen.styles.background.hex == LIGHT.background)
