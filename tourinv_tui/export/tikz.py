"""A sheet as a ``tikzpicture``, which can be copied into a paper."""

from tourinv_tui.export.latex import latex_document, latex_prose
from tourinv_tui.export.sheet import LINE, Arch, Box, Disc, Lettering, Sheet, SheetShape, Stroke

PACKAGES = r"\usepackage{tikz}"
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
_ENLARGEMENT = 1.08  # Latin Modern is that much narrower than the face that sheets allow for.


def to_tikz(sheet: Sheet) -> str:
    """A document of one page, which is as large as the picture."""
    width, height = (f"{side + 2 * LINE + 2:.0f}pt" for side in (sheet.width, sheet.height))
    page = rf"\usepackage[paperwidth={width},paperheight={height},margin={LINE}pt]{{geometry}}"
    packages = [page, PACKAGES, r"\pagestyle{empty}"]
    return latex_document("{article}", packages, [r"\noindent", tikz_picture(sheet)])


def tikz_picture(sheet: Sheet) -> str:
    colours = sorted({shape.colour for shape in sheet.shapes})
    lines = [
        r"\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt]",
        *(rf"\definecolor{{c{colour:06X}}}{{HTML}}{{{colour:06X}}}" for colour in colours),
        rf"\useasboundingbox (0,0) rectangle {_at(sheet.width, sheet.height)};",
        *map(_command, sheet.shapes),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)


def _at(x: float, y: float) -> str:
    return f"({x:.1f},{y:.1f})"


def _command(shape: SheetShape) -> str:
    colour = f"c{shape.colour:06X}"
    match shape:
        case Box(x, y, width, height):
            return rf"\fill[{colour}] {_at(x, y)} rectangle +{_at(width, height)};"
        case Disc(x, y, radius):
            return rf"\fill[{colour}] {_at(x, y)} circle[radius={radius:.1f}pt];"
        case Stroke(points, _, thickness, dashed):
            options = f"{colour}, line width={thickness}pt" + ", dashed" * dashed
            return rf"\draw[{options}] {' -- '.join(_at(*point) for point in points)};"
        case Lettering(x, y, spans, _, size, anchor, upright):
            font = rf"\fontsize{{{size * _ENLARGEMENT:.1f}}}{{0}}\selectfont"
            options = f"{colour}, anchor={_ANCHORS[anchor]}, font={font}" + ", rotate=90" * upright
            base = _at(x + 0.35 * size, y) if upright else _at(x, y + 0.35 * size)
            return rf"\node[{options}] at {base} {{{latex_prose(spans)}}};"
        case Arch(tail, head, y, rise, _, thickness):
            # Two quarters of an ellipse, so that the arrow's head is at the top.
            radii = f"x radius={(head - tail) / 2:.1f}, y radius={-rise:.1f}"
            draw, top = rf"\draw[{colour}, line width={thickness}pt", (tail + head) / 2
            return (
                f"{draw}, -latex] {_at(tail, y)} arc[start angle=180, end angle=88, {radii}];\n"
                f"{draw}] {_at(top, y - rise)} arc[start angle=90, end angle=0, {radii}];"
            )
