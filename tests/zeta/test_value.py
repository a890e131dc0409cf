from fractions import Fraction
from math import comb

import pytest

from tests.support.zeta import WORST_7, WORST_9, leftward_edges, packing_number, product_edges
from tourinv_tui.core.generators import blowup, carousel, paley, random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError
from tourinv_tui.zeta.families.orthogonal import is_orthogonal
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value


def product(tournament, p=None, **more):
    witness = tournament_value(tournament, Spec(tournament.n, "product", positions=p, **more))
    assert witness.zeta == witness.upper
    return witness


def ratio(tournament, p):
    return product(tournament, p).value / (comb(tournament.n, 2) * comb(p, 2))


@pytest.mark.parametrize(
    ("tournament", "p", "value"),
    [
        (transitive(5), 5, 20),
        (transitive(7), 7, 105),
        (transitive(8), 8, 196),
        (transitive(9), 9, 336),
        (carousel(5), 5, Fraction(75, 4)),
        (carousel(9), 9, Fraction(1377, 4)),
        pytest.param(carousel(11), 11, 847, marks=pytest.mark.slow),
        (paley(7), 7, 147),
        (Tournament.from_bits(WORST_7), 10, 218),
        (Tournament.from_bits(WORST_9), 12, 585),
    ],
)
def test_single_values_of_the_product(tournament, p, value):
    assert product(tournament, p).value == value


def test_the_lp_alone_is_exact_at_the_minimum_for_nine():
    assert product(Tournament.from_bits(WORST_9), screens=False).value == 315


@pytest.mark.parametrize("seed", range(3))
class TestOnRandomTournaments:
    def test_the_product_is_the_lp_of_its_definition(self, seed):
        tournament = random_tournament(6, seed)
        expected = packing_number(product_edges(tournament.bits, 5))
        assert product(tournament, 5).value == pytest.approx(expected)

    def test_a_family_has_the_packing_numbers_of_its_orders(self, seed):
        tournament = random_tournament(7, seed)
        witness = tournament_value(tournament, Spec(7, "families", 20, seed=seed))
        assert is_orthogonal([member.order for member in witness.members])
        for member in witness.members:
            expected = packing_number(leftward_edges(tournament.bits, member.order))
            assert member.value == pytest.approx(expected)

    def test_the_product_is_at_least_any_family(self, seed):
        tournament = random_tournament(7, seed)
        best = tournament_value(tournament, Spec(7, "families", "all"))
        assert product(tournament).zeta >= best.zeta == best.upper

    def test_the_ratio_does_not_fall_with_more_positions(self, seed):
        ratios = [ratio(random_tournament(6, seed), p) for p in range(3, 8)]
        assert ratios == sorted(ratios)

    def test_the_ratio_is_at_least_the_mean_without_a_vertex(self, seed):
        tournament = random_tournament(6, seed)
        parts = [tournament.induced([u for u in range(6) if u != v]) for v in range(6)]
        assert ratio(tournament, 5) >= sum(ratio(part, 5) for part in parts) / 6

    def test_the_converse_has_the_same_value(self, seed):
        tournament = random_tournament(7, seed)
        assert product(tournament, 5).value == product(tournament.converse(), 5).value


def test_a_blown_up_triangle_stays_below_its_share_of_inner_arcs():
    assert Fraction(24, 100) < ratio(blowup(carousel(3), 3), 20) < Fraction(9, 36)


def test_a_mismatch_and_a_cancellation_are_reported():
    with pytest.raises(InputError, match="5 vertices, but q is 7"):
        tournament_value(transitive(5), Spec(7))
    control = Control(lambda progress: progress.share and control.cancel())
    with pytest.raises(Cancelled):
        tournament_value(paley(7), Spec(7, trials=10**9), control)
