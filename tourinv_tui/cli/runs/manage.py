"""The commands `pause`, `stop` and `remove`."""

from tourinv_tui.cli.output import JsonFlag, say, say_json
from tourinv_tui.cli.runs.report import RunId, print_run
from tourinv_tui.runs import lifecycle


def pause(run_id: RunId, /, *, json: JsonFlag = False) -> None:
    """Free a run's cores until it is resumed."""
    print_run(lifecycle.pause(run_id), json=json)


def stop(run_id: RunId, /, *, json: JsonFlag = False) -> None:
    """Give a run up. What it has found is kept until it is removed."""
    print_run(lifecycle.stop(run_id), json=json)


def remove(run_id: RunId, /, *, json: JsonFlag = False) -> None:
    """Delete a run that is not running."""
    last = lifecycle.remove(run_id)
    if json:
        say_json((last.to_json() if last else {"id": run_id}) | {"removed": True})
    else:
        say(f"Removed run {run_id}.")
