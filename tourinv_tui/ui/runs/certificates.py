"""Exporting and verifying the certificate of a finished ζ run, as jobs of the dashboard."""

from functools import partial

from textual.screen import Screen

from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs.certify import certificate_text, verdict_on
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.dialogs.viewer import ViewerDialog
from tourinv_tui.ui.jobs import Jobs


async def export(screen: Screen[None], jobs: Jobs, run: ZetaSnapshot) -> None:
    text = await jobs.call("Preparing", partial(certificate_text, run))
    suggestion = f"zeta-{run.spec.q}-{run.spec.method}.json"
    if name := await save_as(jobs, "Export a certificate", suggestion, lambda: text):
        screen.notify(printable(f"Wrote {name}. `tourinv zeta verify` checks it."), markup=False)


async def verify(screen: Screen[None], jobs: Jobs, run: ZetaSnapshot) -> None:
    screen.notify(f"Checking run {run.id} with code of its own. [Esc] cancels.", markup=False)
    lines = await jobs.call("Verifying", partial(verdict_on, run))
    await jobs.ask(ViewerDialog(f"Run {run.id}, checked", "\n\n".join(lines)))
