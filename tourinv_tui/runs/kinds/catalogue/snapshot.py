"""A ζ run over a catalogue at one moment, and what is said of it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kinds.catalogue import views
from tourinv_tui.runs.kinds.zeta import POSITION, WORST, ZETA_TERMS, ZetaSnapshot
from tourinv_tui.runs.views import RunView, Term
from tourinv_tui.zeta.catalogue.extent import Extent

_LP = Term(
    "LP",
    "a linear program. It packs triangles, whole or in fractions, so that no arc is used more than "
    "once in all. Its value is the most that can be packed.",
    "packing",
)
_FAMILY_TERMS = (
    _LP,
    Term(
        "family, trial",
        "q(q−1) orders, in which each pair of vertices takes each pair of places once; one "
        "family tried.",
        "hypergraph",
    ),
    Term("ζ(Q)", "the mean LP value over the orders of the best family tried.", "packing"),
)


@dataclass(frozen=True)
class CatalogueSnapshot(ZetaSnapshot):
    """A run over a catalogue, at one moment."""

    extent: Extent
    threshold: Fraction | None
    """The lowest value seen anywhere. Tournaments proven to lie above it are passed over."""
    candidates: tuple[str, ...]
    """The likely worst tournaments, which were tried first and gave the first `threshold`."""

    @property
    def done(self) -> int:
        return self.result.count

    @property
    def total(self) -> int:
        return self.extent.total

    @property
    def worst(self) -> tuple[str, ...]:
        return self.result.worst or self.candidates

    @property
    def lowest_so_far(self) -> Fraction | None:
        return self.threshold if self.result.lowest is None else self.result.lowest

    @property
    def complete(self) -> bool:
        return self.extent.complete

    @property
    def about(self) -> str:
        q = self.spec.q
        if self.spec.positions:
            one = (
                f"For a tournament Q on {q} vertices, ζ(Q) measures how well triangles pack into "
                f"the arcs that point right, as the vertices move over {self.spec.p} positions in "
                "a row. That is one linear program (LP)."
            )
        else:
            one = (
                f"For a tournament Q on {q} vertices and one order, a linear program (LP) packs "
                "the arcs that point right with the most triangles. ζ(Q) averages that number "
                "over a family of orders."
            )
        return f"{one} {self.why_least}"

    @property
    def terms(self) -> tuple[Term, ...]:
        triangle, *rest = ZETA_TERMS
        return triangle, *((POSITION, _LP) if self.spec.positions else _FAMILY_TERMS), *rest

    @property
    def effort(self) -> tuple[str, ...]:
        return (f"{counted(self.result.lps, 'LP')} solved by cvxpy",)

    @property
    def economy(self) -> str:
        cleared, exact = self.result.cleared, self.done - self.result.cleared
        if not self.spec.screens and self.spec.positions:
            return "No LP was left out, except that Q, its relabellings and its reverse share one."
        if not self.spec.screens:
            return (
                "Each LP that came up was solved. A Q needs no further families once one mean is "
                f"above the lowest, as happened for {cleared:,}."
            )
        return (
            f"No more LPs were needed: quicker packings put {counted(cleared, 'tournament')} above "
            f"the lowest. The other {exact:,} took an LP only where no packing was plainly best."
        )

    @property
    def views(self) -> tuple[RunView, ...]:
        if self.spec.positions:
            return views.SPREAD, WORST
        return views.LP_VALUES, views.ONE_LP, views.SPREAD, views.ORDERS, WORST

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"cleared": self.result.cleared, "lps": self.result.lps}
