"""Text that is safe in LaTeX, and compiles with pdfLaTeX."""

import re
from itertools import cycle

from tourinv_tui.plumbing.text import printable

_GREEK = re.findall(
    r"\w+",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon varphi chi psi omega",
)
_MATHEMATICS = {
    **dict(zip("αβγδεζηθικλμνξπρστυφχψω", _GREEK, strict=True)),
    "∪": "cup",
    "≤": "le",
    "→": "to",
    "×": "times",
    "·": "cdot",
    "╲": "diagdown",
    "◌": "circ",
    "●": "bullet",
    "■": "blacksquare",
    "✓": "checkmark",
    "△": "vartriangle",
    "▲": "blacktriangle",
    "◇": "lozenge",
    "◆": "blacklozenge",
}
"""What pdfLaTeX knows only in mathematics; the marks' glyphs need the package amssymb."""
_ESCAPES = str.maketrans(
    {
        **{special: "\\" + special for special in "#$%&_{}"},
        **{bracket: "{" + bracket + "}" for bracket in "[]"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "−": "$-$",
        **{sign: f"$\\{name}$" for sign, name in _MATHEMATICS.items()},
    }
)
SCRIPTS_NOTE = (
    "% Labels in other scripts than Latin need LuaLaTeX or XeLaTeX, and a font that has them."
)


def latex_text(text: str) -> str:
    """Any text, such as a label, to be set as it stands."""
    return printable(text).translate(_ESCAPES)


def latex_prose(text: str) -> str:
    """The project's own words, in which T_L and K_{4,4} are mathematics."""
    pieces = re.split(r"(T_L|K_\d+|K_\{\d+,\d+\})", text)
    return "".join(
        f"${piece[0]}_{{{piece[2:].strip('{}')}}}$" if is_formula else latex_text(piece)
        for is_formula, piece in zip(cycle((False, True)), pieces)
    )
