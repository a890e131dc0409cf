"""Record what a release promises: `python tests/release/record.py NAME`, with it installed.

It writes the folder NAME, which `test_promises.py` then holds all later code to. Before a release,
add its new commands, kinds of run and files here. Never record a release twice.
"""

import asyncio
import contextlib
import io
import json
import os
import shlex
import shutil
import sys
import tempfile
import threading
import time
from pathlib import Path
from unittest import mock

import surface

from tourinv_tui import api
from tourinv_tui.cli.main import run
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.explore import moves, saved
from tourinv_tui.explore.opening import Request, open_request
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.store import read_run
from tourinv_tui.ui.settings import Settings

RUN = "state q method trials positions seed screens done total zeta constant rounded_down worst"
GROWN = "state q method positions done total zeta constant rounded_down"
CENSUS = "state n k done total counts maximum worst_cut_short regular"
CHECKED = "valid k count acyclic transitive invented"
# Each command line, with the JSON keys whose values the mathematics or the seed settles.
COMMANDS = {
    "info league": "n labels scores bits cyclic_triangles transitive undecided",
    "info random:9 --seed 7": "bits",
    "info blowup:2:paley:3": "bits",
    "decycle biclique-4": "k strategy order steps count final_order",
    "decycle random:12 --seed 3 --no-cliques": "k strategy order steps count final_order",
    "solve paley:7 -k 2": "k lower upper optimal",
    "solve paley:7 -k any": "k lower upper optimal",
    "check exploration.json": "valid k count transitive",
    "check wrong-exploration.json": "valid",
    "bounds theorems -k 4": "columns",
    "bounds growth --largest 21 --sizes 2": "columns",
    "bounds spread random:8 --orders 10": "columns",
    "bounds packing carousel:5": "columns",
    "bounds bases --largest 5 --samples 1": "columns",
    "bounds blowup paley:3 --size 2": "columns",
    "bounds cliques random:12 -k 4": "columns",
    "zeta value carousel:5": "zeta upper rounded_down q method trials seed",
    "zeta value carousel:5 --method product": "zeta upper rounded_down packing_number positions",
    "zeta verify certificate.json": "valid full q zeta rounded_down constant",
    "zeta verify certificate.json --full": "valid full q zeta rounded_down constant",
    "info season": "n labels arcs bits acyclic undecided",
    "info season --ties first": "bits invented",
    "decycle season --order score": "k strategy order steps count final_order graph",
    "decycle three-triangles -k any": "k strategy count",
    "solve season -k 2": "k lower upper optimal graph",
    "solve cycle:9 -k 3": "k lower upper optimal",
    "check oriented.tourinv.json": CHECKED,
    "check any-size.tourinv.json": CHECKED,
    "check invented.tourinv.json": CHECKED,
    "check plan.json": CHECKED,
    "check solution.json": CHECKED,
    "info oriented.tourinv.json": "n labels arcs",
    "bounds maximum -k 3": "columns",
    "bounds hypergraph random:12 --q 4": "columns",
    "zeta verify grown.json": "valid full q zeta rounded_down constant",
    "zeta verify grown.json --full": "valid full q zeta rounded_down constant",
    "zeta status 1": RUN,
    "zeta status 2": f"{GROWN} levels worst",
    "census status 3": f"{CENSUS} worst worst_sets",
    "census status 4": f"{CENSUS} worst worst_sets",
    "zeta status 5": RUN,
    "zeta pause 5": RUN,
    "zeta stop 5": RUN,
    "zeta status 6": GROWN,
    "census status 7": CENSUS,
    "census stop 7": CENSUS,
    "zeta status 8": "state rows",
    "zeta start -q 4 --workers 1 --wait": RUN,
    "census -n 5 --workers 1 --wait": CENSUS,
    "zeta list": "",
    "census list": "",
    "info no-such-file": "",
    "zeta status 99": "",
    "zeta start -q 6": "",
    "census -n 99": "",
}
FINISHED = ["zeta start -q 5", "zeta start -q 8 --method grow", "census -n 7", "census -n 8"]
# Runs that are left half done, each with the keys that its end settles.
PAUSED = {
    "zeta start -q 7 --trials 2 --no-screens": RUN,
    "zeta start -q 11 --method grow": GROWN,
    "census -n 9": CENSUS,
    "zeta reproduce": "state rows",
}


