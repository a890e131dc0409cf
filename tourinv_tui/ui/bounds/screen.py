"""The Bounds screen: a topic runs in the background as soon as it is chosen."""

from dataclasses import asdict, fields
from typing import ClassVar, cast

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, ScrollableContainer, VerticalScroll
from textual.widgets import DataTable, OptionList, Static

from tourinv_tui.experiments.experiment import Experiment, Findings
from tourinv_tui.experiments.theorems import Theorems
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.explore.opening import Request
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.plumbing.plot import Plot
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenInExplore
from tourinv_tui.ui.widgets.chart import Chart

_MOST_ROWS_SHOWN = 500


class BoundsScreen(MainScreen):
    HELP = """
    The rest of Yuster's paper, computed. Choose a topic with ↑ and ↓, and it runs in the
    background. Tab moves on to the text and the table, to scroll them. The same topics are
    commands: tourinv bounds --help.
    """
    MODE = "bounds"
    CSS_PATH = "screen.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("s", "settings", "settings", tooltip="Change the settings, and run again"),
        Binding("v", "swap", "chart/table", tooltip="Swap the chart and the table"),
        Binding("e", "export", "CSV", tooltip="Save the table as CSV"),
        Binding("x", "explore", "explore", tooltip="Open the tournament in Explore"),
        Binding("escape", "stop", "stop", tooltip="Stop the computation"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._jobs = Jobs(self, self._show_progress)
        self._experiments = {name: topic() for name, topic in TOPICS.items()}
        self._finished: dict[Experiment, Findings] = {}
        self._topic = next(iter(TOPICS))
        self._findings: Findings | None = None
        self._summary = Static(markup=False)
        self._text = VerticalScroll(self._summary, id="text", classes="panel")
        self._chart, self._picture = Chart(classes="panel"), Static(markup=False)
        self._frame = ScrollableContainer(self._picture, id="picture", classes="panel")
        self._table: DataTable[Text] = DataTable(classes="panel", cursor_type="row")

    def body(self) -> ComposeResult:
        topics = OptionList(*(topic.TITLE for topic in TOPICS.values()), classes="panel")
        topics.border_title = "Topics"
        yield Horizontal(topics, self._text, id="top")
        yield Horizontal(self._chart, self._frame, self._table, id="bottom")

    @property
    def _experiment(self) -> Experiment:
        return self._experiments[self._topic]

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self._topic = list(TOPICS)[event.option_index]
        self._run()

    def on_option_list_option_selected(self) -> None:
        self.action_settings()

    def on_screen_resume(self) -> None:
        if isinstance(self._experiment, Theorems):  # A ζ run may have finished meanwhile.
            self._run()

    def _run(self) -> None:
        experiment = self._experiment
        self.show_subject(" · ".join(f"{key} {value}" for key, value in asdict(experiment).items()))
        self._jobs.cancel("run")
        self._show(self._finished.get(experiment))
        if self._findings is None or isinstance(experiment, Theorems):
            self._jobs.start("run", lambda: self._follow(experiment))

    async def _follow(self, experiment: Experiment) -> None:
        try:
            async for findings in self._jobs.stream(
                "Computing", lambda control: stream(experiment.run, control=control)
            ):
                self._show(findings)
        except TourinvError as error:
            self._summary.update(printable(f"{error} Enter changes the settings."))
        else:
            self._finished[experiment] = cast(Findings, self._findings)
        self._show_progress()

    def _show_progress(self) -> None:
        status = self._jobs.progress or ("" if self._experiment in self._finished else "unfinished")
        self._text.border_subtitle = Text(printable(str(status)))
        self.refresh_bindings()

    def _show(self, findings: Findings | None) -> None:
        self._findings = findings
        shown = findings or Findings(self._experiment.__doc__ or "", (), ())
        self._text.border_title = self._experiment.TITLE
        self._summary.update(printable(shown.summary))
        self._chart.show(shown.chart or Plot())
        self._picture.update("\n".join(shown.picture))
        self._chart.border_title = self._frame.border_title = Text(shown.chart_title)
        self.set_class(shown.chart is not None, "-chart")
        self.set_class(bool(shown.picture), "-picture")
        self._fill_table(shown)
        self._show_progress()

    def _fill_table(self, findings: Findings) -> None:
        lines = [findings.columns, *findings.shown_rows()[:_MOST_ROWS_SHOWN]]
        headings, *rows = ([Text(printable(cell)) for cell in line] for line in lines)
        self._table.clear(columns=True)
        # The table's own measuring comes late, and may leave cells cut to their heading's width.
        for column in zip(headings, *rows, strict=True):
            self._table.add_column(column[0], width=max(cell.cell_len for cell in column))
        self._table.add_rows(rows)
        hidden = len(findings.rows) - len(rows)
        self._table.border_subtitle = f"{hidden:,} more rows in the CSV" if hidden else ""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        findings = self._findings
        return {
            "swap": bool(findings and findings.chart_title) and self.has_class("-narrow"),
            "export": findings is not None,
            "explore": bool(findings and findings.source),
            "stop": self._jobs.progress is not None,
        }.get(action, True)

    def action_settings(self) -> None:
        topic, present = self._topic, self._experiment
        form = [
            Field(f.name, f.name, str(getattr(present, f.name)), f.metadata["help"])
            for f in fields(present)
        ]

        async def ask() -> None:
            dialog = FormDialog(present.TITLE, form, lambda values: type(present)(**values))
            if chosen := await self._jobs.ask(dialog):
                self._experiments[topic] = chosen
                self._finished.pop(chosen, None)
                self._run()

        self._jobs.start("ask", ask)

    def action_swap(self) -> None:
        self.toggle_class("-table")

    def action_export(self) -> None:
        findings, name = cast(Findings, self._findings), f"{self._topic}.csv"

        async def export() -> None:
            if path := await save_as(self._jobs, "Save the table", name, findings.to_csv):
                self.notify(printable(f"Wrote {path}."), markup=False)

        self._jobs.start("ask", export)

    def action_explore(self) -> None:
        source = cast(Findings, self._findings).source or ""
        seed = asdict(self._experiment).get("seed", 0)
        self.post_message(OpenInExplore(Request(source, ReadOptions(seed=seed))))

    def action_stop(self) -> None:
        self._jobs.cancel_background_work()
