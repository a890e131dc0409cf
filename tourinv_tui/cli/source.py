"""The SOURCE argument and the flags on how to read it, which many commands share."""

from dataclasses import dataclass
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.cli.output import progress_bar, warn
from tourinv_tui.core import graph_json
from tourinv_tui.formats.loaded import Loaded
from tourinv_tui.formats.options import ReadOptions, TieRule
from tourinv_tui.formats.source import load_source
from tourinv_tui.plumbing.errors import InputError


def _refuse_flag(_type: object, source: str | None) -> None:
    """A hyphen is allowed so that `-` is; a mistyped flag must not pass for a file's name."""
    if source and source.startswith("-") and source != "-":
        raise ValueError(f"Unknown option {source}. For a file of that name, write ./{source}.")


SOURCE_PARAMETER = Parameter(
    allow_leading_hyphen=True,
    validator=_refuse_flag,
    help="A file, - for standard input, a sample's name, or a generator: random:20, "
    "transitive:8, carousel:9, paley:11, cycle:5, join:A+B, … (`tourinv samples` lists them).",
)
Source = Annotated[str, SOURCE_PARAMETER]


@Parameter(name="*", group=Group("Reading SOURCE"))
@dataclass(frozen=True, kw_only=True)
class SourceFlags:
    seed: Annotated[int, Parameter(help="Seeds every random choice.")] = 0
    index: Annotated[int | None, Parameter(help="Which graph of a file of many, from 0.")] = None
    ties: Annotated[
        TieRule | None,
        Parameter(
            help="For drawn or missing pairs. keep: no arc, so an oriented graph; "
            "first: the vertex listed first wins; random: a coin decides."
        ),
    ] = None
    transpose: Annotated[bool, Parameter(help="Reverse every result: column beats row.")] = False
    format: Annotated[
        str | None, Parameter(help="The file's format, where the content misleads.")
    ] = None
    encoding: Annotated[str | None, Parameter(help="The file's code page, such as cp1250.")] = None
    winner: Annotated[str | None, Parameter(help="The column of winners, by name or number.")] = (
        None
    )
    loser: Annotated[str | None, Parameter(help="The column of losers.")] = None
    teams: Annotated[
        str | None, Parameter(help="The two columns of sides (Home,Away), or one that holds both.")
    ] = None
    score: Annotated[
        str | None, Parameter(help="The two columns of their scores, or one that holds both.")
    ] = None

    def options(self) -> ReadOptions:
        return ReadOptions(
            format=self.format,
            encoding=self.encoding,
            index=self.index,
            ties=self.ties,
            transpose=self.transpose,
            seed=self.seed,
            winner=self.winner,
            loser=self.loser,
            teams=_columns("--teams", self.teams),
            score=_columns("--score", self.score),
        )


NO_FLAGS = SourceFlags()


def _columns(flag: str, names: str | None) -> tuple[str, ...]:
    columns = tuple(name.strip() for name in names.split(",")) if names else ()
    if len(columns) > 2:
        raise InputError(f"{flag} takes one column or two; a number from 1 can stand for a name.")
    return columns


def load(source: str, flags: SourceFlags) -> Loaded:
    """Read SOURCE, and print what the user should know about the reading."""
    with progress_bar() as control:
        loaded = load_source(source, flags.options(), control)
    for note in loaded.notes:
        warn(f"tourinv: {note}")
    return loaded


def caveats_json(loaded: Loaded) -> dict[str, object]:
    """The keys of every JSON answer that say how the graph differs from its source.

    ``invented`` is null, or ``pairs``, ``rule`` and ``seed``; ``both_ways`` lists pairs of labels.
    """
    return {
        "invented": graph_json.invented_json(loaded.graph),
        "both_ways": [loaded.graph.labels_of(pair) for pair in loaded.both_ways],
    }
