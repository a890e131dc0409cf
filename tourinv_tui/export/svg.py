"""A sheet as SVG."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from tourinv_tui.export.formulas import words_and_formulas
from tourinv_tui.export.sheet import INKS, LINE, Arch, Box, Disc, Lettering, Sheet, Stroke
from tourinv_tui.plumbing.slide import Span
from tourinv_tui.plumbing.text import printable

_SHIFTS = {"below": 0.22, "above": -0.36}
"""How far a script lies below the line, as a share of the type's size."""
_SCRIPT_SIZE = 0.72


def to_svg(sheet: Sheet) -> str:
    width, height = sheet.width + 2 * LINE, sheet.height + 2 * LINE
    root = Element("svg")
    _set(root, xmlns="http://www.w3.org/2000/svg", font_family="DejaVu Sans, sans-serif")
    _set(root, width=width, height=height, viewBox=f"{-LINE} {-LINE} {width:.5g} {height:.5g}")
    _add(root, "rect", x=-LINE, y=-LINE, width=width, height=height, fill="white")
    for shape in sheet.shapes:
        colour = f"#{shape.colour:06x}"
        match shape:
            case Box(x, y, across, down):
                _add(root, "rect", x=x, y=y, width=across, height=down, fill=colour)
            case Disc(x, y, radius):
                _add(root, "circle", cx=x, cy=y, r=radius, fill=colour)
            case Stroke(points, _, thickness, dashed):
                line = _add(root, "polyline", fill="none", stroke=colour, stroke_width=thickness)
                _set(line, points=" ".join(f"{x:.5g},{y:.5g}" for x, y in points))
                _set(line, stroke_dasharray="3" if dashed else "none")
            case Arch():
                _arch(root, shape, colour)
            case Lettering():
                _lettering(root, shape, colour)
    return tostring(root, encoding="unicode") + "\n"


def _set(element: Element, **attributes: str | float) -> None:
    for name, value in attributes.items():
        element.set(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.5g}")


def _add(parent: Element, tag: str, **attributes: str | float) -> Element:
    element = SubElement(parent, tag)
    _set(element, **attributes)
    return element


def _lettering(root: Element, line: Lettering, colour: str) -> None:
    x, y, size = line.x, line.y, line.size
    element = _add(root, "text", x=x, y=y + 0.35 * size, font_size=size, fill=colour)
    _set(element, text_anchor=line.anchor, **{"xml:space": "preserve"})
    if line.upright:
        _set(element, transform=f"rotate(-90 {x:.5g} {y:.5g})")
    # Scripts are moved by `dy`, as Firefox and several editors ignore `baseline-shift`.
    level = 0.0
    for span in line.spans:
        for role, text in _pieces(span):
            part, shift = _add(element, "tspan"), _SHIFTS.get(role, 0) * size
            part.text = printable(text)
            looks: dict[str, str | float] = {
                "dy": shift - level,
                "font_size": _SCRIPT_SIZE * size if shift else "",
                "font_style": "italic" * (role == "letter" or (role in _SHIFTS and text.isalpha())),
                "font_weight": "bold" * span.strong,
                "fill": "" if span.hue == "plain" else f"#{INKS[span.hue]:06x}",
            }
            _set(part, **{name: value for name, value in looks.items() if value})
            level = shift


def _pieces(span: Span) -> Iterator[tuple[str, str]]:
    for piece in words_and_formulas(span):
        if isinstance(piece, str):
            yield "words", piece
        else:  # A font's own asterisk is raised already.
            yield from (("sign" if text == "*" else role, text) for role, text in piece)


def _arch(root: Element, arch: Arch, colour: str) -> None:
    tail, head, y, rise, _, thickness = arch
    radii, clockwise = f"{abs(head - tail) / 2:.5g} {abs(rise):.5g}", (head > tail) == (rise > 0)
    path = f"M{tail:.5g} {y:.5g}A{radii} 0 0 {clockwise:d} {head:.5g} {y:.5g}"
    _add(root, "path", d=path, fill="none", stroke=colour, stroke_width=thickness)
    size = (2 + 2 * thickness) * (1 if head > tail else -1)
    tip = (tail + head) / 2 + size
    arrow = f"M{tip:.5g} {y - rise:.5g}l{-2 * size:g} {size * 0.7:g}v{-1.4 * size:g}z"
    _add(root, "path", d=arrow, fill=colour)
