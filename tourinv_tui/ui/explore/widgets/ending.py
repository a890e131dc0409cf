"""The end of a plan: its final order, and the number of inversions against the bounds."""

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.picture.verdict import built_plans
from tourinv_tui.explore.scores import Scores
from tourinv_tui.explore.words import order_words
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.widgets.canvas import BOLD, PLAIN, STRONG, Canvas, stacked
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import keyed_runs, paragraph


def ending_title(state: Exploration) -> str:
    outcome = "Acyclic" if state.graph.absent_pairs else "Transitive"
    return f"{outcome} after {counted(state.time, 'inversion')}"


def draw_ending(
    state: Exploration, scores: Scores, width: int, height: int, palette: Palette
) -> Canvas:
    """The ending on a canvas that is no higher than `height`."""
    counts = _counts(state, scores, width, palette)
    gap = int(height >= counts.height + 6)
    words = order_words(state, scores.lower_bound)
    note = f": {words.note}" if words.note and height >= counts.height + 5 else ""
    note = note or ("" if words.is_ranking else ", no ranking; [W] ranks.")
    heading = paragraph([(words.title, STRONG), *keyed_runs(note, palette, palette.muted)], width)
    room = max(height - counts.height - gap - heading.height, 1)
    return stacked(
        [counts, Canvas(width, gap), heading, _final_order(state, words.is_ranking, width, room)]
    )


def _counts(state: Exploration, scores: Scores, width: int, palette: Palette) -> Canvas:
    optimal = state.time == scores.lower_bound
    bars = {
        "proven lower bound": (scores.lower_bound, Mark.REVERSED),
        "this plan, optimal" if optimal else "this plan": (state.time, Mark.FIXED),
    }
    for name, plan in {"best found": scores.best, **built_plans(scores)}.items():
        if plan and plan.count != state.time:
            bars[name] = plan.count, Mark.IN_ORDER
    bars["arc by arc"] = state.timeline.arcs_left[0], Mark.TO_REVERSE
    canvas, most = Canvas(width, len(bars)), max(1, *(count for count, _ in bars.values()))
    left = max(map(len, bars)) + len(f"{most:,}") + 2
    for y, (name, (count, mark)) in enumerate(sorted(bars.items(), key=lambda bar: bar[1][0])):
        pen = palette.pen(mark).plus(BOLD * (mark is Mark.FIXED))
        canvas.write(0, y, name + f"{count:,} ".rjust(left - len(name)), pen)
        canvas.write(left, y, "▆" * -(-count * (width - left) // most), pen)
    return canvas


def _final_order(state: Exploration, is_ranking: bool, width: int, height: int) -> Canvas:
    """π backwards, as far as it fits. Only a ranking has its places numbered."""
    labels = state.graph.labels_of(state.order[: -width * height // 3 - 1 : -1])
    if is_ranking:
        text = ", ".join(f"{place}. {label}" for place, label in enumerate(labels, 1))
    else:
        text = " → ".join(labels)
    whole = paragraph([(text, PLAIN)], width)
    canvas = Canvas(width, min(whole.height, height))
    canvas.paste(0, 0, whole)
    if whole.height > height:
        canvas.write(width - 2, height - 1, " …")
    return canvas
