"""Commands that change what is looked at, and nothing else."""

from dataclasses import replace
from functools import partial

from rich.text import Text

from tourinv_tui.core.tournament import require_tournament
from tourinv_tui.decycle.explain import explain
from tourinv_tui.experiments.packing import find_packing
from tourinv_tui.explore.phases import phases
from tourinv_tui.explore.picture.lemmas import Paragraph, headed, reasoning
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.explore.words import order_words, set_text
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.viewer import ViewerDialog
from tourinv_tui.ui.explore.dialogs.packing import PackingDialog
from tourinv_tui.ui.explore.dialogs.progress import ProgressDialog
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.view import ViewMode
from tourinv_tui.ui.messages import GoBack
from tourinv_tui.ui.widgets.prose import phrase_runs
from tourinv_tui.zeta.spec import MAX_Q, METHODS, MIN_Q, Spec

_MODES: dict[ViewMode, str] = {
    "cells": "View: the cells, following the step.",
    "step": "View: only the vertices of the step.",
    "overview": "View: the overview. [z] zooms in, and [Z] out.",
}


def next_view(session: Session) -> None:
    modes = list(_MODES)
    mode = modes[(modes.index(session.shown.mode) + 1) % len(modes)]
    session.look(replace(session.view, mode=mode, zoom=0), _MODES[mode])


def zoom(session: Session, by: int) -> None:
    """Go one level between the whole overview, one cell a dot, and the cells themselves."""
    view, (mode, closest, _) = session.view, session.shown
    level = (view.zoom if mode == "overview" else closest + 1) + by
    if level > closest:
        session.look(replace(view, mode="cells"))
    else:
        session.look(replace(view, mode="overview", zoom=max(level, 0)))


def switch_digits(session: Session) -> None:
    view = session.view
    mode = None if view.mode == "overview" else view.mode
    said = "" if view.digits else "1: the row beats the column. [0] brings the marks back."
    session.look(replace(view, digits=not view.digits, mode=mode), said)


def switch_graph(session: Session) -> None:
    view = session.view
    said = "" if view.graph_only else "The graph alone. [G] brings the frames back."
    session.look(replace(view, graph_only=not view.graph_only), said)


def switch_list(session: Session) -> None:
    session.look(replace(session.view, lists_steps=not session.view.lists_steps))


async def show_reasoning(session: Session) -> None:
    """The statement of the step's lemma, and why it works."""
    scene = Scene(session.state)
    if scene.step is None:
        session.say("There is no step to explain.")
        return
    await read(session, scene.words.title, reasoning(scene))


async def read(session: Session, title: str, paragraphs: list[Paragraph], gap: int = 1) -> None:
    """Show paragraphs in a dialog, with `gap` blank lines between them."""
    runs = (phrase_runs(each, session.palette) for each in paragraphs)
    texts = (Text.assemble(*((printable(text), pen.style) for text, pen in each)) for each in runs)
    await session.ask(ViewerDialog(title, Text("\n" * (gap + 1)).join(texts)))


def back_out(session: Session) -> None:
    """Esc undoes the most recent kind of thing: work, then playing, a selection, a banner."""
    if session.jobs.cancel_background_work() or session.solver.stop():
        session.say("Stopped. The best so far is kept.")
    elif session.jobs.is_running("play"):
        session.jobs.cancel("play")
        session.say("Paused.")
    elif session.view.selection:
        session.look(replace(session.view, selection=frozenset()))
    else:
        if not (session.banner or session.screen.query_one("MatrixView").has_focus):
            session.screen.post_message(GoBack())
        session.banner, session.tour_stop = "", None
        session.screen.app.clear_notifications()
        session.screen.query_one("PlanBar").focus()
        session.say("")


async def show_in_full(session: Session) -> None:
    """Everything that the panels may have had to cut short."""
    state, graph = session.state, session.state.graph
    entries = {"Source": state.about}
    if state.step:
        words = explain(state.step, graph.labels)
        entries[f"Step {state.cursor.step + 1:,}"] = f"{words.title}. {words.summary}"
        groups = zip(
            words.part_names + words.set_names, state.step.parts + state.step.sets, strict=True
        )
        entries |= {name: set_text(graph, vertices) for name, vertices in groups}
    entries["π"] = ", ".join(graph.labels_of(state.order))
    final = order_words(state, session.scores.lower_bound)
    entries[final.title] = f"{', '.join(graph.labels_of(state.order[::-1]))}. {final.note}"
    paragraphs = [headed(name, text) for name, text in entries.items()]
    await read(session, "In full", paragraphs + [headed("Note", c) for c in state.caveats], gap=0)


async def show_progress(session: Session) -> None:
    timeline = session.state.timeline
    found = await session.jobs.call("Adding up", lambda _: phases(timeline))
    await session.ask(ProgressDialog(timeline, found))


async def show_packing(session: Session) -> None:
    state = session.state
    tournament = require_tournament(state.graph, "ζ")
    spec = session.run_specs.get(tournament) or await _ask_for_method(session)
    if spec is None:
        return
    packing = await session.jobs.call("Solving LPs", partial(find_packing, tournament, spec))
    if order := await session.ask(PackingDialog(packing)):
        session.change(state.with_recipe(replace(state.recipe, order=order)))


async def _ask_for_method(session: Session) -> Spec | None:
    q, seed = session.state.graph.n, session.state.recipe.seed
    if not MIN_Q <= q <= MAX_Q:
        session.say(f"Packings are computed for {MIN_Q} to {MAX_Q} vertices; this has {q:,}.")
        return None
    methods = [Choice(name, name, meaning) for name, meaning in METHODS.items() if name != "grow"]
    method = await session.ask(ChoiceDialog("ζ of this tournament", methods))
    return Spec(q, method, seed=seed) if method else None
