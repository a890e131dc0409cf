"""Finding the mathematics in a sentence. The app writes it in Unicode, with `_` for subscripts."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from tourinv_tui.plumbing.slide import Prose, Span

_LETTER = r"[^\W\d_²³⁴½¼¾]"
_OPERATORS = "=<>+−×·÷∪∩≤≥≲≳≈≠→←∈±"
# "A" and "a" are words, unless a sign touches them or no word could stand there.
_ARTICLE = rf"(?<![{_OPERATORS}–/])(?:(?:^|(?<=[.!?] ))A|a)(?: (?![{_OPERATORS}])|$)"
_SYMBOL = re.compile(
    rf"(?P<name>(?<!{_LETTER})inv(?=[_(]))"
    rf"|(?P<letter>(?<!{_LETTER})(?<![_'’])(?!{_ARTICLE})[A-Za-zα-ωΑ-Ω](?!{_LETTER}|\d)|ζ|π)"
    r"|(?P<below>_(?:\{[\w,+−]+\}|\d+|[A-Za-z](?![A-Za-z])))"
    r"|(?P<above>[²³⁴*]|\^(?:[{(][\w/−]+[})]|\d+))"
    r"|(?P<number>\d+(?:[.,]\d+)*|[½¼¾])"
    rf"|(?P<operator> ?[{_OPERATORS}] ?)"
    r"|(?P<sign>[()/⌊⌋⌈⌉√])"
)
_SCRIPTS = ("below", "above")
_RAISED = {"²": "2", "³": "3", "⁴": "4"}

Role = Literal["name", "letter", "below", "above", "number", "operator", "sign"]


class Symbol(NamedTuple):
    """A part of a formula. That of a subscript or a superscript comes without its `_` or `^`."""

    role: Role
    text: str


Symbols = list[Symbol]


def words_and_formulas(span: Span) -> Iterator[str | Symbols]:
    """A span's text, cut into formulas and the words between them.

    >>> list(words_and_formulas(Span("a K_{4,4} here")))
    ['a ', [Symbol(role='letter', text='K'), Symbol(role='below', text='4,4')], ' here']
    """
    done = 0
    for run in () if span.verbatim else _runs(span.text):
        if any(found.lastgroup in ("name", "letter") for found in run):
            if words := span.text[done : run[0].start()]:
                yield words
            yield [_symbol(found) for found in run]
            done = run[-1].end()
    if words := span.text[done:]:
        yield words


def _runs(text: str) -> Iterator[list[re.Match[str]]]:
    """The stretches of symbols with nothing between them, less any operator at either end."""
    runs: list[list[re.Match[str]]] = [[]]
    for found in _SYMBOL.finditer(text):
        if runs[-1] and runs[-1][-1].end() != found.start():
            runs.append([])
        before = runs[-1][-1].lastgroup if runs[-1] else None
        has_no_base = found.lastgroup in _SCRIPTS and before in (None, "operator", *_SCRIPTS)
        if not has_no_base:  # LaTeX refuses a second script on one symbol.
            runs[-1].append(found)
    for run in runs:
        inner = [index for index, found in enumerate(run) if found.lastgroup != "operator"]
        yield run[inner[0] : inner[-1] + 1] if inner else []


def _symbol(found: re.Match[str]) -> Symbol:
    role: Role = found.lastgroup  # type: ignore[assignment]
    text = found[0]
    return Symbol(role, _RAISED.get(text, text.strip("_^{}()") if role in _SCRIPTS else text))


def with_labels_verbatim(spans: Iterable[Span], labels: Iterable[str]) -> Prose:
    """Sentences that have users' labels in them, with no label left to be read as mathematics."""
    spans = tuple(spans)
    text = "".join(span.text for span in spans)
    risky = [label for label in labels if label in text and _has_formula(label)]
    if not risky:
        return spans
    choices = "|".join(map(re.escape, sorted(risky, key=len, reverse=True)))
    pattern = re.compile(rf"(?<!\w)({choices})(?!\w)")
    return tuple(
        span._replace(text=piece, verbatim=span.verbatim or index % 2 == 1)
        for span in spans
        for index, piece in enumerate(pattern.split(span.text))
        if piece
    )


def _has_formula(text: str) -> bool:
    return any(not isinstance(piece, str) for piece in words_and_formulas(Span(text)))
