"""Counting wins one meeting at a time, for every format that lists arcs or matches."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

import numpy as np

from tourinv_tui.core.graph import MAX_VERTICES, check_size
from tourinv_tui.formats.both_ways import Pair
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.labels import as_seen, check_distinct, folded
from tourinv_tui.formats.results import MatchScore, Results
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted, first_few

_LARGEST_DENOMINATOR = 10**4
_FIRST_ROOM = 64


class Tally:
    """The wins of each vertex over each other. Vertices are numbered as they first appear.

    Feed it the arcs of a directed graph through `add`, or the games of a contest through `match`.
    """

    def __init__(self) -> None:
        self._vertices: dict[str, int] = {}
        self._names: list[str] = []
        self._first_lines: list[int | None] = []
        self._wins = np.zeros((_FIRST_ROOM, _FIRST_ROOM))
        self._met = np.zeros((_FIRST_ROOM, _FIRST_ROOM), dtype=bool)
        self._exact_sums: dict[Pair, Fraction] = {}
        self._scores: dict[Pair, list[MatchScore]] = {}
        self._met_again = self._holds_matches = self._is_weighted = False

    def vertex(self, name: str, line: int | None = None) -> int:
        if name not in self._vertices:
            self._vertices[name] = self._enrol(name, line)
        return self._vertices[name]

    def _enrol(self, name: str, line: int | None) -> int:
        if len(self._names) == MAX_VERTICES:
            raise too_many_vertices(line)
        if (room := len(self._wins)) == len(self._names):
            self._wins, self._met = np.pad(self._wins, (0, room)), np.pad(self._met, (0, room))
        self._names.append(name)
        self._first_lines.append(line)
        return len(self._names) - 1

    def add(self, tail: str, head: str, line: int | None = None, wins: float = 1) -> None:
        """Record an arc that counts this many wins."""
        self._count((self.vertex(tail, line), self.vertex(head, line)), wins, line)

    def _count(self, arc: Pair, wins: float, line: int | None) -> None:
        u, v = arc
        if wins not in (0, 1):
            self._is_weighted = True
            if not 0 < wins < math.inf:
                raise at_line(line, f"{quoted(self._names[u])} cannot have {wins:g} wins.")
        pair = arc if u < v else (v, u)
        if self._met[pair]:
            self._met_again = self._met_again or u != v
            wins = self._sum(arc, wins, line)
        self._met[pair] = True
        self._wins[arc] = wins

    def _sum(self, arc: Pair, wins: float, line: int | None) -> float:
        """The arc's wins with these added, rounded only once: 0.1 + 0.2 must equal 0.3."""
        earlier = float(self._wins[arc])
        if earlier + wins == math.inf:
            raise at_line(line, "the weights of one arc add up to more than can be counted.")
        if arc not in self._exact_sums and not (earlier and (earlier % 1 or wins % 1)):
            return earlier + wins
        total = (self._exact_sums.get(arc) or _as_written(earlier)) + _as_written(wins)
        self._exact_sums[arc] = total
        return float(total)

    def match(
        self,
        first: str,
        second: str,
        wins: tuple[float, float],
        line: int | None = None,
        score: MatchScore | None = None,
    ) -> None:
        """Record a meeting in which one side has wins; or neither has, for a draw."""
        self._holds_matches = True
        u, v = self.vertex(first, line), self.vertex(second, line)
        if u == v and any(wins):
            raise at_line(line, f"{quoted(first)} beats itself.")
        self._count((v, u) if wins[1] else (u, v), wins[0] or wins[1], line)
        if score:
            pair, score = ((u, v), score) if u < v else ((v, u), (score[1], score[0]))
            self._scores.setdefault(pair, []).append(score)

    def results(self, reading: str, labels: Mapping[str, str] | None = None) -> Results:
        """Who won each pair. `labels` replace the names if every vertex has one."""
        names, order, scores = self._names, self._order(), self._scores
        if not names:
            raise InputError(f"The file holds no vertices (read as {reading}).")
        if labels and all(labels.get(name) for name in names):
            names = [labels[name] for name in names]
        check_distinct(zip(self._first_lines, names, strict=True))
        names, counts = [names[vertex] for vertex in order], self._wins[np.ix_(order, order)]
        if self._met_again and (self._holds_matches or self._is_weighted or counts.max() != 1):
            reading += ", repeated meetings by majority"
        if self._holds_matches:
            results = Results.of_wins(names, counts, reading)
        else:
            results = Results.of_arcs(names, counts, reading, weighted=self._is_weighted)

        def scoresheet(first: int, second: int) -> list[MatchScore]:
            u, v = order[first], order[second]
            return scores.get((u, v)) or [(b, a) for a, b in scores.get((v, u), ())]

        return replace(results, scoresheet=scoresheet) if scores else results

    def _order(self) -> Sequence[int]:
        """The vertices in the order in which the graph is to have them."""
        return range(len(self._names))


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
        return super().results(reading, labels)

    def _order(self) -> Sequence[int]:
        # Vertices numbered 0 … n−1 or 1 … n are meant to be in that order.
        for start in (0, 1):
            numbers = [str(start + place) for place in range(len(self._names))]
            if set(numbers) == set(self._names):
                return [self._vertices[number] for number in numbers]
        return super()._order()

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
        return bool(self._met_again and (self._wins == self._wins.T).all())


@lru_cache(maxsize=4096)
def _as_written(value: float) -> Fraction:
    """The number that a float was read from: a plain fraction such as 1/3, or else a decimal."""
    plain = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return plain if float(plain) == value else Fraction(repr(value))


def by_margin(margin: float) -> tuple[float, float]:
    """The wins of the two sides of a match, if the first leads by this much."""
    return float(margin > 0), float(margin < 0)


def note_unplayed(results: Results, lines: Sequence[int]) -> Results:
    """The results, with a note on the lines of the matches that have no result."""
    named = first_few([str(line) for line in dict.fromkeys(lines)])
    note = f"{counted(len(lines), 'line holds', 'lines hold')} no result: {named}."
    return results.noting(note) if lines else results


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
