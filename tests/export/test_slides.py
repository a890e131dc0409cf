import numpy as np
import pytest

from tests.support.typesetting import compiled_pages, needs_pdflatex, svg_lines
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.export.sheet import Arch, Box, Lettering
from tourinv_tui.export.slides import slides_talk
from tourinv_tui.export.svg import to_svg
from tourinv_tui.plumbing import plot
from tourinv_tui.plumbing.slide import Note, Pane, Reckoning, Slide, plain_text, prose

LINKS = [plot.Link(0, 2, "blue"), plot.Link(1, 0)]
FIGURES = {
    "plot": plot.Plot([plot.Series("here", [1, 2], [0.1, 0.1])], {"level": 0.1}, posts={"post": 1}),
    "empty plot": plot.Plot(empty="here"),
    "bars": plot.BarRow([plot.Bar("here", 0), None]),
    "line": plot.NumberLine(0, [plot.Stretch("open", 1, "amber")], [plot.Pin("here", 1)]),
    "arcs": plot.ArcRow(["here", "K_2", "c"], LINKS),
    "lattice": plot.Lattice(["here", "K_2"], ["1", "2"], LINKS),
    "gallery": plot.Gallery([plot.Drawing(np.tri(70, dtype=np.uint8), "here")] * 2),
    "note": Note([prose("T_L"), Reckoning([[prose("here"), prose("1")]], more=3)]),
}


def alone(content):
    return slides_talk("Title", [Slide(prose("Text."), [[Pane((), content)]])], 0, "1").still()


@pytest.mark.parametrize("name", FIGURES)
def test_a_figure_is_drawn_inside_its_sheet(name):
    sheet = alone(FIGURES[name])
    lines = svg_lines(to_svg(sheet))
    assert ("here" in lines, "Title" in lines) == (True, False)
    placed = [shape for shape in sheet.shapes if isinstance(shape, Box | Lettering)]
    assert all(0 <= s.x <= sheet.width and 0 <= s.y <= sheet.height for s in placed)


def test_bars_stand_to_the_scale_of_their_axis():
    shapes = alone(plot.BarRow([plot.Bar("a", 2), plot.Bar("b", 6)])).shapes
    ticks = {plain_text(s.spans): s.y for s in shapes if isinstance(s, Lettering)}
    bars = [(s.y, s.y + s.height) for s in shapes if isinstance(s, Box)]
    assert np.allclose(bars, [(ticks["2"], ticks["0"]), (ticks["6"], ticks["0"])])


def test_arcs_to_the_right_lie_above_and_the_others_below():
    arches = [s for s in alone(FIGURES["arcs"]).shapes if isinstance(s, Arch)]
    assert {(a.head > a.tail, a.rise > 0) for a in arches} == {(True, True), (False, False)}


def test_a_page_is_worked_on_the_source(tourinv, tmp_path):
    assert tourinv("export", "league", tmp_path / "page.svg", "--page", "spread").status == 0
    assert {"A random order", "Hazel"} <= set(svg_lines((tmp_path / "page.svg").read_text()))


@needs_pdflatex
@pytest.mark.slow
@pytest.mark.parametrize("page", ["walk", *(topic.NAME for topic in TOPICS)])
def test_every_page_compiles_as_frames_with_no_raw_subscript(tourinv, tmp_path, page):
    assert (
        tourinv("export", "league", tmp_path / "talk.tex", "--page", page, "--frames").status == 0
    )
    document = (tmp_path / "talk.tex").read_text()
    pages = compiled_pages(document, tmp_path)
    assert len(pages) == document.count(r"\begin{frame}") > 0
    assert not any("_" in text or "[Enter]" in text for text in pages)
