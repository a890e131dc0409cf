"""Signals to a program that waits for a run, and an upgrade under one."""

import signal
import subprocess
import sys

import pytest

from tests.support.processes import needs_ctrl_c, until
from tourinv_tui.runs import installation, lifecycle
from tourinv_tui.runs.kinds.catalogue.work import CatalogueWork
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import read_run, runs_of
from tourinv_tui.zeta.spec import Spec

CENSUS, ZETA = (
    "census(10, workers=1",
    "zeta_start(9, 'families', trials='all', workers=1, wait=True",
)


@needs_ctrl_c
@pytest.mark.parametrize(
    ("call", "sent", "status", "printed", "said"),
    [
        (CENSUS, signal.SIGINT, 0, "interrupted\n", "<string>:1: RuntimeWarning: Run 1 was inter"),
        (f"{ZETA}, raise_signals=True", signal.SIGTERM, -signal.SIGTERM, "", ""),
        pytest.param(
            f"{CENSUS}, raise_signals=True",
            signal.SIGINT,
            -signal.SIGINT,
            "",
            "KeyboardInterrupt",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_a_signal_is_warned_of_or_let_through(call, sent, status, printed, said):
    program = [sys.executable, "-c", f"from tourinv_tui import api; print(api.{call}).state)"]
    with subprocess.Popen(program, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as it:
        until(lambda: any(run.activities for run in runs_of(Snapshot)))
        it.send_signal(sent)
        out, err = it.communicate(timeout=60)
    assert (it.returncode, out, said in err) == (status, printed, True)
    assert read_run("1").message == f"It was ended by {sent.name}."


@pytest.mark.parametrize("upgraded", [True, False])
def test_a_failure_after_an_upgrade_names_it(upgraded, tmp_path, monkeypatch):
    module = tmp_path / "a_library.py"
    module.touch()
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(installation._PACKAGES, "a-library", "a_library")

    def stumble(_):
        if upgraded:
            module.unlink()
        raise FileNotFoundError(module)

    monkeypatch.setattr(CatalogueWork, "next_task", stumble)
    run = lifecycle.resume_here(lifecycle.create(Spec(4), Placement(1)))
    assert run.state is State.FAILED
    assert run.message.startswith("a-library was upgraded" if upgraded else "FileNotFoundError")
