"""`tourinv zeta …`: runs over a catalogue, single values, and certificates."""

from cyclopts import App

app = App(name="zeta", help="Compute ζ over all tournaments on q vertices, and check the result.")
_COMMANDS = {
    "start:start": "Start a run, in the background unless told to wait.",
    "status:status": "Show how far a run is, and what it has found.",
    "status:list_": "List the runs.",
    "watch:watch": "Open the app on the dashboard.",
    "manage:pause": "Free a run's cores for now.",
    "start:resume": "Go on with a run.",
    "manage:stop": "Give a run up, keeping what it has found.",
    "manage:remove": "Delete a run.",
    "value:value": "Compute the ζ of one tournament.",
    "export:export": "Write a finished run's certificate.",
    "verify:verify": "Check a certificate in exact arithmetic.",
}
for place, (target, summary) in enumerate(_COMMANDS.items()):
    name = target.partition(":")[2].rstrip("_")
    app.command(f"{__name__}.{target}", name=name, help=summary, sort_key=place)
