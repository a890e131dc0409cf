from dataclasses import replace

import pytest

from tests.support.graphs import planted
from tourinv_tui.decycle.plan import Plan, Step
from tourinv_tui.decycle.replay import replay
from tourinv_tui.plumbing.errors import TourinvError

CYCLE = Step("four_cycle", ((0, 1, 2), (0, 2, 3)), ((0, 1), (1, 2), (2, 3), (0, 3)))
PLAN = Plan(planted(4, CYCLE.arcs), 3, (0, 1, 2, 3), (CYCLE,), "paper", 1)


def with_step(**changes):
    return replace(PLAN, steps=(CYCLE._replace(**changes),))


@pytest.mark.parametrize(
    ("plan", "fault"),
    [
        (replace(PLAN, k=2), "a set of 3 vertices, but k is 2"),
        (replace(PLAN, order=(0, 1, 2, 2)), "each vertex once"),
        (replace(PLAN, order=(1, 0, 2, 3)), "reverses an arc outside T_L"),
        (replace(PLAN, steps=()), "still goes against"),
        (replace(PLAN, lower_bound=3), "below its lower bound"),
        (with_step(arcs=CYCLE.arcs[:3]), "reverses 0→3, which it does not claim"),
        (with_step(arcs=(*CYCLE.arcs, (2, 0))), "claims 2→0 more often"),
        (with_step(arcs=((1, 0), *CYCLE.arcs[1:])), "reverses 0→1, which it does not claim"),
        (with_step(sets=((0, 1, 1),)), "repeats a vertex"),
        (with_step(sets=((0, 1, 4),)), "does not have"),
        (with_step(sets=((0, 1, -1),)), "does not have"),
    ],
)
def test_each_false_claim_is_named(plan, fault):
    replay(PLAN)
    with pytest.raises(TourinvError, match=fault):
        replay(plan)
