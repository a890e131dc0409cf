"""Sweeps without processes: their rows in memory, or a finished run in the store."""

from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.database import transaction, update
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.kinds.sweep.work import SweepWork
from tourinv_tui.runs.ledger import Ledger
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.sweep.spec import SweepQuestion, SweepSpec

HARD = {"count": 4, "budget": 1}
"""With ``random:40``, cells of inv_3 that stay unsettled."""


def spec_of(source, columns="", where=None, count=None, graphs=None, **options):
    return SweepSpec(source, SweepQuestion.of(columns, where, **options), count, graphs)


def advance(run_id, chunks=None):
    """Do the run's next chunks in this process, and record them as its coordinator would."""
    folder = folder_of(run_id)
    with transaction(folder, write=True) as store:
        update(store, claim="here")
    ledger = Ledger(folder, "here")
    work = SweepWork(ledger.run, folder, dict(ledger.recorded))
    ledger.track(work)
    while not work.is_finished() and chunks != 0:
        if task := work.next_task():
            ledger.add(work.take(task, task.call(Control())), work.processed)
            chunks = chunks and chunks - 1
    ledger.close(State.DONE if work.is_finished() else State.PAUSED, "")
    return run_id


def swept(*arguments, chunks=None, **options):
    """The id of a sweep that is done, or paused after some chunks."""
    return advance(lifecycle.create(spec_of(*arguments, **options), Placement()), chunks)
