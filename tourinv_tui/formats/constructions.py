"""Sources that are built and not read: ``paley:7``, ``blowup:3:carousel:5``, ``join:A+B``."""

import re
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import numpy as np

from tourinv_tui.core import generators
from tourinv_tui.core.graph import OrientedGraph, check_size
from tourinv_tui.formats import both_ways
from tourinv_tui.formats.errors import quoted
from tourinv_tui.formats.graphs import bits
from tourinv_tui.formats.loaded import Loaded
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import first_few


@dataclass(frozen=True)
class Construction:
    """A kind of source, as it is offered to the user."""

    example: str
    explanation: str


CONSTRUCTIONS = {
    "random": Construction("random:20", "Every arc directed by a fair coin"),
    "transitive": Construction("transitive:8", "i beats j whenever i < j"),
    "carousel": Construction("carousel:9", "On a circle, each beats the half that follows it"),
    "paley": Construction("paley:11", "x beats y when y − x is a square in GF(N)"),
    "path-reversed": Construction(
        "path-reversed:8", "Transitive, with its Hamiltonian path reversed"
    ),
    "circulant": Construction("circulant:9:1,2,4", "i beats i + d (mod N) for each listed d"),
    "cycle": Construction("cycle:5", "The directed cycle, an oriented graph"),
    "bits": Construction("bits:110101", "The upper triangle row by row, as gentourng writes it"),
    "blowup": Construction("blowup:3:paley:7", "Each vertex becomes a transitive part of 3"),
    "join": Construction("join:cycle:3+paley:7", "The dijoin: each part beats all later parts"),
    "substitute": Construction(
        "substitute:cycle:3+carousel:5", "The first, with a copy of the second for each vertex"
    ),
}
_FAMILIES: dict[str, Callable[[int], OrientedGraph]] = {
    "transitive": generators.transitive,
    "carousel": generators.carousel,
    "paley": generators.paley,
    "path-reversed": generators.path_reversed,
    "cycle": generators.cycle,
}
_DEEPEST = 16  # Eleven doublings already pass the limit on vertices.
_MOST_TERMS_A_NAME = 8


def is_construction(source: str) -> bool:
    kind, colon, _ = source.partition(":")
    return bool(colon) and kind.lower() in CONSTRUCTIONS


@dataclass(frozen=True)
class _Blueprint:
    """A graph whose size is known, and within the limit, before it is built."""

    n: int
    build: Callable[[], Loaded]

    def __post_init__(self) -> None:
        check_size(self.n)


@dataclass(frozen=True)
class Builder:
    """Parses and builds a construction. `read` loads any part that is a file or a sample."""

    options: ReadOptions
    is_file: Callable[[str], bool]
    read: Callable[[str], Loaded]

    def build(self, source: str) -> Loaded:
        return replace(self._whole(source, 0).build(), name=source)

    def _whole(self, source: str, depth: int) -> _Blueprint:
        terms = _terms(source)
        blueprint = self._next(terms, 0, depth)
        if terms:
            raise InputError(
                f"{quoted('+' + '+'.join(terms))} is left over. Only join and substitute take "
                "several sources, and substitute takes two; parentheses group them."
            )
        return blueprint

    def _next(self, terms: deque[str], reserved: int, depth: int) -> _Blueprint:
        """Take one source from the front of `terms`; a join leaves the last `reserved` alone."""
        if depth > _DEEPEST:
            raise InputError(f"Constructions are nested more than {_DEEPEST} deep in one source.")
        if file := self._take_file(terms):
            return _ready(self.read(file))
        term = terms.popleft()
        if term.startswith("(") and term.endswith(")"):
            return self._whole(term[1:-1], depth + 1)
        if not is_construction(term):
            return _ready(self.read(term))
        kind, _, argument = term.partition(":")
        kind = kind.lower()
        combine = {"blowup": self._blowup, "join": self._join, "substitute": self._substitute}
        if kind not in combine:
            return self._generator(term, kind, argument)
        terms.appendleft(argument)
        return combine[kind](terms, reserved, depth + 1)

    def _take_file(self, terms: deque[str]) -> str | None:
        """The longest run of terms that names a file, whose name may hold plus signs."""
        for count in range(min(len(terms), _MOST_TERMS_A_NAME), 0, -1):
            name = "+".join(islice(terms, count))
            if self.is_file(name):
                for _ in range(count):
                    terms.popleft()
                return name
        return None

    def _blowup(self, terms: deque[str], reserved: int, depth: int) -> _Blueprint:
        number, _, terms[0] = terms[0].partition(":")
        size = _number(number, "blowup")
        _require(terms, "blowup", "a size and one source")
        base = self._next(terms, reserved, depth)
        blow_up = partial(generators.blowup, size=size)
        return _Blueprint(base.n * max(size, 1), partial(_combine, "a blow-up of", blow_up, [base]))

    def _substitute(self, terms: deque[str], reserved: int, depth: int) -> _Blueprint:
        parts = []
        for still_needed in (1, 0):
            _require(terms, "substitute", "two sources")
            parts.append(self._next(terms, reserved + still_needed, depth))
        build = partial(_combine, "the substitution of", generators.substitute, parts)
        return _Blueprint(parts[0].n * parts[1].n, build)

    def _join(self, terms: deque[str], reserved: int, depth: int) -> _Blueprint:
        parts: list[_Blueprint] = []
        n = 0
        while len(parts) < 2 or len(terms) > reserved:
            _require(terms, "join", "two sources or more")
            parts.append(self._next(terms, reserved + (not parts), depth))
            check_size(n := n + parts[-1].n)
        join = _reversed_dijoin if self.options.transpose else generators.dijoin
        return _Blueprint(n, partial(_combine, "the dijoin of", join, parts))

    def _generator(self, term: str, kind: str, argument: str) -> _Blueprint:
        if kind == "bits":
            return _ready(Loaded.of(bits.parse(argument.strip()), self.options, term))
        size, _, listed = argument.partition(":") if kind == "circulant" else (argument, "", "")
        n, reading = _number(size, kind), "generated"
        make: Callable[[], OrientedGraph]
        if kind == "random":
            make = partial(generators.random_tournament, n, self.options.seed)
            reading += f" with seed {self.options.seed}"
        elif kind == "circulant":
            steps = [_number(step, kind, signed=True) for step in listed.split(",")]
            make = partial(generators.circulant, n, steps)
        else:
            make = partial(_FAMILIES[kind], n)
        return _Blueprint(n, lambda: Loaded.of(Results.of(make(), reading), self.options, term))


