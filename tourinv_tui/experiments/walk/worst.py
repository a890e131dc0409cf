"""Page 5: ζ is the least ζ(Q) of all tournaments on q vertices."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from math import comb
from typing import Self

import numpy as np

from tourinv_tui.core.codes import KNOWN_COUNTS, codes_of
from tourinv_tui.core.paper import TABLE_2_ZETA
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.structure import structure_of
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import (
    Findings,
    GraphExperiment,
    KeyLabels,
    Offer,
    setting,
    so_far,
)
from tourinv_tui.experiments.figures import order_picture
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.walk.families import shape_codes, zetas
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Bar, BarRow, Pin
from tourinv_tui.plumbing.slide import Note, Pane, Slide, plain_text, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.zeta.spec import Spec

_MOST_SETS = 5000
_LARGER = Spec(7, "families", "all")


@dataclass(frozen=True)
class WorstQ(GraphExperiment):
    """ζ(Q) of every tournament on q vertices, and the least of them."""

    NAME, TITLE, PLACE = "worst", "The worst Q decides ζ", "Corollary 3.11"
    PART = experiment.THEOREM_1_3
    WORDS = (
        "ζ(Q): triangles that Q holds, on average over its best family of orders",
        "ζ: the least ζ(Q) on q vertices",
        "run: the search for ζ at a larger q, on screen 2",
    )
    LIT = ("ζ",)
    KEYS = KeyLabels(slide="each Q", resize="size q")
    q: int = setting(5, "The size of the tournaments: 4 or 5.", 4, 5)

    def resized(self, step: int, held: Given) -> Self:
        return replace(self, q=experiment.beside(self.q, (4, 5), step))

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        q, given = self.q, given.fitted(self.seed, self.q)
        text = given.says(
            f"Any {q} vertices form one of only {KNOWN_COUNTS[q]} tournaments Q, each with its own "
            "ζ(Q), its mean number of triangles. The theorem must hold for every large tournament, "
            "whichever Q it is made of. So it can count only on <green>the least ζ(Q), which is "
            "called ζ</>."
        )
        yield so_far(Slide(text))
        values, found = zetas(q, control), _occurrences(given.tournament, q, self.seed)
        zeta, total = min(values.values()), found.total()
        bars = [
            Bar(
                str(number),
                float(value),
                "green" if value == zeta else "blue",
                f"{float(value):.2f}".lstrip("0"),
            )
            for number, value in enumerate(values.values(), 1)
        ]
        least = Pin(f"the least\nζ = {zeta}", float(zeta), "green")
        quoted = f"The paper tries fewer families, and gets {TABLE_2_ZETA[q]}. "
        quoted *= TABLE_2_ZETA[q] < zeta
        onward = prose(
            f"{quoted}A larger q proves more, and takes a <b>run</>. [Enter] starts one for the "
            f"{KNOWN_COUNTS[_LARGER.q]} tournaments on {_LARGER.q} vertices."
        )
        sets = f"{total:,} {'sampled ' * (total < comb(given.graph.n, q))}sets of {q}"
        slides, rows = [], []
        for index, (shape, value) in enumerate(values.items()):
            structure, count = structure_of(shape), found[int(shape.bits, 2)]
            chart = Pane(
                prose(f"ζ(Q) for all {len(values)} tournaments"),
                BarRow(bars, least, index),
                width=2.8,
            )
            picture = Pane(
                prose(f"Q number {index + 1}" + ", a worst" * (value == zeta)),
                order_picture(shape, structure.order, both_ways=True),
            )
            here = prose(
                f"In {given.called}, {count:,} of the {sets} form this Q, with ζ(Q) = {value}."
            )
            slides.append(Slide(text, [[chart, picture], [Pane((), Note([here, onward]))]]))
            rows.append((shape.bits, value, count, structure.name))
        yield Findings(
            f"{plain_text(text)} Here ζ = {zeta}, exactly. The counts are of {sets}.",
            ResultTable(("Q", "ζ(Q)", "Sets", "Shape"), rows),
            slides,
            offer=Offer(f"run q = {_LARGER.q}", _LARGER),
            details={"zeta": str(zeta)},
        )


def _occurrences(tournament: Tournament, q: int, seed: int) -> Counter[int]:
    """How many q-sets, of all or of a sample, induce each of the `shapes`, by its code."""
    n = tournament.n
    if comb(n, q) <= _MOST_SETS:
        sets = np.array(list(combinations(range(n), q)))
    else:
        generator = random_stream(seed, "sets")
        sets = np.array([generator.choice(n, q, replace=False) for _ in range(_MOST_SETS)])
    codes = codes_of(tournament.matrix[sets[:, :, None], sets[:, None]])
    return Counter(shape_codes(q)[codes].tolist())
