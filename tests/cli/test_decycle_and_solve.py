import json
import signal
import subprocess
from itertools import combinations

import psutil
import pytest

from tests.support.plans import invert
from tests.support.processes import all_gone, family, needs_ctrl_c, until
from tests.support.terminal import COMMAND
from tourinv_tui.formats.source import load_source


def assert_ranks(source, sets, ranking):
    arcs = set(load_source(source).graph.to_networkx().edges)
    assert invert(arcs, sets) == set(combinations(ranking, 2))


@pytest.mark.parametrize(
    "flags", [[], ["--no-cliques"], ["--order", "best"], ["--strategy", "best"]]
)
def test_a_plan_in_json_decycles_by_its_labels(tourinv, flags):
    plan = tourinv("decycle", "league", "-k", 3, *flags, "--json").json
    sets = [vertices for step in plan["steps"] for vertices in step["sets"]]
    assert_ranks("league", sets, plan["final_order"])
    assert plan["lower_bound"] <= plan["count"] == len(sets)
    assert (plan["k"], plan["order"]) == (3, plan["final_order"][::-1])


@pytest.mark.parametrize(
    ("sample", "shown"),
    [
        ("cycle-case-1", "4-cycle (i) "),
        ("cycle-case-2", "4-cycle (ii) "),
        ("cycle-case-3", "4-cycle (iii) "),
        ("biclique-4", "4 inversions of at most 4"),
        ("biclique-5", "4 inversions of at most 5"),
    ],
)
def test_each_planted_sample_shows_its_lemma(tourinv, sample, shown):
    assert shown in tourinv("decycle", sample).out


def test_solve_says_whether_it_is_exact(tourinv):
    found = tourinv("solve", "paley:7", "-k", "any", "--json").json
    assert (found["lower"], found["upper"], found["optimal"]) == (2, 2, True)
    assert_ranks("paley:7", found["sets"], found["final_order"])
    assert "inv_3 = 4, proven optimal" in tourinv("solve", "paley:7").out
    assert "gap is still open" in tourinv("solve", "random:40", "--time-limit", 0.01).out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["decycle", "paley:7", "-k", 1], "2 or more"),
        (["decycle", "paley:7", "--order", "0,1"], "leaves out"),
        (["decycle", "paley:7", "--strategy", "worst"], "paper or best"),
        (["decycle", "paley:7", "--time-limit", 0], "above 0"),
        (["solve", "paley:7", "-k", "all"], "or any"),
        (["solve", "paley:7", "-k", -3], "2 or more"),
    ],
)
def test_bad_usage_names_its_cause(tourinv, arguments, cause):
    outcome = tourinv(*arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def solver_at_work():
    """`tourinv solve` on a hard case, once its child has long had a first answer."""
    words = [*COMMAND, "solve", "random:30", "-k", "3", "--time-limit", "600", "--json"]
    process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    (child,) = until(lambda: family(process.pid))
    until(lambda: child.cpu_times().user > 2)
    return process, child


@needs_ctrl_c
def test_ctrl_c_prints_the_best_so_far():
    process, child = solver_at_work()
    process.send_signal(signal.SIGINT)
    out, err = process.communicate()
    found = json.loads(out)
    assert (process.returncode, err, found["optimal"]) == (130, "", False)
    assert_ranks("random:30", found["sets"], found["final_order"])
    assert not psutil.pid_exists(child.pid)


def test_a_solver_does_not_outlive_its_command():
    process, child = solver_at_work()
    process.kill()
    process.communicate()
    assert until(lambda: all_gone([child]))
