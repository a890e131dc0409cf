"""A graph as it was loaded: with its name, how it was read, and any results that were invented."""

from dataclasses import dataclass
from math import comb

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.invented import Invented
from tourinv_tui.formats import both_ways, ties
from tourinv_tui.formats.both_ways import Pair
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results, Scoresheet, no_scores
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
    both_ways: tuple[Pair, ...] = ()
    """The pairs of vertices u < v that had an arc each way. `given` has no arc between them."""
    scoresheet: Scoresheet = no_scores

    @classmethod
    def of(cls, results: Results, options: ReadOptions, name: str) -> "Loaded":
        """Apply ``--transpose``, and then the rule for ties, to what a reader found."""
        if options.transpose:
            results = results.transposed()
        graph = ties.decide(results, options.ties, options.seed)
        invented = graph.invented.note if graph.invented else ""
        notes = *results.notes, both_ways.caveat(graph, results.both_ways), invented
        return cls(
            graph,
            results.graph,
            name,
            results.reading,
            tuple(filter(None, notes)),
            both_ways=results.both_ways,
            scoresheet=results.scoresheet,
        )

    def match_score(self, first: int, second: int) -> str | None:
        """The score between two vertices, the first one's first, if the source gives one.

        It is ``3–1`` for goals, wins or votes, and ``3–1, 0–2`` for two games.
        """
        scores = self.scoresheet(first, second)
        return ", ".join(f"{own:.15g}–{other:.15g}" for own, other in scores) or None

    @property
    def caveats(self) -> list[str]:
        """The sentences that go with every answer about the graph."""
        return both_ways.caveats(self.graph, self.both_ways)

    @property
    def invented(self) -> Invented | None:
        """The results that the rule for ties made up, if any."""
        return self.graph.invented

    @property
    def undecided(self) -> int:
        """The number of pairs that the source leaves without an arc."""
        return comb(self.given.n, 2) - self.given.arc_count
