"""A sheet as a LaTeX document of one page, whose ``tikzpicture`` can be copied into a paper."""

from tourinv_tui.explore.export.latex import SCRIPTS_NOTE, latex_prose
from tourinv_tui.explore.export.sheet import Arch, Shape, Sheet, Square, Words

_ANCHORS = {"start": "west", "middle": "center", "end": "east"}


def to_tikz(sheet: Sheet) -> str:
    colours = sorted({shape.colour for shape in sheet.shapes})
    page = f"paperwidth={sheet.width + 2:.0f}pt,paperheight={sheet.height + 2:.0f}pt,margin=0pt"
    lines = [
        SCRIPTS_NOTE,
        r"\documentclass{article}",
        rf"\usepackage[{page}]{{geometry}}",
        r"\usepackage{amssymb,tikz}",
        r"\pagestyle{empty}",
        r"\begin{document}\noindent",
        r"\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt]",
        *(rf"\definecolor{{c{colour:06X}}}{{HTML}}{{{colour:06X}}}" for colour in colours),
        rf"\useasboundingbox (0,0) rectangle ({sheet.width:.1f},{sheet.height:.1f});",
        *map(_command, sheet.shapes),
        r"\end{tikzpicture}",
        r"\end{document}",
    ]
    return "\n".join(lines) + "\n"


def _command(shape: Shape) -> str:
    colour = f"c{shape.colour:06X}"
    match shape:
        case Square(x, y, side):
            return rf"\fill[{colour}] ({x:.1f},{y:.1f}) rectangle +({side:.1f},{side:.1f});"
        case Words(x, y, text, _, size, anchor, bold, upright):
            font = rf"\fontsize{{{size:.0f}}}{{{size:.0f}}}\selectfont" + r"\bfseries" * bold
            options = f"{colour}, anchor={_ANCHORS[anchor]}, font={font}" + ", rotate=90" * upright
            return rf"\node[{options}] at ({x:.1f},{y:.1f}) {{{latex_prose(text)}}};"
        case Arch(tail, head, y, rise, _, thickness):
            # Two quarters of an ellipse, so that the arrow's head is at the top.
            radii = f"x radius={(head - tail) / 2:.1f}, y radius={-rise:.1f}"
            draw, top = rf"\draw[{colour}, line width={thickness}pt", ((tail + head) / 2, y - rise)
            return (
                f"{draw}, -latex] ({tail:.1f},{y:.1f}) arc[start angle=180, end angle=88, {radii}];"
                f"\n{draw}] ({top[0]:.1f},{top[1]:.1f}) arc[start angle=90, end angle=0, {radii}];"
            )
