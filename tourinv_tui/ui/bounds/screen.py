"""The Bounds screen: a topic runs in the background as soon as it is chosen."""

from dataclasses import asdict, fields
from typing import ClassVar, cast

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, VerticalScroll
from textual.content import Content
from textual.widgets import DataTable, OptionList, Static

from tourinv_tui.experiments.experiment import Experiment, Findings
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.explore.opening import Request
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.plumbing.plot import Plot
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.bounds.figures import Figures
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenInExplore

_MOST_ROWS_SHOWN = 500
_LARGE_WIDTH = 190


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
        Binding("v", "swap", "view", tooltip="Show the next figure, or the table"),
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
        self._topics = OptionList(classes="panel")
        self._figures = Figures()
        self._view = 0
        self._note = ""
        self._table: DataTable[Text] = DataTable(classes="panel", cursor_type="row")

    def body(self) -> ComposeResult:
        self._topics.border_title = "Topics"
        self._topics.add_options(topic.TITLE for topic in TOPICS.values())
        self._topics.highlighted = 0
        yield Container(self._topics, self._text, self._table, self._figures, id="page")

    @property
    def _is_small(self) -> bool:
        return self.query_one("#page").has_class("-small")

    def on_resize(self) -> None:  # type: ignore[override]
        self.call_after_refresh(self._rearrange)

    def _rearrange(self) -> None:
        roomy = "-large" if self.size.width >= _LARGE_WIDTH else "-medium"
        self.query_one("#page").set_classes(roomy if self.has_class("-wide", "-tall") else "-small")
        width = 1 + max(len(topic.TITLE) for topic in TOPICS.values())
        for index, topic in enumerate(TOPICS.values()):
            place = [] if self._is_small else [(f" {topic.PLACE}", "dim")]
            prompt = Content.assemble(topic.TITLE.ljust(width if place else 0), *place)
            self._topics.replace_option_prompt_at_index(index, prompt)
        self._show_figures()
        self.refresh_bindings()

    @property
    def _experiment(self) -> Experiment:
        return self._experiments[self._topic]

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self._topic, self._view = list(TOPICS)[event.option_index], 0
        self._run()

    def on_option_list_option_selected(self) -> None:
        self.action_settings()

    def on_screen_resume(self) -> None:
        if self._experiment.READS_RUNS:
            self._run()

    def _run(self) -> None:
        experiment = self._experiment
        self.show_subject(" · ".join(f"{key} {value}" for key, value in asdict(experiment).items()))
        self._jobs.cancel("run")
        self._note = "Computing…"
        self._show(self._finished.get(experiment))
        if self._findings is None or experiment.READS_RUNS:
            self._jobs.start("run", lambda: self._follow(experiment))

    async def _follow(self, experiment: Experiment) -> None:
        try:
            async for findings in self._jobs.stream(
                "Computing", lambda control: stream(experiment.run, control=control)
            ):
                self._show(findings)
        except TourinvError as error:
            self._summary.update(printable(f"{error} Enter changes the settings."))
            self._note = "Nothing to show."
        else:
            self._finished[experiment] = cast(Findings, self._findings)
        self._show_figures()
        self._show_progress()

    def _show_progress(self) -> None:
        status = self._jobs.progress or ("" if self._experiment in self._finished else "unfinished")
        self._text.border_subtitle = Text(printable(str(status)))
        self.refresh_bindings()

    def _show(self, findings: Findings | None) -> None:
        self._findings = findings
        shown = findings or Findings(self._experiment.__doc__ or "", (), ())
        self._text.border_title = f"{self._experiment.TITLE} · {self._experiment.PLACE}"
        self._summary.update(printable(shown.summary))
        self._show_figures()
        self._fill_table(shown)
        self._show_progress()

    def _show_figures(self) -> None:
        """Show all the figures and the table, or in a small terminal the one chosen with v."""
        figures = self._findings.figures if self._findings else {"": Plot(empty=self._note)}
        view = self._view % (len(figures) + 1) if self._findings else 0
        self._table.display = not self._is_small or view == len(figures)
        self._figures.display = not self._is_small or view < len(figures)
        if self._is_small and self._findings:
            shown = dict(list(figures.items())[view : view + 1])
            self._figures.show(shown, "v: next figure" if view + 1 < len(figures) else "v: table")
        else:
            self._figures.show(figures)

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
            "swap": findings is not None and self._is_small,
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
        self._view += 1
        self._show_figures()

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
        self._note = "Stopped."
        self._show_figures()
