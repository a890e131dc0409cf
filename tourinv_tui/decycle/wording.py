"""What to call the order that a plan ends in. Only one that was chosen to be good is a ranking."""

from typing import NamedTuple

from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.decycle.strategies import STRATEGIES


class OrderWords(NamedTuple):
    """A title for the final order, and a sentence on what it is, where that needs saying."""

    title: str
    note: str
    is_ranking: bool


_NO_RANKINGS = {
    "random": "It was drawn at random",
    "identity": "It only follows the order of the input",
    "reverse": "It only follows the order of the input",
}


def final_order_words(k: SetSize, strategy: str, order_name: str) -> OrderWords:
    """The words for a plan by the strategy with this key, on the order with this name.

    A strategy that is not listed, such as the ``exact`` of `solve`, counts as a search.
    """
    searches = strategy not in STRATEGIES or STRATEGIES[strategy].searches
    if order_name == "score":
        return OrderWords("Final ranking, by wins minus losses", "", True)
    if order_name == "best" and (k == 2 or not searches):
        return OrderWords("Final ranking, winner first", "", True)
    if order_name == "best":
        why = "It was chosen for few inversions, not for few upsets"
    else:
        why = _NO_RANKINGS.get(order_name, "It was given, not searched for")
    return OrderWords("Final order", f"{why}, so it is no ranking.", False)
