"""What every topic is: a few settings, and findings that fill in as it runs."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any, ClassVar, NamedTuple, Self, TypeVar

from tourinv_tui.core.orders import Order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.plot import Figure
from tourinv_tui.plumbing.slide import Pane, Slide, Span, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.zeta.spec import Spec

Default = TypeVar("Default", int, str)

THEOREM_1_3, THEOREM_1_4, EXPERIMENTS = "Theorem 1.3", "Theorem 1.4", "Experiments"


class KeyLabels(NamedTuple):
    """What ←→, + and −, and r change on a page. A key with no label does nothing there."""

    slide: str = ""
    resize: str = ""
    reseed: str = ""


class Offer(NamedTuple):
    """What Enter does: start a ζ run, or show a step of the rule with this key in Explore."""

    label: str
    target: Spec | str


@dataclass(frozen=True)
class Findings:
    """What a topic has found: a paragraph and a table for a command, and slides for the app."""

    summary: str
    table: ResultTable
    slides: Sequence[Slide]
    first: int = 0
    """The slide to begin with."""
    offer: Offer | None = None
    picture: Sequence[str] = ()
    """Lines of text that stand in for the slides on the command line."""
    source: str | None = None
    """The tournament that the findings are about, if there is just one and it has a name."""
    details: Mapping[str, Any] = field(default_factory=dict)
    """Further keys of the JSON."""

    def to_json(self) -> dict[str, Any]:
        return {"summary": self.summary, **self.table.to_json(), **self.details}


def so_far(slide: Slide) -> Findings:
    """A slide to read while the rest is computed."""
    return Findings("", ResultTable(), [slide])


def side_by_side(text: str, figures: Mapping[str, Figure]) -> list[Slide]:
    """One slide: a paragraph above figures, by title. Short of room, it shows only the first."""
    panes = [
        Pane(prose(title), figure, optional=index > 0)
        for index, (title, figure) in enumerate(figures.items())
    ]
    return [Slide((Span(text),), [panes])]


def setting(default: Default, help: str, least: int = 0, most: int | None = None) -> Default:
    """Declare a field of an `Experiment`. The form and the command's flags are made from these."""
    return field(default=default, kw_only=True, metadata={"help": help, "range": (least, most)})


def source_setting(default: str, what: str = "The tournament") -> str:
    return field(default=default, metadata={"help": f"{what}: a file, a sample or a generator."})


def seed_setting() -> int:
    return setting(0, "Seeds every random choice.")


@dataclass(frozen=True)
class Experiment(ABC):
    """A topic: a page of Proof, and a command of `tourinv bounds`. Its fields are its settings."""

    NAME: ClassVar[str]
    """The name of its command."""
    TITLE: ClassVar[str]
    PLACE: ClassVar[str]
    """Where the paper treats it."""
    PART: ClassVar[str] = EXPERIMENTS
    """The heading that it stands under in the outline."""
    WORDS: ClassVar[tuple[str, ...]] = ()
    """The terms on the page, each as ``term: meaning``."""
    LIT: ClassVar[tuple[str, ...]] = ()
    """The parts of the running formula that the page is about."""
    KEYS: ClassVar[KeyLabels] = KeyLabels()
    READS_RUNS: ClassVar[bool] = False
    """Whether the findings depend on the user's runs, and so may change at any time."""
    ISOLATED: ClassVar[bool] = False
    """Whether it has long stretches with no checkpoint, so that the app gives it a process."""

    def __post_init__(self) -> None:
        for entry in fields(self):
            if isinstance(entry.default, int):
                typed = str(getattr(self, entry.name))
                number = whole_number(typed, entry.name, *entry.metadata["range"])
                object.__setattr__(self, entry.name, number)
            elif not isinstance(getattr(self, entry.name), str):
                raise InputError(f"{entry.name} is a text, such as {entry.default!r}.")

    @abstractmethod
    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        """Yield findings as they fill in; the last are complete. `held` is what Explore holds."""

    def resized(self, step: int, held: Given) -> Self:
        """The topic at the next larger (1) or smaller (−1) size, or as it is at the end."""
        return self


@dataclass(frozen=True)
class GraphExperiment(Experiment):
    """A topic about one graph: its `source` or, where that is empty, the graph of Explore."""

    SAMPLES: ClassVar[tuple[int, ...]] = (20, 50, 100, 200, 500, 1000, 2000)
    """The sizes of the random tournaments that stand in when n is raised."""
    source: str = source_setting("random:12")
    seed: int = seed_setting()

    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        given = held if held and not self.source else Given.load(self.source, self.seed, control)
        for findings in self.run_on(given, control):
            yield replace(findings, source=findings.source or given.source)

    @abstractmethod
    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        """Yield the findings for this graph and order as they fill in."""

    def resized(self, step: int, held: Given) -> Self:
        larger = [f"random:{n}" for n in self.SAMPLES if n > held.graph.n]
        return replace(self, source=beside(self.source, ["", *larger], step))


def beside(present: Default, ladder: Sequence[Default], step: int) -> Default:
    """The next or the previous rung of a ladder. From anywhere else, its first."""
    if present not in ladder:
        return ladder[0]
    return ladder[min(max(ladder.index(present) + step, 0), len(ladder) - 1)]


def random_orders(n: int, count: int, seed: int, control: Control) -> Iterator[Order]:
    generator = random_stream(seed, "orders")
    for done in range(count):
        if done % max(count // 1000, 1) == 0:
            control.checkpoint("Trying random orders", done / count)
        yield tuple(generator.permutation(n).tolist())
