"""The kinds of run. To add one, write a module with a `KIND`, and list it here."""

from tourinv_tui.runs.kind import Kind
from tourinv_tui.runs.kinds import catalogue, census, growth, sweep, table_2
from tourinv_tui.runs.snapshot import RunSpec

KINDS: list[Kind] = [
    catalogue.KIND,
    growth.KIND,
    table_2.KIND,
    census.KIND,
    sweep.KIND,
]
"""In the order in which the form offers them."""


def kind_for(spec: RunSpec) -> Kind:
    """The kind of run that a spec asks for."""
    (kind,) = (kind for kind in KINDS if kind.accepts(spec))
    return kind


def kind_named(name: str) -> Kind | None:
    return next((kind for kind in KINDS if kind.name == name), None)
