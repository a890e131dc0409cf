"""Counting wins one meeting at a time, for every format that lists arcs or matches."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from tourinv_tui.core.graph import MAX_VERTICES, check_size
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.labels import as_seen, check_distinct, folded
from tourinv_tui.formats.results import Results, majority
from tourinv_tui.plumbing.errors import InputError


class Tally:
    """The wins of each vertex over each other. Vertices are numbered as they first appear."""

    def __init__(self) -> None:
        self._vertices: dict[str, int] = {}
        self._names: list[str] = []
        self._first_lines: list[int | None] = []
        # Pages of zeros take no memory until they are written to.
        self._wins = np.zeros((MAX_VERTICES, MAX_VERTICES))
        self._met = np.zeros((MAX_VERTICES, MAX_VERTICES), dtype=bool)
        self._met_again = False

    def vertex(self, name: str, line: int | None = None) -> int:
        if name not in self._vertices:
            self._vertices[name] = self._enrol(name, line)
        return self._vertices[name]

    def _enrol(self, name: str, line: int | None) -> int:
        if len(self._names) == MAX_VERTICES:
            raise too_many_vertices(line)
        self._names.append(name)
        self._first_lines.append(line)
        return len(self._names) - 1

    def add(self, winner: str, loser: str, line: int | None = None, wins: float = 1) -> None:
        """Record a meeting; with no `wins`, a draw."""
        u, v = self.vertex(winner, line), self.vertex(loser, line)
        if not 0 <= wins < math.inf:
            raise at_line(line, f"{quoted(winner)} has {wins:g} wins, which is not a count.")
        if u == v and wins:
            raise at_line(line, f"{quoted(winner)} beats itself.")
        pair = (u, v) if u < v else (v, u)
        self._met_again = self._met_again or self._met[pair]
        self._met[pair] = True
        self._wins[u, v] += wins

    def results(self, reading: str, labels: Mapping[str, str] | None = None) -> Results:
        """Who won each pair. `labels` replace the names if every vertex has one."""
        names, n = self._names, len(self._names)
        if not names:
            raise InputError(f"The file holds no vertices (read as {reading}).")
        if labels and all(labels.get(name) for name in names):
            names = [labels[name] for name in names]
        check_distinct(zip(self._first_lines, names, strict=True))
        if self._met_again:
            reading += ", repeated meetings by majority"
        return Results(tuple(names), majority(self._wins[:n, :n]), reading)


class TypedTally(Tally):
    """A tally of names that people type again for each match, and so may type in two ways."""

    def __init__(self) -> None:
        super().__init__()
        self._by_look: dict[str, int] = {}

    def _enrol(self, name: str, line: int | None) -> int:
        look = as_seen(name)
        if look not in self._by_look:
            self._by_look[look] = super()._enrol(name, line)
        return self._by_look[look]

    def results(self, reading: str, labels: Mapping[str, str] | None = None) -> Results:
        self._refuse_doubtful_names()
        results = super().results(reading, labels)
        # Vertices numbered 0 … n−1 or 1 … n are meant to be in that order.
        for start in (0, 1):
            numbers = [str(start + place) for place in range(len(self._names))]
            if set(numbers) == set(self._names):
                order = [self._vertices[number] for number in numbers]
                return Results(tuple(numbers), results.beats[np.ix_(order, order)], results.reading)
        return results

    def _refuse_doubtful_names(self) -> None:
        """Refuse two spellings of one name, unless they meet and so are surely two vertices."""
        alike = defaultdict(list)
        for vertex, name in enumerate(self._names):
            alike[folded(name)].append(vertex)
        for u, v in (pair for group in alike.values() for pair in combinations(group, 2)):
            if not self._met[u, v]:
                raise at_line(
                    self._first_lines[v],
                    f"{quoted(self._names[v])} differs from {quoted(self._names[u])} "
                    f"(line {self._first_lines[u]}) only by case, spacing or a full stop. "
                    "Spell them alike if they are one, or rename one if they are two.",
                )


class NumberedTally(Tally):
    """A tally of n vertices that are numbered from `first`, whether or not they have arcs."""

    def __init__(self, n: int, first: int) -> None:
        super().__init__()
        check_size(n)
        for number in range(first, first + n):
            self.vertex(str(number))
        self.arcs_added = 0

    def name(self, cell: str, line: int | None = None) -> str:
        """The vertex that a cell numbers."""
        name = cell if cell in self._vertices else str(whole_number(cell, line))
        if name not in self._vertices:
            span = f"{self._names[0]} to {self._names[-1]}"
            raise at_line(line, f"there is no vertex {name}: they run from {span}.")
        return name

    def add_arc(self, cells: Sequence[str], line: int | None = None) -> None:
        """Record a tail, a head and perhaps a weight."""
        if len(cells) not in (2, 3):
            raise at_line(line, f"{quoted(' '.join(cells))} is not an arc, such as '1 2'.")
        wins = weight(cells[2], line) if len(cells) > 2 else 1
        self.add(self.name(cells[0], line), self.name(cells[1], line), line, wins)
        self.arcs_added += 1

    @property
    def is_symmetric(self) -> bool:
        """Whether there are arcs, and each has its reverse, as in an undirected graph."""
        wins = self._wins[: len(self._names), : len(self._names)]
        return bool(self._met_again and (wins == wins.T).all())


def is_whole_number(cell: str) -> bool:
    return cell.isascii() and cell.isdigit() and len(cell) <= 9


def whole_number(cell: str, line: int | None = None) -> int:
    if not is_whole_number(cell):
        raise at_line(line, f"{quoted(cell)} is not a whole number.")
    return int(cell)


def check_count(found: int, announced: int, plural: str) -> None:
    """Refuse a file that holds more or less than its own line of sizes says."""
    if found != announced:
        raise InputError(f"The size that is given calls for {announced:,} {plural}, not {found:,}.")


def weight(value: object, line: int | None = None) -> float:
    """The wins that an arc's attribute ``weight`` counts: 1 if it is unset or empty."""
    try:
        return 1 if value in (None, "") else float(str(value))
    except ValueError as error:
        raise at_line(line, f"the weight {quoted(str(value))} is not a number.") from error


def undirected(line: int | None = None) -> InputError:
    return at_line(line, "the graph is undirected, so it does not say who beats whom.")
