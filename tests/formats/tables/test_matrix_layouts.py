"""Each way of laying out a matrix, over every small tournament and some larger ones."""

import json
from contextlib import nullcontext, suppress
from itertools import product
from math import comb

import numpy as np
import pytest

from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.errors import InputError

NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Io"]
TINY = [
    Tournament.from_bits("".join(bits)) for n in (2, 3) for bits in product("01", repeat=comb(n, 2))
]
LARGER = [
    *(random_tournament(n, seed) for n in (4, 5, 9) for seed in range(3)),
    transitive(4),
    transitive(5).converse(),
]


def cells(t, win="1", loss="0", diagonal="0"):
    return [
        [diagonal if u == v else (loss, win)[int(t.matrix[u, v])] for v in range(t.n)]
        for u in range(t.n)
    ]


def counts(t):
    low = np.random.default_rng(t.n).integers(0, 4, (t.n, t.n))
    wins = np.minimum(low, low.T) + t.matrix * (1 + low)
    np.fill_diagonal(wins, 0)
    return wins.astype(str).tolist()


def upper(rows, blank=""):
    return [[blank if v <= u else cell for v, cell in enumerate(row)] for u, row in enumerate(rows)]


def lower(rows, blank=""):
    return [[blank if v >= u else cell for v, cell in enumerate(row)] for u, row in enumerate(rows)]


def named(rows, names=NAMES):
    return [[name, *row] for name, row in zip(names, rows, strict=False)]


def framed(rows, corner=("",), names=NAMES):
    return [[*corner, *names[: len(rows)]], *named(rows, names)]


