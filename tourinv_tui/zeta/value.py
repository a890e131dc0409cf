"""The ζ of one tournament, with its proof."""

from collections.abc import Iterator

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.witness import ZetaWitness


def tournament_value(
    tournament: Tournament, spec: Spec, control: Control | None = None
) -> ZetaWitness:
    """The value that a run with this `spec` gives the tournament, labelled as it is.

    >>> from tourinv_tui.core.generators import transitive
    >>> tournament_value(transitive(5), Spec(5, "product")).value
    Fraction(20, 1)
    """
    if tournament.n != spec.q:
        raise InputError(f"The tournament has {tournament.n} vertices, but q is {spec.q}.")
    if spec.grows:
        raise InputError("The method grow gives no single tournament's value; product does.")
    control = control or Control()
    control.checkpoint("Loading the solver")
    from tourinv_tui.zeta.search import method_for

    return method_for(spec).witness(int(tournament.bits, 2), control)


def stream_value(tournament: Tournament, spec: Spec, control: Control) -> Iterator[ZetaWitness]:
    """`tournament_value` in the form that `plumbing.isolated.stream` runs."""
    yield tournament_value(tournament, spec, control)
