"""Asking what to export for a talk: which panel, and in which form."""

from collections.abc import Callable, Mapping, Sequence

from tourinv_tui.export.slides import pane_names, slides_talk
from tourinv_tui.export.talk import TALK_FORMATS, Talk, TalkFormat
from tourinv_tui.plumbing.slide import Slide
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs

_TITLE = "For a talk"


async def export_talk(
    jobs: Jobs, stem: str, panels: Mapping[str, str], build: Callable[[str, TalkFormat], Talk]
) -> str | None:
    """From within a job: save what `build` makes of a panel, and return the name that it got."""
    formats = {name: form.description for name, form in TALK_FORMATS.items()}
    fields = [Field("as", "Save as", options=formats), Field("panel", "Panel", options=panels)]
    form = FormDialog(_TITLE, fields, dict, intro="[←] [→] choose, and [↓] goes to the next line.")
    if (values := await jobs.ask(form)) is None:
        return None
    panel, chosen = values["panel"], TALK_FORMATS[values["as"]]
    name = stem + ("" if panel == next(iter(panels)) else f"-{panel}") + chosen.extension
    return await save_as(jobs, _TITLE, name, lambda: chosen.render(build(panel, chosen)))


async def export_slides(
    jobs: Jobs, stem: str, title: str, slides: Sequence[Slide], shown: int
) -> str | None:
    """`export_talk` for slides, of which the one at the index `shown` is on the screen."""
    return await export_talk(
        jobs,
        stem,
        pane_names(slides[shown]),
        lambda panel, _: slides_talk(title, slides, shown, panel),
    )
