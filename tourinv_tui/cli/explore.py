"""`tourinv [SOURCE]`: open the app."""

import sys
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import partial
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import progress_bar
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, SOURCE_PARAMETER, SourceFlags
from tourinv_tui.explore.opening import Opened, Request, first_sample, open_request
from tourinv_tui.formats.errors import Answerable
from tourinv_tui.formats.source import keep_piped

AsciiFlag = Annotated[
    bool, Parameter(name="--ascii", help="Draw with ASCII alone, for terminals without Unicode.")
]


def request_for(source: str, plan_flags: PlanFlags, flags: SourceFlags) -> Request:
    """Flags for a plan ask for a new one, even where SOURCE is a saved exploration."""
    recipe_for = partial(plan_flags.recipe, flags.seed)
    return Request(source, flags.options(), recipe_for, restore=plan_flags == NO_PLAN_FLAGS)


def explore(
    source: Annotated[str | None, SOURCE_PARAMETER] = None,
    /,
    *,
    plan_flags: PlanFlags = NO_PLAN_FLAGS,
    flags: SourceFlags = NO_FLAGS,
    ascii_only: AsciiFlag = False,
) -> int:
    """Explore tournament inversions. With no command, open the app on SOURCE or on a sample."""
    request = request_for(source or first_sample(), plan_flags, flags)
    if source == "-":
        request = replace(request, data=keep_piped(sys.stdin.buffer))
    first: Opened | Request = request
    # What the file leaves in doubt, the app asks in a dialog.
    with suppress(Answerable), nullcontext() if ascii_only else progress_bar() as control:
        first = open_request(request, control)
    from tourinv_tui.ui.launch import launch

    return launch(first, ascii_only=ascii_only)
