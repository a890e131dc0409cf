"""`tourinv export`: a plan, a step or a page of Proof, for a paper or a talk."""

from dataclasses import dataclass, fields
from functools import partial
from pathlib import Path
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.cli.explore import request_for
from tourinv_tui.cli.output import ForceFlag, progress_bar, save, warn
from tourinv_tui.cli.plan_flags import NO_PLAN_FLAGS, PlanFlags
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.strategies import decycle
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.kinds import PLAN_FORMATS
from tourinv_tui.explore.export.step import step_talk
from tourinv_tui.explore.opening import open_request
from tourinv_tui.export.slides import slides_talk
from tourinv_tui.export.talk import TALK_FORMATS, WHOLE, Talk, TalkFormat
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import NumberedFiles
from tourinv_tui.plumbing.numbers import whole_number

_FORMULA, _WALK = ".cnf", "walk"
_PLANS = {kind.extension: kind for kind in PLAN_FORMATS.values()}
_PICTURES = {(form.extension, form.has_all_frames): form for form in TALK_FORMATS.values()}
_ENDINGS = list(dict.fromkeys([*_PLANS, *(ending for ending, _ in _PICTURES), _FORMULA]))


@Parameter(name="*", group=Group("Pictures"))
@dataclass(frozen=True, kw_only=True)
class PictureFlags:
    after: Annotated[int | None, Parameter(help="The step after this many inversions.")] = None
    step: Annotated[int | None, Parameter(help="The step with this number, from 1.")] = None
    page: Annotated[
        str | None,
        Parameter(
            help="A page of Proof, by its name in `tourinv bounds`; "
            "or walk, for a frame of each page of Theorem 1.3."
        ),
    ] = None
    panel: Annotated[
        str | None,
        Parameter(help="One panel alone: matrix, step or graph; of a page, its number."),
    ] = None
    frames: Annotated[
        bool,
        Parameter(help="Every frame of it: Beamer for .tex, numbered files for .svg."),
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
    form = _picture_format(ending, picture)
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
            draw = _step if picture.page is None else partial(_page, control=control)
            content = form.render(draw(_planned(opened.state, control), picture))
        else:
            state = _planned(opened.state, control)
            bound = quick_bound(state.graph, state.recipe.k, control)
            content = _PLANS[ending].render(state, bound)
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
    if picture.page == _WALK and (picture.panel or not picture.frames):
        raise InputError(f"--page {_WALK} gives whole frames: it needs --frames, and no --panel.")
    if len(places := {"--after", "--step", "--page"}.intersection(picture.given)) > 1:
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


def _page(state: Exploration, picture: PictureFlags, control: Control) -> Talk:
    """What Proof shows while Explore holds this exploration."""
    from tourinv_tui.experiments.experiment import THEOREM_1_3
    from tourinv_tui.experiments.given import Given
    from tourinv_tui.experiments.topics import TOPICS

    is_walk = picture.page == _WALK
    topics = [t for t in TOPICS if (t.PART == THEOREM_1_3 if is_walk else picture.page == t.NAME)]
    if not topics:
        names = ", ".join(topic.NAME for topic in TOPICS)
        raise InputError(f"The pages are {names}, and {_WALK}; not {picture.page!r}.")
    talks = []
    for topic in topics:
        *_, found = topic.run(Given(state.graph, state.order), control)
        slides, shown = ([found.slides[found.first]], 0) if is_walk else (found.slides, found.first)
        talks.append(slides_talk(topic.TITLE, slides, shown, picture.panel or WHOLE))
    return Talk([talk.frames[0] for talk in talks]) if is_walk else talks[0]
