"""From what a user asks to open to an `Exploration` of it."""

from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore import saved
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.formats.options import DEFAULTS, ReadOptions
from tourinv_tui.formats.samples import Sample, samples
from tourinv_tui.formats.source import load_source
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.files import user_path
from tourinv_tui.plumbing.text import counted


def recipe_of_sample(sample: Sample | None) -> Recipe:
    return Recipe(sample.k, sample.order) if sample else Recipe()


@dataclass(frozen=True)
class Request:
    source: str
    options: ReadOptions = DEFAULTS
    recipe_for: Callable[[Sample | None], Recipe] = recipe_of_sample
    restore: bool = True
    """Whether a saved exploration comes back whole, or gives only its tournament."""


@dataclass(frozen=True)
class Opened:
    request: Request
    state: Exploration
    notes: tuple[str, ...] = ()
    many: bool = False


def first_sample() -> str:
    return next(iter(samples()))


def open_request(request: Request, control: Control | None = None) -> Opened:
    path = user_path(request.source)
    if request.restore and saved.is_saved_exploration(path):
        return Opened(request, saved.read(path, control))
    loaded = load_source(
        str(path) if request.source[:1] == "~" else request.source, request.options, control
    )
    decided = ""
    if loaded.undecided:
        pairs = counted(loaded.undecided, "drawn or missing pair")
        decided = f"{pairs} decided by the rule {request.options.ties}; "
    about = loaded.sample.summary if loaded.sample else f"{loaded.name}: {decided}{loaded.reading}"
    recipe = request.recipe_for(loaded.sample)
    state = Exploration.begin(loaded.name, loaded.graph, recipe, about)
    return Opened(request, state, loaded.notes, loaded.many)
