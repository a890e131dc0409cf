import csv
import statistics
from fractions import Fraction
from itertools import combinations, permutations

import pytest

from tourinv_tui.core.generators import blowup, carousel, cycle, random_tournament, transitive
from tourinv_tui.core.orders import left_size
from tourinv_tui.experiments.blowups import split_left
from tourinv_tui.experiments.walk.spread import exact_variance


@pytest.fixture
def rows(tourinv):
    def of(*arguments):
        outcome = tourinv("bounds", *arguments, "--json")
        assert outcome.status == 0, outcome.err
        return outcome.json["rows"]

    return of


@pytest.mark.parametrize(
    ("k", "constants"),
    [
        (2, ["1/4", "1/4"]),
        (3, ["1/12", "257/2592", "1/8", "7101/80000"]),
        (4, ["1/24", "1/16"]),
        (5, ["1/40", "1/24"]),
    ],
)
def test_the_intervals_are_the_papers(rows, k, constants):
    assert [row[1] for row in rows("theorems", "-k", k)] == constants


@pytest.mark.slow
def test_a_finished_run_joins_the_theorems_with_its_caveat(tourinv, rows):
    assert tourinv("zeta", "start", "-q", 5, "--method", "product", "--wait").status == 0
    assert rows("theorems")[-1][1::2] == ["41/400", "yours; not peer-reviewed"]
    assert "above the paper's" in tourinv("bounds", "theorems", "--json").json["summary"]


def test_growth_counts_what_decycle_counts(tourinv, rows):
    found = rows("growth", "--largest", 50, "--sizes", 1, "--seed", 4)
    sources = ["random:20", "carousel:29", "paley:31", "blowup:16:carousel:3"]
    for (_, n, count, ratio), source in zip(found, sources, strict=True):
        assert count == tourinv("decycle", source, "--seed", 4, "--json").json["count"]
        assert ratio == count / n**2


@pytest.mark.parametrize(
    "tournament", [transitive(5), carousel(5), random_tournament(6, 1), cycle(5)]
)
def test_the_variance_is_that_over_all_orders(tournament):
    sizes = [Fraction(left_size(tournament, o)) for o in permutations(range(tournament.n))]
    assert exact_variance(tournament) == statistics.pvariance(sizes)


def test_the_spread_of_a_triangle_is_even(rows):
    (one, ones), (two, twos) = rows("spread", "carousel:3", "--orders", 1000)
    assert (one, two, ones + twos) == (1, 2, 1000)
    assert 450 < ones < 550


def test_lemma_4_2_holds_for_every_order_and_is_attained(rows):
    whole = blowup(carousel(3), 2)
    assert min(split_left(whole, 2, order)[0] for order in permutations(range(6))) == 4
    assert rows("blowup", "carousel:3", "--size", 2)[0] == ["part by part", 4, 0, 4]


def test_the_bases_are_solved_exactly(rows):
    for q, largest, *_ in rows("bases", "--largest", 6, "--samples", 3):
        bases = [random_tournament(q, seed) for seed in range(3)]
        fewest = [min(left_size(b, order) for order in permutations(range(q))) for b in bases]
        assert largest == max(fewest)


def test_cliques_of_a_transitive_triple_lie_on_one_side_or_neither(rows):
    found = {tuple(row[1:3]) for row in rows("cliques", "transitive:3", "-k", 3, "--orders", 40)}
    assert found == {(1, 0), (0, 1), (0, 0)}


@pytest.mark.slow
def test_the_family_shown_is_orthogonal_and_averages_to_zeta(tourinv, rows):
    found = rows("packing", "carousel:5")
    orders = [row[0].split() for row in found]
    for i, j in combinations(range(5), 2):
        assert len({(order[i], order[j]) for order in orders}) == len(orders) == 20
    zeta = tourinv("zeta", "value", "carousel:5", "--json").json["zeta"]
    assert statistics.mean(Fraction(row[1]) for row in found) == Fraction(zeta)


@pytest.mark.parametrize("method", ["all", pytest.param("product", marks=pytest.mark.slow)])
def test_labels_stay_text_in_the_csv(tourinv, tmp_path, method):
    wins = "".join(f"{u},{v}\n" for u, v in combinations(["=1+1", "b", "c", "d"], 2))
    (tmp_path / "q.csv").write_text(f"winner,loser\n{wins}")
    out = tmp_path / "out.csv"
    tourinv("bounds", "packing", tmp_path / "q.csv", "--method", method, "--csv", out)
    firsts = [row[0] for row in csv.reader(out.read_text().splitlines())]
    assert any(first.startswith("'=1+1") for first in firsts)
    assert not any(first.startswith("=") for first in firsts)


def test_a_setting_out_of_range_is_named(tourinv):
    outcome = tourinv("bounds", "bases", "--largest", 99)
    assert (outcome.status, "largest is a whole number from 4 to 24" in outcome.err) == (2, True)


def test_the_record_is_in_the_table_and_rounds_up(tourinv, rows):
    assert rows("theorems")[3][1:] == ["7101/80000", 0.0887625, "not peer-reviewed"]
    printed = tourinv("bounds", "theorems").out
    assert ("7101/80000  0.08877" in printed, "0.08876" in printed) == (True, False)
    assert "1/24  0.04166" in tourinv("bounds", "theorems", "-k", 4).out


def test_packing_offers_only_the_methods_that_it_takes(tourinv):
    assert "grow" not in tourinv("bounds", "packing", "--help").out
    refused = tourinv("bounds", "packing", "--method", "grow")
    assert (refused.status, "are paper, families, product, all;" in refused.err) == (2, True)


def test_q_is_a_flag_with_one_dash_or_two(rows):
    assert rows("hypergraph", "random:8", "-q", 4) == rows("hypergraph", "random:8", "--q", 4)


def test_bicliques_clear_four_arcs_an_inversion(rows):
    (_, count, arcs, inversions), _ = rows("bicliques", "random:40")
    assert (arcs, inversions) == (16 * count, 4 * count) != (0, 0)


def test_a_file_with_drawn_pairs_is_refused_with_a_way_out(tourinv, tmp_path):
    (tmp_path / "d").write_text(",x,y\nx,,1\ny,1,\n")
    refusal = tourinv("bounds", "spread", tmp_path / "d").err
    assert "1 pair " in refusal
    assert "convert" in refusal
