"""Which kind of run a spec asks for."""

from tourinv_tui.runs.kinds import catalogue
from tourinv_tui.runs.snapshot import RunSpec
from tourinv_tui.runs.work import Kind

KINDS = {kind.name: kind for kind in (catalogue.KIND,)}


def kind_for(spec: RunSpec) -> Kind:
    return catalogue.KIND
