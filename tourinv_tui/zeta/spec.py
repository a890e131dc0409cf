"""What a ζ computation is asked to do."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any, Literal

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.families.orthogonal import check_family_exists

METHODS = {
    "paper": "Algorithm 1: an LP for each order of many families of orders",
    "families": "like paper, but it relabels the vertices too",
    "product": "one LP a tournament; stronger, but not peer-reviewed",
    "grow": "like product, but it visits only the few that matter; the strongest",
}
PRODUCT_CAVEAT = "The product bound is this project's own, and is not peer-reviewed."

MIN_Q, MAX_Q = 3, 11
MIN_POSITIONS, MAX_POSITIONS = 3, 20
MAX_GROWN_Q, MAX_GROWN_POSITIONS, DEFAULT_GROWN_POSITIONS = 20, 32, 20
DEFAULT_TRIALS = 1000
FIRST_TRIALS = 16
"""How many families are tried together on a tournament, before it may be cleared."""
_MAX_COUNT = 2**63 - 1

TrialCount = int | Literal["all"]


def parse_trials(text: str) -> TrialCount:
    """A number of trials as a user types it: ``1000``, ``1,000`` or ``all``."""
    if text.strip().lower() == "all":
        return "all"
    try:
        return int(text.replace(",", ""))
    except ValueError:
        raise InputError(f"Trials are a whole number or 'all', not {text!r}.") from None


@dataclass(frozen=True)
class Spec:
    """Everything that a result depends on. Defaults are filled in, so equal work compares equal.

    `trials` belongs to `paper` and `families`, `positions` to `product` and `grow`; the other
    stays None. `screens` is the released name for the filters: without them every LP is solved,
    which gives the same result far more slowly.
    """

    q: int
    method: str = "paper"
    trials: TrialCount | None = None
    positions: int | None = None
    seed: int = 0
    catalogue: str | None = None
    screens: bool = True

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError(f"The methods are {', '.join(METHODS)}; not {self.method!r}.")
        _check_range("q", self.q, MIN_Q, MAX_GROWN_Q if self.grows else MAX_Q)
        _check_range("The seed", self.seed, 0, _MAX_COUNT)
        if self.grows and (self.catalogue is not None or not self.screens):
            raise InputError("The method grow reads no catalogue, and has no filters to turn off.")
        if self.method in ("product", "grow"):
            self._settle_positions()
        else:
            self._settle_trials()
        if self.catalogue is not None:
            # Workers and resumed runs start in other directories.
            object.__setattr__(self, "catalogue", str(Path(self.catalogue).expanduser().absolute()))

    def _settle_positions(self) -> None:
        if self.trials is not None:
            raise InputError(f"The method {self.method} makes no trials; paper and families do.")
        if self.positions is None:
            object.__setattr__(self, "positions", DEFAULT_GROWN_POSITIONS if self.grows else self.q)
        most = MAX_GROWN_POSITIONS if self.grows else MAX_POSITIONS
        _check_range("The number of positions", self.positions, MIN_POSITIONS, most)

    def _settle_trials(self) -> None:
        check_family_exists(self.q)
        if self.positions is not None:
            raise InputError(f"The method {self.method} takes no positions; product and grow do.")
        if self.trials is None:
            object.__setattr__(self, "trials", DEFAULT_TRIALS)
        if self.trials != "all":
            _check_range("The number of trials", self.trials, 1, _MAX_COUNT)
        elif self.method == "families" and self.q == MAX_Q:
            raise InputError(
                f"For q = {MAX_Q} there are too many families to try all; give a number of trials."
            )

    @property
    def grows(self) -> bool:
        """Whether the tournaments are grown a vertex at a time, and not read from a catalogue."""
        return self.method == "grow"

    @property
    def p(self) -> int:
        """The number of positions; the orders of a family have q."""
        return self.positions or self.q

    @property
    def caveat(self) -> str | None:
        """What must be said wherever a result of this method is shown."""
        return PRODUCT_CAVEAT if self.positions else None

    def describe(self) -> str:
        """One line, such as ``q = 9 · paper · 1,000 trials · seed 0``."""
        parts = [f"q = {self.q}", self.method]
        if self.positions:
            parts.append(f"{self.p} positions")
        elif self.trials == "all":
            parts.append("all trials")
        else:
            parts += [f"{self.trials:,} trial{'s' * (self.trials != 1)}", f"seed {self.seed}"]
        if self.catalogue is not None:
            parts.append(Path(self.catalogue).name)
        if not self.screens:
            parts.append("every LP")
        return " · ".join(parts)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Spec:
        return cls(**{field.name: data[field.name] for field in fields(cls) if field.name in data})


def _check_range(name: str, value: object, least: int, most: int) -> None:
    if type(value) is not int or not least <= value <= most:
        span = f"from {least} up, below 2^63" if most == _MAX_COUNT else f"from {least} to {most}"
        raise InputError(f"{name} must be a whole number {span}, not {value!r}.")
