"""`tourinv export`: a plan, a step or a page of Proof, for a paper or a talk."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.explore import request_for
from tourinv_tui.cli.output import ForceFlag, progress_bar, save, warn
from tourinv_tui.cli.picture_flags import NO_PICTURE_FLAGS, PictureFlags, planned
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.explore.export.kinds import PLAN_FORMATS
from tourinv_tui.explore.opening import open_request
from tourinv_tui.export.talk import TALK_FORMATS
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import NumberedFiles

_FORMULA = ".cnf"
_PLANS = {kind.extension: kind for kind in PLAN_FORMATS.values()}
_ENDINGS = [*{**_PLANS, **{form.extension: form for form in TALK_FORMATS.values()}}, _FORMULA]


def export(
    source: Source,
    file: Annotated[Path, Parameter(help=f"It ends in one of {', '.join(_ENDINGS)}.")],
    /,
    *,
    count: Annotated[
        int | None, Parameter(help="For .cnf: the formula says that so many inversions suffice.")
    ] = None,
    picture: PictureFlags = NO_PICTURE_FLAGS,
    plan_flags: PlanFlags = NO_PLAN_FLAGS,
    flags: SourceFlags = NO_FLAGS,
    force: ForceFlag = False,
) -> None:
    """Write a plan, a step or a page of Proof for a paper or a talk, or a formula for SAT."""
    ending = file.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(
            f"Cannot tell the format of {file}: end its name in {', '.join(_ENDINGS)}."
        )
    form = picture.format_for(ending)
    if (count is None) == (ending == _FORMULA):
        raise InputError(
            f"--count T and {_FORMULA} go together: the formula says that T inversions suffice."
        )
    content: str | NumberedFiles
    with progress_bar() as control:
        opened = open_request(request_for(source, plan_flags, flags), control)
        if count is not None:
            from tourinv_tui.exact.dimacs import dimacs_text

            content = dimacs_text(opened.state.graph, opened.state.recipe.k, count)
        elif form:
            content = form.render(picture.talk(opened.state, control))
        else:
            state = planned(opened.state, control)
            bound = quick_bound(state.graph, state.recipe.k, control)
            content = _PLANS[ending].render(state, bound)
    for note in opened.notes:
        warn(f"tourinv: {note}")
    save(file, content, force=force)
