"""Commands that take the work away: saving, exporting and copying."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from tourinv_tui.core.orders import order_text
from tourinv_tui.explore import saved
from tourinv_tui.explore.export.kinds import EXPORTS
from tourinv_tui.explore.words import file_stem, set_text
from tourinv_tui.formats.write import WRITERS, render
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.explore.session import Session


@dataclass(frozen=True)
class _Output:
    ending: str
    render: Callable[[], str]


async def save_exploration(session: Session) -> None:
    state = session.state
    suggestion = session.saved_as or file_stem(state) + saved.EXTENSION
    text = partial(saved.to_text, state)
    if path := await save_as(session.jobs, "Save the exploration", suggestion, text):
        session.saved_as = path
        session.history.mark_saved(state)
        session.say(f"Saved {path}. Opening it brings all this back.")


async def export(session: Session) -> None:
    state, bound = session.state, session.scores.lower_bound
    choices = [
        Choice(
            _Output(
                f"-{'step' if kind.is_picture else 'plan'}{kind.extension}",
                partial(kind.render, state, bound),
            ),
            name,
            kind.description,
        )
        for name, kind in EXPORTS.items()
    ]
    choices += [
        Choice(
            _Output(writer.extension, partial(render, state.graph, name)),
            f"tournament: {name}",
            writer.description,
        )
        for name, writer in WRITERS.items()
    ]
    output = await session.ask(ChoiceDialog("Export", choices))
    if output and (
        path := await save_as(
            session.jobs, "Export", file_stem(state) + output.ending, output.render
        )
    ):
        session.say(f"Wrote {path}.")


async def copy(session: Session) -> None:
    state = session.state
    graph, sets = state.graph, state.step.sets if state.step else ()
    texts = {
        "ranking": order_text(graph, state.order[::-1]),
        "order π": order_text(graph, state.order),
        "this step": " ".join(set_text(graph, vertices) for vertices in sets),
        "bits at the start": graph.bits or "",
        "bits now": state.now.bits or "",
    }
    choices = [Choice(name, name, text[:80]) for name, text in texts.items() if text]
    if name := await session.ask(ChoiceDialog("Copy", choices)):
        session.screen.app.copy_to_clipboard(texts[name])
        session.say("Sent to the terminal's clipboard (OSC 52), which also works over SSH.")
