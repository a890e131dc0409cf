"""Reading, building and writing graphs."""

import os
import warnings
from collections.abc import Sequence
from typing import Literal, TypedDict, Unpack, overload

from tourinv_tui.core import generators
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.source import load_source
from tourinv_tui.formats.write import render


class _Reading(TypedDict, total=False):
    """The keywords of `load` that have no bearing on the type of its result."""

    seed: int
    index: int | None
    transpose: bool
    format: str | None
    encoding: str | None
    winner: str | None
    loser: str | None
    teams: Sequence[str]
    score: Sequence[str]


@overload
def load(
    source: str | os.PathLike[str], *, ties: Literal["first", "random"], **how: Unpack[_Reading]
) -> Tournament: ...
@overload
def load(
    source: str | os.PathLike[str], *, ties: Literal["keep"] | None = None, **how: Unpack[_Reading]
) -> OrientedGraph: ...
def load(
    source: str | os.PathLike[str],
    *,
    seed: int = 0,
    index: int | None = None,
    ties: Literal["keep", "first", "random"] | None = None,
    transpose: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    winner: str | None = None,
    loser: str | None = None,
    teams: Sequence[str] = (),
    score: Sequence[str] = (),
) -> OrientedGraph:
    """Read a graph from a file, a bundled sample or a generator.

    Args:
        source: A path, a sample such as ``"league"``, or a generator such as ``"random:20"``,
            ``"paley:11"`` or ``"join:cycle:3+paley:7"``. `tourinv samples` lists them.
        seed: The seed of ``random:N`` and of ``ties="random"``.
        index: Which graph to read from a file of many, counting from 0.
        ties: What to do with a drawn or missing pair. ``"keep"`` leaves it without an arc.
            ``"first"`` (the vertex listed first wins) and ``"random"`` invent a result.
            By default, a file with such a pair is refused.
        transpose: Reverse every arc.
        format: The file's format. By default it is detected from the content.
        encoding: The file's code page, such as ``"cp1250"``.
        winner, loser: Those columns of a list of matches, by heading or by number from 1.
        teams, score: The two columns of sides and of their scores, or one that holds both.

    Returns:
        A `Tournament` if every pair has an arc, and otherwise an `OrientedGraph`. With
        ``ties="first"`` or ``"random"`` it is always the former; else narrow it by `isinstance`.

    Raises:
        InputError: The source cannot be read. The message says why, and what to try.

    Anything else that you should know is a `UserWarning`: that results were invented, that a loop
    or a pair with arcs both ways was left out, or that the file fits a second reading.

    >>> from tourinv_tui import api
    >>> api.load("paley:7")
    <Tournament on 7 vertices, 14 cyclic triangles>
    >>> api.load("cycle:4")
    <OrientedGraph on 4 vertices, 4 arcs>
    """
    options = ReadOptions(
        seed=seed,
        index=index,
        ties=ties,
        transpose=transpose,
        format=format,
        encoding=encoding,
        winner=winner,
        loser=loser,
        teams=(teams,) if isinstance(teams, str) else tuple(teams),
        score=(score,) if isinstance(score, str) else tuple(score),
    )
    loaded = load_source(os.fspath(source), options)
    for note in loaded.notes:
        warnings.warn(note, stacklevel=2)
    return loaded.graph


def convert(tournament: OrientedGraph, to: str) -> str:
    r"""Return a graph as the text of a file.

    Args:
        tournament: A `Tournament` or an `OrientedGraph`.
        to: ``csv``, ``edges``, ``bits``, ``digraph6``, ``dot``, ``graphml``, ``json`` or ``sage``.

    Raises:
        InputError: The format is unknown or cannot hold this graph. ``bits`` needs a tournament,
            and ``edges`` cannot hold an isolated vertex.

    >>> from tourinv_tui import api
    >>> api.convert(api.load("cycle:3"), "bits")
    '101\n'
    """
    return render(checked(tournament), to)


@overload
def dijoin(first: Tournament, *others: Tournament) -> Tournament: ...
@overload
def dijoin(first: OrientedGraph, *others: OrientedGraph) -> OrientedGraph: ...
def dijoin(first: OrientedGraph, *others: OrientedGraph) -> OrientedGraph:
    """Return the dijoin: the graphs side by side, with every arc from each to all later ones.

    Args:
        first, others: Tournaments or oriented graphs. Their vertices are numbered in this order,
            and keep their labels unless two graphs share one.

    Returns:
        A `Tournament` if every part is one, and otherwise an `OrientedGraph`.

    >>> from tourinv_tui import api
    >>> triangle = api.load("cycle:3")
    >>> api.dijoin(triangle, triangle).scores
    (4, 4, 4, 1, 1, 1)
    """
    return generators.dijoin(*map(checked, (first, *others)))


@overload
def substitute(base: Tournament, part: Tournament) -> Tournament: ...
@overload
def substitute(base: OrientedGraph, part: OrientedGraph) -> OrientedGraph: ...
def substitute(base: OrientedGraph, part: OrientedGraph) -> OrientedGraph:
    """Return the lexicographic product: `base`, with a copy of `part` in place of each vertex.

    Args:
        base: Its arc u→v becomes every arc from copy u to copy v.
        part: The graph to copy. Vertex v of the result lies in copy ``v // part.n``.

    Returns:
        A `Tournament` if both are tournaments, and otherwise an `OrientedGraph`.

    >>> from tourinv_tui import api
    >>> api.substitute(api.load("cycle:3"), api.load("transitive:2")).scores
    (3, 2, 3, 2, 3, 2)
    """
    return generators.substitute(checked(base), checked(part))


def checked(graph: object) -> OrientedGraph:
    """Return the argument if it is one of this API's graphs; otherwise say how to make one."""
    if not isinstance(graph, OrientedGraph):
        raise TypeError(
            f"Expected a Tournament or an OrientedGraph, not {type(graph).__name__}: use "
            "load(source), Tournament(matrix) or Tournament.from_networkx(graph)."
        )
    return graph
