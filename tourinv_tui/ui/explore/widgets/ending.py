"""The end of a plan: the ranking, and the number of inversions against the bounds."""

from rich.cells import cell_len

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.ui.widgets.canvas import BOLD, PLAIN, STRONG, Canvas, shortened
from tourinv_tui.ui.widgets.palette import Palette

_WIDEST_LABEL = 18


def ending_title(state: Exploration) -> str:
    outcome = "Acyclic" if state.graph.absent_pairs else "Transitive"
    return f"{outcome} after {counted(state.time, 'inversion')}"


def draw_ending(
    state: Exploration, scores: Scores, width: int, height: int, palette: Palette
) -> Canvas:
    """The ending on a canvas that is no higher than `height`."""
    counts = _counts(state, scores, width, palette)
    gap = int(height >= counts.height + 6)
    ranking = _ranking(state, width, max(height - counts.height - gap - 1, 1), palette)
    canvas = Canvas(width, counts.height + gap + 1 + ranking.height)
    canvas.paste(0, 0, counts)
    x = canvas.write(0, counts.height + gap, "Ranking, winner first", STRONG)
    if width >= 60:
        canvas.write(x + 2, counts.height + gap, "with each one's wins at the start", palette.muted)
    canvas.paste(0, counts.height + gap + 1, ranking)
    return canvas


def _counts(state: Exploration, scores: Scores, width: int, palette: Palette) -> Canvas:
    optimal = state.time == scores.lower_bound
    bars = {
        "proven lower bound": (scores.lower_bound, Mark.REVERSED),
        "this plan, optimal" if optimal else "this plan": (state.time, Mark.FIXED),
    }
    for name, plan in (("best found", scores.best), ("paper's plan", scores.paper)):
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


def _ranking(state: Exploration, width: int, height: int, palette: Palette) -> Canvas:
    """The vertices in columns, winner first, as many as fit."""
    graph, best = state.graph, state.order[: -height * width // 6 - 1 : -1]
    digits = len(str(len(best)))
    widest = min(max(cell_len(printable(label)) for label in graph.labels_of(best)), _WIDEST_LABEL)
    columns = max(min(-(-graph.n // height), (width + 2) // (digits + widest + 4)), 1)
    rows, pitch = min(-(-graph.n // columns), height), (width + 2) // columns
    canvas, most_wins = Canvas(width, rows), max(1, *graph.scores)
    bar = pitch - digits - widest - len(str(most_wins)) - 6
    for index, vertex in enumerate(best[: rows * columns]):
        x, y = index // rows * pitch, index % rows
        if index + 1 == rows * columns < graph.n:
            canvas.write(x, y, shortened(f"+{graph.n - index:,} more", pitch), palette.muted)
            break
        canvas.write(x, y, f"{index + 1:>{digits}}.", palette.muted)
        label = shortened(graph.labels[vertex], widest)
        canvas.write(x + digits + 2, y, label, PLAIN if index else STRONG)
        if bar >= 0 and width >= 60:
            wins = graph.scores[vertex]
            x = canvas.write(
                x + digits + widest + 3, y, f"{wins:>{len(str(most_wins))}}", palette.muted
            )
            canvas.write(
                x + 1, y, "▆" * (wins * bar // most_wins), palette.pen(Mark.REVERSED, bright=False)
            )
    return canvas
