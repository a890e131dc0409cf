"""A step as the frames of a talk, one for each inversion: whole, or one panel alone."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.matrices import (
    captioned,
    cells_sheet,
    matrix_sheet,
    with_margins,
)
from tourinv_tui.explore.picture.arcs import diagram
from tourinv_tui.explore.picture.colours import PAPER
from tourinv_tui.explore.picture.marks import GLYPHS, Cells, Mark
from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.explore.picture.story import Phrase, ledger, notes, story
from tourinv_tui.explore.timeline import Cursor
from tourinv_tui.export.diagrams import label_within
from tourinv_tui.export.formulas import with_labels_verbatim
from tourinv_tui.export.sheet import (
    GREY,
    INK,
    LINE,
    TYPE,
    Arch,
    Lettering,
    Sheet,
    in_a_row,
    paragraph,
    said,
    stacked,
    verbatim,
    width_of,
)
from tourinv_tui.export.slides import reckoning_sheet
from tourinv_tui.export.talk import WHOLE, Talk, TalkFrame, check_panel
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.plot import Hue
from tourinv_tui.plumbing.slide import Reckoning, Span
from tourinv_tui.plumbing.text import first_few

STEP_PANELS = {
    WHOLE: "the matrix beside the step and the graph",
    "matrix": "the whole matrix: row beats column",
    "step": "the step's vertices, before and after each inversion",
    "graph": "the vertices in a row, with their arcs as bows",
}

_MOST_FRAMES, _MOST_IN_THE_STRIP, _MOST_IN_A_FRAME, _MOST_NOTES = 41, 5, 16, 3
_SIDE, _BOW = 460, 56
_HUES: dict[Mark | None, Hue] = {
    Mark.TO_REVERSE: "amber",
    Mark.FIXING: "amber",
    Mark.FIXED: "green",
    Mark.REVERSED: "blue",
    Mark.FLIPPED: "pink",
    Mark.FLIPPED_BACK: "pink",
    Mark.WILL_BREAK: "red",
    Mark.IN_ORDER: "grey",
}


def step_talk(state: Exploration, panel: str = WHOLE, *, all_frames: bool = True) -> Talk:
    """The step at the cursor: its moment alone, or from before it to after its last inversion."""
    check_panel(panel, STEP_PANELS)
    present = Scene(state)
    frames = present.frames_around(_MOST_FRAMES if all_frames else 1)
    scenes = [Scene(replace(state, cursor=Cursor(state.cursor.step, j))) for j in frames]
    talk = [_frame(scene, panel) for scene in scenes]
    return Talk(talk, frames.index(present.frame), is_one_panel=panel != WHOLE)


def _spans(phrases: Sequence[Phrase]) -> list[Span]:
    return [Span(p.text, _HUES.get(p.mark, "plain"), p.strong) for p in phrases]


def _frame(scene: Scene, panel: str) -> TalkFrame:
    state = scene.state
    step = f", step {state.cursor.step + 1:,}: {scene.words.title}" if scene.step else ""
    draw: dict[str, Callable[[Scene], Sheet]] = {
        WHOLE: lambda _: in_a_row(
            [matrix_sheet(scene), stacked([_step(scene), _beneath(scene)], LINE)]
        ),
        "matrix": matrix_sheet,
        "step": lambda _: stacked([_step(scene), _ledger(scene)], LINE),
        "graph": _graph,
    }
    picture = draw[panel](scene)
    if not picture.shapes:
        why = "its arcs are too many to draw" if scene.step else "no arc is to be reversed"
        raise InputError(f"There is no {panel} to show here, as {why}. The matrix can be exported.")
    text = with_labels_verbatim(_spans(story(scene)), state.graph.labels)
    return TalkFrame(
        verbatim(state.name) + said(step),
        text,
        captioned(picture, scene, has_legend=panel != "graph"),
    )


def _step(scene: Scene) -> Sheet:
    """The strip of small matrices. Lemma 4.3 has the pairs between its two sides in their place."""
    frames = scene.frames_around(_MOST_IN_THE_STRIP) if scene.step else ()
    strip = Sheet()
    for index, frame in enumerate(frames):
        pitch, is_now = _SIDE / len(frames), frame == scene.frame
        small = _small(scene, frame, pitch - 1.7 * LINE)
        x = index * pitch + max(pitch - LINE - small.width, 0) / 2
        title = said(scene.frame_title(frame) + " (now)" * is_now, strong=is_now)
        strip.add(
            Lettering(x + small.width / 2 + 6, 7, title, INK if is_now else GREY, TYPE, "middle")
        )
        y = strip.paste(x, LINE + 2, small)
        for note in _spans(notes(scene, frame)[:_MOST_NOTES]):
            size = min(TYPE, (pitch - 6) / width_of([note], 1))
            y = strip.paste(x, y, Sheet(0, LINE, [Lettering(0, 10, (note,), INK, size)]))
    return stacked([strip, paragraph(_letters(scene), _SIDE, GREY, 0.9 * TYPE)], 4)


def _letters(scene: Scene) -> Iterator[Span]:
    """Which vertices the letters of the strip stand for."""
    single = {name: [position] for position, name in sorted(scene.names.items())}
    for index, (name, positions) in enumerate((scene.blocks or single).items()):
        members = first_few([scene.label(position) for position in positions], 4)
        yield Span(", " * bool(index) + f"{name} = ")
        yield Span(f"{{{members}}}" if scene.blocks else members, verbatim=True)


def _is_biclique(scene: Scene) -> bool:
    return len(scene.blocks) == 4


def _small(scene: Scene, frame: int, span: float) -> Sheet:
    if _is_biclique(scene):
        a, b, c, d = (evenly(block, _MOST_IN_A_FRAME // 4) for block in scene.blocks.values())
        rows, columns = a + b, c + d
        body = _marks(scene.pairs(rows, columns, frame)[0], span / len(columns))
    else:
        rows = columns = evenly(scene.cast, _MOST_IN_A_FRAME)
        body = cells_sheet(scene.frame_cells(rows, frame), min(span / len(rows), 24))
    lit = scene.lit(frame) & (frame > 0)
    down, across = ([scene.names.get(position, "") for position in x] for x in (rows, columns))
    return with_margins(body, down, across, (lit[rows].tolist(), lit[columns].tolist()))


def _marks(marks: Cells, side: float) -> Sheet:
    """A table of pairs, whichever way their arcs point: it has glyphs and no fills."""
    sheet = Sheet(side * marks.shape[1], side * marks.shape[0])
    for (row, column), value in np.ndenumerate(marks):
        mark, x, y = Mark(int(value)), (column + 0.5) * side, (row + 0.5) * side
        sheet.add(Lettering(x, y, verbatim(GLYPHS[mark]), PAPER.text(mark), side * 0.8, "middle"))
    return sheet


def _beneath(scene: Scene) -> Sheet:
    return _ledger(scene) if _is_biclique(scene) else _graph(scene)


def _ledger(scene: Scene) -> Sheet:
    """Which set of Lemma 4.3 flips which arcs."""
    if not _is_biclique(scene):
        return Sheet()
    heading = ["Arcs", *scene.words.set_names, "so far"]
    rows = [
        [
            said(row.name),
            *(
                (Span("flip" * flips, "plain" if index < scene.frame else "grey"),)
                for index, flips in enumerate(row.flipped_by)
            ),
            tuple(_spans([row.verdict])),
        ]
        for row in ledger(scene)
    ]
    return reckoning_sheet(Reckoning(rows, [said(text) for text in heading]), _SIDE)


def _graph(scene: Scene) -> Sheet:
    drawn = diagram(scene, most_vertices=16)
    if drawn is None:
        return Sheet()
    sheet, line = Sheet(_SIDE, 2 * (_BOW + LINE)), _BOW + LINE
    pitch = _SIDE / len(drawn.positions)
    columns = [pitch * (index + 0.5) for index in range(len(drawn.positions))]
    for arc, share in drawn.arches():
        left, right, rise = columns[arc.left], columns[arc.right], _BOW * share
        ends = (left, right, line - 9, rise) if arc.points_right else (right, left, line + 9, -rise)
        pen = (PAPER.text(arc.mark), 1.6) if arc.bright else (PAPER.faint(arc.mark), 0.6)
        sheet.add(Arch(*ends, *pen))
    for x, position in zip(columns, drawn.positions, strict=True):
        is_involved = position in scene.involved
        label = verbatim(label_within(scene.label(position), pitch - 6), strong=is_involved)
        sheet.add(Lettering(x, line, label, INK if is_involved else GREY, TYPE, "middle"))
    return sheet
