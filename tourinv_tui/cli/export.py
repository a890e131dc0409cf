"""`tourinv export`: a plan, a step or a page of Proof, for a paper or a talk."""

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.cli.explore import request_for
from tourinv_tui.cli.output import ForceFlag, progress_bar, save, warn
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags
from tourinv_tui.decycle.bounds import find_obstacles
from tourinv_tui.decycle.strategies import decycle
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.kinds import PLAN_FORMATS
from tourinv_tui.explore.export.step import step_talk
from tourinv_tui.explore.opening import open_request
from tourinv_tui.export.talk import TALK_FORMATS, WHOLE, Talk, TalkFormat
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import NumberedFiles
from tourinv_tui.plumbing.numbers import whole_number

_PLANS = {kind.extension: kind for kind in PLAN_FORMATS.values()}
_PICTURES = {(form.extension, form.has_all_frames): form for form in TALK_FORMATS.values()}
_ENDINGS = list(dict.fromkeys([*_PLANS, *(ending for ending, _ in _PICTURES)]))


@Parameter(name="*", group=Group("Pictures"))
@dataclass(frozen=True, kw_only=True)
class PictureFlags:
    after: Annotated[int | None, Parameter(help="The step after this many inversions.")] = None
    step: Annotated[int | None, Parameter(help="The step with this number, from 1.")] = None
    panel: Annotated[
        str | None,
        Parameter(help="One panel alone: matrix, step or graph; of a page, its number."),
    ] = None
    frames: Annotated[
        bool,
        Parameter(help="A frame for each inversion: Beamer for .tex, numbered files for .svg."),
    ] = False

    @property
    def given(self) -> list[str]:
        return [f"--{f.name}" for f in fields(self) if getattr(self, f.name) is not f.default]


NO_PICTURE_FLAGS = PictureFlags()


def export(
    source: Source,
    file: Annotated[Path, Parameter(help=f"It ends in one of {', '.join(_ENDINGS)}.")],
    /,
    *,
    picture: PictureFlags = NO_PICTURE_FLAGS,
    plan_flags: PlanFlags = NO_PLAN_FLAGS,
    flags: SourceFlags = NO_FLAGS,
    force: ForceFlag = False,
) -> None:
    """Write a plan for SOURCE, or that of a saved exploration, for a paper or a talk."""
    ending = file.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(
            f"Cannot tell the format of {file}: end its name in {', '.join(_ENDINGS)}."
        )
    form = _picture_format(ending, picture)
    content: str | NumberedFiles
    with progress_bar() as control:
        opened = open_request(request_for(source, plan_flags, flags), control)
        state = _planned(opened.state, control)
        if form:
            content = form.render(_step(state, picture))
        else:
            lower_bound = find_obstacles(state.graph, control).bound(state.k)
            content = _PLANS[ending].render(state, lower_bound)
    for note in opened.notes:
        warn(f"tourinv: {note}")
    save(file, content, force=force)


def _picture_format(ending: str, picture: PictureFlags) -> TalkFormat | None:
    """The form of the picture that is asked for, or None if the file holds none."""
    form = _PICTURES.get((ending, picture.frames))
    if form is None and picture.frames:
        raise InputError(f"--frames is for .tex and .svg, not for {ending}.")
    if form is None and picture.given:
        raise InputError(
            f"{picture.given[0]} is for .svg and .tikz, and for .tex with --frames; "
            f"{ending} holds no picture."
        )
    if len(places := {"--after", "--step"}.intersection(picture.given)) > 1:
        raise InputError(f"{' and '.join(sorted(places))} each choose the picture. Give one.")
    return form


def _planned(state: Exploration, control: Control) -> Exploration:
    if not state.awaits_plan:
        return state
    return state.with_plan(decycle(state.graph, state.recipe, control), control)


def _step(state: Exploration, picture: PictureFlags) -> Talk:
    if picture.after is not None:
        state = state.after(whole_number(str(picture.after), "--after", 0, state.timeline.count))
    if picture.step is not None:
        last = max(len(state.timeline.steps), 1)
        state = state.before_step(whole_number(str(picture.step), "--step", 1, last) - 1)
    return step_talk(state, picture.panel or WHOLE, all_frames=picture.frames)
