"""From the text of a condition to a `Condition`. The text is never run as code.

either     = both {"or" both}
both       = single {"and" single}
single     = "not" single | "(" either ")" | sum relation sum {relation sum} | "strong"
sum        = ["-"] term {("+" | "-") term}
term       = number ["*" column] | column ["*" number]
"""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.sweep.conditions import Condition, Conjunction, Negation, NotNegative, Predicate
from tourinv_tui.sweep.rows import INDEX

_TOKEN = re.compile(r"\w+(?:\.\w*)?|[<>=!]=|\S")
_NUMBER = re.compile("[0-9]{1,100}")
_NAME = re.compile(r"[^\W\d]\w*")
_SPELLINGS = {"==": "=", "≥": ">=", "≤": "<=", "≠": "!=", "−": "-", "·": "*"}
_RELATIONS = ("<", "<=", "=", "!=", ">=", ">")
_WORDS = ("and", "or", "not")
_YES_OR_NO = "strong"
_ONE = ""
"""Stands for the number 1 in a sum, as if that were a column."""
_LONGEST, _DEEPEST, _SHOWN = 2000, 30, 30


class ConditionError(InputError):
    """A fault in a condition. The message shows the text, with a mark under the fault."""

    def __init__(self, cause: str, text: str, start: int, end: int) -> None:
        self.cause, self.start = cause, start
        before = "…" * (start > _SHOWN) + printable(text[max(0, start - _SHOWN) : start])
        fault = printable(text[start : min(end, start + _SHOWN)])
        mark = " " * len(before) + "^" * max(1, len(fault))
        after = printable(text[end : end + _SHOWN]) + "…" * (len(text) > end + _SHOWN)
        super().__init__(f"{cause}\n  {before}{fault}{after}\n  {mark}")


class _Token(NamedTuple):
    text: str
    start: int
    end: int


def parse_condition(text: str, comparable: Callable[[str], str]) -> Condition:
    """`comparable` gives a column's proper name, or raises `InputError` if it is no number."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        raise InputError(f"A condition has at most {_LONGEST:,} characters.")
    parser = _Parser(text, comparable)
    predicate = parser.either(0)
    parser.expect("", '"and", "or" or the end of the condition')
    return Condition(text, tuple(name for name in parser.names if name != INDEX), predicate)


class _Parser:
    def __init__(self, text: str, comparable: Callable[[str], str]) -> None:
        self._text, self._comparable = text, comparable
        found = [(word.group().lower(), *word.span()) for word in _TOKEN.finditer(text)]
        self._tokens = [_Token("", len(text), len(text))]
        self._tokens += [_Token(_SPELLINGS.get(word, word), *span) for word, *span in found[::-1]]
        self.names: dict[str, None] = {}

    def _takes(self, *texts: str) -> str | None:
        return self._tokens.pop().text if self._tokens[-1].text in texts else None

    def _fault(self, cause: str) -> ConditionError:
        return ConditionError(cause, self._text, *self._tokens[-1][1:])

    def _missing(self, wanted: str) -> ConditionError:
        place = "belongs here" if self._tokens[-1].text else "is missing at the end"
        return self._fault(f"In the condition, {wanted} {place}.")

    def expect(self, text: str, wanted: str) -> None:
        if self._takes(text) is None:
            raise self._missing(wanted)

    def either(self, depth: int) -> Predicate:
        parts = [self._both(depth)]
        while self._takes("or"):
            parts.append(self._both(depth))
        return Negation(Conjunction(tuple(map(Negation, parts)))) if parts[1:] else parts[0]

    def _both(self, depth: int) -> Predicate:
        parts = [self._single(depth)]
        while self._takes("and"):
            parts.append(self._single(depth))
        return Conjunction(tuple(parts))

    def _single(self, depth: int) -> Predicate:
        if depth > _DEEPEST:
            raise self._fault("The condition is nested too deeply.")
        if self._takes("not"):
            return Negation(self._single(depth + 1))
        if self._takes("("):
            inner = self.either(depth + 1)
            self.expect(")", '"and", "or" or a closing bracket')
            return inner
        sums, relations = [self._sum()], []
        while relation := self._takes(*_RELATIONS):
            relations.append(relation)
            sums.append(self._sum())
        if relations:
            return Conjunction(tuple(map(_comparison, relations, pairwise(sums))))
        if sums[0] == {_YES_OR_NO: 1}:
            return NotNegative({_YES_OR_NO: 1}, -1)
        raise self._missing(f"a comparison ({' '.join(_RELATIONS)})")

    def _sum(self) -> Counter[str]:
        total: Counter[str] = Counter()
        sign: str | None = self._takes("-") or "+"
        while sign:
            name, factor = self._term()
            total[name] += factor if sign == "+" else -factor
            sign = self._takes("+", "-")
        return total

    def _term(self) -> tuple[str, int]:
        if _NUMBER.fullmatch(self._tokens[-1].text):
            factor = self._number()
            return self._column("a column") if self._takes("*") else _ONE, factor
        name = self._column("a column or a whole number")
        return name, self._number() if self._takes("*") else 1

    def _number(self) -> int:
        if not _NUMBER.fullmatch(self._tokens[-1].text):
            raise self._missing("a whole number")
        return int(self._tokens.pop().text)

    def _column(self, wanted: str) -> str:
        word = self._tokens[-1].text
        if not _NAME.fullmatch(word) or word in _WORDS:
            raise self._missing(wanted)
        try:
            name = word if word == INDEX else self._comparable(word)
        except InputError as error:
            raise self._fault(str(error)) from None
        self._tokens.pop()
        self.names[name] = None
        return name


def _comparison(relation: str, sides: tuple[Counter[str], Counter[str]]) -> Predicate:
    left, right = sides
    at_least, at_most = _at_least(left, right), _at_least(right, left)
    equal = Conjunction((at_least, at_most))
    predicates = Negation(at_least), at_most, equal, Negation(equal), at_least, Negation(at_most)
    return predicates[_RELATIONS.index(relation)]


def _at_least(left: Counter[str], right: Counter[str]) -> Predicate:
    difference = {name: left[name] - right[name] for name in (_ONE, *left, *right)}
    constant = difference.pop(_ONE)
    return NotNegative(difference, constant)
