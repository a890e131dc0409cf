"""`grow` against `product`, which visits every tournament, and against its own checker."""

import json
from fractions import Fraction
from itertools import permutations

import numpy as np
import pytest

from tests.support.zeta import grow, search
from tourinv_tui.core.codes import codes_of, matrices_of, matrices_of_rows, rows_of_matrices
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.growth import gluing, tasks
from tourinv_tui.zeta.proof import verify_product
from tourinv_tui.zeta.proof.certificate import build_certificate
from tourinv_tui.zeta.proof.checking import check_certificate
from tourinv_tui.zeta.proof.verify import Invalid
from tourinv_tui.zeta.spec import Spec

needs_nauty = pytest.mark.skipif(not find_gentourng(), reason="nauty is not installed")


def certificate_of(spec):
    return json.loads(json.dumps(build_certificate(spec, grow(spec).result())))


def prove(certificate):
    return check_certificate(certificate, full=True, control=Control())


def rounding(q):
    """What four decimals of the ratio, and scaling's last gap, amount to in ζ."""
    return Fraction(7 if q == 5 else 2, 10**4) * q * (q - 1) / 4


@pytest.mark.parametrize(
    ("q", "p"),
    [
        *[(3, 3), (4, 4), (5, 5), (5, 13), (6, 4), (7, 7)],
        pytest.param(8, 8, marks=pytest.mark.slow),
        pytest.param(9, 9, marks=pytest.mark.slow),
        pytest.param(10, 10, marks=[pytest.mark.slow, needs_nauty]),
    ],
)
def test_the_result_is_that_of_product_rounded_down(q, p):
    exact = search(Spec(q, "product", positions=p)).lowest
    claim = prove(certificate_of(Spec(q, "grow", positions=p))).claim
    assert exact - rounding(q) <= claim.zeta <= exact
    assert claim.rounded_down


@pytest.mark.slow
def test_thirteen_vertices_are_proved_in_full():
    verdict = prove(certificate_of(Spec(13, "grow")))
    assert verdict.claim.constant < Fraction("0.0900")
    assert verdict.packings > 1000


def test_an_aim_above_the_truth_is_lowered(monkeypatch):
    monkeypatch.setattr(tasks, "find_aim", lambda q, p: b"300000")
    exact, result = search(Spec(7, "product")), grow(Spec(7, "grow", positions=7)).result()
    assert exact.lowest - rounding(7) <= result.lowest <= exact.lowest
    found, worst = (np.array([int(bits, 2) for bits in r.worst]) for r in (result, exact))
    assert set(classes(found, 7)) == set(classes(worst, 7))


def test_a_claim_above_the_truth_is_caught():
    """At q = 7 the truth is below the ceiling of a blown-up triangle, which cannot refute it."""
    certificate, exact = certificate_of(Spec(7, "grow", positions=7)), search(Spec(7, "product"))
    zeta = exact.lowest + Fraction(1, 10**9)
    certificate |= {"zeta": str(zeta), "constant": str(constant_from_zeta(zeta, 7))}
    certificate["worst"] = [{"bits": exact.worst[0]}]
    with pytest.raises(Invalid, match="less than ζ"):
        check_certificate(certificate, full=False, control=Control())
    certificate["worst"] = [{"bits": "1" * 21}]  # This hides it from the quick check.
    assert check_certificate(certificate, full=False, control=Control()).packings is None
    with pytest.raises(Invalid, match="less than ζ"):
        prove(certificate)


def test_a_search_that_drops_the_worst_tournament_is_caught(monkeypatch):
    def forgetful(suspects, p, goal, last, pack=tasks.pack):
        ratios = np.frombuffer(pack(suspects, p, goal, last), tasks.STORED).copy()
        ratios[ratios == ratios.min()] = goal if last else ratios.min()
        return ratios.tobytes()

    monkeypatch.setattr(tasks, "find_aim", lambda q, p: b"260000")
    monkeypatch.setattr(tasks, "pack", forgetful)
    certificate = certificate_of(Spec(7, "grow", positions=7))
    certificate["worst"] = [{"bits": "1" * 21}]
    with pytest.raises(Invalid, match="less than ζ"):
        prove(certificate)


def classes(codes, n):
    """Up to isomorphism and converse."""
    converses = codes ^ (2 ** (n * (n - 1) // 2) - 1)
    return np.minimum(canonical_codes(codes, n), canonical_codes(converses, n))


@pytest.mark.parametrize(("n", "allowance"), [(4, 60), (6, 150), (7, 200)])
def test_both_gluings_find_every_tournament_whose_deficits_add_up(n, allowance):
    random = np.random.default_rng(n)
    listed = random.permutation(np.unique(classes(packed_catalogue(n), n)))
    listed = listed[: len(listed) // 3 + 1]
    deficits = random.integers(20, 100, len(listed))
    deficit_of = dict(zip(listed.tolist(), deficits.tolist(), strict=True))
    larger = matrices_of(packed_catalogue(n + 1), n + 1)
    sums = sum(
        np.array([deficit_of.get(c, 0) for c in classes(codes_of(rest), n).tolist()])
        for rest in (np.delete(np.delete(larger, v, 1), v, 2) for v in range(n + 1))
    )
    expected = set(classes(codes_of(larger[sums > allowance]), n + 1))
    assert 0 < (sums > allowance).sum() < len(larger)

    poor = matrices_of(listed, n)
    searched = gluing.suspects(rows_of_matrices(poor), deficits, allowance, slice(None))
    assert sorted(classes(codes_of(matrices_of_rows(searched)), n + 1)) == sorted(expected)
    checked = np.vstack(list(verify_product.extensions(poor, deficits, allowance)))
    assert set(classes(codes_of(checked), n + 1)) >= expected


def test_the_checkers_loads_are_those_of_the_definition():
    beats, p = tasks.blown_up_triangle(5), 4
    triples = [t for t in permutations(range(5), 3) if beats[t[:2]] & beats[t[1:]] & beats[t[::2]]]
    places = [(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)]
    weights = np.random.default_rng(0).integers(2**31, size=(4, len(triples)), dtype=np.int32)
    expected = np.zeros((p, p, 5, 5), np.int64)
    for (i, j, k), row in zip(places, weights, strict=True):
        for (a, b, c), weight in zip(triples, row, strict=True):
            for edge in (i, j, a, b), (j, k, b, c), (i, k, a, c):
                expected[edge] += weight
    a, b, c = np.transpose(triples)
    loads = verify_product.loads(weights, np.array([a * 5 + b, b * 5 + c, a * 5 + c]), 5, p)
    assert np.array_equal(loads.reshape(expected.shape), expected)
