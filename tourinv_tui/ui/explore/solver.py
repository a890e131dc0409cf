"""The search for inv_k in the background. It fills the scoreboard, and moves nothing on screen."""

import asyncio
import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from textual.screen import Screen

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.search.best import BEST
from tourinv_tui.decycle.strategies import STRATEGIES, Recipe, improving_plans
from tourinv_tui.exact.solve import improving_solutions
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.ui.jobs import Jobs

_MOST_SOLVED_UNASKED = 24
_TURNS_UNASKED = 300
"""About ten seconds. A budget of work, unlike one of time, lets a first compile finish."""
_SECONDS_ASKED = 600.0
_SECONDS_OF_PAUSE = 0.25
"""The screen is drawn first, and a run of edits starts only one search."""


class Solver:
    """One search at a time: a brief one that starts by itself, or a long one that was asked for."""

    def __init__(self, screen: Screen[None], on_news: Callable[[], None]) -> None:
        self._jobs, self._on_news = Jobs(screen, self._on_progress), on_news
        self._subject: Scores | None = None
        self._asked = False
        self._activity = ""
        self._tried: set[Scores] = set()

    @property
    def is_searching(self) -> bool:
        return self._subject is not None

    @property
    def progress(self) -> Progress | None:
        """What a search is doing, if it was asked for or is held up by the compiler."""
        progress = self._jobs.progress if self.is_searching else None
        is_told = progress and (self._asked or progress.activity.startswith("Compiling"))
        return progress if is_told else None

    def follow(self, graph: OrientedGraph, recipe: Recipe, scores: Scores) -> None:
        """Turn to what is on show: drop a search for anything else, and solve it if it is small."""
        if scores is self._subject:
            return
        self._drop()
        is_wanted = os.environ.get("TOURINV_AUTOSOLVE") != "0" and graph.n <= _MOST_SOLVED_UNASKED
        if is_wanted and not scores.is_optimal and scores not in self._tried:
            self._start(graph, recipe, scores, asked=False)

    def search(self, graph: OrientedGraph, recipe: Recipe, scores: Scores) -> None:
        """Search at length, unless that is under way. Each strategy gets its turn first."""
        is_done = scores.is_optimal and not _missing(scores)
        if not is_done and not (scores is self._subject and self._asked):
            self._start(graph, recipe, scores, asked=True)

    def stop(self) -> bool:
        """Stop a search that the user knows of, and return whether there was one."""
        if self._subject is None or not (self._asked or self.progress):
            return False
        self._tried.add(self._subject)
        self._drop()
        return True

    def _drop(self) -> None:
        self._subject = None
        self._jobs.cancel("solve")

    def _start(self, graph: OrientedGraph, recipe: Recipe, scores: Scores, *, asked: bool) -> None:
        async def flow() -> None:
            await asyncio.sleep(0 if asked else _SECONDS_OF_PAUSE)
            plans = partial(_ever_better, graph, recipe, scores, asked)
            try:
                async for plan in self._jobs.stream("Searching", plans):
                    scores.note(plan)
                    self._on_news()
            except Exception:
                self._subject = None
                raise
            self._tried.add(scores)
            self._subject = None
            self._on_news()

        self._subject, self._asked = scores, asked
        self._jobs.start("solve", flow)

    def _on_progress(self) -> None:
        if (activity := str(self.progress or "")) != self._activity:
            self._activity = activity
            self._on_news()


def _missing(scores: Scores) -> list[str]:
    """The strategies that have no plan to compare yet."""
    return [key for key in STRATEGIES if key != BEST.key and key not in scores.built]


def _ever_better(
    graph: OrientedGraph, recipe: Recipe, scores: Scores, asked: bool, control: Control
) -> Iterator[Plan]:
    for key in _missing(scores) if asked else ():
        order = None if recipe.order == "best" else recipe.order
        yield from improving_plans(graph, replace(recipe, strategy=key, order=order), control)
    if not scores.is_optimal:
        for solution in improving_solutions(
            graph,
            recipe.k,
            time_limit=_SECONDS_ASKED,
            work=None if asked else _TURNS_UNASKED,
            seed=recipe.seed,
            control=control,
            isolated=True,
        ):
            yield solution.plan
            if scores.is_optimal:
                return
