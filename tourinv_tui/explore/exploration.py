"""The state of the explorer. It is immutable, so undoing is going back to an earlier one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.invented import Invented
from tourinv_tui.core.orders import Order, make_order
from tourinv_tui.decycle.explain import is_lemma
from tourinv_tui.decycle.plan import Arc, Plan, Step
from tourinv_tui.decycle.search.best import BEST
from tourinv_tui.decycle.sizes import ANY, most_vertices
from tourinv_tui.decycle.strategies import STRATEGIES, Recipe
from tourinv_tui.explore.scores import Remembered
from tourinv_tui.explore.timeline import Cursor, Timeline
from tourinv_tui.formats import both_ways
from tourinv_tui.plumbing.control import Control

START = Cursor()
_NAMED_ORDERS = "random", "identity", "reverse", "score"


class Edit:
    """The identity of one change made by hand."""

    def __init__(self, after: Edit | None) -> None:
        self.first: Edit = after.first if after else self
        """Shared by all changes since the graph was opened."""


@dataclass(frozen=True, eq=False)
class Exploration:
    """A graph, an order π, steps that the user or a strategy chose, and a place among them."""

    name: str
    recipe: Recipe
    timeline: Timeline
    cursor: Cursor = START
    own_steps: int = 0
    """How many of the steps, from the first, are the user's line of play."""
    awaits_plan: bool = False
    search_complete: bool = True
    about: str = ""
    """A line on where the graph came from."""
    edit: Edit | None = None
    """The last change made by hand, which would be lost unless it is saved."""
    both_ways: tuple[Arc, ...] = ()
    """The pairs that had an arc each way in the source."""
    match_scores: Mapping[Arc, str] = field(default_factory=dict)
    """The score of each arc that has one in the source, the winner's first."""
    remembered: Remembered = field(default_factory=Remembered)
    """What was known of the graph when it was saved."""

    @classmethod
    def begin(cls, name: str, graph: OrientedGraph, recipe: Recipe, about: str = "") -> Exploration:
        """An exploration with no steps yet. Until a search finds the best order, π is by score."""
        order = recipe.order or recipe.method.default_order
        recipe = replace(recipe, order=order)
        if isinstance(order, str):
            order = make_order(graph, "score" if order == "best" else order, recipe.seed)
        return cls(name, recipe, Timeline(graph, order), awaits_plan=True, about=about)

    def with_recipe(self, recipe: Recipe) -> Exploration:
        """An exploration of this graph under another recipe, with no steps yet."""
        return self.with_graph(self.graph, recipe)

    def with_graph(self, graph: OrientedGraph, recipe: Recipe) -> Exploration:
        """An exploration of this graph, or of another on the same vertices, with no steps yet."""
        return replace(
            self.begin(self.name, graph, recipe, self.about),
            edit=self.edit,
            both_ways=self.both_ways,
            match_scores=self.match_scores,
            remembered=self.remembered if graph is self.graph else Remembered(),
        )

    def adopt(self, plan: Plan, control: Control | None = None) -> Exploration:
        """The exploration at the start of a plan from elsewhere, with a recipe to match."""
        recipe = replace(self.recipe, k=plan.size, strategy=BEST.key, order="best")
        if STRATEGIES.get(plan.strategy, BEST) is not BEST:
            names = sorted(_NAMED_ORDERS, key=self.order_name.__ne__)
            named = (x for x in names if make_order(self.graph, x, recipe.seed) == plan.order)
            recipe = replace(recipe, strategy=plan.strategy, order=next(named, plan.order))
        return replace(self, recipe=recipe).with_plan(plan, control)

    def with_plan(self, plan: Plan, control: Control | None = None) -> Exploration:
        """The exploration at the start of this plan, which replaces all its steps."""
        timeline = Timeline(self.graph, plan.order).continued(0, plan.steps, control)
        return replace(
            self,
            timeline=timeline,
            cursor=START,
            own_steps=0,
            awaits_plan=False,
            search_complete=plan.search_complete,
        )

    @property
    def graph(self) -> OrientedGraph:
        """The graph before the first step."""
        return self.timeline.graph

    @property
    def invented(self) -> Invented | None:
        """The results of the graph that a rule for ties made up, if any."""
        return self.graph.invented

    @property
    def caveats(self) -> list[str]:
        """The sentences that go with every answer about the graph."""
        return both_ways.caveats(self.graph, self.both_ways)

    @property
    def k(self) -> int:
        """The most vertices in one set, as a number even where the recipe's k is ``any``."""
        return most_vertices(self.recipe.k, self.graph.n)

    @property
    def order(self) -> Order:
        """π."""
        return self.timeline.order

    @property
    def order_name(self) -> str:
        """The name of π: ``random``, ``score`` and so on, or ``custom``."""
        order = self.recipe.order
        return order if isinstance(order, str) and order.isalpha() else "custom"

    @property
    def fixed_order(self) -> str | Order | None:
        """The order for a recipe that is to keep this π: its name, unless that means a search."""
        return self.order if self.recipe.order == "best" else self.recipe.order

    @property
    def step(self) -> Step | None:
        """The step at the cursor."""
        return self.timeline.steps[self.cursor.step] if self.timeline.steps else None

    @property
    def time(self) -> int:
        """How many inversions are done."""
        return self.timeline.time_of(self.cursor)

    @cached_property
    def left(self) -> Matrix:
        """T_L(π) now, as a symmetric matrix over the positions in π."""
        return self.timeline.left_at(self.time)

    @cached_property
    def flipped_for_now(self) -> int:
        """How many of the arcs to reverse were in order at the start."""
        return int(np.count_nonzero(self.left > self.timeline.first_left)) // 2

    @cached_property
    def now(self) -> OrientedGraph:
        """The graph at the cursor."""
        return self.timeline.graph_at(self.time)

    @property
    def is_decycled(self) -> bool:
        """Whether no arc is left to reverse at the cursor."""
        return self.timeline.arcs_left[self.time] == 0

    @property
    def is_complete(self) -> bool:
        """Whether the last step leaves no arc to reverse."""
        return self.timeline.arcs_left[-1] == 0

    def as_plan(self, lower_bound: int) -> Plan:
        """The steps as a plan. It is a valid one only if `is_complete`."""
        strategy = "own" if self.own_steps else self.recipe.strategy
        return Plan(
            self.graph,
            self.k,
            self.order,
            self.timeline.steps,
            strategy,
            lower_bound,
            self.search_complete,
            any_size=self.recipe.k == ANY,
        )

    def after(self, time: int) -> Exploration:
        """The exploration with that many inversions done."""
        return replace(self, cursor=self.timeline.cursor_after(time))

    def before_step(self, step: int) -> Exploration:
        """The exploration at the start of that step, or of the nearest one."""
        return replace(self, cursor=Cursor(max(min(step, len(self.timeline.steps) - 1), 0)))

    def at_lemma(self, direction: int) -> Exploration | None:
        """The exploration before the next (1) or the previous (−1) lemma, if there is one."""
        steps, (here, applied) = self.timeline.steps, self.cursor
        if direction > 0:
            candidates = range(here + 1, len(steps))
        else:
            candidates = range(here if applied else here - 1, -1, -1)
        return next((self.before_step(i) for i in candidates if is_lemma(steps[i])), None)
