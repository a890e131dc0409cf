"""Record what a release promises: `python tests/release/record.py`, with that release installed.

It writes a folder named after the version, which `test_promises.py` then holds all later code to.
Never run it again for a version that has been released.
"""

import contextlib
import io
import json
import os
import shlex
import shutil
import tempfile
import threading
import time
from pathlib import Path
from unittest import mock

import surface

from tourinv_tui import api
from tourinv_tui.cli.main import run

RUN = "state q method trials positions seed screens done total zeta constant rounded_down worst"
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
    "zeta status 1": RUN,
    "zeta status 2": RUN,
    "zeta pause 2": RUN,
    "zeta stop 2": RUN,
    "zeta start -q 4 --workers 1 --wait": RUN,
    "zeta list": "",
    "info no-such-file": "",
    "zeta status 99": "",
    "zeta start -q 6": "",
}
PAUSED = ["-q 7 --trials 2 --no-screens", "-q 9 --method product"]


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


def start_and_pause(flags, run_id):
    coordinator = threading.Thread(
        target=run, args=[f"zeta start {flags} --workers 1 --wait".split()]
    )
    coordinator.start()
    while coordinator.is_alive():
        time.sleep(0.05)
        with contextlib.suppress(api.TourinvError):  # The run may not exist yet.
            if api.zeta_status(run_id).done:
                api.zeta_pause(run_id)
                break
    coordinator.join()
    paused = api.zeta_status(run_id)
    assert paused.state == "paused", "the run ended before it could be paused; try again"


def main(folder):
    files = folder / "files"
    files.mkdir(parents=True)
    os.chdir(files)
    home = Path(os.environ["TOURINV_HOME"])
    api.zeta_export(api.zeta_start(5, workers=1, wait=True).id, "certificate.json")
    paused = {str(number): flags for number, flags in enumerate(PAUSED, 2)}
    for run_id, flags in paused.items():
        start_and_pause(flags, run_id)
    shutil.copytree(home / "runs", folder / "runs")
    saved = json.loads((folder.parents[1] / "explore/version-1.tourinv.json").read_text())
    Path("exploration.json").write_text(json.dumps(saved))
    saved["steps"][0]["arcs"].pop()
    Path("wrong-exploration.json").write_text(json.dumps(saved))
    promises = {
        "signatures": surface.signatures(),
        "attributes": surface.attributes(),
        "flags": surface.flags(),
        "commands": {line: outcome(line, settled) for line, settled in COMMANDS.items()},
        "resumed": {run_id: outcome(f"zeta resume {run_id} --wait", RUN) for run_id in paused},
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
        main(Path(__file__).absolute().parent / api.__version__)
