import json

import pytest

from tests.support.runs import (
    DONE,
    ENDLESS_FLAGS,
    PAUSED,
    command,
    database_of,
    install_version_1,
    sql,
)
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.runs.store import runs_of

CONTRACT = {"id", "state", "q", "method", "pid", "done", "total", "zeta", "constant", "worst"}


@pytest.mark.parametrize(
    ("q", "total", "zeta", "constant"),
    [pytest.param(4, 4, "1/3", "1/9", marks=pytest.mark.slow), (5, 12, "7/10", "43/400")],
)
def test_the_papers_method_gives_table_2(tourinv, q, total, zeta, constant):
    outcome = tourinv("zeta", "start", "-q", q, "--wait", "--json")
    run = outcome.json
    assert (outcome.status, run["state"], run["method"]) == (0, "done", "paper")
    assert run["done"] == run["total"] == total
    assert run["zeta"] == run["lowest_so_far"] == run["table_2_zeta"] == zeta
    assert run["constant"] == constant
    assert run.keys() >= CONTRACT


def test_a_run_from_start_to_removal(tourinv):
    started = tourinv("zeta", "start", *ENDLESS_FLAGS, "--json")
    assert (started.json["state"], started.json["zeta"]) == ("running", None)
    assert "Estimated duration: about" in started.err
    run_id = started.json["id"]
    refused = tourinv("zeta", "remove", run_id)
    assert (refused.status, "Stop it first" in refused.err) == (2, True)
    for verb, state in (("pause", "paused"), ("resume", "running"), ("stop", "stopped")):
        assert tourinv("zeta", verb, run_id, "--json").json["state"] == state
    assert [run["state"] for run in tourinv("zeta", "list", "--json").json] == ["stopped"]
    assert tourinv("zeta", "remove", run_id).status == 0
    assert tourinv("zeta", "list", "--json").json == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["start", "-q", 6], "product"),
        (["start", "-q", 12], "from 3 to 11"),
        (["start", "-q", 5, "--method", "best"], "paper, families, product"),
        (["start", "-q", 5, "--trials", "many"], "'many'"),
        (["start", "-q", 5, "--workers", 0], "Workers number from 1"),
        (["start", "-q", 5, "--workers", 2, "--scheduler", "tcp://127.0.0.1:1"], "not both"),
        (["start", "-q", 5, "--scheduler", ""], "tcp://HOST"),
        (["start", "-q", 5, "--catalogue", "absent.txt"], "absent.txt"),
        (["status", 7], "There is no run '7'"),
        (["watch", 7], "There is no run '7'"),
    ],
)
def test_bad_input_names_its_cause_and_leaves_no_run(tourinv, arguments, cause):
    outcome = tourinv("zeta", *arguments)
    assert (outcome.status, outcome.out, runs_of(Snapshot)) == (2, "", [])
    assert cause in outcome.err


def test_status_calls_only_a_finished_figure_a_bound(tourinv):
    install_version_1()
    done, paused = (tourinv("zeta", "status", run_id).out for run_id in (DONE, PAUSED))
    for expected in ("ζ = 35/8", "c = 109/1152", "not peer-reviewed", "Table 2: ζ = 67/18", "1/12"):
        assert expected in done
    assert "Lowest so far: ζ(Q) = 7/5" in paused
    assert "≤" not in paused


def test_a_finished_run_is_left_as_it_is(tourinv):
    install_version_1()
    for arguments in (["pause"], ["stop"], ["resume"], ["resume", "--wait"]):
        outcome = tourinv("zeta", *arguments, DONE, "--json")
        assert (outcome.status, outcome.json["zeta"]) == (0, "35/8")


def test_list_warns_of_a_damaged_run_and_shows_the_rest(tourinv):
    install_version_1()
    database_of(PAUSED).write_text("spoiled" * 100)
    outcome = tourinv("zeta", "list")
    assert (outcome.status, "ζ = 35/8" in outcome.out) == (0, True)
    assert "Run 2" in outcome.err
    assert "damaged" in outcome.err


def test_stored_text_cannot_act_on_the_terminal(tourinv):
    install_version_1()
    sql(PAUSED, "UPDATE run SET message = ?", "\x1b[2J")
    for flags in ([], ["--follow"]):
        assert "\\x1b[2J" in tourinv("zeta", "status", PAUSED, *flags).out


@pytest.mark.slow
def test_any_number_of_followers_print_plain_lines_to_the_end(tourinv):
    install_version_1()
    assert tourinv("zeta", "status", PAUSED, "--follow").status == 130
    tourinv("zeta", "resume", PAUSED)
    other = command("status", PAUSED, "--follow", "--json")
    outcome = tourinv("zeta", "status", PAUSED, "--follow")
    first, *_, last = outcome.out.splitlines()
    assert (outcome.status, outcome.out.isascii()) == (0, True)
    assert "running; 32 of 56 tournaments" in first
    assert "zeta 7/5; constant 61/600" in last
    assert json.loads(other.communicate()[0].splitlines()[-1])["state"] == "done"


def test_only_a_finished_run_has_a_certificate_and_it_verifies(tourinv, tmp_path):
    install_version_1()
    file = tmp_path / "certificate.json"
    refused = tourinv("zeta", "export", PAUSED, file)
    assert (refused.status, file.exists()) == (2, False)
    tourinv("zeta", "resume", PAUSED, "--wait")
    assert tourinv("zeta", "export", PAUSED, file).status == 0
    assert json.loads(file.read_text())["zeta"] == "7/5"
    assert tourinv("zeta", "verify", file, "--json").json["valid"]
