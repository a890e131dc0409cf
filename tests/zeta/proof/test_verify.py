import copy
import dataclasses
import json
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from tests.support.zeta import search
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.core.generators import transitive
from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.proof.certificate import build_certificate
from tourinv_tui.zeta.proof.colours import colours
from tourinv_tui.zeta.proof.proposals import SearchProposals
from tourinv_tui.zeta.proof.verify import Invalid, verify
from tourinv_tui.zeta.proof.verify_full import packed, verify_full
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value

METHODS = ["paper", "product"]
FIXTURES = Path(__file__).parents[1]


def stored(method):
    """As version 1 of the format was first written, for q = 5."""
    return json.loads((FIXTURES / f"version-1-{method}.json").read_text("utf-8"))


def prove(certificate, proposals=SearchProposals):
    claim = verify(certificate)
    return verify_full(claim, proposals(certificate, claim), Control())


def first_packing(certificate):
    entry = certificate["worst"][0]
    return next(part for part in entry.get("family", [entry]) if part["triangles"])


@pytest.mark.parametrize(("method", "zeta"), [("paper", "7/10"), ("product", "9/10")])
def test_version_1_stays_readable(method, zeta):
    assert verify(stored(method)).zeta == Fraction(zeta)
    assert prove(stored(method)) > 0


@pytest.mark.parametrize(
    "spec",
    [
        Spec(7, "paper", "all"),
        Spec(7, "families", "all"),
        Spec(3, "product"),
        Spec(6, "product", positions=4, screens=False),
        Spec(5, "product", positions=13),
        Spec(8, "product"),
        pytest.param(Spec(9, "product"), marks=pytest.mark.slow),
        pytest.param(Spec(8, "paper"), marks=pytest.mark.slow),
    ],
)
def test_a_runs_certificate_proves_its_bound(spec):
    certificate = json.loads(json.dumps(build_certificate(spec, search(spec))))
    assert verify(certificate).constant == constant_from_zeta(search(spec).lowest, spec.q)
    assert prove(certificate) > 0 or certificate["zeta"] == "0"


def test_a_tie_that_is_not_listed_gets_its_own_lp():
    certificate = build_certificate(Spec(5, "product"), search(Spec(5, "product")))
    del certificate["worst"][1:]
    assert prove(certificate) > 0


def set_zeta(certificate, zeta):
    constant = constant_from_zeta(zeta, certificate["parameters"]["q"])
    certificate.update(zeta=str(zeta), constant=str(constant))


def set_weight(part, weight):
    return lambda certificate: first_packing(certificate)[part][0].__setitem__(-1, weight)


def drop_the_duals_triangle(certificate):
    dual = first_packing(certificate)["dual"]
    dual[0][0] = dual[0][0][::-1]


TAMPERINGS = {
    "higher value": (lambda c: set_zeta(c, Fraction(1)), "The packing for"),
    "lower value": (lambda c: set_zeta(c, Fraction(1, 2)), "The dual for"),
    "lower value, as if rounded": (
        lambda c: set_zeta(c, Fraction(1, 2)) or c.update(rounded_down=True),
        "The dual for",
    ),
    "constant": (lambda c: c.update(constant="1/12"), "gives the constant"),
    "count": (lambda c: c["coverage"].update(tournaments=11), "there are 12"),
    "constant of a part": (lambda c: c["coverage"].update(complete=False), "gives no constant"),
    "heavier weight": (set_weight("triangles", "2"), "more than 1"),
    "lighter weight": (set_weight("triangles", "0"), "The packing for"),
    "negative weight": (set_weight("triangles", "-1"), "not a non-negative fraction"),
    "float weight": (set_weight("triangles", 1.0), "malformed"),
    "lighter dual": (set_weight("dual", "0"), "does not cover"),
    "misplaced dual": (drop_the_duals_triangle, "does not cover"),
    "false triangle": (lambda c: first_packing(c)["triangles"][0][0].reverse(), "not a triangle"),
    "other tournament": (lambda c: c["worst"][0].update(bits="1" * 10), "triangle"),
    "other q": (lambda c: c["parameters"].update(q=4), "there are 4"),
    "no witness": (lambda c: c["worst"].clear(), "No worst tournament"),
    "missing key": (lambda c: c.pop("coverage"), "malformed"),
}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", TAMPERINGS)
def test_tampering_is_found(method, name):
    certificate, (tamper, message) = stored(method), TAMPERINGS[name]
    tamper(certificate)
    with pytest.raises(Invalid, match=message):
        verify(certificate)


def test_a_family_must_be_orthogonal():
    certificate = stored("paper")
    family = certificate["worst"][0]["family"]
    family[0] = copy.deepcopy(family[1])
    with pytest.raises(Invalid, match="not orthogonal"):
        verify(certificate)


def test_a_newer_version_is_refused():
    with pytest.raises(InputError, match="version 3"):
        verify(stored("paper") | {"version": 3})


