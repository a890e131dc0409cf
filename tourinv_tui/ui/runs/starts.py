"""What the dashboard shows while there is no run: what a run is for, and a few to begin with."""

from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs.forecast import duration
from tourinv_tui.runs.kinds.table_2 import Table2Spec
from tourinv_tui.runs.snapshot import RunSpec
from tourinv_tui.sweep.spec import SweepQuestion, SweepSpec
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.runs.lines import Picker
from tourinv_tui.ui.widgets.prose import keyed
from tourinv_tui.zeta.proof.record import record
from tourinv_tui.zeta.spec import PRODUCT_CAVEAT, Spec

_INTRO = (
    "A run asks one question of very many small tournaments, and goes on when you quit. Most runs "
    "find a number ζ, which bounds how many inversions of 3 vertices any large tournament needs. "
    "Press [3] for the whole argument."
)
_GROW = (
    "A stronger ζ, by the product bound. There are too many tournaments to visit, so the run grows "
    "only the poor ones, in which too few triangles fit, a vertex at a time. If none is left at "
    f"the last size, ζ is proven. {PRODUCT_CAVEAT}"
)


class RunOffer(NamedTuple):
    """A run that one key starts."""

    name: str
    summary: str
    spec: RunSpec
    explanation: str


def offers() -> list[RunOffer]:
    q = record().q + 1
    return [
        RunOffer(
            "Watch the LPs",
            "Algorithm 1 on q = 7 vertices",
            Spec(7, screens=False),
            "Line up the 7 vertices of a tournament Q. A linear program (LP) packs the arcs that "
            "point right with the most triangles, each of which saves inversions. ζ(Q) averages "
            "that number over a family of orders. The least ζ(Q) is ζ: what any 7 vertices of a "
            "large tournament are sure to give. Here cvxpy solves every LP.",
        ),
        RunOffer(
            "Reproduce the paper",
            "its Table 2, for q = 4 to 9",
            Table2Spec(),
            "The same algorithm for each q of the paper's table, with every family tried. Quicker "
            "packings spare nearly all of the LPs. The last row gives the paper's constant.",
        ),
        RunOffer("Beat the paper", "grow to q = 11", Spec(11, "grow"), _GROW),
        RunOffer("Go for the record", f"grow to q = {q}, one past ours", Spec(q, "grow"), _GROW),
        RunOffer(
            "Take a census",
            "inv_3 of all on 8 vertices",
            CensusSpec(8, 3),
            "No ζ, and nothing asymptotic: exactly how many inversions each tournament needs, and "
            "a table of those that need the most.",
        ),
        RunOffer(
            "Sweep a collection",
            "inv_3 and inv of all on 7",
            SweepSpec("all:7", SweepQuestion.of("inv_3,inv")),
            "One row for each tournament, in a table to sort, filter and count: does a guess hold "
            "for all of them, and if not, which one refutes it?",
        ),
    ]


class _OfferList(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "screen.start_offered", "go", tooltip="Start the chosen run")
    ]


class Starts(Vertical):
    """The runs on offer, above an explanation of the chosen one."""

    def __init__(self) -> None:
        super().__init__()
        self._offers, self._jobs = offers(), Jobs(self)
        self.options = _OfferList(self._explain, classes="panel")
        self.options.border_title = "Choose a run"
        self.options.border_subtitle = keyed("[Enter] starts it · [s] starts any other")
        self._explanation = Static(markup=False)

    @property
    def chosen(self) -> RunOffer:
        return self._offers[self.options.cursor]

    def compose(self) -> ComposeResult:
        yield Static(keyed(_INTRO))
        yield self.options
        yield self._explanation

    def on_mount(self) -> None:
        self._list([""] * len(self._offers))
        self._explain(0)

    def on_show(self) -> None:
        """Estimate again, as the times fall once the loops are compiled."""

        async def estimate() -> None:
            specs = [offer.spec for offer in self._offers]
            self._list(await self._jobs.call("Estimating", lambda _: list(map(duration, specs))))

        self._jobs.start("estimate", estimate)

    def _list(self, durations: list[str]) -> None:
        lines = [
            Content.assemble((f"{offer.name:<21}", "bold"), f"{offer.summary:<32}", time)
            for offer, time in zip(self._offers, durations, strict=True)
        ]
        self.options.show(lines)

    def _explain(self, place: int) -> None:
        self._explanation.update(self._offers[place].explanation)
