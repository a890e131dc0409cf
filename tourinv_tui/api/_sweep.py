"""Sweeps, the collections that they take, and the rows of any run."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tourinv_tui.api._waiting import proceed
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.sweep import SweepSnapshot
from tourinv_tui.runs.query import RowReader
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.runs.store import read_run, read_run_of
from tourinv_tui.sweep.catalogue import checked_lots, entries_of_source
from tourinv_tui.sweep.cells import Value
from tourinv_tui.sweep.collections import collection_named
from tourinv_tui.sweep.lines import graph_of_line
from tourinv_tui.sweep.query import RowQuery
from tourinv_tui.sweep.spec import DEFAULT_BUDGET, SweepQuestion, SweepSpec


@dataclass(frozen=True)
class Sweep:
    """A sweep at one moment. It does not update itself: call `sweep_status` for a newer one.

    Attributes:
        id, state, message: As for a `Run`.
        done, total: How many graphs have been swept, and how many the collection has.
        matched: How many surely meet the condition; with no condition, `done`.
        undecided: How many an unsettled cell leaves in doubt. They count as no match and no miss.
        counts: For each column, how many matches have each value. It is None for a column with
            over 5,000 values.
        complete: Whether the sweep has covered every tournament of a kind, up to isomorphism.
        summary: The result, in sentences.

    >>> from tourinv_tui import api
    >>> api.sweep("regular:7", ["automorphisms"]).counts
    {'automorphisms': {3: 1, 7: 1, 21: 1}}
    """

    id: str
    state: str
    message: str | None
    done: int
    total: int
    matched: int
    undecided: int
    counts: Mapping[str, Mapping[Value, int] | None] = field(repr=False)
    complete: bool
    summary: str


@dataclass(frozen=True)
class Row:
    """One row of a run's table. ``row["inv"]`` is short for ``row.cells["inv"]``.

    Attributes:
        index: The graph's place in its collection, from 0.
        cells: By column: a whole number, an `Unsettled`, or for ``scores`` a tuple.
        undecided: Whether an unsettled cell leaves it in doubt that the row meets the condition.
        line: The graph as a bit string or, if it has none, as digraph6.

    >>> from tourinv_tui import api
    >>> row = next(api.run_rows(api.sweep("all:3", ["scores"], where="strong").id))
    >>> row["scores"], row.graph.cyclic_triangles
    ((1, 1, 1), 1)
    """

    index: int
    cells: Mapping[str, Value]
    undecided: bool
    line: str

    @cached_property
    def graph(self) -> OrientedGraph:
        """The graph itself: a `Tournament` if every pair has an arc."""
        return graph_of_line(self.line.encode())

    def __getitem__(self, column: str) -> Value:
        return self.cells[column]


def collection(
    name: str | os.PathLike[str], *, count: int | None = None, seed: int = 0
) -> Iterator[OrientedGraph]:
    """Yield the graphs of a collection, in the order in which a sweep numbers them.

    Args:
        name: ``all:N``, ``regular:N`` or ``circulants:N``, each up to isomorphism; ``random:N``;
            or the path of a catalogue of bit strings or digraph6. A damaged line of a catalogue
            is passed over, with a warning.
        count, seed: For ``random:N``: how many to draw, and from what seed.

    >>> from tourinv_tui import api
    >>> sorted(tournament.cyclic_triangles for tournament in api.collection("all:4"))
    [0, 1, 1, 2]
    """
    named = collection_named(os.fspath(name), count, seed)
    return map(graph_of_line, named.lines() if named else _sound_lines(os.fspath(name)))


def _sound_lines(path: str) -> Iterator[bytes]:
    for lines, faults in checked_lots(entries_of_source(path)):
        for _, fault in faults:
            warnings.warn(f"Left out. {fault}", stacklevel=2)
        yield from filter(None, lines)


def sweep(
    graphs: str | os.PathLike[str] | Iterable[OrientedGraph],
    columns: str | Iterable[str] = (),
    *,
    where: str | None = None,
    count: int | None = None,
    seed: int = 0,
    budget: int = DEFAULT_BUDGET,
    workers: int | None = None,
    scheduler: str | None = None,
    wait: bool = True,
    raise_signals: bool = True,
) -> Sweep:
    """Compute columns for many graphs, as a run that the app and the commands see too.

    Args:
        graphs: A name or a path, as for `collection`; or graphs of your own, which are read once.
        columns: Any of ``n``, ``scores``, ``score_range``, ``cyclic_triangles``, ``strong``,
            ``automorphisms``, ``inv_K`` for any K, and ``inv``. Those of `where` are added.
        where: A condition, such as ``"inv_3 >= 6 and inv < inv_4"``. Only its matches and the
            undecided rows are kept.
        count, seed: As for `collection`. The searches use the seed too.
        budget: Turns of the solver for one cell, each some tens of milliseconds.
        workers, scheduler: Where the work is done, as for `zeta_start`.
        wait: Return only when the run has ended. With False it goes on in the background.
        raise_signals: Let Ctrl+C or SIGTERM go on to the program, once it has interrupted the run.

    >>> from tourinv_tui import api
    >>> found = api.sweep("all:7", where="cyclic_triangles = 14")
    >>> found.matched, found.undecided, found.complete
    (3, 0, True)
    """
    question = SweepQuestion.of(columns, where, budget, seed)
    if isinstance(graphs, str | os.PathLike):
        spec = SweepSpec(os.fspath(graphs), question, count)
    else:
        spec = SweepSpec("a Python program", question, count, graphs)
    run_id = lifecycle.create(spec, Placement(workers, scheduler))
    for warning in read_run(run_id).warnings:
        warnings.warn(warning, stacklevel=2)
    return sweep_status(proceed(run_id, wait=wait, raise_signals=raise_signals).id)


def sweep_status(run_id: str | int) -> Sweep:
    """Return a sweep as it is now, whichever process started it.

    Args:
        run_id: The ``id`` of a `Sweep`, or one that `tourinv runs list` shows.

    >>> from tourinv_tui import api
    >>> api.sweep_status(api.sweep("all:4", ["strong"]).id).state
    'done'
    """
    run = read_run_of(SweepSnapshot, str(run_id))
    totals = run.totals
    return Sweep(
        *(run.id, str(run.state), run.message or None),
        *(run.done, run.total, totals.matched, totals.undecided),
        counts={name: totals.counts_of(name) for name in run.spec.question.columns},
        complete=run.is_complete,
        summary=run.summary,
    )


def run_rows(
    run_id: str | int, *, where: str = "", sort: str = "", limit: int | None = None
) -> Iterator[Row]:
    """Yield the rows of a run: a sweep's matches, or the worst of a census or a ζ run.

    Args:
        run_id: The ``id`` of a run of any kind.
        where: A condition on the table's columns. Rows that it leaves undecided come too, marked.
        sort: Columns, with commas between. ``"-inv"`` puts the largest inv first.
        limit: At most this many rows.

    >>> from tourinv_tui import api
    >>> found = api.sweep("all:7", ["automorphisms"])
    >>> [row["automorphisms"] for row in api.run_rows(found.id, sort="-automorphisms", limit=2)]
    [21, 9]
    """
    reader = RowReader(read_run(str(run_id)))
    found = reader.select(RowQuery(where, sort, limit))
    return (
        Row(
            int(rows.index[place]), rows.cells_of(place), bool(rows.undecided[place]), line.decode()
        )
        for rows, graphs in reader.with_graphs(found.rows)
        for place, line in enumerate(graphs)
    )
