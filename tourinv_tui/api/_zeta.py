"""Proven values of ζ: of one tournament, and from a certificate."""

import os
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Literal

from tourinv_tui.api._graphs import checked
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import require_tournament
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.proof.checking import check_certificate, read_certificate
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value


@dataclass(frozen=True)
class Zeta:
    """A proven value of ζ, as `zeta_value` and `zeta_verify` return it.

    ζ(Q) measures how well triangles pack into the arcs of a small tournament Q that point left to
    right, over a family of orders. If every tournament on q vertices has ζ(Q) ≥ ζ, then
    inv_3(n) ≤ (c + o(1))·n² with c = 1/8 − ζ / (2q(q−1)).

    Attributes:
        zeta: The value.
        rounded_down: Whether it was rounded down, and so is only a lower bound.
        constant: The c above, if that bound has been proved; otherwise None.
        exact: Whether the value was shown to be attained. If not, only ζ ≥ `zeta` is proven.

    >>> from tourinv_tui import api
    >>> value = api.zeta_value(api.load("carousel:5"))
    >>> value.zeta, value.rounded_down, value.constant
    (Fraction(3, 4), False, None)
    """

    zeta: Fraction
    rounded_down: bool
    constant: Fraction | None = None
    exact: bool = field(default=False, compare=False)

    def __repr__(self) -> str:
        constant = f", c = {self.constant}" * (self.constant is not None)
        return f"<Zeta: ζ {'=' if self.exact else '≥'} {self.zeta}{constant}>"


def zeta_value(
    tournament: OrientedGraph,
    method: str = "paper",
    *,
    trials: int | Literal["all"] | None = None,
    positions: int | None = None,
    seed: int = 0,
) -> Zeta:
    """Compute the ζ of one small tournament. `Zeta` says what it measures.

    Args:
        tournament: A `Tournament` on 3 to 11 vertices.
        method: ``"paper"`` (Algorithm 1 of the paper) and ``"families"`` (which also relabels the
            vertices) take the best of many orthogonal families of orders, and need 4, 5, 7, 8, 9 or
            11 vertices. ``"product"`` solves one larger LP. It is the strongest, but rests on a
            bound that is this project's own and is not peer-reviewed.
        trials: How many families to try, or ``"all"``; 1,000 by default. Not for ``"product"``.
        positions: For ``"product"``: from 3 to 20, by default the number of vertices.
        seed: The seed that chooses the families.

    Raises:
        InputError: The graph has a pair without an arc, or the method does not fit its size.

    >>> from tourinv_tui import api
    >>> api.zeta_value(api.load("carousel:5"), "product").zeta
    Fraction(15, 16)
    """
    tournament = require_tournament(checked(tournament), "ζ")
    witness = tournament_value(tournament, Spec(tournament.n, method, trials, positions, seed))
    return Zeta(witness.zeta, witness.zeta != witness.upper, exact=witness.zeta == witness.upper)


def zeta_verify(file: str | os.PathLike[str], *, full: bool = False) -> Zeta:
    """Check a certificate of a ζ run in exact arithmetic, and return what it proves.

    Args:
        file: What `zeta_export` wrote, plain or compressed with xz.
        full: Also prove that no tournament is worse than those listed. Only this proves the bound
            on inv_3, and sets `Zeta.constant`. For a large q it is long work.

    Raises:
        InputError: The file is not a certificate.
        TourinvError: The certificate is invalid. The message gives the first fault.

    >>> from tourinv_tui import api
    >>> api.zeta_export(api.zeta_start(5, wait=True).id, "q5.json")
    >>> api.zeta_verify("q5.json", full=True).constant
    Fraction(43, 400)
    """
    claim = check_certificate(read_certificate(Path(file)), full=full, control=Control()).claim
    return Zeta(claim.zeta, claim.rounded_down, claim.constant if full else None, claim.exact)
