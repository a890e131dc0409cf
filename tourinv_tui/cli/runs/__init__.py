"""`tourinv runs …`: one set of commands for every kind of run."""

from cyclopts import App

_FOR_ONE_RUN = {
    "runs.status:status": "Show how far a run is, and what it has found.",
    "runs.watch:watch": "Open the app on the dashboard.",
    "runs.manage:pause": "Free a run's cores for now.",
    "runs.launch:resume": "Go on with a run.",
    "runs.manage:stop": "Give a run up, keeping what it has found.",
    "runs.manage:remove": "Delete a run.",
}


def add_commands(group: App, commands: dict[str, str], *, show: bool = True) -> None:
    """Add commands, given as ``module:function`` within `cli`. Each loads only when it runs."""
    for place, (target, summary) in enumerate(commands.items()):
        name = target.partition(":")[2].rstrip("_")
        path = f"tourinv_tui.cli.{target}"
        group.command(path, name=name, help=summary, sort_key=place, show=show)


def add_older_names(group: App, own_list: str) -> None:
    """Keep these commands working under `zeta` or `census` too, but out of that one's help."""
    add_commands(group, {own_list: "List the runs of this kind.", **_FOR_ONE_RUN}, show=False)
    group.help_epilogue = "To list, follow, pause or resume runs: tourinv runs --help"


app = App(name="runs", help="List, follow, pause and resume runs of every kind.")
add_commands(
    app,
    {
        "runs.status:list_": "List all runs.",
        "runs.rows:rows": "Print or save a run's table, filtered and sorted.",
        **_FOR_ONE_RUN,
    },
)
