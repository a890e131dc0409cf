import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.strategies import decycle
from tourinv_tui.explore import moves, saved
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.plumbing.errors import TourinvError

VERSION_1 = Path(__file__).with_name("version-1.tourinv.json")


def whole(state):
    kept = "name recipe graph order cursor own_steps awaits_plan search_complete about"
    return [getattr(state, name) for name in kept.split()], state.timeline.steps


def altered(tmp_path, change):
    document = json.loads(VERSION_1.read_text())
    change(document)
    path = tmp_path / "altered.json"
    path.write_text(json.dumps(document))
    return path


@given(st.integers(0, 99), st.integers(2, 5), st.integers(0, 20), st.booleans())
def test_it_reopens_exactly_so(planned, tmp_path_factory, seed, k, time, finishes):
    labels = [*"abcdefgh", "[b]é,\x1b", "日本"]
    tournament = Tournament(random_tournament(10, seed).matrix, labels)
    state = moves.invert(planned(tournament, k=k, seed=seed, cliques=False).after(time), {8, 9})
    if finishes:
        state = moves.finish(state, decycle(state.now, state.recipe)).after(time + 2)
    path = tmp_path_factory.mktemp("saved") / "any-name"
    path.write_text(saved.to_text(state))
    assert whole(open_request(Request(str(path))).state) == whole(state)


def test_version_1_opens_whole():
    state = saved.read(VERSION_1)
    assert (state.name, state.recipe.k, state.cursor, state.own_steps) == ("welcome", 3, (2, 1), 2)
    assert [step.rule for step in state.timeline.steps[:3]] == ["clique", "own", "four_cycle"]
    assert json.loads(saved.to_text(state)) == json.loads(VERSION_1.read_text())


def test_the_command_checks_it_and_other_commands_read_its_tournament(tourinv):
    verdict = tourinv("check", VERSION_1, "--json")
    assert (verdict.status, verdict.json["valid"], verdict.json["transitive"]) == (0, True, True)
    assert f"inv_3 ≤ {verdict.json['count']}" in tourinv("check", VERSION_1).out
    assert tourinv("info", VERSION_1, "--json").json["n"] == 10


def test_unfinished_work_is_valid_but_proves_nothing(tourinv, tmp_path):
    path = altered(tmp_path, lambda document: document["steps"].pop())
    assert "not yet transitive" in tourinv("check", path).out


@pytest.mark.parametrize(
    ("change", "status", "cause"),
    [
        (lambda d: d["steps"][0]["arcs"].pop(), 1, "which it does not claim"),
        (lambda d: d["recipe"].update(k=2), 1, "but k is 2"),
        (lambda d: d.update(version=99), 2, "newer tourinv"),
        (lambda d: d.pop("order"), 2, "'order' is missing"),
        (lambda d: d["cursor"].update(step=99), 2, "cursor lies outside"),
        (lambda d: d["steps"][0]["sets"][0].append("nobody"), 2, "unknown vertex"),
        (lambda d: d["steps"][2]["parts"].pop(), 2, "malformed"),
        (lambda d: d.update(format="other"), 2, "not a saved exploration"),
    ],
)
def test_a_tampered_file_fails_with_its_cause(tourinv, tmp_path, change, status, cause):
    outcome = tourinv("check", altered(tmp_path, change))
    assert (outcome.status, cause in outcome.err) == (status, True), outcome.err


@given(st.data())
def test_damage_anywhere_gives_our_own_error_or_a_sound_exploration(tmp_path_factory, data):
    def damage(node):
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if isinstance(node[key], dict | list) and node[key] and data.draw(st.integers(0, 4)):
            damage(node[key])
        else:
            node[key] = data.draw(st.sampled_from([None, -1, 1.5, "v1", "", [], [[]], {}, True]))

    try:
        state = saved.read(altered(tmp_path_factory.mktemp("damaged"), damage))
    except TourinvError:
        return
    assert state.now == state.graph.inverted(*state.timeline.sets[: state.time])
