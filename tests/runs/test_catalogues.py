"""Chunks of different catalogues never meet in one result."""

import os
import shlex
from fractions import Fraction
from functools import partial

import pytest

from tests.support.runs import advanced, ended, sql, start
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.catalogue.work import evaluate
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.runs.tasks import Task, perform
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.spec import Spec

GENERATED = Spec(10, "product", positions=3)


@pytest.fixture
def catalogue(tmp_path):
    path = tmp_path / "some.txt"
    path.write_text("1111111111\n1100111111\n")
    return path


@pytest.fixture
def gentourng(tmp_path, monkeypatch):
    """Put a script first on the PATH. In it, $real is nauty's program."""
    real = find_gentourng()
    if real is None:
        pytest.skip("nauty's gentourng is not installed")
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")

    def install(script='exec "$real" "$@"'):
        (tmp_path / "gentourng").write_text(f"#!/bin/sh\nreal={shlex.quote(real)}\n{script}\n")
        (tmp_path / "gentourng").chmod(0o700)

    install()
    return install


def test_a_changed_file_is_noticed_and_a_part_gives_no_constant(catalogue):
    run_id = lifecycle.create(Spec(5, "product", catalogue=catalogue), Placement())
    original = catalogue.read_text()
    catalogue.write_text("1111111111\n1111111111\n")
    with pytest.raises(InputError, match="has changed since the run began"):
        lifecycle.resume(run_id)
    assert read_run(run_id).state is State.PAUSED
    catalogue.write_text(original)
    lifecycle.resume(run_id)
    run = ended(run_id)
    assert (run.done, run.zeta, run.constant) == (2, Fraction(9, 10), None)


def test_a_worker_refuses_another_catalogue_or_version(catalogue):
    spec = Spec(5, "product", catalogue=catalogue)
    call = partial(evaluate, spec, extent_of(spec).fingerprint, 0, None)
    assert "same version" in perform(Task("chunk 0", call, version="0.0.0")).message
    catalogue.write_text("1111111111\n")
    assert "has changed" in perform(Task("chunk 0", call)).message


@pytest.mark.slow
def test_a_wrong_count_fails_the_run():
    run_id = lifecycle.create(Spec(4), Placement())
    sql(run_id, "UPDATE run SET total = 5")
    run = lifecycle.resume_here(run_id)
    assert (run.state, run.zeta, run.constant) == (State.FAILED, None, None)
    assert "held 4 tournaments and the catalogue has 5" in run.message


def test_a_gentourng_that_shards_differently_is_noticed(gentourng):
    run_id = lifecycle.create(GENERATED, Placement())
    gentourng('exec "$real" 10 5/4096')
    with pytest.raises(InputError, match="not sharded as when the run began"):
        lifecycle.resume(run_id)


@pytest.mark.slow
def test_a_gentourng_that_dies_in_mid_shard_fails_the_run_and_it_resumes(gentourng):
    shards = extent_of(GENERATED).chunks
    gentourng(
        f'case "$*" in */{shards}) "$real" "$@" | head -n 99; kill -9 $$;; esac; "$real" "$@"'
    )
    run = ended(start(GENERATED).id)
    assert (run.state, run.done) == (State.FAILED, 0)
    assert "gentourng 10 0/" in run.message
    gentourng()
    lifecycle.resume(run.id)
    advanced(run.id)
