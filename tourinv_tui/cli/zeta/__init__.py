"""`tourinv zeta …`: runs, single values, and certificates."""

from cyclopts import App

from tourinv_tui.cli.runs import add_commands, add_older_names

app = App(name="zeta", help="Compute ζ over all tournaments on q vertices, and check the result.")
add_commands(
    app,
    {
        "zeta.start:start": "Start a run, in the background unless told to wait.",
        "zeta.start:reproduce": "Compute the paper's Table 2, and set it beside the paper's.",
        "zeta.value:value": "Compute the ζ of one tournament.",
        "zeta.export:export": "Write a finished run's certificate.",
        "zeta.verify:verify": "Check a certificate in exact arithmetic.",
    },
)
add_older_names(app, "zeta.start:list_")
