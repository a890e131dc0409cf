"""The command that exports the plan, the step or the tournament."""

from collections.abc import Awaitable, Callable, Iterator
from functools import partial

from tourinv_tui.explore.words import file_stem
from tourinv_tui.formats.write import render, writers
from tourinv_tui.plumbing.files import NumberedFiles
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.explore.session import Session

_Saving = Callable[[], Awaitable[str | None]]


async def export(session: Session) -> None:
    save = await session.ask(ChoiceDialog("Export", list(_choices(session))))
    if save and (name := await save()):
        session.say(f"Wrote {name}.")


def _choices(session: Session) -> Iterator[Choice[_Saving]]:
    # The first screen does not wait for these.
    from tourinv_tui.explore.export.answer import ANSWER_PANELS, answer_talk
    from tourinv_tui.explore.export.kinds import PLAN_FORMATS
    from tourinv_tui.explore.export.step import STEP_PANELS, step_talk
    from tourinv_tui.export.talk import TALK_FORMATS, WHOLE, Talk, TalkFormat
    from tourinv_tui.ui.dialogs.talk import export_talk

    answer, scores, part = session.answer, session.scores, session.view.part
    state, stem = answer.state if answer else session.state, file_stem(session.state)
    subject, panels = ("answer", ANSWER_PANELS) if answer else ("step", STEP_PANELS)

    def saving(ending: str, content: Callable[[], str | NumberedFiles]) -> _Saving:
        return partial(save_as, session.jobs, "Export", stem + ending, content)

    def talk(panel: str, form: TalkFormat) -> Talk:
        if answer:
            return answer_talk(answer, scores, part, panel, all_frames=form.has_all_frames)
        return step_talk(state, panel, all_frames=form.has_all_frames)

    def still(form: TalkFormat) -> str | NumberedFiles:
        return form.render(talk(WHOLE, form))

    for name, kind in PLAN_FORMATS.items():
        content = partial(kind.render, state, scores.bound)
        yield Choice(saving(f"-plan{kind.extension}", content), name, kind.description)
    for name in ("SVG", "TikZ"):
        form = TALK_FORMATS[name]
        picture = saving(f"-{subject}{form.extension}", partial(still, form))
        yield Choice(picture, name.lower(), f"this {subject}'s picture, as {name}")
    for_talk = partial(export_talk, session.jobs, f"{stem}-{subject}", panels, talk)
    yield Choice(for_talk, "for a talk", "one panel alone, or frames for Beamer or as SVG")
    for name, writer in writers().items():
        graph = saving(writer.extension, partial(render, state.graph, name))
        yield Choice(graph, f"tournament: {name}", writer.description)
