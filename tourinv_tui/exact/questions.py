"""Narrowing a gap by asking, from below and from above, how many sets suffice."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from tourinv_tui.core.graph import Vertices
from tourinv_tui.core.orders import make_order
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.witnesses import Witness
from tourinv_tui.exact.gap import Gap, Turns, idle


class CountQuestion(Protocol):
    """Whether some number of sets suffices, worked on a turn at a time."""

    def take_turn(self) -> bool | None:
        """The answer, or None while it is open."""

    def sets(self) -> list[Vertices]:
        """The sets that were found, once the answer is yes."""


@dataclass(frozen=True)
class Oracle:
    """An exhaustive search. It may answer for a subgraph, or for larger sets than are allowed."""

    ask: Callable[[int], CountQuestion]
    needs: Callable[[int], Witness]
    """The witness that this many sets are needed, once it has said no to one fewer."""
    most_sets: int | None = None
    """The largest count worth asking about."""
    above_every: int = 3
    """Every turn of this number asks about the highest open count, not the lowest; 0 for none."""
    cost: int = 1
    """How many turns of other stages one of its own is worth."""


def asking(gap: Gap, oracle: Oracle) -> Turns:
    """A stage that ends when the oracle has nothing more to say."""
    enough = gap.upper if oracle.most_sets is None else oracle.most_sets + 1
    questions: dict[int, CountQuestion] = {}
    turn = 1
    while counts := range(gap.lower, min(gap.upper, enough)):
        questions = {count: asked for count, asked in questions.items() if count in counts}
        count = counts[-1 if oracle.above_every and turn % oracle.above_every == 0 else 0]
        gap.terms.control.checkpoint(f"Asking whether {count} sets suffice")
        if count not in questions:
            questions[count] = oracle.ask(count)
        answer = questions[count].take_turn()
        if answer is None:
            turn += 1
            yield from idle(oracle.cost)
        elif not answer:
            yield gap.because(oracle.needs(count + 1))
        else:
            sets = questions[count].sets()
            enough, result = len(sets), gap.graph.inverted(*sets)
            if all(len(held) <= gap.most for held in sets) and result.is_acyclic:
                yield Cover(make_order(result, "score"), sets)
