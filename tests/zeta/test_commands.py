import json
import lzma
from pathlib import Path

import pytest

from tourinv_tui.zeta.proof.record import record

PRODUCT = Path(__file__).with_name("version-1-product.json")
SHIPPED = sorted(Path(__file__).parents[2].glob("certificates/*.json*"))


def test_value_gives_its_witness_in_the_users_labels(tourinv, tmp_path):
    (tmp_path / "games.csv").write_text("winner,loser\nann,bob\nbob,cy\nann,cy\n")
    answer = tourinv("zeta", "value", tmp_path / "games.csv", "--method", "product", "--json").json
    assert (answer["zeta"], answer["upper"], answer["packing_number"]) == ("1/6", "1/6", "1")
    assert answer["witness"]["triangles"] == [[["ann", "bob", "cy"], [0, 1, 2], "1"]]
    assert "not peer-reviewed" in answer["caveat"]


def test_value_says_that_it_is_exact(tourinv):
    outcome = tourinv("zeta", "value", "bits:1100110111", "--method", "families", "--trials", "all")
    assert "ζ = 3/4 = 0.75 (exact" in outcome.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["random:20"], "3 to 11 vertices"),
        (["random:6"], "product works"),
        (["random:5", "--trials", "x"], "whole number or 'all'"),
    ],
)
def test_value_explains_bad_input(tourinv, arguments, message):
    outcome = tourinv("zeta", "value", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_verify_claims_the_bound_only_with_full(tourinv):
    plain, full = tourinv("zeta", "verify", PRODUCT), tourinv("zeta", "verify", PRODUCT, "--full")
    assert (plain.status, full.status) == (0, 0)
    assert "That is all this check proves" in plain.out
    assert "41/400" not in plain.out
    assert "c = 41/400" in full.out
    assert "not peer-reviewed" in full.out
    assert tourinv("zeta", "verify", PRODUCT, "--json").json["constant"] is None


def test_verify_fails_on_a_tampered_file(tourinv, tmp_path):
    tampered = json.loads(PRODUCT.read_bytes()) | {"zeta": "1"}
    (tmp_path / "c.json.xz").write_bytes(lzma.compress(json.dumps(tampered).encode()))
    outcome = tourinv("zeta", "verify", tmp_path / "c.json.xz", "--json")
    assert (outcome.status, outcome.json["valid"]) == (1, False)


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "Cannot read"), (b"{", "not JSON"), (b"\xfd7zXZ", "not JSON"), (b"[]", "not a ζ")],
)
def test_verify_explains_a_file_that_is_no_certificate(tourinv, tmp_path, content, message):
    if content is not None:
        (tmp_path / "c.json").write_bytes(content)
    outcome = tourinv("zeta", "verify", tmp_path / "c.json")
    assert outcome.status == 2
    assert message in outcome.err


@pytest.mark.slow
@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_the_projects_certificates_hold(tourinv, path):
    verdict = tourinv("zeta", "verify", path, "--full", "--json").json
    assert verdict["constant"] in (path.parents[1] / "docs" / "zeta.md").read_text()


def rewritten(tmp_path, name, change):
    certificate = json.loads(PRODUCT.with_name(f"version-1-{name}.json").read_bytes())
    change(certificate)
    (tmp_path / "c.json").write_text(json.dumps(certificate))
    return tmp_path / "c.json"


def test_one_family_proves_only_a_lower_bound(tourinv, tmp_path):
    relabel = {"method": "families", "trials": "all"}  # Whose true value is 3/4.
    file = rewritten(tmp_path, "paper", lambda c: c["parameters"].update(relabel))
    assert "ζ ≥ 7/10" in tourinv("zeta", "verify", file).out
    assert not tourinv("zeta", "verify", file, "--json").json["exact"]
    assert "ζ = 9/10" in tourinv("zeta", "verify", PRODUCT).out


def test_copies_of_a_tournament_count_once(tourinv, tmp_path):
    file = rewritten(tmp_path, "paper", lambda c: c.update(worst=c["worst"][:1] * 5))
    assert tourinv("zeta", "verify", file, "--json").json["worst_checked"] == 1


@pytest.mark.parametrize("catalogue", ["/nowhere/five.txt", 5])
def test_a_certificate_needs_no_file_of_its_maker(tourinv, tmp_path, catalogue):
    file = rewritten(tmp_path, "paper", lambda c: c["parameters"].update(catalogue=catalogue))
    assert tourinv("zeta", "verify", file, "--full", "--json").json["valid"]


@pytest.mark.parametrize("key", ["q", "method", "positions", "trials", "seed"])
@pytest.mark.parametrize("value", [[], "x", 10**400])
def test_a_malformed_parameter_gets_a_verdict(tourinv, tmp_path, key, value):
    file = rewritten(tmp_path, "product", lambda c: c["parameters"].update({key: value}))
    outcome = tourinv("zeta", "verify", file, "--full", "--json")
    assert (outcome.status, outcome.json["valid"]) == (1, False)


def test_the_shipped_record_passes_the_quick_check(tourinv):
    verdict = tourinv("zeta", "verify", "--json").json
    assert (verdict["valid"], verdict["zeta"]) == (True, str(record().zeta))
    assert verdict["constant"] is None
