"""`tourinv sweep` and `tourinv runs rows`."""

import csv
import io
import json
import subprocess

import pytest

from tests.support.sweeps import HARD, swept
from tests.support.terminal import COMMAND
from tourinv_tui import api
from tourinv_tui.runs.folders import run_ids


def test_a_piped_catalogue_with_a_damaged_line():
    lines = [tournament.bits for tournament in api.collection("all:6")]
    lines.insert(9, "0101")
    asked = "sweep", "-", "--columns", "strong", "--where", "cyclic_triangles >= 8"
    done = subprocess.run(
        [*COMMAND, *asked, "--wait", "--json"],
        input="\n".join(lines),
        capture_output=True,
        text=True,
    )
    run = json.loads(done.stdout)
    assert (done.returncode, run["kind"], run["done"], run["matched"]) == (0, "sweep", 56, 5)
    assert run["columns"] == ["strong", "cyclic_triangles"]
    assert run["counts"] == {"strong": {"1": 5}, "cyclic_triangles": {"8": 5}}
    assert [damaged["line"] for damaged in run["damaged_lines"]] == [10]
    assert "Line 10" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["all:9", "--where", "inv_3 >> 6"], "inv_3 >> 6\n         ^"),
        (["all:9", "--columns", "inv_3,automorphism"], "Did you mean automorphisms?"),
        (["all:9", "--budget", 0], "A budget is from 1"),
        (["random:9"], "needs a count"),
        (["no-such-file"], "There is no file"),
        (["paley:7"], "A collection is all:N"),
        ([__file__], "not a catalogue"),
    ],
)
def test_bad_input_starts_no_run(tourinv, arguments, cause):
    outcome = tourinv("sweep", *arguments)
    assert (outcome.status, outcome.out, run_ids()) == (2, "", [])
    assert cause in outcome.err


def test_rows_as_text_json_and_files(tourinv, tmp_path):
    asked = "runs", "rows", swept("all:5", "scores,cyclic_triangles")
    asked += "--where", "cyclic_triangles > 3", "--sort", "-cyclic_triangles"
    expected = [t for t in api.collection("all:5") if t.cyclic_triangles > 3]
    expected.sort(key=lambda tournament: -tournament.cyclic_triangles)
    table = tourinv(*asked, "--json").json
    assert table["columns"] == ["scores", "cyclic_triangles"]
    assert [(row["graph"], row["scores"]) for row in table["rows"]] == [
        (tournament.bits, sorted(tournament.scores)) for tournament in expected
    ]
    assert tourinv(*asked, "--limit", 1).out.splitlines() == [
        "index     scores  cyclic_triangles  graph",
        f"{table['rows'][0]['index']:>5}  2 2 2 2 2                 5  {expected[0].bits}",
    ]
    for name in "found.txt", "found.d6", "found.csv":
        assert tourinv(*asked, "-o", tmp_path / name).status == 0
    for name in "found.txt", "found.d6":
        assert [api.load(tmp_path / name, index=place) for place in range(4)] == expected
    records = csv.DictReader(io.StringIO((tmp_path / "found.csv").read_text()))
    assert [record["graph"] for record in records] == [tournament.bits for tournament in expected]
    assert tourinv(*asked, "--to", "bits").out == (tmp_path / "found.txt").read_text()
    assert "exists" in tourinv(*asked, "-o", tmp_path / "found.txt").err
    assert "End it in .csv" in tourinv(*asked, "-o", tmp_path / "found.pdf").err


def test_an_undecided_row_is_never_written_as_a_match(tourinv):
    rows = "runs", "rows", swept("random:40", **HARD)
    least = max(row["inv_3"]["lower"] for row in tourinv(*rows, "--json").json["rows"])
    rows += "--where", f"inv_3 >= {least}"
    table, bits = tourinv(*rows, "--json").json, tourinv(*rows, "--to", "bits")
    assert bits.out.split() == [row["graph"] for row in table["rows"] if not row["undecided"]]
    assert f"Left out {table['undecided']} undecided" in bits.err
    assert tourinv(*rows).out.count("undecided") == table["undecided"] > 0
    assert ",undecided," in tourinv(*rows, "--to", "csv").out
    assert len(tourinv(*rows, "--undecided", "--to", "bits").out.split()) == len(table["rows"])


def test_oriented_graphs_have_no_bit_strings(tourinv, tmp_path):
    run_id = swept("some", "n", graphs=[api.load("paley:7"), api.load("cycle:5")])
    refusal = tourinv("runs", "rows", run_id, "-o", tmp_path / "found.txt")
    assert (refusal.status, (tmp_path / "found.txt").exists()) == (2, False)
    assert "digraph6" in refusal.err


def test_an_empty_table_still_has_its_columns(tourinv):
    rows = "runs", "rows", swept("all:4", where="n > 4")
    assert tourinv(*rows, "--sort", "n", "--to", "csv").out == "index,n,graph\n"
    assert tourinv(*rows, "--json").json["rows"] == []
    assert tourinv(*rows, "--where", "inv > 1").status == 2


@pytest.mark.slow
def test_a_census_lists_the_rows_that_a_sweep_finds(tourinv):
    census = tourinv("census", "-n", 8, "--wait", "--json").json["id"]
    tables = [
        tourinv("runs", "rows", run_id, "--sort", "scores", "--json").json["rows"]
        for run_id in (census, swept("all:8", "scores", "inv_3 = 4"))
    ]
    assert [row["scores"] for row in tables[0]] == [row["scores"] for row in tables[1]]
    assert len(tables[0]) == 1245
