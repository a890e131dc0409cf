"""The flags that choose a plan, shared by `tourinv decycle` and by the app."""

from dataclasses import dataclass
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.decycle.strategies import DEFAULT_TIME_LIMIT, Recipe, default_order
from tourinv_tui.formats.samples import Sample


@Parameter(name="*", group=Group("Building the plan"))
@dataclass(frozen=True, kw_only=True)
class PlanFlags:
    k: Annotated[
        int | None,
        Parameter(name="-k", help="The most vertices in one set: 3, or what a sample is made for."),
    ] = None
    order: Annotated[
        str | None,
        Parameter(
            allow_leading_hyphen=True,
            help="π: identity, reverse, random, score, best, or labels separated by commas. "
            "Unless told, paper takes random (or a sample's own) and best takes best.",
        ),
    ] = None
    strategy: Annotated[
        str, Parameter(help="paper follows the proofs; best searches for a short plan.")
    ] = "paper"
    no_cliques: Annotated[
        bool, Parameter(help="Skip the paper's clique phase, to see more of its lemmas.")
    ] = False
    time_limit: Annotated[
        float, Parameter(help="Seconds for the strategy best or the order best.")
    ] = DEFAULT_TIME_LIMIT

    def recipe(self, seed: int, sample: Sample | None = None) -> Recipe:
        """Fill in what was not told: from the sample, if SOURCE is one, or else the defaults."""
        k, order = self.k, self.order
        if k is None:
            k = sample.k if sample else Recipe.k
        if order is None:
            planted = sample.order if sample and self.strategy == "paper" else None
            order = planted or default_order(self.strategy)
        return Recipe(k, order, self.strategy, not self.no_cliques, seed, self.time_limit)


NO_PLAN_FLAGS = PlanFlags()
