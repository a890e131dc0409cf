"""Commands that bring in another tournament. When one fails, the present one stays."""

from dataclasses import replace
from functools import partial

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.decycle.recheck import Recheck
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore import moves, remembering
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.opening import Opened, Request, open_request
from tourinv_tui.explore.pasting import named_source
from tourinv_tui.explore.scores import Scores
from tourinv_tui.formats.errors import Answerable
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.samples import Sample, samples
from tourinv_tui.plumbing import isolated
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui import recent
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.explore.dialogs import questions
from tourinv_tui.ui.explore.dialogs.file_picker import FilePicker
from tourinv_tui.ui.explore.session import Session

WELCOME = "Inverting a set reverses every arc inside it. [→] shows one; [t] takes a tour."


def show(session: Session, opened: Opened) -> None:
    session.opened, session.banner, session.tour_stop = opened, "", None
    session.failed_request, session.saved_as = None, ""
    session.change(opened.state)
    announce(session)


def announce(session: Session) -> None:
    """Take in what came with the file, and show what the reader had to say about it."""
    request, state = session.opened.request, session.opened.state
    if request.data is None:
        recent.remember(request.source)
    for plan in state.remembered.plans:
        session.scoreboard.of(state.graph, plan.size).note(plan)
    if state.remembered.bounds:
        for bound in state.remembered.bounds:
            session.scores.record(bound)
        session.jobs.start("recheck", partial(_recheck, session, state, session.scores))
    for note in session.opened.notes:
        session.screen.notify(
            printable(_with_key(note)), severity="warning", timeout=8, markup=False
        )


async def _recheck(session: Session, state: Exploration, scores: Scores) -> None:
    """Prove a saved file's bounds again where that can be done, and say where it cannot."""
    bounds = state.remembered.bounds

    def work(control: Control) -> list[Recheck]:
        return list(isolated.stream(remembering.rechecks, state.graph, bounds, control=control))

    outcomes = await session.jobs.call("Checking the saved bounds", work)
    for bound, outcome in zip(bounds, outcomes, strict=True):
        if outcome.standing == "confirmed":
            scores.prove(bound)
        elif outcome.standing == "refuted":
            scores.withdraw(bound)
            session.screen.notify(printable(outcome.fault), severity="error", markup=False)
    if session.state.graph == state.graph:
        session.message = remembering.standing_in_words(bounds, outcomes)
    session.learn()


def _with_key(message: str) -> str:
    """The readers name flags as the way out; here a key stands for them."""
    if "--index" in message:
        return f"{message} Here, [b] lists them, and offers a sweep of them all."
    return f"{message} Here, [O] sets that." if " --" in message else message


async def open_answering(session: Session, request: Request, *, browse: bool = False) -> None:
    """Open a source, asking the user whatever the file leaves in doubt."""
    while True:
        try:
            opened = await session.jobs.call("Reading", partial(open_request, request))
        except Answerable as doubt:
            options = await questions.resolve(session, doubt, request.options)
        else:
            if not (browse and opened.many and request.options.index is None):
                show(session, opened)
                return
            options = await questions.pick_from_catalogue(session, request)
        if options is None:
            return
        request = replace(request, options=options)


def _request(session: Session, source: str, seed: int) -> Request:
    """A sample brings its own settings; anything else keeps the user's k and strategy."""
    present = replace(session.answerer.users_recipe, order=None, seed=seed)
    if (shown := samples().get(session.state.name)) and shown.k == present.k:
        present = replace(present, k=Recipe.k)

    def recipe_for(sample: Sample | None) -> Recipe:
        return Recipe(sample.k, sample.order, seed=seed) if sample else present

    return Request(source, ReadOptions(seed=seed), recipe_for)


def _pasted_request(session: Session, text: str) -> Request:
    seed = session.state.recipe.seed
    if source := named_source(text):
        return _request(session, source, seed)
    request = _request(session, "pasted text", seed)
    options = replace(request.options, encoding="utf-8")
    return replace(request, options=options, data=text.encode(errors="replace"))


async def open_pasted(session: Session, text: str) -> None:
    """Open the graph that the text holds, or the source that it names."""
    await open_answering(session, _pasted_request(session, text), browse=True)


async def open_source(session: Session) -> None:
    source, fault = "", ""
    while answer := await session.ask(FilePicker(source, fault)):
        source = "" if answer.is_content else answer.text
        if answer.is_content:
            request = _pasted_request(session, answer.text)
        else:
            request = _request(session, named_source(source) or source, session.state.recipe.seed)
        try:
            if source == "-":
                raise InputError("Standard input is the keyboard here. Name a file.")
            await open_answering(session, request, browse=True)
        except TourinvError as error:
            fault, session.failed_request = _with_key(str(error)), request
        else:
            return


async def reopen_with_options(session: Session) -> None:
    request = session.failed_request or session.opened.request
    if answer := await questions.ask_for_options(session, request):
        await open_answering(session, answer, browse=True)


async def browse_catalogue(session: Session) -> None:
    request = session.opened.request
    if not session.opened.many:
        session.say("This tournament is not from a file of many. [o] opens one.")
    elif options := await questions.pick_from_catalogue(session, request):
        await open_answering(session, replace(request, options=options))


async def randomize(session: Session) -> None:
    def parse(values: Values) -> tuple[int, int]:
        n = whole_number(values["n"], "n", 1, MAX_VERTICES)
        return n, whole_number(values["seed"], "The seed")

    state = session.state
    fields = [
        Field("n", "Vertices", str(state.graph.n), "Each arc is directed by a fair coin."),
        Field("seed", "Seed", str(state.recipe.seed + 1), "The same seed gives the same result."),
    ]
    if answer := await session.ask(FormDialog("Random tournament", fields, parse)):
        n, seed = answer
        await open_answering(session, _request(session, f"random:{n}", seed))


def turn_round(session: Session) -> None:
    session.change(moves.turn_round(session.state), "Every arc is reversed.")


async def next_tour_stop(session: Session) -> None:
    stops = [sample for sample in samples().values() if sample.tour]
    stop = 0 if session.tour_stop is None else session.tour_stop + 1
    if stop == len(stops):
        session.tour_stop = None
        session.banner = (
            "That was the tour. [A] shows a shortest plan and why none is shorter, [o] opens a "
            "file of your own, and [Tab] lets you invert sets yourself."
        )
    else:
        await open_answering(session, Request(stops[stop].name))
        session.tour_stop = stop
        keys = "[→] steps, [t] goes on, [Esc] leaves."
        session.banner = f"Tour, {stop + 1} of {len(stops)}. {stops[stop].tour} {keys}"
    session.redraw()