def _terms(source: str) -> deque[str]:
    """The pieces between the plus signs that are outside all parentheses."""
    terms: deque[str] = deque()
    start = depth = 0
    for sign in re.finditer(r"[()+]", source):
        depth = max(0, depth + (sign[0] == "(") - (sign[0] == ")"))
        if sign[0] == "+" and not depth:
            terms.append(source[start : sign.start()].strip())
            start = sign.end()
    terms.append(source[start:].strip())
    return terms


def _require(terms: deque[str], kind: str, what: str) -> None:
    if not terms or not terms[0]:
        raise InputError(f"{kind} takes {what}, as in {CONSTRUCTIONS[kind].example}.")


def _number(text: str, kind: str, *, signed: bool = False) -> int:
    if not re.fullmatch(rf"\s*{'-?' * signed}[0-9]{{1,9}}\s*", text):
        what = "whole numbers" if kind == "circulant" else "a whole number"
        example = CONSTRUCTIONS[kind].example
        raise InputError(f"{kind} takes {what}, as in {example}, not {quoted(text)}.")
    return int(text)


def _ready(loaded: Loaded) -> _Blueprint:
    return _Blueprint(loaded.graph.n, lambda: loaded)


def _reversed_dijoin(*parts: OrientedGraph) -> OrientedGraph:
    """The converse of the dijoin, from parts that ``--transpose`` has reversed already."""
    return generators.dijoin(*(part.converse() for part in parts)).converse()


def _combine(
    title: str, operation: Callable[..., OrientedGraph], blueprints: list[_Blueprint]
) -> Loaded:
    parts = [blueprint.build() for blueprint in blueprints]
    described = first_few([f"{part.name} ({part.reading})" for part in parts])
    graph = given = operation(*(part.graph for part in parts))
    if any(part.invented for part in parts):
        given = operation(*(part.given for part in parts))
    pairs = _copied_pairs(operation, parts)
    outdated = {both_ways.caveat(part.graph, part.both_ways) for part in parts}
    notes = [note for part in parts for note in part.notes if note not in outdated]
    return Loaded(
        graph,
        given,
        name=f"{title} {first_few([part.name for part in parts])}",
        reading=f"{title} {described}",
        notes=tuple(filter(None, dict.fromkeys([*notes, both_ways.caveat(graph, pairs)]))),
        both_ways=pairs,
    )


def _copied_pairs(
    operation: Callable[..., OrientedGraph], parts: list[Loaded]
) -> tuple[both_ways.Pair, ...]:
    """Where the parts' pairs with arcs both ways end up: wherever an arc in their place would."""
    if not any(part.both_ways for part in parts):
        return ()
    marks = [np.zeros_like(part.graph.matrix) for part in parts]
    unmarked = operation(*map(OrientedGraph, marks))
    for matrix, part in zip(marks, parts, strict=True):
        for pair in part.both_ways:
            matrix[pair] = True
    return both_ways.pairs_in(operation(*map(OrientedGraph, marks)).matrix & ~unmarked.matrix)
