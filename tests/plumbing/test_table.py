import csv
import io
from fractions import Fraction

from rich.cells import cell_len

from tourinv_tui.plumbing.table import ResultTable

TABLE = ResultTable(
    ("who", "wins", "ζ"), [("東京", 1200, Fraction(7, 3)), ("=1+1", 3, None), ("a\x1bb", 0, 0.5)]
)


def test_numbers_go_to_the_right_and_text_to_the_left():
    assert TABLE.lines() == [
        "who      wins        ζ",
        "東京    1,200      7/3",
        "=1+1        3",
        "a\\x1bb      0  0.50000",
    ]


def test_a_column_can_be_aligned_and_widened():
    table = ResultTable(("a", "b"), [("1/2", 10)], align="><")
    assert table.padded([5]) == [["    a", "b "], ["  1/2", "10"]]
    assert len({cell_len(line[0]) for line in TABLE.padded()}) == 1


def test_programs_get_the_values_and_spreadsheets_no_formula():
    assert list(csv.reader(io.StringIO(TABLE.to_csv())))[1:3] == [
        ["東京", "1200", "7/3"],
        ["'=1+1", "3", ""],
    ]
    assert TABLE.to_json()["rows"][0] == ["東京", 1200, "7/3"]
