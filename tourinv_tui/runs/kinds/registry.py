"""Which kind of run a spec asks for."""

from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs.kinds import catalogue, census, growth, table_2
from tourinv_tui.runs.snapshot import RunSpec
from tourinv_tui.runs.work import Kind
from tourinv_tui.zeta.spec import Spec

KINDS = {kind.name: kind for kind in (catalogue.KIND, table_2.KIND, growth.KIND, census.KIND)}


def kind_for(spec: RunSpec) -> Kind:
    match spec:
        case CensusSpec():
            return census.KIND
        case table_2.Table2Spec():
            return table_2.KIND
        case Spec(grows=True):
            return growth.KIND
    return catalogue.KIND
