"""`tourinv zeta …`: runs over a catalogue, single values, and certificates."""

from cyclopts import App

app = App(name="zeta", help="Compute ζ over all tournaments on q vertices, and check the result.")
for place, (name, target) in enumerate(
    {
        "start": "start:start",
        "status": "status:status",
        "list": "status:list_",
        "watch": "watch:watch",
        "pause": "manage:pause",
        "resume": "start:resume",
        "stop": "manage:stop",
        "remove": "manage:remove",
        "value": "value:value",
        "export": "export:export",
        "verify": "verify:verify",
    }.items()
):
    app.command(f"{__name__}.{target}", name=name, sort_key=place)
