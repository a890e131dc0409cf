import gzip
import subprocess
import sys

import pytest

from tourinv_tui.formats.samples import samples


@pytest.fixture
def drawn(tmp_path):
    path = tmp_path / "drawn.csv"
    path.write_text("p,q,m,k\na,b,1,0\nb,c,2,0\nc,a,3,1\nd,a,1,1\nd,b,0,1\nd,c,0,1\n")
    return [path, "--teams", "p,q", "--score", "m, k"]


def test_info_holds_the_agreed_keys(tourinv, drawn):
    outcome = tourinv("info", *drawn, "--ties", "first", "--json")
    expected = {
        "n": 4,
        "labels": ["a", "b", "c", "d"],
        "bits": "101111",
        "cyclic_triangles": 1,
        "undecided": 1,
        "decided_cyclic_triangles": 1,
    }
    assert expected.items() <= outcome.json.items()
    assert "Decided 1 drawn or missing pair" in outcome.err


def test_info_guesses_no_result(tourinv, drawn):
    outcome = tourinv("info", *drawn, "--json")
    assert (outcome.status, outcome.out) == (2, "")
    assert "a – d" in outcome.err
    assert "--ties first" in outcome.err


def test_info_says_how_it_read_and_keeps_labels_as_text(tourinv, tmp_path):
    (tmp_path / "m.csv").write_text(",[bold],\x1b[2J\n[bold],0,5\n\x1b[2J,1,0\n")
    shown = tourinv("info", tmp_path / "m.csv").out
    assert "win counts, row beats column" in shown
    assert "[bold] (1), \\x1b[2J (0)" in shown


def test_the_json_of_info_is_a_source(tourinv, tmp_path):
    first = tourinv("info", "league", "--json")
    (tmp_path / "saved").write_text(first.out)
    again = tourinv("info", tmp_path / "saved", "--json").json
    assert (again["labels"], again["bits"]) == (first.json["labels"], first.json["bits"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["info", "--jsn", "paley:7"], "Unknown option --jsn"),
        (["info", "league", "--teams", "a,b,c"], "one column or two"),
        (["convert", "paley:7"], "Choose a format with --to"),
        (["convert", "paley:7", "--to", "pdf"], "The formats are csv,"),
    ],
)
def test_bad_usage(tourinv, arguments, message):
    outcome = tourinv(*arguments)
    assert outcome.status == 2
    assert message in outcome.err


def test_convert_prints_or_saves_and_overwrites_only_when_told(tourinv, tmp_path):
    assert tourinv("convert", "paley:3", "--to", "bits").out == "101\n"
    path = tmp_path / "out.d6"
    assert tourinv("convert", "paley:3", "-o", path).status == 0
    assert tourinv("convert", "transitive:3", "-o", path).status == 2
    assert path.read_text() == "&BP_\n"
    assert tourinv("convert", "transitive:3", "-o", path, "--force").status == 0
    assert path.read_text() == "&BX?\n"


@pytest.mark.parametrize(
    ("piped", "flags"),
    [
        (b"a b\nb c\nc a\n", []),
        (gzip.compress(b"0,1,0\n0,0,1\n1,0,0" + b"\n" * 300_000), []),
        (gzip.compress(b"111\n" * 100_000 + b"101\n"), ["--index", "100000"]),
    ],
    ids=["text", "gzip", "catalogue"],
)
def test_a_pipe_is_a_source(piped, flags):
    command = [sys.executable, "-m", "tourinv_tui", "convert", "-", "--to", "bits", *flags]
    assert subprocess.run(command, input=piped, capture_output=True, check=True).stdout == b"101\n"


def test_samples_lists_every_sample(tourinv):
    assert [sample["name"] for sample in tourinv("samples", "--json").json] == list(samples())
    assert samples()["league"].summary in tourinv("samples").out
