"""Sources that need no file: ``paley:7``, ``bits:101``, ``blowup:3:carousel:5``."""

import re

from tourinv_tui.core import generators
from tourinv_tui.formats.graphs import bits
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError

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


def split_blowup(recipe: str) -> tuple[int, str] | None:
    """The size of the parts and the base, which may be any source; None for other recipes."""
    kind, _, argument = recipe.partition(":")
    if kind.lower() != "blowup":
        return None
    size, _, base = argument.partition(":")
    if not base or base.lower().count("blowup:") >= _MOST_BLOWUPS:
        raise InputError(f"A blow-up takes a size and one source, as in {EXAMPLES['blowup']}.")
    return _size(size, "blowup"), base


def generate(recipe: str, seed: int) -> Results:
    kind, _, argument = recipe.lower().partition(":")
    if kind == "bits":
        return bits.parse(argument.strip())
    n = _size(argument, kind)
    if kind == "random":
        return Results.of(generators.random_tournament(n, seed), f"generated with seed {seed}")
    return Results.of(_UNSEEDED[kind](n), "generated")


def _size(text: str, kind: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,9}\s*", text):
        raise InputError(f"{kind} takes a whole number, as in {EXAMPLES[kind]}, not {text!r}.")
    return int(text)
