"""What the dashboard shows while there is no run: what a run is for, and three to begin with."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from tourinv_tui.experiments.constants import BY_SIZE, constant_line, constants_by_size
from tourinv_tui.runs.forecast import likely_seconds
from tourinv_tui.runs.kinds.table_2 import Table2Spec
from tourinv_tui.runs.wording import roughly
from tourinv_tui.ui.runs.lines import Picker
from tourinv_tui.ui.widgets.chart import Chart
from tourinv_tui.zeta.proof.record import record
from tourinv_tui.zeta.spec import Spec

_INTRO = (
    "A run finds ζ, the least packing value among all tournaments on q vertices. That gives the c "
    "in inv_3(n) ≤ (c + o(1))·n². It goes on when you quit or lose the connection."
)


class _Offers(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "screen.start_offered", "go", tooltip="Start the chosen run")
    ]


class Starts(Vertical):
    """The runs on offer, above what is known of the constant."""

    def __init__(self) -> None:
        super().__init__()
        q = record().q + 1
        offers = {
            Table2Spec(): ("Reproduce the paper", "Table 2, with every family tried"),
            Spec(11, "grow"): ("Beat it in seconds", "grow to q = 11"),
            Spec(q, "grow"): ("Go for the record", f"grow to q = {q}, one past ours"),
        }
        self._specs = list(offers)
        lines = [
            Content.assemble(
                (f"{name:<21}", "bold"), f"{what:<34}", roughly(likely_seconds(spec) or 0)
            )
            for spec, (name, what) in offers.items()
        ]
        self.options = _Offers(classes="panel")
        self.options.show(lines)
        self.options.border_title = "No runs yet: choose a start"
        self.options.border_subtitle = "enter starts it · s offers any ζ run, or a census"

    @property
    def chosen(self) -> Spec:
        return self._specs[self.options.cursor]

    def compose(self) -> ComposeResult:
        yield Static(_INTRO, markup=False)
        yield self.options
        for name, title, figure in (
            ("line", "What is known of c", constant_line([], whole=False)),
            ("by-size", BY_SIZE, constants_by_size([])),
        ):
            chart = Chart(figure, id=name, classes="panel")
            chart.border_title = title
            yield chart
