import contextlib
import gc
import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from tourinv_tui.cli.main import run
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs.machine import usable_cores

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

REAL_FILES = Path(__file__).parents[2] / "shared" / "real"


def pytest_configure():
    """Make the many processes of the tests cheap. Workers and children inherit the variables."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Idle threads spin, and the cores are all in use.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Each child would compile the package again.
    gc.set_threshold(100_000, 50, 100)  # As in the command; numba and Textual make many objects.


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the user's own runs or settings, and no run outlives its test."""
    home = tmp_path / "home"
    monkeypatch.setenv("TOURINV_HOME", str(home))
    monkeypatch.setenv("TOURINV_AUTOSOLVE", "0")  # It would start a process for each app.
    yield home
    if os.path.isdir(home / "runs"):  # noqa: PTH112 - Path's own method raises where it may not look
        monkeypatch.setenv("TOURINV_HOME", str(home))
        _stop_runs()


def _stop_runs():
    from tourinv_tui.runs import lifecycle, snapshot, store

    with contextlib.suppress(TourinvError):
        for found in store.Reader().runs():
            if isinstance(found, snapshot.Snapshot) and found.state is snapshot.State.RUNNING:
                lifecycle.stop(found.id)


@pytest.fixture
def real():
    """The folder of other people's files, which is not part of the project."""
    if not REAL_FILES.is_dir():
        pytest.skip("other people's files are not at ../shared/real")
    return REAL_FILES


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def tourinv(capsys):
    """Run the command line in this process."""

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return call


def pytest_xdist_auto_num_workers():
    """One more than there are cores, since many tests wait for another process."""
    return usable_cores() + 1