def tourinv(line):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        status = run([*shlex.split(line), "--json"])
    return status, json.loads(out.getvalue() or "null")


def outcome(line, settled):
    status, printed = tourinv(line)
    return {
        "status": status,
        "keys": sorted(surface.key_paths(printed)),
        "values": {key: printed[key] for key in settled.split()},
    }


def start_and_pause(line, run_id):
    words = [*line.split(), "--workers", "1", *(["--wait"] if "reproduce" not in line else [])]
    coordinator = threading.Thread(target=run, args=[words])
    coordinator.start()
    while coordinator.is_alive():
        time.sleep(0.05)
        with contextlib.suppress(api.TourinvError):  # The run may not exist yet.
            now = read_run(run_id)
            if now.done and 3 * now.done >= now.total:
                lifecycle.pause(run_id)
                break
    coordinator.join()
    assert read_run(run_id).state == "paused", "the run ended before it could be paused; try again"


def write_runs(folder):
    """Store the runs, and return the command that ends each paused one, with its settled keys."""
    for line in FINISHED:
        tourinv(f"{line} --workers 1 --wait")
    api.zeta_export("1", "certificate.json")
    api.zeta_export("2", "grown.json")
    resumes = {}
    for run_id, (line, settled) in enumerate(PAUSED.items(), len(FINISHED) + 1):
        start_and_pause(line, str(run_id))
        resumes[f"{line.split()[0]} resume {run_id} --wait"] = settled
    shutil.copytree(Path(os.environ["TOURINV_HOME"], "runs"), folder / "runs")
    return resumes


def write_files():
    def planned(source, recipe, **options):
        state = open_request(Request(source, ReadOptions(**options), lambda _: recipe)).state
        return state.with_plan(decycle(state.graph, state.recipe))

    by_hand = moves.invert(planned("season", Recipe(3, "score")), [0, 1, 2])
    rest = decycle(by_hand.now, Recipe(3, by_hand.order))
    explorations = {
        "exploration.json": planned("biclique-4", Recipe(4, "identity")).after(2),
        "oriented.tourinv.json": moves.finish(by_hand, rest),
        "any-size.tourinv.json": planned("three-triangles", Recipe("any", strategy="best")),
        "invented.tourinv.json": planned("season", Recipe(), ties="first"),
    }
    for name, exploration in explorations.items():
        Path(name).write_text(saved.to_text(exploration))
    wrong = json.loads(Path("exploration.json").read_text())
    wrong["steps"][0]["arcs"].pop()
    Path("wrong-exploration.json").write_text(json.dumps(wrong))
    Path("plan.json").write_text(json.dumps(tourinv("decycle season")[1]))
    Path("solution.json").write_text(json.dumps(tourinv("solve paley:7 -k 3")[1]))
    Settings().set("theme", "light")
    shutil.copy(Path(os.environ["TOURINV_HOME"], "settings.json"), ".")


def main(folder):
    (folder / "files").mkdir(parents=True)
    os.chdir(folder / "files")
    write_files()
    resumes = write_runs(folder)
    promises = {
        "signatures": surface.signatures(),
        "attributes": surface.attributes(),
        "flags": surface.flags(),
        "keys": asyncio.run(surface.keys()),
        "commands": {line: outcome(line, keys) for line, keys in (COMMANDS | resumes).items()},
    }
    sections = (
        f'"{title}": {{\n'
        + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in section.items())
        + "\n}"
        for title, section in promises.items()
    )
    (folder / "promises.json").write_text("{\n" + ",\n".join(sections) + "\n}\n")


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as home,
        mock.patch.dict(os.environ, TOURINV_HOME=home),
        mock.patch("socket.gethostname", return_value="example"),
    ):
        main(Path(__file__).absolute().parent / sys.argv[1])
