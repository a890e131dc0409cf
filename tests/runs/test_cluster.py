"""Against a real Dask scheduler and workers, on loopback."""

import json
import subprocess
import sys

import pytest

from tests.support.processes import until
from tests.support.runs import (
    SHORT,
    advanced,
    assert_as_undisturbed,
    ended,
    log_of,
    run_when,
    start,
)
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.cluster import ClusterExecutor
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.tasks import Task
from tourinv_tui.zeta.spec import Spec

distributed = pytest.importorskip("distributed", reason="the extra [cluster] is not installed")
pytestmark = pytest.mark.slow


class Cluster:
    def __init__(self, folder):
        self._folder = folder
        self.processes = []

    def _launch(self, *words):
        command = [sys.executable, "-m", "dask", *words, "--host", "127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0"]
        process = subprocess.Popen(command, cwd=self._folder, stderr=subprocess.DEVNULL)
        self.processes.append(process)
        return process

    def open(self):
        self.scheduler = self._launch("scheduler", "--port", "0", "--scheduler-file", "about.json")
        about = self._folder / "about.json"
        until(lambda: about.exists() and about.read_text().strip().endswith("}"))
        self.address = json.loads(about.read_text())["address"]

    def add_worker(self, threads=1):
        return self._launch("worker", self.address, "--nthreads", str(threads), "--no-nanny")


@pytest.fixture
def cluster(tmp_path):
    cluster = Cluster(tmp_path)
    try:
        cluster.open()
        yield cluster
    finally:
        for process in cluster.processes:
            process.kill()
            process.wait()


def test_a_cluster_that_loses_a_worker_gives_the_same_result(cluster):
    run = start(SHORT, None, cluster.address)
    run_when(run.id, lambda run: run.message == "Waiting for workers.")
    doomed = cluster.add_worker()
    advanced(run.id)
    with distributed.Client(cluster.address, set_as_default=False) as client:
        assert sum(map(len, client.processing().values())) <= 2
    doomed.kill()
    run_when(run.id, lambda run: run.message == "Waiting for workers.")
    cluster.add_worker()
    cluster.add_worker()
    assert_as_undisturbed(ended(run.id))


def test_grow_gives_the_same_result_on_a_worker_with_threads(cluster):
    cluster.add_worker(threads=3)
    spec = Spec(10, "grow")
    there, here = ended(start(spec, None, cluster.address).id), ended(start(spec).id)
    assert (there.state, there.zeta, there.levels) == (State.DONE, here.zeta, here.levels)


def test_a_lost_scheduler_fails_the_run_and_it_goes_on_here(cluster):
    cluster.add_worker()
    run = advanced(start(SHORT, None, cluster.address).id)
    cluster.scheduler.kill()
    for next_place in (None, Placement(workers=2)):
        failed = ended(run.id)
        assert failed.state is State.FAILED
        assert f"Cannot reach the Dask scheduler at {cluster.address}" in failed.message
        lifecycle.resume(run.id, next_place)
    assert_as_undisturbed(ended(run.id))
    assert "with 2 workers" in log_of(run.id)


def test_a_client_that_closes_between_two_calls_is_a_lost_scheduler(cluster):
    executor = ClusterExecutor(cluster.address)
    executor._client.close()
    with pytest.raises(TourinvError, match="Cannot reach the Dask scheduler"):
        executor.submit(Task("chunk 0", print))
    executor.close()
