import pytest

from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.opening import Request, open_request


def _with_plan(state):
    return state.with_plan(decycle(state.graph, state.recipe))


@pytest.fixture(scope="session")
def planned():
    """An exploration with its plan, of a SOURCE or of a tournament."""

    def build(source, **recipe):
        if isinstance(source, str):
            return _with_plan(open_request(Request(source)).state)
        return _with_plan(Exploration.begin("test", source, Recipe(**recipe)))

    return build
