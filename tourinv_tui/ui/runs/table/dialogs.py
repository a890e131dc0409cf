"""What the table's screen asks: a filter, a second column, and where to export to."""

from dataclasses import replace

from tourinv_tui.plumbing.text import counted
from tourinv_tui.sweep.query import RowQuery
from tourinv_tui.sweep.rows import INDEX
from tourinv_tui.sweep.writing import ROW_FORMATS, written_rows
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.runs.table.reading import TableReading

_FORMATS = (
    Choice("csv", "CSV", "every column and the graph, for a spreadsheet"),
    Choice("bits", "Bit strings", "a tournament a line, as gentourng writes them"),
    Choice("digraph6", "digraph6", "a graph a line, for nauty and Sage"),
)


async def ask_filter(jobs: Jobs, seen: TableReading, query: RowQuery) -> RowQuery | None:
    def checked(values: Values) -> RowQuery:
        changed = replace(query, where=values["where"].strip())
        changed.condition(seen.found.rows.columns)
        return changed

    hint = (
        f"Compare {', '.join([*seen.names, INDEX])} and whole numbers with < <= = != >= >, and "
        "join with and, or, not. Empty shows every row."
    )
    return await jobs.ask(
        FormDialog("Filter", [Field("where", "Where", query.where, hint)], checked)
    )


async def ask_other_column(jobs: Jobs, seen: TableReading, name: str) -> str | None:
    others = [Choice(other, other, seen.meaning(other)) for other in seen.names if other != name]
    if len(others) == 1:
        return others[0].value
    return await jobs.ask(ChoiceDialog(f"Set {name} against", others))


async def export_rows(jobs: Jobs, seen: TableReading) -> str | None:
    """Write the rows that are listed, in their order. Returns what to tell the user."""
    target = await jobs.ask(
        ChoiceDialog(f"Export {counted(len(seen.found.rows), 'row')}", _FORMATS)
    )
    if target is None:
        return None
    rows = await jobs.call(
        "Preparing", lambda _: seen.request.query.exported(seen.found.rows, target)
    )
    name = await save_as(
        jobs,
        "Export",
        f"run-{seen.run.id}.{ROW_FORMATS[target]}",
        lambda: written_rows(rows, seen.reader.with_graphs(rows), target),
    )
    left_out = len(seen.found.rows) - len(rows)
    doubt = f" Only CSV can mark the {left_out:,} undecided, which are left out." * bool(left_out)
    return name and f"Wrote {counted(len(rows), 'row')} to {name}.{doubt}"
