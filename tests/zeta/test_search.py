import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from itertools import permutations

import numpy as np
import pytest

from tests.support.zeta import (
    WORST_7,
    WORST_9,
    isomorphic,
    leftward_edges,
    merged,
    packing_number,
    search,
)
from tourinv_tui.core.codes import KNOWN_COUNTS, bits_of
from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.families.orthogonal import orthogonal_family
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.search import evaluate_chunk, likely_worst, method_for
from tourinv_tui.zeta.spec import Spec


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def check(spec, zeta, worst):
    result = search(spec)
    assert (result.lowest, result.rounded_down) == (Fraction(zeta), False)
    assert result.count == KNOWN_COUNTS[spec.q]
    assert sum(result.histogram.at_least.values()) == result.cleared
    assert sum(result.histogram.exact.values()) == result.count - result.cleared
    assert worst is None or any(isomorphic(bits, worst) for bits in result.worst)
    return result


@pytest.mark.parametrize(
    ("q", "zeta", "constant", "ties", "worst"),
    [
        (3, "0", "1/8", 1, "101"),
        (4, "1/3", "1/9", 1, None),
        (5, "9/10", "41/400", 2, "1100111111"),
        (6, "7/5", "61/600", 1, "110011110110111"),
        (7, "7/3", "7/72", 1, WORST_7),
        (8, "27/8", "85/896", 4, None),
        (9, "35/8", "109/1152", 4, WORST_9),
    ],
)
def test_product(q, zeta, constant, ties, worst):
    result = check(Spec(q, "product"), zeta, worst)
    assert len(result.worst) == ties
    assert constant_from_zeta(result.lowest, q) == Fraction(constant)


@pytest.mark.slow
@pytest.mark.skipif(not find_gentourng(), reason="gentourng is not installed")
def test_product_for_ten():
    assert len(check(Spec(10, "product"), "263/45", None).worst) == 4


@pytest.mark.parametrize(
    ("q", "zeta", "worst"),
    [(4, "1/3", None), (5, "3/4", "1100110111"), (7, "2", WORST_7), slow(8, "79/28", None)],
)
def test_all_families(q, zeta, worst):
    check(Spec(q, "families", "all"), zeta, worst)


@pytest.mark.parametrize(
    ("q", "trials", "zeta"),
    [(4, 1000, "1/3"), (5, 1000, "7/10"), (7, "all", "79/42")],
)
def test_algorithm_1(q, trials, zeta):
    check(Spec(q, "paper", trials), zeta, None)


@pytest.mark.slow
def test_algorithm_1_for_eight_with_the_field_of_the_reference_value(monkeypatch):
    """The result depends on how GF(8) is numbered; the reference has x³ = x + 1."""
    powers = [1, 2, 4, 3, 6, 7, 5]
    times = [[0, *(powers[(a + powers.index(x)) % 7] for x in range(1, 8))] for a in range(7)]
    family = np.array([np.array(row) ^ b for row in times for b in range(8)])
    monkeypatch.setattr("tourinv_tui.zeta.families.trials.orthogonal_family", lambda q: family)
    check(Spec(8, "paper", "all", seed=8), "154/56", None)


def test_algorithm_1_agrees_with_its_pseudocode():
    def best_average(bits):
        nu = {
            s: packing_number(leftward_edges(bits, np.argsort(s))) for s in permutations(range(4))
        }
        families = (np.array(pi)[orthogonal_family(4)].tolist() for pi in nu)
        return max(np.mean([nu[tuple(sigma)] for sigma in family]) for family in families)

    values = {bits_of(code, 4): best_average(bits_of(code, 4)) for code in packed_catalogue(4)}
    assert search(Spec(4)).worst == (min(values, key=values.get),)
    assert search(Spec(4)).lowest == pytest.approx(min(values.values()))


@pytest.mark.parametrize(
    "parameters",
    [
        {"q": 5, "trials": 3, "seed": 5},
        {"q": 5, "method": "families", "trials": 40},
        {"q": 6, "method": "product", "positions": 4},
        slow({"q": 7, "trials": 2, "seed": 1}),
        slow({"q": 7, "method": "product"}),
    ],
)
def test_filters_change_nothing(parameters):
    filtered, plain = search(Spec(**parameters)), search(Spec(**parameters, screens=False))
    assert (filtered.lowest, filtered.worst) == (plain.lowest, plain.worst)
    assert filtered.lps < plain.lps


@pytest.mark.parametrize(
    "spec", [Spec(8, trials=20, seed=2), slow(Spec(8, "product", positions=4))]
)
def test_thresholds_and_the_order_of_chunks_change_nothing(spec):
    expected = search(spec)
    assert likely_worst(spec).lowest >= expected.lowest
    for threshold in expected.lowest, expected.lowest + Fraction(1, 20):
        indices = reversed(range(extent_of(spec).chunks))
        result = merged(evaluate_chunk(spec, index, threshold) for index in indices)
        assert (result.lowest, result.worst) == (expected.lowest, expected.worst)
        assert result.count == expected.count


@pytest.mark.parametrize("spec", [Spec(7, trials=20), Spec(7, "product")])
@pytest.mark.parametrize("threshold", [None, Fraction(100)])
def test_a_chunk_needs_no_good_threshold(spec, threshold):
    result = evaluate_chunk(spec, 0, threshold)
    assert (result.count, result.lowest, result.worst) == (
        456,
        search(spec).lowest,
        search(spec).worst,
    )


def test_a_chunk_tells_how_far_it_is_through_a_single_tournament():
    heard = []
    evaluate_chunk(Spec(7, trials=80), 0, None, Control(heard.append))
    # 16 of the 80 families make the first block.
    assert [progress.activity for progress in heard[:2]] == ["0 done", "0 done, 20% of the next"]


def test_a_file_gives_the_minimum_over_that_file(tmp_path):
    path = tmp_path / "two.txt"
    path.write_text("1111111111\n1100110111\n")
    result = search(Spec(5, "product", catalogue=str(path)))
    assert (result.count, result.worst) == (2, ("1100110111",))


def test_a_chunk_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match="no chunk 1"):
        evaluate_chunk(Spec(5), 1, None)


def test_threads_do_not_share_a_memo():
    spec, both_started = Spec(7, "paper", 200), threading.Barrier(2)

    def work(_):
        both_started.wait()
        return method_for(spec), evaluate_chunk(spec, 0, None).lowest

    with ThreadPoolExecutor(2) as pool:
        (first, lowest), (second, again) = pool.map(work, range(2))
    assert first is not second
    assert lowest == again == evaluate_chunk(spec, 0, None).lowest


def test_a_specimen_has_the_lp_values_of_its_family():
    result = ChunkResult.from_json(evaluate_chunk(Spec(8), 0, Fraction(2)).to_json())
    bits, orders, values, example = result.recent
    assert example.value == values[orders.index(example.order)]
    assert len(set(orders)) == 8 * 7
    for order, value in zip(orders, values, strict=True):
        assert value == pytest.approx(packing_number(leftward_edges(bits, order)))
