"""Runs that the releases stored are read as they are, and migrated when they are resumed."""

import json
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

from tests.support.runs import PAUSED, database_of, install_version_1, sql
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.runs import database, lifecycle
from tourinv_tui.runs.folders import folder_of, runs_directory
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import Reader, read_run, runs_of
from tourinv_tui.zeta.spec import Spec

VERSION_2 = Path(__file__).parents[1] / "release" / "f763cff" / "runs"


def layout(run_id):
    """The version, and each table's columns with their types and whether they may be null."""
    tables = sql(run_id, "SELECT name FROM sqlite_master WHERE type = 'table'")
    columns = {
        t: {column[1:4] for column in sql(run_id, f"PRAGMA table_info({t})")} for (t,) in tables
    }
    return sql(run_id, "PRAGMA user_version"), columns


@pytest.mark.parametrize(
    "install", [install_version_1, lambda: shutil.copytree(VERSION_2, runs_directory())]
)
def test_reading_changes_nothing_and_migrating_loses_nothing(install, tourinv):
    install()
    old = runs_of(Snapshot)
    assert [run.id for run in old] == sorted(folder.name for folder in runs_directory().iterdir())
    present = layout(lifecycle.create(Spec(4), Placement()))
    for run in old:
        stored = database_of(run.id).read_bytes()
        rows = tourinv("runs", "rows", run.id, "--json").json["rows"]
        assert (len(rows), database_of(run.id).read_bytes()) == (len(run.worst), stored)
        history = Reader().history(run.id)
        with database.transaction(folder_of(run.id), write=True) as connection:
            database.migrate(connection)
        assert (layout(run.id), read_run(run.id)) == (present, run)
        assert Reader().history(run.id) == history
        assert tourinv("runs", "rows", run.id, "--json").json["rows"] == rows


def test_a_resumption_that_fails_leaves_the_old_version(monkeypatch):
    def refuse(*_):
        raise PermissionError

    install_version_1()
    before = layout(PAUSED)
    monkeypatch.setattr(lifecycle, "_detach", refuse)
    with pytest.raises(PermissionError):
        lifecycle.resume(PAUSED)
    assert layout(PAUSED) == before
    run = lifecycle.resume_here(PAUSED)
    assert (run.state, run.constant) == (State.DONE, Fraction(61, 600))


def test_an_old_census_says_that_it_was_cut_short(tourinv):
    run = lifecycle.resume_here(lifecycle.create(CensusSpec(8, 3), Placement(1)))
    assert (run.table.count, run.table.note, len(run.worst)) == (1245, "", 1000)
    ((result,),) = sql(run.id, "SELECT result FROM run")
    older = {key: value for key, value in json.loads(result).items() if key != "rows"}
    sql(run.id, "UPDATE run SET result = ?", json.dumps(older))
    sql(run.id, "DROP TABLE rows")
    sql(run.id, "PRAGMA user_version = 2")
    assert "Cut short" in tourinv("runs", "status", run.id).out
    assert len(tourinv("runs", "rows", run.id, "--json").json["rows"]) == 1000
