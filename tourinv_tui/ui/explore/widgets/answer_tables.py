"""The rows of the answer: the parts of a plan over their sum, or a ranking with its upsets."""

from typing import NamedTuple

from rich.cells import cell_len

from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.picture.verdict import places_text
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.ui.widgets.canvas import BOLD, PLAIN, STRONG, Canvas, shortened
from tourinv_tui.ui.widgets.cells import swatch
from tourinv_tui.ui.widgets.palette import Palette

_NAME_COLUMN = 5
_WIDEST_LABEL = 22
_ROOM_FOR_UPSETS = 24


class Listing(NamedTuple):
    """A table, the line of its first row, and the parts that it has room for."""

    canvas: Canvas
    top: int
    shown: range


def _page(scene: AnswerScene, room: int) -> range:
    """The rows to show. They turn a page at a time, so that moving repaints few lines."""
    count, room = len(scene.answer.parts), max(room, 1)
    first = max(min(scene.chosen - scene.chosen % room, count - room), 0)
    return range(first, min(first + room, count))


def _begin_row(canvas: Canvas, y: int, is_chosen: bool, palette: Palette) -> None:
    if is_chosen:
        canvas.write(0, y, "▸".ljust(canvas.width), palette.chosen)


def _others(shown: range, count: int) -> str:
    """``↑ 3 more  ↓ 5 more``."""
    sides = (("↑", shown.start), ("↓", count - shown.stop))
    return "  ".join(f"{arrow} {more:,} more" for arrow, more in sides if more)


def draw_parts(scene: AnswerScene, width: int, height: int, palette: Palette) -> Listing:
    """Each part with its arcs and its inversions, and under a rule what they add up to."""
    answer, timeline = scene.answer, scene.state.timeline
    if not answer.parts:
        return Listing(Canvas(width, 0), 0, range(0))
    shown, arcs = _page(scene, height - 3), timeline.arcs_left[0]
    canvas = Canvas(width, len(shown) + 3)
    total = f"{arcs:,} − 2 × {answer.cycles:,}" if answer.cycles else "in all"
    longest = max(len(total), *(cell_len(printable(part.title)) for part in answer.parts))
    shortest = max(len(total), *(cell_len(printable(part.name)) for part in answer.parts))
    cost = "inversions" if _NAME_COLUMN + shortest + 16 <= width else "cost"
    costs = min(width, _NAME_COLUMN + longest + 26) - max(len(cost), len(f"{timeline.count:,}"))
    arcs_end = costs - 2
    name_room = arcs_end - len(f"{arcs:,}") - 1 - _NAME_COLUMN

    digits = max(len(f"{timeline.count:,}"), len(cost) // 2)

    def figures(y: int, name: str, arcs: int, inversions: int, *, is_sum: bool = False) -> None:
        canvas.write(_NAME_COLUMN, y, shortened(name, name_room))
        canvas.write(arcs_end - len(f"{arcs:,}"), y, f"{arcs:,}")
        pen = palette.pen(Mark.FIXED).plus(BOLD) if is_sum else STRONG
        canvas.write(costs, y, f"{inversions:,}".rjust(digits), pen)

    canvas.write(arcs_end - len("arcs"), 0, f"arcs  {cost}", palette.muted)
    for y, index in enumerate(shown, 1):
        part = answer.parts[index]
        _begin_row(canvas, y, index == scene.chosen, palette)
        canvas.write(1, y, *swatch(part.cell, palette))
        figures(
            y,
            part.title if longest <= name_room else part.name,
            answer.arcs[index],
            answer.inversions(part),
        )
    y = len(shown) + 1
    canvas.write(_NAME_COLUMN, y, "─" * (costs + len(cost) - _NAME_COLUMN), palette.rule)
    if others := _others(shown, len(answer.parts)):
        canvas.write(_NAME_COLUMN, y, f"{others} ", palette.muted)
    figures(y + 1, total, arcs, timeline.count, is_sum=True)
    return Listing(canvas, 1, shown)


def draw_ranking(scene: AnswerScene, width: int, height: int, palette: Palette) -> Listing:
    """The vertices, winner first: the places that each can take, and whom it upset."""
    answer, n = scene.answer, scene.state.graph.n
    shown = _page(scene, height - 1 - (height <= n))
    canvas = Canvas(width, 1 + len(shown) + (len(shown) < n))
    digits = len(str(n))
    longest = max(cell_len(printable(part.name)) for part in answer.parts)
    names = digits + 3
    places = names + min(longest, _WIDEST_LABEL, width // 3) + 2
    bars = places + (max(2 * digits + 1, len("places")) + 1) * bool(answer.rankings)
    has_bars = answer.rankings is not None and width - bars - n - 2 >= _ROOM_FOR_UPSETS
    upsets = bars + (n + 1) * has_bars + 1
    if answer.rankings:
        canvas.write(places, 0, "places" + " it can take" * (has_bars and n >= 10), palette.muted)
    canvas.write(upsets, 0, "upsets: whom it beat", palette.muted)
    for y, index in enumerate(shown, 1):
        part = answer.parts[index]
        (position,) = part.positions
        _begin_row(canvas, y, index == scene.chosen, palette)
        canvas.write(1, y, f"{index + 1:>{digits}}.", palette.muted)
        canvas.write(names, y, shortened(part.name, places - names - 2), STRONG)
        canvas.write(places, y, places_text(answer, position), PLAIN)
        if answer.rankings and has_bars:
            best, worst = answer.rankings.places[scene.state.order[position]]
            canvas.write(bars, y, "·" * n, palette.rule)
            canvas.write(bars + best - 1, y, "━" * (worst - best + 1), palette.name)
            canvas.write(bars + index, y, "●", palette.name)
        beaten = answer.upsets(position, won=True)
        text = ", ".join(beaten)
        if cell_len(text) > width - upsets:
            text = f"{counted(len(beaten), 'upset')}: {text}"
        canvas.write(upsets, y, text, palette.pen(Mark.TO_REVERSE))
    canvas.write(names, len(shown) + 1, _others(shown, n), palette.muted)
    return Listing(canvas, 1, shown)
