"""A run's table: one row for each graph that it singles out. `runs.query` reads the rows."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.sweep.rows import Block
from tourinv_tui.zeta.spec import Spec


@dataclass(frozen=True)
class RunTable:
    """What a run's rows are, and how one of them opens."""

    title: str
    """Which graphs these are, such as ``19 tournaments with inv_3 = 6``."""
    count: int
    note: str = ""
    """What the table leaves out, or why it is empty."""
    k: SetSize | None = None
    """If given, a row opens with a shortest plan for this k."""
    packing: Spec | None = None
    """If given, a row opens with the packing that this ζ computation gives it."""
    held: Block | None = field(default=None, compare=False)
    """All the rows, where they are few and come from the run's result, not from its chunks."""
    meanings: Mapping[str, str] = field(default_factory=dict)
    """What the columns that a sweep does not have mean."""
