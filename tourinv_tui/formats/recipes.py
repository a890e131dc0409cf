"""Sources that need no file: ``paley:7``, ``bits:101``, ``blowup:3:carousel:5``."""

import re
from collections.abc import Callable

from tourinv_tui.core import generators
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.tournament import Tournament

EXAMPLES = {
    "random": "random:20",
    "transitive": "transitive:8",
    "carousel": "carousel:9",
    "paley": "paley:11",
    "bits": "bits:110101",
    "blowup": "blowup:3:paley:7",
}
_UNSEEDED = {
    "transitive": generators.transitive,
    "carousel": generators.carousel,
    "paley": generators.paley,
}
_MOST_BLOWUPS = 16  # Eleven doublings already pass the limit on vertices.


def is_recipe(source: str) -> bool:
    kind, colon, _ = source.partition(":")
    return bool(colon) and kind.lower() in EXAMPLES


def generate(recipe: str, seed: int, load: Callable[[str], Tournament]) -> Tournament:
    """`load` gives the base of a blow-up, which may be any source."""
    kind, _, argument = recipe.partition(":")
    kind = kind.lower()
    if kind == "bits":
        return Tournament.from_bits(argument.strip())
    if kind == "random":
        return generators.random_tournament(_size(argument, kind), seed)
    if kind in _UNSEEDED:
        return _UNSEEDED[kind](_size(argument, kind))
    size, _, base = argument.partition(":")
    if not base or base.lower().count("blowup:") >= _MOST_BLOWUPS:
        raise InputError(f"A blow-up takes a size and one source, as in {EXAMPLES[kind]}.")
    return generators.blowup(load(base), _size(size, kind))


def describe(recipe: str, seed: int) -> str:
    return f"generated with seed {seed}" if "random:" in recipe.lower() else "generated"


def _size(text: str, kind: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,9}\s*", text):
        raise InputError(f"{kind} takes a whole number, as in {EXAMPLES[kind]}, not {text!r}.")
    return int(text)
