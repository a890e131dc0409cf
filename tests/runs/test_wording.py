from dataclasses import replace
from fractions import Fraction
from functools import partial

import pytest

from tests.support.runs import DONE, install_version_1
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import State
from tourinv_tui.runs.store import read_run


@pytest.mark.parametrize(
    ("words", "value", "expected"),
    [
        (wording.clock, 7.9, "0:07"),
        (wording.clock, 90_061, "25:01:01"),
        (wording.roughly, 0.1, "about 1 second"),
        (wording.roughly, 2437, "about 41 minutes"),
        (wording.roughly, 123 * 86_400, "about 120 days"),
        (wording.abbreviated, 999_900, "1M"),
        (wording.abbreviated, 12_480, "12.5k"),
        (wording.with_decimal, Fraction(35, 8), "35/8 = 4.375"),
        (wording.with_decimal, Fraction(1, 3), "1/3 ≈ 0.33333"),
        (wording.with_decimal, Fraction(2), "2"),
        (wording.with_decimal, Fraction(2, 3), "2/3 ≈ 0.66666"),
        (partial(wording.with_decimal, up=True), Fraction(257, 2592), "257/2592 ≈ 0.09916"),
        (partial(wording.decimal, up=True), Fraction(7101, 80000), "0.0887625"),
        (wording.decimal, Fraction(10), "10"),
    ],
)
def test_numbers(words, value, expected):
    assert words(value) == expected


def test_a_figure_is_called_no_more_than_it_is():
    install_version_1()
    done = read_run(DONE)
    almost = replace(done, state=State.STOPPED, result=replace(done.result, count=done.total - 1))
    of_a_file = replace(done, extent=replace(done.extent, complete=False))
    rounded = replace(done, result=replace(done.result, rounded_down=True))
    assert done.headline == "ζ = 35/8 = 4.375 (exact)"
    assert rounded.headline == "ζ ≥ 35/8 = 4.375 (proven, rounded down)"
    assert almost.headline.startswith("Lowest so far")
    assert wording.percent(almost) == "99%"
    assert of_a_file.headline.startswith("Minimum over the file")
    assert ["≤" in run.consequence for run in (done, almost, of_a_file)] == [1, 0, 0]
