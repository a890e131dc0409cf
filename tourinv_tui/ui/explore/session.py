"""What the Explore screen shows, and the one place where it changes."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from textual.screen import Screen

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.decycle.strategies import improving_plans
from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.exploration import START, Exploration
from tourinv_tui.explore.history import History
from tourinv_tui.explore.opening import Opened, Request
from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.explore.scores import Scoreboard, Scores
from tourinv_tui.plumbing.control import Control
from tourinv_tui.ui.explore.answerer import Answerer
from tourinv_tui.ui.explore.solver import Solver
from tourinv_tui.ui.explore.view import Shown, View
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.zeta.spec import Spec

Reply = TypeVar("Reply")
Travel = Callable[[Exploration], Exploration]


class Session:
    """The explorations with their history, the view, and the jobs that work on them."""

    def __init__(self, screen: Screen[None], opened: Opened, redraw: Callable[[], None]) -> None:
        self.screen = screen
        self.redraw = redraw
        self.jobs = Jobs(screen, redraw)
        self.opened = opened
        self.history = History(opened.state)
        self.view = View().for_size(opened.state.graph.n)
        self.shown = Shown()
        self._palettes: dict[str, Palette] = {}
        self.message = ""
        self.banner = ""
        self.speed = 2.0
        """Inversions a second, when playing."""
        self.tour_stop: int | None = None
        self.hints: dict[OrientedGraph, Vertices] = {}
        self.failed_request: Request | None = None
        self.saved_as = ""
        self.run_specs: dict[OrientedGraph, Spec] = {}
        """For each tournament that came from a ζ run, what that run computed."""
        self.scoreboard = Scoreboard()
        self.solver = Solver(screen, self.learn)
        self.answerer = Answerer(self)
        self._typed_ahead: list[Travel] = []
        self._scene = Scene(opened.state)
        self._scene_of: object = None

    @property
    def state(self) -> Exploration:
        return self.history.current

    @property
    def answer(self) -> Answer | None:
        return self.answerer.answer

    @property
    def scene(self) -> Scene:
        """The present moment, as all the widgets draw it."""
        state, answer, view = self.state, self.answer, self.view
        if (moment := (state, answer, view.part, view.selection)) != self._scene_of:
            self._scene = AnswerScene(answer, view.part) if answer else Scene(state, view.selection)
            self._scene_of = moment
        return self._scene

    @property
    def palette(self) -> Palette:
        """The present theme's colours. A drawing asks for them hundreds of times."""
        app = self.screen.app
        if app.theme not in self._palettes:
            self._palettes[app.theme] = Palette.of(app)
        return self._palettes[app.theme]

    @property
    def scores(self) -> Scores:
        return self.scoreboard.of(self.state.graph, self.state.recipe.k)

    async def ask(self, dialog: Screen[Reply]) -> Reply:
        self.jobs.cancel("play")
        return await self.jobs.ask(dialog)

    def say(self, message: str) -> None:
        self.message = message
        self.redraw()

    def look(self, view: View, message: str = "") -> None:
        if view.selection:
            self.answerer.close()
        self.view = view
        self.say(message)

    def travel(self, go: Travel) -> None:
        """Move along the steps. A key pressed while they are being planned acts when they come."""
        self.answerer.close()
        if self.tour_stop is None:
            self.banner = ""
        if not self.state.awaits_plan:
            self.history.current = go(self.state)
            self.look(replace(self.view, selection=frozenset()))
            return
        self._typed_ahead.append(go)
        if not self.jobs.is_running("plan"):
            self.jobs.start("plan", self._plan)

    def change(self, state: Exploration, message: str = "", *, undoable: bool = True) -> None:
        before = self.state
        if undoable:
            self.history.record(state)
        else:
            self.history.current = state
        self._settle(before, message)

    def undo(self) -> None:
        before = self.state
        self._settle(before, "Undone." if self.history.undo() else "There is nothing to undo.")

    def redo(self) -> None:
        before = self.state
        self._settle(before, "Redone." if self.history.redo() else "There is nothing to redo.")

    def start(self) -> None:
        self._settle(None, self.message)

    def _settle(self, before: Exploration | None, message: str) -> None:
        """Drop whatever was meant for the state before, and plan for this one if need be."""
        state = self.state
        if state is not before:
            for job in ("plan", "play"):
                self.jobs.cancel(job)
            if not (self.answer and self.answer.state is state):
                self.answerer.close()
                self.jobs.cancel_others("command")
            self._typed_ahead.clear()
            self.view = replace(self.view, selection=frozenset())
            if before is not None:
                self._leave(before)
            if state.awaits_plan:
                self.jobs.start("plan", self._plan)
            else:
                self._score()
            self.solver.follow(state.graph, state.recipe, self.scores)
        self.say(message)

    def _score(self) -> None:
        """For steps that no strategy has just reported: saved, undone, or the user's own."""
        state, scores = self.state, self.scores

        async def bound() -> None:
            work = partial(quick_bound, state.graph, state.recipe.k)
            scores.prove(await self.jobs.call("Finding a lower bound", work))
            self.learn()

        if state.is_complete:
            scores.note(state.as_plan(0))
        if not scores.lower_bound and not state.graph.is_acyclic:
            self.jobs.start("bound", bound)

    def learn(self) -> None:
        """Show what has just become known."""
        self.answerer.catch_up()
        self.redraw()

    def _leave(self, before: Exploration) -> None:
        state = self.state
        if (state.graph, state.recipe.k) != (before.graph, before.recipe.k):
            self.hints.clear()
        if state.graph.labels != before.graph.labels:
            self.view = self.view.for_size(state.graph.n)

    async def _plan(self) -> None:
        await self.screen.wait_for_refresh()  # The planner's thread would slow that frame down.
        base, scores = self.state, self.scores

        def produce(control: Control) -> Iterator[tuple[Plan, Exploration]]:
            for plan in improving_plans(base.graph, base.recipe, control):
                # A search over all orders does not fall behind what is known already.
                is_free = base.recipe.method.searches and base.recipe.order == "best"
                known = scores.best if is_free else None
                shown = known if known and known.count < plan.count else plan
                yield plan, base.with_plan(shown, control)

        async for plan, planned in self.jobs.stream("Planning", produce):
            scores.note(plan)
            # A better plan must not be swapped in under a user who is stepping through.
            if self.state.cursor == START:
                self.history.current = planned
            while self._typed_ahead:
                self.history.current = self._typed_ahead.pop(0)(self.state)
            self.learn()
