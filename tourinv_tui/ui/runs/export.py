"""Saving a run's certificate from the app."""

from pathlib import Path

from textual.widget import Widget

from tourinv_tui.core.control import Control
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.files import write_atomically
from tourinv_tui.core.text import printable
from tourinv_tui.runs.certify import certificate_text
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.jobs import Jobs


async def export_certificate(owner: Widget, jobs: Jobs, run: Snapshot) -> None:
    name = f"zeta-{run.spec.q}-{run.spec.method}.json"
    field = Field("file", "File", name, "`tourinv zeta verify FILE` checks it.")
    answer = await owner.app.push_screen_wait(FormDialog("Export a certificate", [field], _target))
    if answer is None:
        return
    path, exists = answer
    overwrite = ConfirmDialog("Overwrite?", f"{path} exists. Overwrite it?")
    if exists and not await owner.app.push_screen_wait(overwrite):
        return

    def write(control: Control) -> None:
        write_atomically(path, certificate_text(run, control))

    await jobs.call("Exporting; esc cancels", write)
    owner.notify(printable(f"Wrote {path}."), markup=False)


def _target(values: Values) -> tuple[Path, bool]:
    path = Path(values["file"].strip()).expanduser().absolute()
    if path.is_dir() or not path.parent.is_dir():
        raise InputError("Name a file in a folder that exists.")
    return path, path.exists()
