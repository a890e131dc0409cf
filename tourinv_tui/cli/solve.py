"""`tourinv solve`: inv_k or inv, exactly or between proven bounds."""

from collections.abc import Iterator
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.decycle import final_order_lines, step_lines, why_lines
from tourinv_tui.cli.interrupt import best_so_far
from tourinv_tui.cli.main import EXIT_INTERRUPTED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, caveats_json, load
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.sizes import inv_name, parse_k
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.exact.report import solution_json
from tourinv_tui.exact.solve import DEFAULT_TIME_LIMIT, Solution, improving_solutions
from tourinv_tui.formats.loaded import Loaded
from tourinv_tui.plumbing.table import ResultTable, TableCell
from tourinv_tui.plumbing.text import counted

_K_HELP = "The most vertices in one set, or any for inv. 3 unless told, or a sample's own."


def solve(
    source: Source,
    /,
    *,
    k: Annotated[str | None, Parameter(name="-k", allow_leading_hyphen=True, help=_K_HELP)] = None,
    time_limit: Annotated[float, Parameter(help="In seconds.")] = DEFAULT_TIME_LIMIT,
    flags: SourceFlags = NO_FLAGS,
    json: JsonFlag = False,
) -> int:
    """Find the fewest inversions that leave no cycle. Ctrl+C prints the best so far."""
    loaded = load(source, flags)
    size = (loaded.sample or Recipe).k if k is None else parse_k(k)
    graph, seed = loaded.graph, flags.seed
    with progress_bar() as control:
        solution, interrupted = best_so_far(
            improving_solutions(
                graph, size, time_limit=time_limit, seed=seed, control=control, isolated=True
            )
        )
    replay(solution.plan)
    if json:
        say_json(solution_json(solution) | caveats_json(loaded))
    else:
        say(*(_ranking_lines(solution, loaded) if size == 2 else step_lines(solution.plan)))
        say(*final_order_lines(solution.plan, "best"), _verdict(solution))
        say(*why_lines(solution.plan), *loaded.caveats)
    return EXIT_INTERRUPTED if interrupted else 0


def _ranking_lines(solution: Solution, loaded: Loaded) -> Iterator[str]:
    """The ranking as a table, in which each vertex has its upsets and the places it could take."""
    labels, ranking = loaded.graph.labels, solution.plan.final_order
    upsets: dict[int, list[str]] = {vertex: [] for vertex in ranking}
    for winner, loser in reversed(solution.upsets):
        score = loaded.match_score(winner, loser)
        upsets[winner].append(f"{labels[loser]} ({score})" if score else labels[loser])
    places = solution.places if solution.optimal else None
    spans = [f"{best}–{worst}" if best < worst else str(best) for best, worst in places or ()]
    rows: list[list[TableCell]] = [
        [place, labels[v], *spans[v : v + 1], ", ".join(upsets[v])]
        for place, v in enumerate(ranking, 1)
    ]
    headings = (
        "place",
        "vertex",
        *(["could be"] if places else []),
        "upsets: beats, yet ranks below",
    )
    yield from ResultTable(headings, rows).lines()
    upset_count = counted(solution.upper, "upset")
    if not places:
        yield f"This ranking has {upset_count}."
    elif solution.rankings == 1:
        yield f"No other ranking has as few as its {upset_count}."
    else:
        yield (
            f"{solution.rankings:,} rankings have {upset_count}, and none has fewer. "
            '"Could be" is a vertex\'s best and worst place in them.'
        )


def _verdict(solution: Solution) -> str:
    name = inv_name(solution.plan.size)
    if solution.optimal:
        return f"{name} = {solution.upper:,}, proven optimal."
    return (
        f"{solution.lower:,} ≤ {name} ≤ {solution.upper:,}: both proven, but the gap is still open."
    )
