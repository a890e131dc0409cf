"""From what a user asks to open to an `Exploration` of it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from tourinv_tui.decycle.plan import Arc
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore import saved
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.formats.options import DEFAULTS, ReadOptions
from tourinv_tui.formats.samples import Sample, samples
from tourinv_tui.formats.source import Loaded, load_bytes, load_source
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.files import user_path
from tourinv_tui.plumbing.text import counted

_MOST_SCORED_ARCS = 20_000


def recipe_of_sample(sample: Sample | None) -> Recipe:
    return Recipe(sample.k, sample.order) if sample else Recipe()


@dataclass(frozen=True)
class Request:
    """What to open, how to read it, and how to plan for it."""

    source: str
    options: ReadOptions = DEFAULTS
    recipe_for: Callable[[Sample | None], Recipe] = recipe_of_sample
    restore: bool = True
    """Whether a saved exploration comes back whole, or gives only its graph."""
    data: bytes | None = field(default=None, repr=False)
    """The content, where it was piped or pasted and cannot be read again."""

    @property
    def origin(self) -> str | bytes:
        return self.source if self.data is None else self.data


@dataclass(frozen=True)
class Opened:
    """The answer to a request, with the reader's warnings."""

    request: Request
    state: Exploration
    notes: tuple[str, ...] = ()
    many: bool = False


def first_sample() -> str:
    return next(iter(samples()))


def open_request(request: Request, control: Control | None = None) -> Opened:
    source, options, path = request.source, request.options, user_path(request.source)
    if request.data is not None:
        name = "standard input" if source == "-" else source
        loaded = load_bytes(request.data, options, name, control)
    elif request.restore and saved.is_saved_exploration(path):
        return Opened(request, saved.read(path, control))
    else:
        loaded = load_source(str(path) if source[:1] == "~" else source, options, control)
    state = Exploration.begin(
        loaded.name, loaded.graph, request.recipe_for(loaded.sample), _about(loaded)
    )
    state = replace(state, both_ways=loaded.both_ways, match_scores=_match_scores(loaded))
    return Opened(request, state, loaded.notes, loaded.many)


def _match_scores(loaded: Loaded) -> dict[Arc, str]:
    """The scores of the source's own arcs, unless those are too many to list as upsets."""
    if loaded.given.arc_count > _MOST_SCORED_ARCS:
        return {}
    arcs = np.argwhere(loaded.given.matrix).tolist()
    return {(u, v): score for u, v in arcs if (score := loaded.match_score(u, v))}


def _about(loaded: Loaded) -> str:
    if loaded.sample:
        return loaded.sample.summary
    absent = loaded.graph.absent_pairs
    without = f"{counted(absent, 'pair')} without an arc; " if absent else ""
    return f"{loaded.name}: {without}{loaded.reading}"
