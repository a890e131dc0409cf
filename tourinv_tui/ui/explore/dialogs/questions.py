"""The dialogs that settle how a file is to be read."""

from dataclasses import replace
from functools import partial

from tourinv_tui.explore.opening import Request
from tourinv_tui.formats.errors import AmbiguousColumns, Answerable, UndecidedPairs
from tourinv_tui.formats.options import ReadOptions, TieRule
from tourinv_tui.formats.source import catalogue_lines, is_file, list_entries
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import user_path
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.messages import StartRun

_PAGE = 500
_NO_COLUMN = "(in the same column)"


async def resolve(session: Session, doubt: Answerable, options: ReadOptions) -> ReadOptions | None:
    """The options that answer a reader's doubt, or None if the user gives up."""
    if isinstance(doubt, UndecidedPairs):
        rules: list[Choice[TieRule]] = [
            Choice("keep", "keep", "leave them without an arc: an oriented graph"),
            Choice("first", "first", "invent results: the vertex listed first wins"),
            Choice("random", "random", f"invent results: a coin decides, with seed {options.seed}"),
        ]
        rule = await session.ask(ChoiceDialog("Undecided pairs", rules, intro=doubt.cause))
        return replace(options, ties=rule) if rule else None
    if isinstance(doubt, AmbiguousColumns):
        return await session.ask(_columns_form(doubt, options))
    raise doubt


def _columns_form(doubt: AmbiguousColumns, options: ReadOptions) -> FormDialog[ReadOptions]:
    # By number, as headings may repeat or be missing.
    numbers = {f"{i} {name}".strip(): str(i) for i, name in enumerate(doubt.columns, 1)}
    columns, names = dict.fromkeys(numbers, "← and → choose the column."), list(numbers)
    optional = {**columns, _NO_COLUMN: "One column holds both, as in BEL-USA or 3-1."}
    layouts = {
        "winner, loser": "One column names the winner, and another the loser.",
        "teams, winner": "Two columns hold the sides, and a third says which of them won.",
        "teams, score": "The sides are in one column or two, and so are their scores.",
    }

    def by_winner(values: Values) -> bool:
        return values["layout"] == "winner, loser"

    def by_score(values: Values) -> bool:
        return values["layout"] == "teams, score"

    def has_sides(values: Values) -> bool:
        return not by_winner(values)

    def parse(values: Values) -> ReadOptions:
        def chosen(*fields: str) -> tuple[str, ...]:
            return tuple(numbers[values[name]] for name in fields if values[name] in numbers)

        cleared = replace(options, winner=None, loser=None, teams=(), score=())
        if by_score(values):
            return replace(cleared, teams=chosen("home", "away"), score=chosen("for", "against"))
        if has_sides(values):
            return replace(cleared, teams=chosen("home", "away"), winner=chosen("winner")[0])
        winner, loser = chosen("winner", "loser")
        return replace(cleared, winner=winner, loser=loser)

    second = names[min(1, len(names) - 1)]
    fields = [
        Field("layout", "Layout", options=layouts),
        Field("winner", "Winner", options=columns, applies=lambda values: not by_score(values)),
        Field("loser", "Loser", second, options=columns, applies=by_winner),
        Field("home", "First side", options=columns, applies=has_sides),
        Field("away", "Second side", second, options=optional, applies=has_sides),
        Field("for", "First score", names[-1], options=columns, applies=by_score),
        Field("against", "Second score", _NO_COLUMN, options=optional, applies=by_score),
    ]
    return FormDialog("Which columns?", fields, parse, intro=doubt.cause)


async def pick_from_catalogue(session: Session, request: Request) -> ReadOptions | None:
    """Page through a file of many tournaments, which is never held in memory whole."""
    present = request.options.index or 0
    start = present - present % _PAGE
    can_sweep = await session.jobs.call("Reading", lambda _: _can_sweep(request))
    while True:
        page = partial(list_entries, request.origin, request.options, start, _PAGE + 1)
        entries = await session.jobs.call("Reading", page)
        choices = [
            Choice(("open", entry.index), f"{entry.index:,}", f"n = {entry.n}, {entry.description}")
            for entry in entries[:_PAGE]
        ]
        if start:
            choices.insert(0, Choice(("page", start - _PAGE), "earlier…"))
        if can_sweep:
            about = "all of them: compute inv_3 and more for each, in a table"
            choices.insert(0, Choice(("sweep", 0), "sweep", about))
        if len(entries) > _PAGE:
            choices.append(Choice(("page", start + _PAGE), "later…"))
        values = [choice.value for choice in choices]
        highlighted = values.index(("open", present)) if ("open", present) in values else can_sweep
        answer = await session.ask(ChoiceDialog("Which tournament?", choices, start=highlighted))
        if answer is None:
            return None
        verb, start = answer
        if verb == "open":
            return replace(request.options, index=start)
        if verb == "sweep":
            path = str(user_path(request.source))
            session.screen.post_message(StartRun(starter="sweep", values={"collection": path}))
            return None


def _can_sweep(request: Request) -> bool:
    """Whether the source is a file with one graph a line, which a run can read for itself."""
    path = str(user_path(request.source))
    try:
        return request.data is None and is_file(path) and bool(next(catalogue_lines(path), None))
    except InputError:
        return False


async def ask_for_options(session: Session, request: Request) -> Request | None:
    def parse(values: Values) -> Request:
        source, index = values["source"].strip(), values["index"].strip()
        is_same = source == request.source
        if not source or (source == "-" and not is_same):
            raise InputError("Name a file; standard input is the keyboard here.")
        options = replace(
            request.options if is_same else ReadOptions(),
            format=values["format"].strip() or None,
            encoding=values["encoding"].strip() or None,
            index=whole_number(index, "The index") if index else None,
            transpose=values["winner"] == "column",
        )
        return replace(
            request, source=source, options=options, data=request.data if is_same else None
        )

    given = request.options
    directions = {"row": "Row beats column, as usual.", "column": "Every result is reversed."}
    fields = [
        Field("source", "Source", request.source, "A file, a sample or a generator."),
        Field("format", "Format", given.format or "", "Leave it empty to go by the content."),
        Field("encoding", "Encoding", given.encoding or "", "A code page, such as cp1250."),
        Field(
            "index", "Index", str(given.index or ""), "In a file of many, from 0; empty to browse."
        ),
        Field("winner", "Winner", "column" if given.transpose else "row", options=directions),
    ]
    return await session.ask(FormDialog("Open with options", fields, parse))
