"""What a screen may ask of the app. A screen posts a message, and so never imports the app."""

from dataclasses import dataclass

from textual.message import Message

from tourinv_tui.decycle.plan import Plan
from tourinv_tui.explore.opening import Request
from tourinv_tui.zeta.spec import Spec


@dataclass
class OpenInExplore(Message):
    """A request to go to Explore and open a source there."""

    request: Request
    spec: Spec | None = None
    """The ζ run whose packing of that tournament is to be shown too."""
    plan: Plan | None = None
    """A plan for it that is already known, and that is to be shown."""
