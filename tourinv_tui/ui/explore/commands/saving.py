"""Commands that take the work away: saving and copying."""

from dataclasses import replace
from functools import partial

from tourinv_tui.core.orders import order_text
from tourinv_tui.explore import saved
from tourinv_tui.explore.words import file_stem, order_words, set_text
from tourinv_tui.ui import recent
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.explore.session import Session


async def save_exploration(session: Session) -> None:
    state = session.state
    suggestion = session.saved_as or file_stem(state) + saved.EXTENSION
    known = session.scoreboard.remembered(state.graph)
    text = partial(saved.to_text, replace(state, remembered=known))
    if path := await save_as(session.jobs, "Save the exploration", suggestion, text):
        session.saved_as = path
        recent.remember(path)
        session.history.mark_saved(state)
        session.say(f"Saved {path}. It holds the plans and the bounds too.")


async def copy(session: Session) -> None:
    state = session.state
    graph, sets = state.graph, state.step.sets if state.step else ()
    texts = {
        order_words(state, session.scores.lower_bound).title.lower(): order_text(
            graph, state.order[::-1]
        ),
        "order π": order_text(graph, state.order),
        "this step": " ".join(set_text(graph, vertices) for vertices in sets),
        "bits at the start": graph.bits or "",
        "bits now": state.now.bits or "",
    }
    choices = [Choice(name, name, text[:80]) for name, text in texts.items() if text]
    if name := await session.ask(ChoiceDialog("Copy", choices)):
        session.screen.app.copy_to_clipboard(texts[name])
        session.say("Sent to the terminal's clipboard (OSC 52), which also works over SSH.")
