"""A format is one record and one line: a toy from outside shows in the commands and in the app."""

import pytest
from textual.events import Paste

from tests.support.user import User
from tourinv_tui import api
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.formats import registry
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.tally import Tally
from tourinv_tui.ui.app import TourinvApp

MEALS = "MENU\nfox eats hen\nhen eats worm\nworm eats fox\n"


def read(document):
    tally = Tally()
    for line, text in list(document.content_lines())[1:]:
        tally.add(*text.split(" eats "), line)
    return tally.results("a menu, the eater wins")


def write(graph):
    return "MENU\n" + "".join(" eats ".join(graph.labels_of(arc)) + "\n" for arc in arcs(graph))


MENU = Format(
    ("menu",),
    "a menu",
    lambda document: document.head_lines[0] == "MENU",
    read,
    writer=Writer(("menu",), "who eats whom", ".eats", write),
)


@pytest.fixture
def meals(monkeypatch, tmp_path):
    monkeypatch.setattr(registry, "FORMATS", [MENU, *registry.FORMATS])
    monkeypatch.chdir(tmp_path)
    (tmp_path / "meals").write_text(MEALS)
    return tmp_path / "meals"


def test_the_commands_and_the_api_read_and_write_it(meals, tourinv):
    assert tourinv("info", meals, "--json").json["reading"] == "a menu, the eater wins"
    assert "menu" in tourinv("info", meals, "--format", "unknown").err
    assert tourinv("convert", "transitive:2", "-o", "two.eats").status == 0
    assert meals.with_name("two.eats").read_text() == "MENU\n0 eats 1\n"
    assert sorted(api.convert(api.load(meals), "menu").split()) == sorted(MEALS.split())


async def test_the_app_opens_and_exports_it(meals):
    app = TourinvApp(open_request(Request("paley:7")))
    async with app.run_test(size=(120, 50)) as pilot:
        user = User(pilot)
        await user.see("paley:7")
        app.post_message(Paste(MEALS))
        await user.see("worm")
        await user.answer("e", "Export")
        await user.see("who eats whom")


def test_no_name_stands_for_two_formats():
    for names in (
        [name for kind in registry.FORMATS for name in kind.names],
        [name for kind in registry.FORMATS if kind.writer for name in kind.writer.names],
    ):
        assert len(names) == len(set(names))


def test_the_manual_names_every_format(pytestconfig):
    manual = (pytestconfig.rootpath / "docs" / "formats.md").read_text()
    names = [*(kind.name for kind in registry.FORMATS if kind.names), *registry.writers()]
    assert [name for name in names if f"`{name}`" not in manual] == []