@pytest.mark.parametrize(
    ("spec", "bits"),
    [(Spec(5), "1000001000"), (Spec(7, "product", positions=3), "101000110001000101100")],
    ids=METHODS,
)
def test_only_the_full_check_sees_that_a_listed_tournament_is_not_the_worst(spec, bits):
    """These lie above the worst, and yet no blown-up triangle refutes their values."""
    certificate = build_certificate(spec, search(spec))
    witness = tournament_value(Tournament.from_bits(bits), spec)
    certificate["worst"] = [witness.to_json()]
    set_zeta(certificate, witness.zeta)
    assert verify(certificate).zeta == witness.zeta
    with pytest.raises(Invalid, match="less than ζ"):
        prove(certificate)


@pytest.mark.parametrize("q", [6, 7, pytest.param(8, marks=pytest.mark.slow)])
def test_growing_vertex_by_vertex_finds_a_minimum_that_is_a_hair_too_low(q):
    spec = Spec(q, "product")
    certificate = build_certificate(spec, search(spec))
    claim = verify(certificate)
    greater = dataclasses.replace(claim, zeta=claim.zeta + Fraction(1, 10**30))
    with pytest.raises(Invalid, match="less than ζ"):
        verify_full(greater, SearchProposals(certificate, greater), Control())


class Inflating(SearchProposals):
    def packing(self, beats, goal):
        p, weights = super().packing(beats, goal)
        return p, np.full_like(weights, 2**31 - 1)

    def exact_packing(self, beats):
        return []


class Overreaching(SearchProposals):
    def packing(self, beats, goal):
        return 6, super().packing(beats, goal)[1]


class Negative(SearchProposals):
    def packing(self, beats, goal):
        p, weights = super().packing(beats, goal)
        return p, -weights


class Confusing(SearchProposals):
    def order(self, beats):
        return np.zeros(len(beats), int)


class Rising(SearchProposals):
    def floors(self):
        return dict.fromkeys(super().floors(), Fraction())


class Repeating(SearchProposals):
    def catalogue(self):
        yield matrices_of(packed_catalogue(5)[1:], 5)
        yield matrices_of(packed_catalogue(5)[1:2], 5)[:, ::-1, ::-1]


class Unorthogonal(SearchProposals):
    def for_family(self, beats):
        family, packing = super().for_family(beats)
        return family[[0] * len(family)], packing


@pytest.mark.parametrize(
    ("method", "liar", "message"),
    [
        ("product", Inflating, "less than ζ"),
        ("product", Overreaching, "uses 6 positions"),
        ("product", Negative, "negative"),
        ("product", Confusing, "not a permutation"),
        ("product", Rising, "floor rises"),
        ("paper", Repeating, "Only 11 of 12"),
        ("paper", Unorthogonal, "not orthogonal"),
    ],
)
def test_a_search_that_lies_is_caught(method, liar, message):
    with pytest.raises(Invalid, match=message):
        prove(stored(method), liar)


@pytest.mark.parametrize(
    ("triangle", "weight"),
    [
        ((0, 2, 1, 0), 1),
        ((0, 0, 1, 2), -1),
        ((0, 0, 1, 5), 1),
        ((-1, 0, 1, 2), 1),
        ((1, 0, 1, 2), 1),
    ],
)
def test_a_false_proposal_is_refused(triangle, weight):
    with pytest.raises(Invalid):
        packed(transitive(3).matrix[None], (np.array([triangle]).T, np.array([weight])))


def test_huge_weights_do_not_overflow():
    thrice = np.array([(0, 0, 1, 2)] * 3).T
    assert packed(transitive(3).matrix[None], (thrice, np.full(3, 2**62))) == 1


@pytest.mark.slow
def test_colours_tell_apart_all_tournaments_on_nine_vertices():
    invariants = np.sort(colours(matrices_of(packed_catalogue(9), 9)))
    assert len({row.tobytes() for row in invariants}) == 191_536


def test_an_incomplete_file_has_values_but_no_bound(tmp_path):
    (tmp_path / "one.txt").write_text("1111111111\n")
    spec = Spec(5, "product", catalogue=str(tmp_path / "one.txt"))
    certificate = build_certificate(spec, search(spec))
    assert (verify(certificate).zeta, certificate["constant"]) == (1, None)
    assert "one.txt" not in json.dumps(certificate)
    with pytest.raises(InputError, match="no bound to prove"):
        prove(certificate)


def test_only_a_whole_and_true_result_gets_a_certificate():
    spec = Spec(5, "product")
    with pytest.raises(InputError, match="covers 11 of 12"):
        build_certificate(spec, ChunkResult(11, lowest=Fraction(1), worst=("1" * 10,)))
    with pytest.raises(TourinvError, match="solving it again gives 1"):
        build_certificate(spec, ChunkResult(12, lowest=Fraction(1, 2), worst=("1" * 10,)))


def test_the_checkers_load_nothing_of_the_search():
    script = "import sys, tourinv_tui.zeta.proof.verify_full; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    ours = {name.removeprefix("tourinv_tui.") for name in loaded if name.startswith("tourinv_tui.")}
    assert ours - {
        "_version",
        "plumbing",
        "plumbing.control",
        "plumbing.errors",
        "plumbing.jit",
        "plumbing.machine_code",
    } == {
        "zeta",
        "zeta.proof",
        "zeta.proof.colours",
        "zeta.proof.verify",
        "zeta.proof.verify_full",
        "zeta.proof.verify_product",
    }
