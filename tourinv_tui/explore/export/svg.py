"""A sheet as SVG."""

from xml.etree import ElementTree

from tourinv_tui.explore.export.sheet import Arch, Sheet, Square, Words


def to_svg(sheet: Sheet) -> str:
    root = ElementTree.Element("svg")
    _set(root, xmlns="http://www.w3.org/2000/svg", font_family="DejaVu Sans, sans-serif")
    _set(root, width=sheet.width, height=sheet.height)
    _set(root, viewBox=f"0 0 {sheet.width:.5g} {sheet.height:.5g}")
    _add(root, "rect", width="100%", height="100%", fill="white")
    for shape in sheet.shapes:
        match shape:
            case Square(x, y, side, colour):
                _add(root, "rect", x=x, y=y, width=side, height=side, fill=f"#{colour:06x}")
            case Words():
                _words(root, shape)
            case Arch():
                _arch(root, shape)
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def _set(element: ElementTree.Element, **attributes: str | float) -> None:
    for name, value in attributes.items():
        element.set(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.5g}")


def _add(root: ElementTree.Element, tag: str, **attributes: str | float) -> ElementTree.Element:
    element = ElementTree.SubElement(root, tag)
    _set(element, **attributes)
    return element


def _words(root: ElementTree.Element, words: Words) -> None:
    x, y, size = words.x, words.y, words.size
    element = _add(root, "text", x=x, y=y + 0.35 * size, font_size=size, text_anchor=words.anchor)
    _set(element, fill=f"#{words.colour:06x}")
    element.text = words.text
    if words.bold:
        _set(element, font_weight="bold")
    if words.upright:
        _set(element, transform=f"rotate(-90 {x:.5g} {y:.5g})")


def _arch(root: ElementTree.Element, arch: Arch) -> None:
    tail, head, y, rise, colour, thickness = arch
    path = (
        f"M{tail:.5g} {y:.5g}A{abs(head - tail) / 2:.5g} {abs(rise):.5g} 0 0 1 {head:.5g} {y:.5g}"
    )
    _add(root, "path", d=path, fill="none", stroke=f"#{colour:06x}", stroke_width=thickness)
    size = (2 + 2 * thickness) * (1 if head > tail else -1)
    tip = (tail + head) / 2 + size
    arrow = f"M{tip:.5g} {y - rise:.5g}l{-2 * size:g} {size * 0.7:g}v{-1.4 * size:g}z"
    _add(root, "path", d=arrow, fill=f"#{colour:06x}")
