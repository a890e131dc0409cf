"""A graph as it was loaded: with its name, how it was read, and any results that were invented."""

from dataclasses import dataclass
from math import comb

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.invented import Invented
from tourinv_tui.formats import ties
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.samples import Sample


@dataclass(frozen=True)
class Loaded:
    """What a source holds. `graph` is a `Tournament` whenever every pair has an arc."""

    graph: OrientedGraph
    given: OrientedGraph
    """The arcs that the source itself gives: `graph` without the invented ones."""
    name: str
    reading: str
    """One line on how the source was read: "win counts, row beats column"."""
    notes: tuple[str, ...] = ()
    """What the user should be warned of."""
    many: bool = False
    """Whether the file holds several graphs."""
    sample: Sample | None = None

    @classmethod
    def of(cls, results: Results, options: ReadOptions, name: str) -> "Loaded":
        """Apply ``--transpose``, and then the rule for ties, to what a reader found."""
        if options.transpose:
            results = results.transposed()
        graph = ties.decide(results, options.ties, options.seed)
        notes = (*results.notes, graph.invented.note) if graph.invented else results.notes
        return cls(graph, results.graph, name, results.reading, notes)

    @property
    def invented(self) -> Invented | None:
        """The results that the rule for ties made up, if any."""
        return self.graph.invented

    @property
    def undecided(self) -> int:
        """The number of pairs that the source leaves without an arc."""
        return comb(self.given.n, 2) - self.given.arc_count
