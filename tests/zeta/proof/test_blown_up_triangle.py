import json
from fractions import Fraction
from itertools import combinations

import pytest

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.zeta.proof.record import RECORD, record
from tourinv_tui.zeta.proof.verify import blown_up_triangle_ceiling, covered


@pytest.mark.parametrize(("q", "p"), [(3, 3), (4, 4), (7, 3), (8, 5), (9, 9), (11, 4)])
def test_the_ceiling_is_the_weight_of_a_cover(q, p):
    pairs = list(combinations(range(q), 2))
    arcs = [(v, u) if (v - u) % 3 == 2 else (u, v) for u, v in pairs]
    edges = {((u, i), (v, j)) for u, v in arcs for i, j in combinations(range(p), 2)}
    cover = [(e, Fraction(1)) for e in edges if (e[0][0] - e[1][0]) % 3 == 0]
    cover = [(e, one) for e, one in cover if (e[0][1], e[1][1]) != (0, p - 1)]
    assert covered(edges, cover) / (p * (p - 1)) == blown_up_triangle_ceiling(q, p)


@pytest.mark.parametrize(("q", "zeta"), [(5, "9/10"), (6, "7/5"), (8, "27/8"), (9, "35/8")])
def test_it_is_the_least_zeta_found_apart_from_the_product(q, zeta):
    assert blown_up_triangle_ceiling(q, q) == Fraction(zeta)


def test_the_record_lies_just_below_it():
    assert 0 < blown_up_triangle_ceiling(16, 20) - record().zeta < Fraction(1, 50)


@pytest.mark.parametrize("constant", ["0.08375", "0.0887"])
def test_a_forged_record_is_refused(tourinv, tmp_path, constant):
    zeta = (Fraction(1, 8) - Fraction(constant)) * 2 * 16 * 15
    forged = json.loads(RECORD.read_bytes()) | {
        "zeta": str(zeta),
        "constant": str(constant_from_zeta(zeta, 16)),
        "worst": [{"bits": random_tournament(16).bits}],
    }
    (tmp_path / "c.json").write_text(json.dumps(forged))
    outcome = tourinv("zeta", "verify", tmp_path / "c.json")
    assert outcome.status == 1
    assert outcome.out.startswith("Not valid. A directed triangle, blown up to 16 vertices")


def test_a_partial_check_leads_with_what_it_left_out(tourinv, request):
    certificate = request.path.parents[1] / "version-1-product.json"
    said = tourinv("zeta", "verify", certificate).out
    assert said.startswith("Not checked: that no other tournament on 5 vertices is worse.")
    assert "this certificate's bound is only a claim" in said
    assert "Valid" not in said
    assert tourinv("zeta", "verify", certificate, "--full").out.startswith("Valid.")


def test_the_shipped_record_is_called_a_claim(tourinv):
    said = tourinv("zeta", "verify").out
    assert "the record that ships with tourinv is only a claim. --full recomputes it." in said
