"""The Proof screen: a page appears at once, and its figures are computed in the background."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any, ClassVar, cast

from textual.app import ComposeResult
from textual.binding import ActiveBinding, Binding, BindingType
from textual.containers import Container, Horizontal
from textual.content import Content

from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.experiments.experiment import Experiment, Findings, Offer
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.explore.opening import Request
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenInExplore, OpenProof, ShowStep, StartRun
from tourinv_tui.ui.proof import questions
from tourinv_tui.ui.proof.reading import OpenTopic
from tourinv_tui.ui.proof.widgets import Formula, Outline, SlideView, TableView, page_numbers


class ProofScreen(MainScreen):
    HELP = """
    The proof of Theorem 1.3 in Yuster's paper, a page at a time, worked on the tournament and the
    order π that Explore holds. The line at the bottom is the whole proof, with this page's part
    lit; ≲ means at most, for large n. Larger k and the experiments follow. Each page is also a
    command: tourinv bounds --help.
    """
    MODE = "proof"
    CSS_PATH = "screen.tcss"
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(
            "down", "page(1)", "page", key_display="↑↓", tooltip="The next or the previous page"
        ),
        Binding("up", "page(-1)", show=False),
        Binding("home", "page(-99)", show=False),
        Binding("end", "page(99)", show=False),
        Binding("right", "slide(1)", key_display="←→", tooltip="Step through this page"),
        Binding("left", "slide(-1)", show=False),
        Binding("enter", "offer", tooltip="Do what the page offers"),
        Binding("r", "reseed", tooltip="Choose other vertices at random"),
        Binding(
            "plus,equals_sign", "resize(1)", key_display="+ -", tooltip="A larger or smaller size"
        ),
        Binding("minus", "resize(-1)", show=False),
        Binding("escape", "stop", "stop", tooltip="Stop the computation"),
        Binding("v", "view", "view", tooltip="Show each panel alone, and then the table"),
        Binding("e", "export", "export", tooltip="Save the table as CSV, or the page for a talk"),
        Binding("s", "settings", "settings", tooltip="Change the page's settings"),
        Binding("x", "explore", "explore", tooltip="Open the page's tournament in Explore"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._jobs = Jobs(self, self._show_progress)
        self._topics, self._index = [OpenTopic(topic) for topic in TOPICS], 0
        self._outline, self._formula = Outline(TOPICS, self._go), Formula(TOPICS)
        self._was_away = True
        self._slide = SlideView()
        self._table = TableView()
        self._page = Container(self._slide, self._table, id="page", classes="panel")

    def body(self) -> ComposeResult:
        yield Horizontal(self._outline, self._page)
        yield self._formula

    @property
    def _topic(self) -> OpenTopic:
        return self._topics[self._index]

    @property
    def _held(self) -> Given:
        state, scores = self.explored, self.explored_scores(3)
        plan = scores.best.with_bound(scores.bound) if scores and scores.best else None
        return Given(state.graph, state.order, plan=plan)

    def on_screen_resume(self) -> None:
        """Catch up with Explore and the runs. A dialog that closes has changed neither."""
        if self._was_away:
            self._was_away = False
            self._go(self._index)

    def on_screen_suspend(self) -> None:
        if self.app.current_mode != self.MODE:
            self._was_away = True
            self._jobs.cancel("run")

    def open(self, wish: OpenProof) -> None:
        """Show the page ``name``, or with ``name/2`` its second slide."""
        name, _, number = wish.page.partition("/")
        for index, topic in enumerate(self._topics):
            if name == topic.experiment.NAME:
                topic.chosen = int(number) - 1 if number else None
                self._go(index)

    def _go(self, index: int) -> None:
        self._index = index
        topic, held = self._topic, self._held
        topic.view = 0
        self._jobs.cancel("run")
        if not topic.is_current(held):
            topic.findings = topic.findings if topic.given == held else None
            topic.given, topic.fault = None, ""
            self._jobs.start("run", lambda: self._follow(topic, held))
        self._outline.show(index)
        self._formula.display = bool(topic.experiment.LIT)
        self._formula.show(index)
        self._show()

    async def _follow(self, topic: OpenTopic, held: Given) -> None:
        experiment = topic.experiment

        def produce(control: Control) -> Iterable[Findings]:
            if experiment.ISOLATED:
                return stream(experiment.run, replace(held, plan=None), control=control)
            return experiment.run(held, control)

        try:
            async for topic.findings in self._jobs.stream("Computing", produce):
                self._show()
        except TourinvError as error:
            topic.findings, topic.fault = None, f"{error} Press [s] to change the settings."
        else:
            topic.given = held
        self._show()

    def _show(self) -> None:
        topic, experiment = self._topic, self._topic.experiment
        shown, numbers = topic.shown, page_numbers(TOPICS)
        place = (
            f"{numbers[experiment.NAME]} of {len(numbers)}"
            if experiment.NAME in numbers
            else experiment.PART
        )
        self._page.border_title = Content.assemble(
            f"{place} · {experiment.TITLE}", (f" · {experiment.PLACE}", "dim not bold")
        )
        self.show_subject(self._subject())
        self._slide.display, self._table.display = shown is not None, shown is None
        self.set_focus(None if shown else self._table)
        if shown:
            self._slide.show(shown)
        else:
            self._table.show(cast(Findings, topic.findings).table)
        self._show_progress()

    def _subject(self) -> str:
        settings = asdict(self._topic.experiment)
        source = self.explored.name if self._topic.reads_explore else settings.get("source")
        sizes = [f"{name}={settings[name]}" for name in "kq" if settings.get(name)]
        return " · ".join(filter(None, [source, *sizes]))

    def _show_progress(self) -> None:
        topic, following = self._topic, self._topics[self._index + 1 : self._index + 2]
        status = "".join(f"↓ {each.experiment.TITLE}" for each in following)
        if topic.given is None and not topic.fault:
            is_running = self._jobs.is_running("run")
            status = str(
                self._jobs.progress or ("Computing…" if is_running else "Stopped: unfinished")
            )
        self._page.border_subtitle = Content(printable(status))
        self.refresh_bindings()

    @property
    def _offer(self) -> Offer | None:
        return self._topic.findings.offer if self._topic.findings else None

    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """The keys, with those whose work depends on the page named by the page."""
        labels = {
            **self._topic.experiment.KEYS._asdict(),
            "offer": self._offer.label if self._offer else "",
        }
        active = super().active_bindings
        for key in ("right", "enter", "r", "plus"):
            if key in active and (label := labels.get(active[key].binding.action.split("(")[0])):
                active[key] = active[key]._replace(
                    binding=replace(active[key].binding, description=label, show=True)
                )
        return active

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        topic, findings = self._topic, self._topic.findings
        return {
            "slide": topic.count > 1,
            "reseed": bool(topic.experiment.KEYS.reseed),
            "resize": bool(topic.experiment.KEYS.resize),
            "view": findings is not None,
            "export": bool(findings and findings.table.columns),
            "explore": bool(findings and findings.source) or topic.reads_explore,
            "stop": self._jobs.is_running("run") and topic.given is None,
        }.get(action, True)

    def action_page(self, step: int) -> None:
        index = min(max(self._index + step, 0), len(self._topics) - 1)
        if index != self._index:
            self._go(index)

    def action_slide(self, step: int) -> None:
        self._topic.turn(step)
        self._show()

    def action_view(self) -> None:
        self._topic.view += 1
        self._show()

    def _change(self, experiment: Experiment) -> None:
        self._topics[self._index] = OpenTopic(experiment, chosen=self._topic.chosen)
        self._go(self._index)

    def action_resize(self, step: int) -> None:
        present = self._topic.experiment
        if (resized := present.resized(step, self._held)) != present:
            self._change(resized)
        else:
            self.notify(f"This page goes no {'larger' if step > 0 else 'smaller'}.", timeout=2)

    def action_reseed(self) -> None:
        present = cast(Any, self._topic.experiment)
        self._change(replace(present, seed=present.seed + 1))

    def action_settings(self) -> None:
        async def ask() -> None:
            if chosen := await questions.ask_settings(self._jobs, self._topic.experiment):
                self._change(chosen)

        self._jobs.start("ask", ask)

    def action_offer(self) -> None:
        if self._offer is None:
            self.action_settings()
        elif not isinstance(self._offer.target, str):
            self.post_message(StartRun(self._offer.target))
        elif self._topic.reads_explore:
            self.post_message(ShowStep(self._offer.target))
        else:
            self.action_explore()

    def action_explore(self) -> None:
        findings = self._topic.findings
        if findings and findings.source:
            options = ReadOptions(seed=(seed := getattr(self._topic.experiment, "seed", 0)))
            self.post_message(
                OpenInExplore(Request(findings.source, options, lambda _: Recipe(seed=seed)))
            )
        else:
            self.app.switch_mode("explore")

    def action_export(self) -> None:
        topic, findings = self._topic, cast(Findings, self._topic.findings)

        async def export() -> None:
            if name := await questions.export(self._jobs, topic.experiment, findings, topic.index):
                self.notify(printable(f"Wrote {name}."), markup=False)

        self._jobs.start("ask", export)

    def action_stop(self) -> None:
        self._jobs.cancel("run")
        self._show_progress()
