"""The answer as the frames of a talk, one for each part of the shortest plan."""

from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.export.matrices import captioned, cell_sheet, matrix_sheet
from tourinv_tui.explore.picture import verdict
from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.scores import Scores
from tourinv_tui.export.diagrams import label_within
from tourinv_tui.export.sheet import LINE, Sheet, in_a_row, paragraph, said, stacked, verbatim
from tourinv_tui.export.slides import reckoning_sheet
from tourinv_tui.export.talk import WHOLE, Talk, TalkFrame, check_panel
from tourinv_tui.plumbing.slide import Prose, Reckoning

ANSWER_PANELS = {
    WHOLE: "the matrix beside the table and the reason",
    "matrix": "the matrix, in the order that the plan ends in",
    "table": "the parts of the plan, or the ranking with its upsets",
}

_MOST_ROWS = 30
_SIDE, _WIDEST_NAME = 420, 240


def answer_talk(
    answer: Answer, scores: Scores, chosen: int = 0, panel: str = WHOLE, *, all_frames: bool = True
) -> Talk:
    """The answer with its part `chosen` picked out, or with each of its first parts in turn."""
    check_panel(panel, ANSWER_PANELS)
    parts = range(min(len(answer.parts), _MOST_ROWS)) if all_frames else ()
    frames = [_frame(AnswerScene(answer, part), scores, panel) for part in parts or [chosen]]
    return Talk(frames, min(chosen, len(frames) - 1), is_one_panel=panel != WHOLE)


def _frame(scene: AnswerScene, scores: Scores, panel: str) -> TalkFrame:
    answer = scene.answer
    table = _ranking(scene) if answer.is_ranking else _parts(scene)
    if panel == "table":
        picture = captioned(table, scene, has_legend=False)
    else:
        reason = paragraph(_headed(*verdict.not_enough(scores)), _SIDE)
        beside = [stacked([table, reason], LINE)] if panel == WHOLE else []
        picture = captioned(in_a_row([matrix_sheet(scene), *beside]), scene)
    text = said(verdict.rankings_text(answer, scores))
    title = verbatim(scene.state.name) + said(f": {verdict.known_value(scores)}")
    return TalkFrame(
        title, text if answer.is_ranking else _headed(*verdict.enough(answer)), picture
    )


def _headed(heading: str, text: str) -> Prose:
    return said(f"{heading}. ", strong=True) + said(text) if heading else ()


def _table(rows: list[list[Prose]], headings: list[str], total: list[Prose]) -> Sheet:
    reckoning = Reckoning(rows, [said(heading) for heading in headings], total)
    return reckoning_sheet(reckoning, _SIDE, _MOST_ROWS)


def _name(text: str, *, strong: bool = False) -> Prose:
    return verbatim(label_within(text, _WIDEST_NAME), strong=strong)


def _parts(scene: AnswerScene) -> Sheet:
    answer, timeline = scene.answer, scene.state.timeline
    rows = [
        [
            _name(part.title, strong=index == scene.chosen),
            said(f"{answer.arcs[index]:,}"),
            said(f"{answer.inversions(part):,}"),
        ]
        for index, part in enumerate(answer.parts)
    ]
    arcs = f"{timeline.arcs_left[0]:,}"
    sum_name = f"{arcs} − 2 × {answer.cycles:,}" if answer.cycles else "in all"
    total = [said(sum_name), said(arcs), said(f"{timeline.count:,}", strong=True)]
    swatches = Sheet(LINE, LINE)
    for line, part in enumerate(answer.parts[:_MOST_ROWS], 1):
        swatches.paste(0, line * LINE, cell_sheet(part.cell))
    return in_a_row([swatches, _table(rows, ["", "arcs", "inversions"], total)], 6)


def _ranking(scene: AnswerScene) -> Sheet:
    answer = scene.answer
    rows = [
        [
            _name(f"{index + 1}. {part.name}", strong=index == scene.chosen),
            said(verdict.places_text(answer, part.positions[0])),
            _name(", ".join(answer.upsets(part.positions[0], won=True))),
        ]
        for index, part in enumerate(answer.parts)
    ]
    return _table(rows, ["", "places" * bool(answer.rankings), "upsets: whom it beat"], [])
