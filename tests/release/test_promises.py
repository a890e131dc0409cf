"""The two promises to a release's users: their programs keep working, and their data opens.

Each folder was written by a release, with `record.py`: `0.1.0` at commit 8152123, and `f763cff`,
which also called itself 0.1.0, at that commit.
"""

import json
import shlex
import shutil
from pathlib import Path

import pytest

from tests.release import surface
from tourinv_tui import api
from tourinv_tui.explore import saved
from tourinv_tui.ui.app import TourinvApp

HERE = Path(__file__).parent
RELEASES = {
    file.parent: json.loads(file.read_text()) for file in sorted(HERE.glob("*/promises.json"))
}
# These compile loops or start workers.
SLOW = (
    "zeta value",
    "zeta start -q 4",
    "zeta resume",
    "census resume",
    "census -n 5",
    "zeta verify grown.json --full",
    "bounds hypergraph",
    "bounds packing",
    "zeta verify certificate.json --full",
)


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def promised(request):
    return RELEASES[request.param]


def stored(*patterns):
    found = (file for pattern in patterns for file in HERE.glob(f"*/files/{pattern}"))
    return sorted(str(file.relative_to(HERE)) for file in found)


def broken_parameters(promised, present):
    """Parameters that have gone, moved or changed their default, and new ones that are required."""
    faults = []
    for name, parameters in promised.items():
        now = present.get(name, {})
        faults += [] if name in present else [f"{name} has gone"]
        faults += [
            f"{name}: {parameter} was {was} and is {now.get(parameter)}"
            for parameter, was in parameters.items()
            if not (parameter in now and accepts_the_same(was, now[parameter], parameter))
        ]
        faults += [
            f"{name}: {parameter} is new and required"
            for parameter in now.keys() - parameters.keys()
            if now[parameter]["required"]
        ]
    return faults


def accepts_the_same(was, now, parameter):
    if parameter.lstrip("-") == "strategy":  # Its default follows k; the next test holds it.
        was = was | {"default": now["default"]}
    in_place = was["position"] in {None, now["position"]}
    return in_place and (
        was["required"] or (not now["required"] and was["default"] == now["default"])
    )


@pytest.mark.parametrize("k", [2, 3, 4, 5000])
def test_the_strategy_is_the_papers_for_every_released_k(tourinv, k):
    graph = api.load("random:9")
    assert api.decycle(graph, k).steps == api.decycle(graph, k, strategy="paper").steps
    assert tourinv("decycle", "random:9", "-k", k, "--json").json["strategy"] == "paper"


def test_the_api_keeps_its_signatures(promised):
    assert broken_parameters(promised["signatures"], surface.signatures()) == []


def test_the_api_keeps_its_attributes(promised):
    present = surface.attributes()
    lost = {name: set(were) - set(present[name]) for name, were in promised["attributes"].items()}
    assert {name: attributes for name, attributes in lost.items() if attributes} == {}


def test_the_commands_keep_their_flags(promised):
    assert broken_parameters(promised["flags"], surface.flags()) == []


async def test_the_screens_keep_their_keys():
    present = await surface.keys()
    for promises in RELEASES.values():
        for screen, keys in promises.get("keys", {}).items():
            assert set(keys) - set(present[screen]) == set(), f"screen {screen}"


@pytest.mark.parametrize("file", stored("*.tourinv.json", "exploration.json"))
def test_a_saved_exploration_opens_whole(file):
    was = json.loads((HERE / file).read_text())
    now = json.loads(saved.to_text(saved.read(HERE / file)))
    assert {key: now[key] for key in was} | {"version": was["version"]} == was


@pytest.mark.parametrize("file", stored("settings.json"))
def test_settings_still_hold(file, home, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    home.mkdir()
    shutil.copy(HERE / file, home)
    assert TourinvApp().theme == json.loads((HERE / file).read_text())["theme"]


def recorded_commands():
    for folder, promises in RELEASES.items():
        ends = promises.get("resumed", {})
        resumed = {f"zeta resume {run} --wait": end for run, end in ends.items()}
        for line, outcome in (promises["commands"] | resumed).items():
            marks = [pytest.mark.slow] if line.startswith(SLOW) else []
            yield pytest.param(folder, line, outcome, id=f"{folder.name}: {line}", marks=marks)


@pytest.mark.parametrize(("release", "line", "recorded"), list(recorded_commands()))
def test_a_command_answers_as_it_did_on_the_releases_own_files_and_runs(
    release, line, recorded, tourinv, home, monkeypatch
):
    shutil.copytree(release / "runs", home / "runs")
    monkeypatch.chdir(release / "files")
    outcome = tourinv(*shlex.split(line), "--json")
    printed = json.loads(outcome.out or "null")
    assert outcome.status == recorded["status"], outcome.err
    assert set(recorded["keys"]) - surface.key_paths(printed) == set()
    assert {key: printed[key] for key in recorded["values"]} == recorded["values"]
