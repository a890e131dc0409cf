"""Any text as LaTeX that compiles with pdfLaTeX, LuaLaTeX and XeLaTeX."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from anyascii import anyascii

from tourinv_tui.export.formulas import Symbols, words_and_formulas
from tourinv_tui.export.sheet import INKS
from tourinv_tui.plumbing.slide import Span
from tourinv_tui.plumbing.text import printable

_NAMES = re.findall(
    r"(\S) (\S+)",
    """
    α alpha  β beta  γ gamma  δ delta  ε varepsilon  ζ zeta  η eta  θ theta  ι iota  κ kappa
    λ lambda  μ mu  ν nu  ξ xi  π pi  ρ rho  σ sigma  ς varsigma  τ tau  υ upsilon  φ varphi  χ chi
    ψ psi  ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Φ Phi  Ψ Psi  Ω Omega
    ∪ cup  ∩ cap  ≤ le  ≥ ge  ≲ lesssim  ≳ gtrsim  ≈ approx  ≠ ne  ∈ in  ± pm  → to  ← gets
    ↑ uparrow  ↓ downarrow  × times  · cdot  ÷ div  √ surd  ∞ infty  ⌊ lfloor  ⌋ rfloor  ⌈ lceil
    ⌉ rceil  ½ frac12  ¼ frac14  ¾ frac34  ╲ diagdown  ◌ circ  ○ circ  ● bullet  ■ blacksquare
    ✓ checkmark  △ vartriangle  ▲ blacktriangle  ◇ lozenge  ◆ blacklozenge
    """,
)
_SIGNS = {sign: f"\\{name}" for sign, name in _NAMES} | {"−": "-"}
"""What pdfLaTeX knows only in mathematics, some of it from the package amssymb."""
_SIGNS |= dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo", strict=True))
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
        "`": r"\textasciigrave{}",
        **{sign: f"${command}$" for sign, command in _SIGNS.items()},
    }
)
_LIGATURE = re.compile(r"([-',])(?=\1)")
_COMMAND_BEFORE_A_LETTER = re.compile(r"\0(?=[A-Za-z])")


def latex_text(text: str) -> str:
    """Any text, such as a label, to be set as it stands."""
    composed = unicodedata.normalize("NFC", printable(text))
    return _LIGATURE.sub(r"\1{}", composed.translate(_ESCAPES))


def latex_prose(spans: Iterable[Span]) -> str:
    """Sentences in their colours, with their mathematics typeset."""
    return "".join(map(_span, spans))


def _span(span: Span) -> str:
    pieces = list(words_and_formulas(span))
    text = "".join(latex_text(p) if isinstance(p, str) else _formula(p) for p in pieces)
    if span.strong:
        has_formula = not all(isinstance(piece, str) for piece in pieces)
        text = r"\textbf{" + r"\boldmath " * has_formula + text + "}"
    if span.hue == "plain":
        return text
    guard = "{}" * text.startswith(" ")  # A change of colour swallows the spaces after it.
    return rf"\textcolor[HTML]{{{INKS[span.hue]:06X}}}{{{guard}{text}}}"


def _formula(formula: Symbols) -> str:
    forms = {"name": r"\operatorname{%s}", "below": "_{%s}", "above": "^{%s}"}
    parts = []
    for role, text in formula:
        text = text.replace(",", "{,}") if role == "number" else text
        signs = "".join(f"{_SIGNS[c]}\0" if c in _SIGNS else _ascii(c) for c in text)
        parts.append(forms.get(role, "%s") % signs)
    return "$" + _COMMAND_BEFORE_A_LETTER.sub(" ", "".join(parts)).replace("\0", "") + "$"


def _ascii(character: str) -> str:
    return character if character.isascii() else rf"\mbox{{{character}}}"


def latex_document(kind: str, packages: Sequence[str], body: Iterable[str]) -> str:
    """A whole document. `kind` is the argument of ``documentclass``, with its brackets."""
    text = "\n".join(body)
    lines = [
        rf"\documentclass{kind}",
        r"\usepackage{iftex}",
        r"\ifPDFTeX",
        r"  \usepackage[T1]{fontenc}",
        r"  \usepackage{lmodern}",
        *_stand_ins(text),
        r"\fi",
        r"\usepackage{amsmath,amssymb}",
        *packages,
        r"\begin{document}",
        text,
        r"\end{document}",
    ]
    return "\n".join(lines) + "\n"


def _stand_ins(text: str) -> list[str]:
    """Lines that let pdfLaTeX set a character that it lacks as the nearest that it has."""
    foreign = sorted(c for c in set(text) if not c.isascii() and c not in "–—…‘’“”")
    if not foreign:
        return []
    return [
        "  % A letter that the fonts lack is transliterated. To keep it, add its encoding to",
        r"  % fontenc (T2A for Cyrillic), or use LuaLaTeX with fontspec and a font that has it.",
        r"  \newcommand\standin[3]{\ifcsname u8:\detokenize{#1}\endcsname\else",
        r"    \DeclareUnicodeCharacter{#2}{#3}\fi}",
        *(rf"  \standin{{{c}}}{{{ord(c):04X}}}{{{latex_text(_nearest(c))}}}" for c in foreign),
    ]


def _nearest(character: str) -> str:
    bare = unicodedata.normalize("NFD", character)[0]
    if bare in _SIGNS:
        return bare
    is_silent = unicodedata.category(character) in ("Mn", "Me", "Cf")
    return anyascii(character) or ("" if is_silent else f"[U+{ord(character):04X}]")
