"""A small picture of the step: its triangle or 4-cycle, or how often each block has flipped."""

from collections.abc import Callable
from itertools import combinations

from rich.text import Text

from tourinv_tui.decycle.plan import Step, Vertices
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.marks import Mark, pair_marks

Glyph = Callable[[Mark], Text]

# In a drawing, a digit stands for an arc's mark, and P to S and p to s for the ends of the arcs.
_SQUARE = (
    "a P─0─p b",
    "Q ╲     R",
    "1   4   2",
    "q     ╲ r",
    "c S─3─s d",
)
_SQUARE_ARCS = ((0, 1), (0, 2), (1, 3), (2, 3), (0, 3))
_TRIANGLE = (
    "a P─0─p b",
    "Q     ╱  ",
    "1   2    ",
    "q ╱      ",
    "c        ",
)
_TRIANGLE_ARCS = ((0, 1), (0, 2), (1, 2))
_HEADS = {"P": (0, "◂─"), "Q": (1, "▴│"), "R": (2, "▴│"), "S": (3, "◂─")}
_TAILS = {"p": (0, "─▸"), "q": (1, "│▾"), "r": (2, "│▾"), "s": (3, "─▸")}


def named_parts(step: Step, part_names: tuple[str, ...]) -> dict[str, Vertices]:
    """What the letters of the diagram stand for."""
    if _is_triangle(step):
        return {name: (vertex,) for name, vertex in zip("abc", step.sets[0], strict=True)}
    return dict(zip(part_names, step.parts, strict=True))


def diagram(state: Exploration, step: Step, parts: dict[str, Vertices], glyph: Glyph) -> list[Text]:
    names = {part[0]: name for name, part in parts.items()}
    if _is_triangle(step):
        return _drawing(state, _TRIANGLE, _TRIANGLE_ARCS, step.sets[0], names, glyph)
    if corners := _corners(step, names):
        return _drawing(state, _SQUARE, _SQUARE_ARCS, corners, names, glyph)
    return _block_table(state, step, parts, glyph) if 2 <= len(parts) <= 4 else []


def _is_triangle(step: Step) -> bool:
    return len(step.sets) == 1 and len(step.sets[0]) == 3


def _corners(step: Step, names: dict[int, str]) -> Vertices:
    """A 4-cycle's vertices, the first and the last being the diagonal that both sets hold."""
    if step.rule != "four_cycle":
        return ()
    x, y = map(set, step.sets)
    shared, sides = [v for v in names if v in x & y], [v for v in names if v in x ^ y]
    return (shared[0], *sides, shared[1]) if len(shared) == len(sides) == 2 else ()


def _drawing(
    state: Exploration,
    rows: tuple[str, ...],
    arcs: tuple[tuple[int, int], ...],
    corners: Vertices,
    names: dict[int, str],
    glyph: Glyph,
) -> list[Text]:
    positions = [state.timeline.position_of[vertex] for vertex in corners]
    marks = pair_marks(state, positions, positions)
    forward = [
        bool(state.left[positions[i], positions[j]]) == (positions[i] < positions[j])
        for i, j in arcs
    ]

    def drawn(symbol: str) -> Text:
        if symbol.isdigit():
            return glyph(Mark(marks[arcs[int(symbol)]]))
        if symbol in "abcd":
            return Text.assemble((names[corners["abcd".index(symbol)]], "bold"))
        if end := _HEADS.get(symbol) or _TAILS.get(symbol):
            arc, choices = end
            return Text(choices[forward[arc]])
        return Text(symbol)

    return [Text().join(map(drawn, row)) for row in rows]


def _block_table(
    state: Exploration, step: Step, parts: dict[str, Vertices], glyph: Glyph
) -> list[Text]:
    """For each two parts, how many of the inversions so far have flipped the arcs between them."""
    lines = [Text.assemble("  ", *((f"{name[:2]:>3}", "bold") for name in parts))]
    for name, part in parts.items():
        line = Text.assemble((f"{name[:2]:<2}", "bold"))
        for other in parts.values():
            pair = next(combinations(part, 2), None) if other == part else (part[0], other[0])
            flips = [set(pair) <= set(held) for held in step.sets] if pair else []
            if pair and any(flips):
                rows, columns = ([state.timeline.position_of[vertex]] for vertex in pair)
                mark = Mark(pair_marks(state, rows, columns)[0, 0])
                so_far = sum(flips[: state.cursor.applied])
                line += Text(" ") + (glyph(mark) if so_far or sum(flips) % 2 else " ") + str(so_far)
            else:
                line.append("  -", "dim")
        lines.append(line)
    return lines
