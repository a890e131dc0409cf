"""The commands that manage a run of any kind, which `zeta` and `census` share."""

from cyclopts import App

SHARED_COMMANDS = {
    "runs.status:status": "Show how far a run is, and what it has found.",
    "runs.watch:watch": "Open the app on the dashboard.",
    "runs.manage:pause": "Free a run's cores for now.",
    "runs.launch:resume": "Go on with a run.",
    "runs.manage:stop": "Give a run up, keeping what it has found.",
    "runs.manage:remove": "Delete a run.",
}


def add_commands(app: App, commands: dict[str, str]) -> None:
    """Add commands, given as ``module:function`` within `cli`. Each loads only when it runs."""
    for place, (target, summary) in enumerate(commands.items()):
        name = target.partition(":")[2].rstrip("_")
        app.command(f"tourinv_tui.cli.{target}", name=name, help=summary, sort_key=place)
