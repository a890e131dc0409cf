"""The packings behind one small tournament's ζ, arranged for reading."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.apart import computed_apart
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value
from tourinv_tui.zeta.witness import FamilyWitness, ProductWitness, ZetaWitness


@dataclass(frozen=True)
class Group:
    """The weighted triangles of one Q_L(σ), or those of Q×[p] over one transitive triple."""

    name: str
    triangles: tuple[tuple[str, Fraction], ...]
    order: Order | None = None

    @property
    def value(self) -> Fraction:
        return sum((weight for _, weight in self.triangles), Fraction())


@dataclass(frozen=True)
class ArrangedPacking:
    summary: str
    group_heading: str
    value_heading: str
    groups: tuple[Group, ...]


def find_packing(tournament: Tournament, spec: Spec, control: Control) -> ArrangedPacking:
    """Compute the packings of a tournament, in a child process that can be stopped at once."""
    return arrange(
        tournament, spec, computed_apart(tournament_value, tournament, spec, control=control)
    )


def arrange(tournament: Tournament, spec: Spec, witness: ZetaWitness) -> ArrangedPacking:
    exactness = "exactly" if witness.zeta == witness.upper else "rounded down"
    if isinstance(witness, FamilyWitness):
        summary = (
            f"The best orthogonal family tried ({spec.describe()}) has {len(witness.members)} "
            f"orders σ. The mean of ν*(Q_L(σ)) over them is {witness.zeta}, {exactness}."
        )
        return ArrangedPacking(summary, "σ", "ν*", tuple(_by_order(tournament, witness)))
    summary = (
        f"ν*(Q×[{witness.positions}]) = {witness.value}, so this tournament's ζ is "
        f"{witness.zeta}, {exactness}. {spec.caveat}"
    )
    return ArrangedPacking(
        summary, "Transitive triple", "Weight", tuple(_by_triple(tournament, witness))
    )


def _by_order(tournament: Tournament, witness: FamilyWitness) -> Iterator[Group]:
    for member in witness.members:
        triangles = tuple(
            ("→".join(tournament.labels_of(triple)), weight) for triple, weight in member.triangles
        )
        yield Group(" ".join(tournament.labels_of(member.order)), triangles, member.order)


def _by_triple(tournament: Tournament, witness: ProductWitness) -> Iterator[Group]:
    found: defaultdict[str, list[tuple[str, Fraction]]] = defaultdict(list)
    for triple, positions, weight in sorted(witness.triangles):
        labels = tournament.labels_of(triple)
        corners = (f"({label},{i + 1})" for label, i in zip(labels, positions, strict=True))
        found["→".join(labels)].append((" ".join(corners), weight))
    return (Group(name, tuple(triangles)) for name, triangles in found.items())
