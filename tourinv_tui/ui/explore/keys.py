"""Every key of the Explore screen. The key bar, the help and the palette are made from this."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from textual.binding import Binding

from tourinv_tui.ui.explore.commands import (
    answering,
    choosing,
    editing,
    exporting,
    loading,
    saving,
    stepping,
    viewing,
)
from tourinv_tui.ui.explore.session import Session

KeyPlace = Literal["screen", "steps", "matrix", "answer"]


@dataclass(frozen=True)
class Key:
    keys: str
    command: Callable[[Session], Awaitable[None] | None]
    help: str = ""
    """Empty for the second of a pair, which the first one's help covers."""
    hint: str = ""
    """For the key bar."""
    shown_as: str | None = None


def _focus(widget: str) -> Callable[[Session], None]:
    def command(session: Session) -> None:
        session.screen.query_one(widget).focus()

    return command


def _cursor(down: int, right: int) -> Callable[[Session], None]:
    return partial(editing.move_cursor, down=down, right=right)


_FORWARD = Key("right", partial(stepping.by_inversions, count=1), "", "step", "←→")

KEYS: dict[KeyPlace, tuple[Key, ...]] = {
    "steps": (
        _FORWARD,
        Key("n", partial(stepping.to_lemma, direction=1), hint="lemma"),
        Key("A", answering.show_answer, hint="answer"),
        Key("space", stepping.play_or_pause, hint="play"),
        Key("l", viewing.show_reasoning, hint="why"),
        Key("o", loading.open_source, hint="open"),
        Key("r", loading.randomize, hint="random"),
        Key("p", choosing.choose_order, hint="order"),
        Key("k", choosing.choose_k, hint="size"),
        Key("tab", _focus("MatrixView"), "Try it yourself, on the matrix", "try"),
        Key("s", choosing.compare_strategies, hint="strategy"),
        Key("c", choosing.switch_cliques, hint="cliques"),
        Key("w", saving.save_exploration, hint="save"),
        Key("t", loading.next_tour_stop, hint="tour"),
        Key("down", partial(stepping.by_steps, count=1), "Next step, or previous", shown_as="↓ ↑"),
        Key("up", partial(stepping.by_steps, count=-1)),
        Key("pagedown", partial(stepping.by_steps, count=10)),
        Key("pageup", partial(stepping.by_steps, count=-10)),
        Key("enter", viewing.show_in_full, "Show the step, π and the final order in full"),
    ),
    "matrix": (
        Key("down", _cursor(1, 0), "Move the cursor down, or up", "row", "↑↓"),
        Key("up", _cursor(-1, 0)),
        Key("full_stop,shift+right", _cursor(0, 1), "Move it right, or left", "column", ",."),
        Key("comma,shift+left", _cursor(0, -1)),
        Key("pagedown", _cursor(10, 0), "Move it ten rows", shown_as="pgdn pgup"),
        Key("pageup", _cursor(-10, 0)),
        Key("greater_than_sign", _cursor(0, 10), "Move it ten columns", shown_as="> <"),
        Key("less_than_sign", _cursor(0, -10)),
        Key("enter,x", editing.toggle_vertex, "Select the cursor's row", "select"),
        Key("i", editing.invert_selection, hint="invert"),
        Key("u", Session.undo, hint="undo"),
        Key("h", editing.hint, hint="hint"),
        Key(
            "right_square_bracket",
            partial(editing.move_vertex, by=1),
            "Move the cursor's vertex later in π, or earlier",
            "move",
            "[]",
        ),
        Key("left_square_bracket", partial(editing.move_vertex, by=-1)),
        Key("f", editing.flip_arc, "Edit: flip the cursor's arc, or add one", "flip"),
        Key(
            "delete,backspace", editing.remove_arc, "Edit: remove the cursor's arc", shown_as="del"
        ),
        Key("a", editing.list_lemmas, hint="lemmas"),
        Key("F", editing.finish, hint="finish"),
        Key("tab", _focus("PlanBar"), "Back to the steps", "steps"),
        _FORWARD,
    ),
    "answer": (
        Key("down", partial(answering.move, by=1), "Next row, or previous", "choose", "↑↓"),
        Key("up", partial(answering.move, by=-1)),
        Key("pagedown", partial(answering.move, by=10)),
        Key("pageup", partial(answering.move, by=-10)),
        Key("right", answering.step_into, "Step through the plan, from this row", "invert it"),
        Key("l", answering.show_proof, "Show the proof of both halves", "proof"),
        Key("enter", answering.show_in_full, "Show every row in full", "in full"),
        Key("e", exporting.export, hint="export"),
        Key("escape,A", answering.leave, "Leave the answer", "back"),
        Key("tab", _focus("MatrixView")),
    ),
    "screen": (
        Key("right", partial(stepping.by_inversions, count=1), "One inversion forward"),
        Key("left", partial(stepping.by_inversions, count=-1), "One inversion back"),
        Key("n", partial(stepping.to_lemma, direction=1), "Next use of a lemma"),
        Key("N", partial(stepping.to_lemma, direction=-1), "Previous use of a lemma"),
        Key("home", partial(stepping.to_step, step=0), "Go to the start"),
        Key("end", stepping.to_end, "Go to the end"),
        Key("g", stepping.to_typed_step, "Go to a step by number"),
        Key("space", stepping.play_or_pause, "Play or pause"),
        Key("plus,equals_sign", partial(stepping.change_speed, by=1), "Play faster"),
        Key("minus", partial(stepping.change_speed, by=-1), "Play slower"),
        Key("o", loading.open_source, "Open a file, a sample, a construction or pasted text"),
        Key("O", loading.reopen_with_options, "Open with a format, encoding or index"),
        Key("b", loading.browse_catalogue, "Browse the other tournaments of this file"),
        Key("r", loading.randomize, "Make a random tournament"),
        Key("R", loading.turn_round, "Reverse every arc (transpose)"),
        Key("t", loading.next_tour_stop, "Take the guided tour"),
        Key("p", choosing.choose_order, "Choose the order π"),
        Key("k", choosing.choose_k, "Choose k, the most vertices in a set"),
        Key("c", choosing.switch_cliques, "Switch the clique phase off or on"),
        Key(
            "A", answering.show_answer, "Show the answer: a shortest plan, and why none is shorter"
        ),
        Key("W", answering.show_ranking, "Show who wins: the ranking with the fewest upsets"),
        Key("s", choosing.compare_strategies, "Search for a short plan, and compare strategies"),
        Key("h", editing.hint, "Ask for a hint"),
        Key("i", editing.invert_selection, "Invert the selected vertices"),
        Key("a", editing.list_lemmas, "List the 4-cycles or bicliques available now"),
        Key("F", editing.finish, "Let the strategy finish from here"),
        Key("u", Session.undo, "Undo"),
        Key("U", Session.redo, "Redo"),
        Key("l", viewing.show_reasoning, "Show the step's lemma, and why it works"),
        Key("L", viewing.switch_list, "Show or hide the list of steps"),
        Key("0", viewing.switch_digits, "Show the matrix as 0s and 1s, or as marks"),
        Key("G", viewing.switch_graph, "Give the graph the whole panel, or return"),
        Key("v", viewing.next_view, "Next view: cells, the step alone, overview"),
        Key("z", partial(viewing.zoom, by=1), "Zoom in"),
        Key("Z", partial(viewing.zoom, by=-1), "Zoom out"),
        Key("d", viewing.show_progress, "Chart arcs left against inversions, by phase"),
        Key("P", viewing.show_packing, "Show this tournament's ζ and its packings"),
        Key("w", saving.save_exploration, "Save the whole exploration"),
        Key(
            "e", exporting.export, "Export the plan, the step or the tournament; frames for a talk"
        ),
        Key("y", saving.copy, "Copy the final order, π, the step or the bits"),
        Key("escape", viewing.back_out, "Stop work, or clear the selection"),
    ),
}


def bindings(place: KeyPlace) -> list[Binding]:
    return [
        Binding(
            name,
            f"screen.perform('{place}', {index})",
            key.hint,
            show=bool(key.hint) and not alternative,
            key_display=key.shown_as,
            tooltip="" if alternative else key.help,
        )
        for index, key in enumerate(KEYS[place])
        for alternative, name in enumerate(key.keys.split(","))
    ]
