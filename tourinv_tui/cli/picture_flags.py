"""The flags of `tourinv export` that choose a picture."""

from dataclasses import dataclass, fields, replace
from typing import Annotated

from cyclopts import Group, Parameter

from tourinv_tui.decycle.rankings import optimal_rankings
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.answer import answer_talk
from tourinv_tui.explore.export.step import step_talk
from tourinv_tui.explore.scores import Scoreboard
from tourinv_tui.export.slides import slides_talk
from tourinv_tui.export.talk import TALK_FORMATS, WHOLE, Talk, TalkFormat
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import whole_number

_WALK = "walk"
_FORMATS = {(form.extension, form.has_all_frames): form for form in TALK_FORMATS.values()}


@Parameter(name="*", group=Group("Pictures"))
@dataclass(frozen=True, kw_only=True)
class PictureFlags:
    after: Annotated[int | None, Parameter(help="The step after this many inversions.")] = None
    step: Annotated[int | None, Parameter(help="The step with this number, from 1.")] = None
    answer: Annotated[
        bool, Parameter(help="The shortest plan, as `solve` finds it, and why none is shorter.")
    ] = False
    page: Annotated[
        str | None,
        Parameter(
            help="A page of Proof, by its name in `tourinv bounds`; "
            "or walk, for a frame of each page of Theorem 1.3."
        ),
    ] = None
    panel: Annotated[
        str | None,
        Parameter(help="One panel alone: matrix, step, graph or table; of a page, its number."),
    ] = None
    frames: Annotated[
        bool,
        Parameter(help="Every frame of it: Beamer for .tex, numbered files for .svg."),
    ] = False

    def format_for(self, ending: str) -> TalkFormat | None:
        """The form of the picture in a file with this ending, or None if it holds none."""
        form, given = _FORMATS.get((ending, self.frames)), self._given()
        if form is None and self.frames:
            raise InputError(f"--frames is for .tex and .svg, not for {ending}.")
        if form is None and given:
            raise InputError(
                f"{given[0]} is for .svg and .tikz, and for .tex with --frames; "
                f"{ending} holds no picture."
            )
        if len(subjects := [flag for flag in given if flag not in ("--panel", "--frames")]) > 1:
            raise InputError(f"{' and '.join(subjects)} each choose the picture. Give one.")
        if self.page == _WALK and (self.panel or not self.frames):
            raise InputError(
                f"--page {_WALK} gives whole frames: it needs --frames, and no --panel."
            )
        return form

    def talk(self, state: Exploration, control: Control) -> Talk:
        """What the app would show of this exploration."""
        panel = self.panel or WHOLE
        if self.answer:
            return _answer(state, panel, control, all_frames=self.frames)
        state = planned(state, control)
        if self.page is not None:
            return _page(state, self.page, panel, control)
        if self.after is not None:
            state = state.after(whole_number(str(self.after), "--after", 0, state.timeline.count))
        if self.step is not None:
            last = max(len(state.timeline.steps), 1)
            state = state.before_step(whole_number(str(self.step), "--step", 1, last) - 1)
        return step_talk(state, panel, all_frames=self.frames)

    def _given(self) -> list[str]:
        return [f"--{f.name}" for f in fields(self) if getattr(self, f.name) is not f.default]


NO_PICTURE_FLAGS = PictureFlags()


def planned(state: Exploration, control: Control) -> Exploration:
    """The exploration with the plan of its recipe, unless it was saved with steps of its own."""
    if not state.awaits_plan:
        return state
    return state.with_plan(decycle(state.graph, state.recipe, control), control)


def _answer(state: Exploration, panel: str, control: Control, *, all_frames: bool) -> Talk:
    from tourinv_tui.exact.solve import DEFAULT_TIME_LIMIT, improving_solutions

    graph, recipe = state.graph, state.recipe
    # A plan's usual limit is too short for a proof.
    seconds = DEFAULT_TIME_LIMIT if recipe.time_limit == Recipe.time_limit else recipe.time_limit
    *_, solution = improving_solutions(
        graph, recipe.k, time_limit=seconds, seed=recipe.seed, control=control, isolated=True
    )
    scores = Scoreboard().of(graph, recipe.k)
    scores.note(solution.plan)
    answer = Answer.of(state.adopt(solution.plan, control))
    if answer.is_ranking and scores.is_optimal:
        answer = replace(answer, rankings=optimal_rankings(graph, control))
    return answer_talk(answer, scores, 0, panel, all_frames=all_frames)


def _page(state: Exploration, name: str, panel: str, control: Control) -> Talk:
    from tourinv_tui.experiments.experiment import THEOREM_1_3
    from tourinv_tui.experiments.given import Given
    from tourinv_tui.experiments.topics import TOPICS

    is_walk = name == _WALK
    topics = [t for t in TOPICS if (t.PART == THEOREM_1_3 if is_walk else name == t.NAME)]
    if not topics:
        names = ", ".join(topic.NAME for topic in TOPICS)
        raise InputError(f"The pages are {names}, and {_WALK}; not {name!r}.")
    talks = []
    for topic in topics:
        *_, found = topic.run(Given(state.graph, state.order), control)
        slides, shown = ([found.slides[found.first]], 0) if is_walk else (found.slides, found.first)
        talks.append(slides_talk(topic.TITLE, slides, shown, panel))
    return Talk([talk.frames[0] for talk in talks]) if is_walk else talks[0]
