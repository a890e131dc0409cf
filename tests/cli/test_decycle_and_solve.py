import json
import signal
import subprocess
from dataclasses import replace
from itertools import combinations

import psutil
import pytest

from tests.support.plans import invert
from tests.support.processes import all_gone, family, needs_ctrl_c, until
from tests.support.terminal import COMMAND
from tourinv_tui import api
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.reason_json import bound_json
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.decycle.witnesses import Searched
from tourinv_tui.exact.report import solution_json
from tourinv_tui.explore import saved
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.scores import Remembered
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
@pytest.mark.slow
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


@pytest.mark.parametrize(
    ("arguments", "is_ranking"),
    [
        (["decycle"], False),
        (["decycle", "-k", 2, "--order", "identity"], False),
        (["decycle", "--order", "score"], True),
        (["decycle", "--order", "best"], True),
        (["solve", "-k", "any"], False),
        (["solve", "-k", 2], True),
    ],
)
def test_only_an_order_chosen_to_be_good_is_called_a_ranking(tourinv, arguments, is_ranking):
    printed = tourinv(*arguments, "random:7").out
    assert ("Final ranking" in printed, "solve -k 2" in printed) == (is_ranking, not is_ranking)


def test_sets_of_any_size_are_not_put_down_to_the_paper(tourinv):
    printed = tourinv("decycle", "random:9", "-k", "any", "--strategy", "paper").out
    assert "vertex by vertex" in printed
    assert "paper" not in printed


def test_a_league_is_ranked_with_its_upsets_and_places(tourinv, real):
    league = real / "vnl2019_round_robin.csv"
    found = tourinv("solve", league, "-k", 2, "--json").json
    assert (len(found["upsets"]), found["rankings"], found["both_ways"]) == (19, 8, [])
    assert (found["places"]["BRA"], found["places"]["POL"]) == ([1, 1], [4, 9])
    assert ["POL", "BRA"] in found["upsets"]
    (row,) = (line for line in tourinv("solve", league, "-k", 2).out.splitlines() if "4–9" in line)
    assert "POL" in row
    assert "BRA (3–2)" in row


@pytest.mark.parametrize("command", ["solve", "decycle"])
def test_a_check_repeats_that_pairs_with_arcs_both_ways_were_left_out(tourinv, tmp_path, command):
    source, answer = tmp_path / "graph.txt", tmp_path / "answer.json"
    source.write_text("a -> b\nb -> a\nb -> c\nc -> a\n")
    answer.write_text(tourinv(command, source, "--ties", "keep", "--json").out)
    assert "arcs both ways (a – b)" in tourinv("check", answer).out
    assert tourinv("check", answer, "--json").json["both_ways"] == [["a", "b"]]


def test_rankings_that_cannot_be_counted_are_null(tourinv):
    found = tourinv("solve", "random:40", "-k", 2, "--time-limit", 0.01, "--json").json
    assert (found["rankings"], found["places"]) == (None, None)
    assert len(found["upsets"]) == found["upper"]


def checked(tourinv, tmp_path, document, *flags):
    (tmp_path / "answer.json").write_text(json.dumps(document))
    return tourinv("check", tmp_path / "answer.json", *flags)


@pytest.mark.parametrize("command", ["solve", "decycle"])
def test_check_confirms_a_reason_and_faults_one_that_proves_less(tourinv, tmp_path, command):
    answer = tourinv(command, "paley:7", "--json").json
    assert answer["reason"]["text"] in tourinv(command, "paley:7").out
    assert checked(tourinv, tmp_path, answer, "--json").json["lower_checked"] == 4
    bare = {key: value for key, value in answer.items() if key != "reason"}
    assert "Confirmed: inv_3 ≥ 4" in checked(tourinv, tmp_path, bare).out
    answer["reason"] = {"kind": "separate_cycles", "witness": {"cycles": [["0", "1", "2"]] * 4}}
    outcome = checked(tourinv, tmp_path, answer, "--json")
    assert (outcome.status, outcome.json["valid"]) == (1, False)
    answer["reason"]["witness"] = 3
    assert checked(tourinv, tmp_path, answer).status == 2


def test_check_says_what_it_could_not_confirm(tourinv, tmp_path):
    answer = solution_json(api.solve(api.load("random:18", seed=1)))
    printed = checked(tourinv, tmp_path, answer).out
    assert "Confirmed: inv_3 ≥ 1" in printed
    assert "Not checked: the file's lower bound, inv_3 ≥ 18" in printed
    assert 16 <= checked(tourinv, tmp_path, answer, "--json").json["lower_checked"] < 18


def test_check_tests_the_bounds_that_an_exploration_remembers(tourinv, tmp_path):
    graph = api.load("random:12")
    plan = api.solve(graph).plan
    state = Exploration.begin("mine", graph, Recipe()).with_plan(plan)
    document = json.loads(saved.to_text(replace(state, remembered=Remembered((), (plan.bound,)))))
    assert checked(tourinv, tmp_path, document, "--json").json["lower_checked"] == 7
    searched = Bound.of(Searched(8, 3, "cycles"), 3)
    document["bounds"] = [bound_json(searched, graph)]
    assert "below its lower bound 8" in checked(tourinv, tmp_path, document).err
