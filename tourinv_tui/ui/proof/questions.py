"""What Proof asks the user: a page's settings, and what to export."""

from dataclasses import fields

from tourinv_tui.experiments.experiment import Experiment, Findings
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs

_HELD_BY_EXPLORE = ("source", "order")
_EXPORTS = [
    Choice("table", "CSV", "The page's table"),
    Choice("talk", "For a talk", "The page or one panel, for Beamer or as SVG"),
]


async def ask_settings(jobs: Jobs, present: Experiment) -> Experiment | None:
    """From within a job: the topic with the settings that the user chooses."""
    form = []
    for entry in sorted(fields(present), key=lambda entry: entry.name == "seed"):
        empty = " Empty: that of Explore." if entry.name in _HELD_BY_EXPLORE else ""
        value = str(getattr(present, entry.name))
        form.append(Field(entry.name, entry.name, value, entry.metadata["help"] + empty))
    return await jobs.ask(FormDialog(present.TITLE, form, lambda values: type(present)(**values)))


async def export(jobs: Jobs, topic: Experiment, findings: Findings, shown: int) -> str | None:
    """From within a job: save the table or the slides, and return the file's name."""
    match await jobs.ask(ChoiceDialog("Export", _EXPORTS)):
        case "table":
            return await save_as(jobs, "Save the table", f"{topic.NAME}.csv", findings.table.to_csv)
        case "talk":
            from tourinv_tui.ui.dialogs.talk import export_slides

            return await export_slides(jobs, topic.NAME, topic.TITLE, findings.slides, shown)
    return None
