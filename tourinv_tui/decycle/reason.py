"""A lower bound on inv_k, and the reason why it holds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.decycle.witnesses import Unexplained, Witness


@dataclass(frozen=True)
class Reason:
    """Why a lower bound on inv_k holds: its `kind`, a `text`, and the `witness` that it rests on.

    >>> from tourinv_tui import api
    >>> reason = api.solve(api.load("cycle:3")).reason
    >>> reason.kind, reason.witness.cycles
    ('separate_cycles', ((0, 1, 2),))
    >>> reason.text
    'There is a directed cycle, so at least 1 inversion is needed.'
    """

    witness: Witness
    k: SetSize

    @property
    def kind(self) -> str:
        """The kind of witness, such as ``disjoint_cycles``, ``parity`` or ``search``."""
        return self.witness.kind

    @property
    def text(self) -> str:
        """A few sentences with this graph's figures. They hold no labels."""
        return self.witness.text(self.k)

    @property
    def proof(self) -> str:
        """A paragraph on why any witness of this kind gives a bound."""
        return self.witness.proof

    def __repr__(self) -> str:
        return f"<Reason {self.kind}: {self.text}>"


class Bound(NamedTuple):
    """A lower bound on inv_k, for the k of its reason."""

    value: int
    reason: Reason

    @classmethod
    def of(cls, witness: Witness, k: SetSize) -> Bound:
        """The bound that the witness gives for this k."""
        value = witness.bound(k)
        return cls(value, Reason(witness if value else Unexplained(), k))

    def at(self, k: SetSize) -> Bound:
        """What follows for another k: as much or more for a smaller one, and less for a larger."""
        return Bound.of(self.reason.witness, k)


NO_BOUND = Bound.of(Unexplained(), ANY)


def highest(*bounds: Bound) -> Bound:
    """The highest of the bounds. Among equals it is the first, so list the plainest first."""
    return max(bounds, key=lambda bound: bound.value)
