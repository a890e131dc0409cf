"""Putting the answer on show, and keeping it up with the search."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tourinv_tui.decycle.rankings import optimal_rankings
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore.answer import Answer
from tourinv_tui.ui.messages import GoBack

if TYPE_CHECKING:
    from tourinv_tui.ui.explore.session import Session


class Answerer:
    """From `open` until the exploration changes, it loads each shorter plan as the answer."""

    def __init__(self, session: "Session") -> None:
        self._session = session
        self.answer: Answer | None = None
        """The answer on show, if there is one."""
        self._is_open = self._is_undoable = self._is_visit = False
        self._recipes: tuple[Recipe, Recipe] | None = None
        """The recipe of the last answer, and the user's own that it displaced."""
        self._loaded: tuple[int, bool] | None = None
        """The count of the plan that was last loaded, and whether it was known to be optimal."""

    @property
    def users_recipe(self) -> Recipe:
        """The present recipe, unless only an answer has put that one in the user's place."""
        present = self._session.state.recipe
        return self._recipes[1] if self._recipes and self._recipes[0] is present else present

    def open(self, *, is_undoable: bool = False, is_visit: bool = False) -> None:
        """Search for the answer, and show it as soon as there is a plan.

        It `is_undoable` already if the caller has just made a change that leaving should undo.
        Leaving a visit from another screen goes back there.
        """
        session = self._session
        session.jobs.cancel("play")
        self._is_open, self._loaded = True, None
        self._is_undoable, self._is_visit = is_undoable, is_visit
        session.solver.search(session.state.graph, session.state.recipe, session.scores)
        self.catch_up()

    def close(self) -> None:
        """Take the answer off the screen. Its plan stays."""
        self._is_open, self.answer = False, None
        self._session.jobs.cancel("answer")

    def leave(self) -> None:
        """Go back to what was on show before the answer."""
        session = self._session
        if self._is_visit:
            session.screen.post_message(GoBack())
        elif self._is_undoable:
            session.undo()
        self.close()
        session.say("")

    def catch_up(self) -> None:
        """Load the shortest plan, if the answer is open and has not got it yet."""
        scores = self._session.scores
        if self._is_open and scores.best and self._loaded != (scores.best.count, scores.is_optimal):
            self._loaded = scores.best.count, scores.is_optimal
            self._session.jobs.start("answer", self._load)

    async def _load(self) -> None:
        session = self._session
        before, plan = session.state, session.scores.best
        assert plan is not None
        is_on_show = before.order == plan.order and before.timeline.steps == plan.steps
        answer = await session.jobs.call(
            "Loading", lambda c: Answer.of(before.after(0) if is_on_show else before.adopt(plan, c))
        )
        part = answer.part_at(before.time - 1) if is_on_show else 0
        part = session.view.part if is_on_show and self.answer else part
        session.view, self.answer = replace(session.view, part=part), answer
        self._recipes = answer.state.recipe, self.users_recipe
        session.change(answer.state, undoable=not self._is_undoable)
        self._is_undoable = True
        if answer.is_ranking and session.scores.is_optimal:
            counting = partial(optimal_rankings, before.graph)
            rankings = await session.jobs.call("Counting the rankings", counting)
            self.answer = replace(answer, rankings=rankings)
            session.redraw()
