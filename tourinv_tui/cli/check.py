"""`tourinv check`: replay a saved exploration."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.explore import saved
from tourinv_tui.plumbing.text import counted


def check(
    file: Annotated[Path, Parameter(help="An exploration that the app saved.")],
    /,
    *,
    json: JsonFlag = False,
) -> int:
    """Check that each step of a saved exploration does what it claims, and say where they end."""
    try:
        with progress_bar() as control:
            state = saved.read(file, control)
    except saved.FalseClaim as fault:
        if not json:
            raise
        say_json({"valid": False, "fault": str(fault)})
        return EXIT_FAILED
    count, k = state.timeline.count, state.recipe.k
    transitive = state.timeline.graph_at(count).is_acyclic
    if json:
        say_json({"valid": True, "k": k, "count": count, "transitive": transitive})
    else:
        proves = f"inv_{k} ≤ {count:,}"
        end = f"is transitive, so {proves}" if transitive else "is not yet transitive"
        steps = f"{counted(count, 'inversion')} of at most {k} vertices"
        say(f"Valid. After {steps}, {state.name} {end}.")
    return 0
