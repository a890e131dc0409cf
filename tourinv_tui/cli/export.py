"""`tourinv export`: a plan as Markdown, LaTeX or JSON, or one step as SVG or TikZ."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.explore import request_for
from tourinv_tui.cli.output import ForceFlag, progress_bar, save, warn
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags
from tourinv_tui.decycle.bounds import find_obstacles
from tourinv_tui.decycle.strategies import decycle
from tourinv_tui.explore.export.kinds import EXPORTS
from tourinv_tui.explore.opening import open_request
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import whole_number


def export(
    source: Source,
    file: Annotated[Path, Parameter(help="It ends in .md, .tex, .json, .svg or .tikz.")],
    /,
    *,
    after: Annotated[
        int | None, Parameter(help="For .svg and .tikz: the step after this many inversions.")
    ] = None,
    plan_flags: PlanFlags = NO_PLAN_FLAGS,
    flags: SourceFlags = NO_FLAGS,
    force: ForceFlag = False,
) -> None:
    """Write a plan for SOURCE, or that of a saved exploration, for a paper or a talk."""
    kinds = {kind.extension: kind for kind in EXPORTS.values()}
    kind = kinds.get(file.suffix.lower())
    if kind is None:
        raise InputError(f"Cannot tell the format of {file}: end its name in {', '.join(kinds)}.")
    if after is not None and not kind.is_picture:
        raise InputError(f"--after is for .svg and .tikz; {kind.extension} holds the whole plan.")
    with progress_bar() as control:
        opened = open_request(request_for(source, plan_flags, flags), control)
        state = opened.state
        if state.awaits_plan:
            state = state.with_plan(decycle(state.graph, state.recipe, control), control)
        lower_bound = find_obstacles(state.graph, control).bound(state.k)
    for note in opened.notes:
        warn(f"tourinv: {note}")
    if after is not None:
        state = state.after(whole_number(str(after), "--after", 0, state.timeline.count))
    save(file, kind.render(state, lower_bound), force=force)
