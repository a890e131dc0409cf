from dataclasses import replace

import pytest

from tourinv_tui import api
from tourinv_tui.core.generators import cycle, random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.explore.picture.colours import PAPER
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.slide import Note, Pane, Reckoning, Slide, plain_text, prose
from tourinv_tui.ui.widgets.canvas import Canvas
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.slide import draw_slide

SMALLEST, MEDIUM = (78, 19), (103, 35)
NAMES = ["<b>x</>", "$names", "東京 united", "\x1b[31m", "{a}", "[q]", "a very long name " * 4]
GRAPHS = {
    "one vertex": transitive(1),
    "transitive": transitive(6),
    "oriented": cycle(7),
    "awkward names": Tournament(random_tournament(7).matrix, NAMES),
    "a matrix": random_tournament(18),
}
QUICK = [replace(t, orders=20) if hasattr(t, "orders") else t for t in TOPICS if not t.ISOLATED]


def drawn(slide, size, palette=None):
    canvas = Canvas(*size)
    draw_slide(canvas, slide, palette or Palette(PAPER))
    return "\n".join("".join(line).rstrip() for line in canvas.characters)


def slides_of(topic, graph):
    """Every slide of every stage. A plan that counts as shortest spares page 1 its search."""
    plan = api.decycle(graph)
    given = Given(graph, plan.order, plan=replace(plan, lower_bound=plan.count))
    return [slide for findings in topic.run(given, Control()) for slide in findings.slides]


@pytest.mark.parametrize("name", GRAPHS)
@pytest.mark.parametrize(
    "topics", [QUICK, pytest.param(TOPICS, marks=pytest.mark.slow)], ids=["quick", "all"]
)
def test_every_page_can_be_drawn_for_any_graph(topics, name):
    plain = Palette(PAPER, "none", ascii_only=True)
    for topic in topics:
        slides = slides_of(topic, GRAPHS[name])
        for slide in slides[:2] + slides[-1:]:
            for text in (drawn(slide, SMALLEST), drawn(slide, MEDIUM, plain)):
                assert text.split()[0] == plain_text(slide.text).split()[0]
                assert "\x1b" not in text
            assert len(drawn(slide, (9, 3)).split("\n")) == 3


def words_of(slide):
    panes = [pane for pane in slide.panes if not pane.optional]
    blocks = [b for p in panes if isinstance(p.content, Note) for b in p.content.blocks]
    paragraphs = [block for block in blocks if not isinstance(block, Reckoning)]
    spans = [slide.text, *paragraphs, *(p.title for p in panes), *(p.caption for p in panes)]
    return {word for each in spans for word in plain_text(each).split()}


@pytest.mark.parametrize("topic", QUICK[:8], ids=lambda topic: topic.NAME)
def test_the_smallest_terminal_loses_no_word_of_the_walk(topic):
    for slide in slides_of(topic, random_tournament(12)):
        assert words_of(slide) <= set(drawn(slide, SMALLEST).split())


def test_a_reckoning_that_does_not_fit_counts_the_rows_left_out():
    rows = [[prose(f"row {number}"), prose("1")] for number in range(9)]
    note = Note([Reckoning(rows, total=[prose("total"), prose("9")])])
    lines = drawn(Slide((), [[Pane((), note)]]), (20, 5)).splitlines()
    assert lines == ["row 0   1", "row 1   1", "row 2   1", "and 6 more", "total   9"]


def test_a_name_is_neither_markup_nor_a_place_for_another():
    assert plain_text(prose("<b>$a</> $b", a="<b>$b</>", b="</>")) == "<b>$b</> </>"
