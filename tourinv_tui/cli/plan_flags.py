"""The flags that choose a plan, shared by `tourinv decycle` and by the app."""

from dataclasses import dataclass
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.decycle.strategies import (
    DEFAULT_TIME_LIMIT,
    STRATEGIES,
    Recipe,
    default_strategy,
    strategy_named,
)
from tourinv_tui.formats.samples import Sample


@Parameter(name="*", group=Group("Building the plan"))
@dataclass(frozen=True, kw_only=True)
class PlanFlags:
    k: Annotated[
        str | None,
        Parameter(
            name="-k",
            allow_leading_hyphen=True,
            help="The most vertices in one set: 2 or more, or any. Default: 3, or a sample's own.",
        ),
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
        str | None,
        Parameter(
            help=" ".join(f"{key}: {way.description}." for key, way in STRATEGIES.items())
            + " paper unless told, but best for -k any."
        ),
    ] = None
    no_cliques: Annotated[
        bool, Parameter(help="Skip the paper's clique phase, to see more of its lemmas.")
    ] = False
    time_limit: Annotated[
        float, Parameter(help="Seconds for the strategy best or the order best.")
    ] = DEFAULT_TIME_LIMIT

    def recipe(self, seed: int, sample: Sample | None = None) -> Recipe:
        """The recipe of these flags. What was not told comes from the sample, or by default."""
        k = (sample or Recipe).k if self.k is None else parse_k(self.k)
        strategy = strategy_named(default_strategy(k) if self.strategy is None else self.strategy)
        order = self.order
        if order is None:
            planted = sample.order if sample and not strategy.searches else None
            order = planted or strategy.default_order
        return Recipe(k, order, strategy.key, not self.no_cliques, seed, self.time_limit)


NO_PLAN_FLAGS = PlanFlags()
