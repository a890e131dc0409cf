"""`tourinv solve`: inv_k or inv, exactly or between proven bounds."""

from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.decycle import ranking_line, step_lines
from tourinv_tui.cli.interrupt import best_so_far
from tourinv_tui.cli.main import EXIT_INTERRUPTED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, invented_lines, load
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.sizes import inv_name, parse_k
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.exact.report import solution_json
from tourinv_tui.exact.solve import DEFAULT_TIME_LIMIT, Solution, improving_solutions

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
    with progress_bar() as control:
        solution, interrupted = best_so_far(
            improving_solutions(
                loaded.graph, size, time_limit=time_limit, seed=flags.seed, control=control
            )
        )
    replay(solution.plan)
    if json:
        say_json(solution_json(solution))
    else:
        say(*step_lines(solution.plan), ranking_line(solution.plan), _verdict(solution))
        say(*invented_lines(loaded))
    return EXIT_INTERRUPTED if interrupted else 0


def _verdict(solution: Solution) -> str:
    name = inv_name(solution.plan.size)
    if solution.optimal:
        return f"{name} = {solution.upper:,}, proven optimal."
    return (
        f"{solution.lower:,} ≤ {name} ≤ {solution.upper:,}: both proven, but the gap is still open."
    )