def text(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def aligned(rows):
    return text([[f"{cell:>12}" for cell in row] for row in rows], "")


def numbers(t, start=1):
    return [str(start + vertex) for vertex in range(t.n)]


def reversed_columns(rows):
    return [[row[0], *row[:0:-1]] for row in rows]


def standings(t, header):
    rows = [
        [v + 1, NAMES[v], "NOR", *row, t.scores[v]] for v, row in enumerate(cells(t, diagonal="*"))
    ]
    return [["#", "Player", "Fed", *header[: t.n], "Pts"], *rows]


def with_margins(t):
    rows = [[*row, score] for row, score in zip(named(cells(t)), t.scores, strict=True)]
    return [["", *NAMES[: t.n], "Sum"], *rows, ["Sum", *t.matrix.sum(axis=0), comb(t.n, 2)]]


def markdown(rows):
    return text([["", *row, ""] for row in [rows[0], [":---:"] * len(rows[0]), *rows[1:]]], " | ")


SPACED_NAMES = ["New York", "Rome", "San Luis Obispo", *NAMES[3:]]
WITH_NAMES = {
    "pandas": lambda t: text(framed(cells(t))),
    "corner": lambda t: text(framed(cells(t), ["winner\\loser"])),
    "R write.table": lambda t: text(framed(cells(t, "TRUE", "FALSE", "NA"), []), " "),
    "R short header": lambda t: text(framed(counts(t), [])),
    "R V1": lambda t: text([["", *(f"V{v}" for v in numbers(t))], *named(cells(t))]),
    "header only": lambda t: text([NAMES[: t.n], *counts(t)]),
    "row labels only": lambda t: text(named(counts(t))),
    "row labels and totals": lambda t: text(
        [*row, sum(map(int, row[1:]))] for row in named(counts(t))
    ),
    "shuffled": lambda t: text(reversed_columns(framed(counts(t)))),
    "shuffled, no corner": lambda t: text(reversed_columns(framed(cells(t))))[1:],
    "labels on the right": lambda t: text(row[::-1] for row in framed(cells(t))),
    "upper-case header": lambda t: text([["", *map(str.upper, NAMES[: t.n])], *named(cells(t))]),
    "signs": lambda t: text(framed(cells(t, "+1", "−1"))),
    "decimal commas": lambda t: text(framed(cells(t, "0,75", "0,25", "0,5")), ";"),
    "decimal commas in columns": lambda t: aligned(framed(cells(t, "0,75", "0,25", "-"))),
    "quoted decimal commas": lambda t: text(framed(cells(t, '"0,6"', '"0,4"', ""))),
    "percent": lambda t: text(framed(cells(t, "60%", "40%", "")), "\t"),
    "thousands": lambda t: text(framed(cells(t, '"1,204"', "987"))),
    "halves": lambda t: text(framed(cells(t, "1½", "½", "■"))),
    "game by game": lambda t: text(framed(cells(t, "½1", "½0", "**")), " "),
    "letters": lambda t: text(framed(cells(t, "W", "L", "—"))),
    "ones on the diagonal": lambda t: text(framed(cells(t, diagonal="1"))),
    "a word on the diagonal": lambda t: text(named(cells(t, diagonal="self"))),
    "winners only": lambda t: text(framed(cells(t, "1", "", ""))),
    "scores": lambda t: text(framed(cells(t, "2–1", "0–3", "—"), ["Home \\ Away"]), "\t"),
    "abbreviated header": lambda t: text(
        [["", *(f"{name[0]}XX" for name in NAMES[: t.n])], *named(cells(t, "2-1", "0-3", ""))]
    ),
    "cross-table": lambda t: text(standings(t, numbers(t))),
    "cross-table in columns": lambda t: aligned(standings(t, numbers(t))),
    "cross-table without ranks": lambda t: text(row[1:] for row in standings(t, numbers(t))),
    "cross-table without a header": lambda t: text(standings(t, NAMES)[1:], " "),
    "standings": lambda t: text(standings(t, NAMES)),
    "margins": lambda t: text(with_margins(t)),
    "Markdown": lambda t: markdown(framed(cells(t, diagonal="-"))),
    "LaTeX": lambda t: text(framed(cells(t)), " & ").replace("\n", " \\\\ \\hline\n"),
    "upper": lambda t: text(framed(upper(cells(t)))),
    "lower": lambda t: text(framed(lower(cells(t, "2")))),
    "upper, NA": lambda t: aligned(framed(upper(cells(t, "1", "-1"), "NA"))),
    "upper in columns": lambda t: aligned(framed(upper(cells(t)))),
    "lower in columns": lambda t: aligned(framed(lower(cells(t)))),
    "upper without a header": lambda t: text(named(upper(cells(t)))),
    "lower without a header": lambda t: text(named(lower(cells(t)))),
    "upper without row labels": lambda t: text([NAMES[: t.n], *upper(cells(t))]),
    "blank diagonal in columns": lambda t: aligned(framed(cells(t, diagonal=""))),
    "title": lambda t: "Spring cup, 2019\nRounds,3\n\n" + text(framed(counts(t))) + "Source: us\n",
    "title in columns": lambda t: "Results 2019\n\n" + aligned(named(cells(t))),
    "trailing separators": lambda t: text(framed(cells(t))).replace("\n", ",\n") + ",,,\n",
    "nested with labels": lambda t: repr(framed(t.matrix.astype(int).tolist())),
    "JSON with labels": lambda t: json.dumps({"labels": NAMES[: t.n], "matrix": t.matrix.tolist()}),
    "pandas split": lambda t: json.dumps(
        {"columns": NAMES[: t.n], "index": NAMES[: t.n], "data": t.matrix.tolist()}
    ),
}
WITHOUT_NAMES = {
    "bare": lambda t: text(cells(t)),
    "counts": lambda t: text(counts(t), " "),
    "points": lambda t: text(cells(t, "2", "0", "-"), " "),
    "blank diagonal": lambda t: text(cells(t, diagonal="")),
    "signs": lambda t: aligned(cells(t, "1", "-1")),
    "Excel's errors on the diagonal": lambda t: text(cells(t, diagonal="#N/A")),
    "packed": lambda t: text(cells(t), ""),
    "pandas": lambda t: text(framed(cells(t), names=numbers(t, 0))),
    "pandas without index": lambda t: text([numbers(t, 0), *cells(t)]),
    "pandas, upper": lambda t: text(framed(upper(cells(t, "1.0", "0.0")), names=numbers(t, 0))),
    "savetxt": lambda t: (
        "# my matrix\n" + text(cells(t, f"{1:.18e}", f"{0:.18e}", f"{0:.18e}"), " ")
    ),
    "numpy repr": lambda t: repr(t.matrix.astype(np.int8)),
    "numpy str": lambda t: str(t.matrix.astype(float)),
    "numpy booleans": lambda t: "A = np." + repr(t.matrix),
    "Python": lambda t: repr(t.matrix.astype(int).tolist()),
    "tuples": lambda t: repr(tuple(map(tuple, t.matrix.tolist()))),
    "Sage": lambda t: text([[f"[{' '.join(row)}]"] for row in cells(t)]),
    "Sage input": lambda t: f"M = matrix(ZZ, {t.matrix.astype(int).tolist()})",
    "Mathematica": lambda t: (
        "Out[3]= " + str(t.matrix.astype(int).tolist()).translate({91: "{", 93: "}"})
    ),
    "MATLAB input": lambda t: "A = [" + "; ".join(map(" ".join, cells(t))) + "];",
    "MATLAB lines": lambda t: "A = [" + text(cells(t), " ") + "]",
    "MATLAB output": lambda t: "A =\n\n" + aligned(cells(t)),
    "pmatrix": lambda t: (
        "\\begin{pmatrix}\n" + text(cells(t), " & ").replace("\n", " \\\\\n") + "\\end{pmatrix}"
    ),
    "its size first": lambda t: f"{t.n}\n" + text(cells(t), " "),
    "upper": lambda t: text(upper(cells(t))),
    "lower": lambda t: text(lower(cells(t))),
}
OTHER_NAMES = {
    "R print": (
        lambda t: aligned(
            [
                ["", *(f"[,{v}]" for v in numbers(t))],
                *named(cells(t), [f"[{v},]" for v in numbers(t)]),
            ]
        ),
        "123456789",
    ),
    "R numbers": (
        lambda t: text([["", *(f"X{v}" for v in numbers(t))], *named(cells(t), numbers(t))]),
        "123456789",
    ),
    "names with spaces": (
        lambda t: aligned(framed(cells(t), names=["New York", *NAMES[1:]])),
        ["New York", *NAMES[1:]],
    ),
    "numbered names with spaces": (
        lambda t: aligned(framed(cells(t), names=[f"Team {v}" for v in numbers(t)])),
        [f"Team {v}" for v in range(1, 10)],
    ),
    "typed names with spaces": (
        lambda t: text(named(cells(t, diagonal="x"), SPACED_NAMES), " "),
        SPACED_NAMES,
    ),
    "names like results": (
        lambda t: text(framed(cells(t), names=["NA", "1", "TRUE", *"WLDxT-"])),
        ["NA", "1", "TRUE", *"WLDxT-"],
    ),
    "names like comments": (
        lambda t: text(framed(cells(t), names=[f"#{name}" for name in NAMES])),
        [f"#{name}" for name in NAMES],
    ),
}
LAYOUTS = {
    **{f"named: {title}": (layout, NAMES) for title, layout in WITH_NAMES.items()},
    **{f"unnamed: {title}": (layout, "012345678") for title, layout in WITHOUT_NAMES.items()},
    **OTHER_NAMES,
}
IN_DOUBT_UP_TO = {
    "named: row labels and totals": 3,
    "named: a word on the diagonal": 2,
    "named: cross-table in columns": 3,
    "numbered names with spaces": 2,
    "named: cross-table without a header": 3,
    "named: title in columns": 2,
    "unnamed: its size first": 2,
    "typed names with spaces": 2,
}


@pytest.mark.parametrize("title", LAYOUTS)
def test_a_layout_gives_its_tournament(title, read):
    layout, names = LAYOUTS[title]
    for tournament in LARGER:
        expected = Tournament(tournament.matrix, names[: tournament.n])
        assert read(layout(tournament)).graph == expected, layout(tournament)


@pytest.mark.parametrize("title", LAYOUTS)
def test_a_tiny_matrix_is_read_rightly_or_refused(title, read):
    layout, _ = LAYOUTS[title]
    for tournament in TINY:
        may_refuse = tournament.n <= IN_DOUBT_UP_TO.get(title, 0)
        with suppress(InputError) if may_refuse else nullcontext():
            assert read(layout(tournament)).graph.bits == tournament.bits, layout(tournament)


@pytest.mark.parametrize("title", ["pandas", "header only", "row labels only", "standings"])
@pytest.mark.parametrize("lost", [-1, -2])
def test_a_lost_row_is_never_read_as_a_smaller_tournament(title, lost, refusal):
    for tournament in LARGER:
        lines = WITH_NAMES[title](tournament).splitlines()
        del lines[lost]
        assert refusal("\n".join(lines), ties="first")


@pytest.mark.parametrize("separator", [",", " "])
def test_a_lost_cell_is_reported_on_its_line(separator, refusal):
    for tournament, line in product(LARGER, (2, 3, 5)):
        rows = framed(cells(tournament), ["name"])
        del rows[line - 1][2]
        assert refusal(text(rows, separator), ties="first").startswith(
            f"Line {line}: the matrix is ragged"
        )
