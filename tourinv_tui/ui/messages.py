"""What one screen may ask of another. It posts a message, and so imports no screen and no app."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

from textual.message import Message

from tourinv_tui.decycle.plan import Plan
from tourinv_tui.explore.opening import Request
from tourinv_tui.zeta.spec import Spec

if TYPE_CHECKING:  # The first screen loads nothing of the runs.
    from tourinv_tui.runs.snapshot import RunSpec


class Wish(Message):
    """A request to the screen `MODE`. The app shows that screen and hands this to its `open`.

    The screen that asked stays as it was, and the key bar offers the way back to it.
    """

    MODE: ClassVar[str]

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.handler_name = Wish.handler_name


class GoBack(Message):
    """A request to return to the screen whose wish led here, if there is one."""


@dataclass
class OpenInExplore(Wish):
    """A request to open a source in Explore."""

    MODE = "explore"
    request: Request
    spec: Spec | None = None
    """The ζ run whose packing of that tournament is to be shown too."""
    plan: Plan | None = None
    """A plan for it that is already known, and that is to be shown."""
    answer: bool = False
    """Whether to open on the answer: a shortest plan, and why none is shorter."""


@dataclass
class ShowStep(Wish):
    """A request that Explore show the first step of a rule in the paper's plan for k = 3."""

    MODE = "explore"
    rule: str


@dataclass
class OpenProof(Wish):
    """A request to show a page of Proof, by its name."""

    MODE = "proof"
    page: str


@dataclass
class StartRun(Wish):
    """A request to start the run `spec`, or else to show the form of `starter` with `values`."""

    MODE = "runs"
    spec: "RunSpec | None" = None
    starter: str = ""
    values: Mapping[str, str] = field(default_factory=dict)
