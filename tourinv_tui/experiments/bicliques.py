"""Lemma 4.3 as an experiment: what bicliques clear of T_L, at four inversions each."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import upper_constant
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, KeyLabels, setting, so_far
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.prices import bill_for
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import TELLING_HUES, ArcRow, Link
from tourinv_tui.plumbing.slide import Note, Pane, Slide, plain_text, prose

_NAMES = {"biclique": "bicliques", "arc": "arcs left over"}


@dataclass(frozen=True)
class Bicliques(GraphExperiment):
    """How much of T_L the bicliques of Lemma 4.3 clear, with no cliques taken first."""

    NAME, TITLE, PLACE, PART = "bicliques", "Bicliques", "Lemma 4.3", experiment.THEOREM_1_4
    WORDS = (
        "k: the most vertices in one inversion",
        "biclique: two sides, with an arc of T_L between every two across them",
        "T_L: the arcs that point right",
    )
    KEYS = KeyLabels(resize="size n")
    SAMPLES = (20, 50, 100, 200, 500)
    source: str = experiment.source_setting("random:60")
    k: int = setting(4, "The most vertices in one set.", 4, MAX_VERTICES)

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        k, wide, narrow = self.k, self.k + self.k % 2, self.k - self.k % 2
        text = prose(
            f"For k = {k}, a <b>biclique</> K_{{{wide},{narrow}}} takes the 4-cycle's place. Halve "
            "its sides into A, B and C, D, and invert A∪C, A∪D, B∪C and B∪D. An arc inside a block "
            f"flips twice, so 4 inversions reverse just its {wide * narrow} arcs. For n²/4 arcs "
            f"that makes <green>n²/{upper_constant(k).denominator}</>, as in Theorem 1.4."
        )
        pairs = zip(product((0, 1), (2, 3)), TELLING_HUES, strict=False)
        blocks = ArcRow("ABCD", [Link(*pair, hue) for pair, hue in pairs])
        each = prose(f"<grey>Each bow is {wide * narrow // 4} arcs, and one inversion.</>")
        picture = Pane(prose("The four blocks"), blocks, each)
        yield so_far(Slide(text, [[picture, Pane((), Note([]), width=1.4)]]))
        bill = bill_for(given, k, self.seed, control, cliques=False)
        verdict = "The share left over vanishes as n grows, but slowly. Press [+] to see."
        cut = "" if bill.complete else " The search ran out of budget, so more may be there."
        note = Note([bill.reckoning(_NAMES), prose(verdict + cut)])
        slide = Slide(text, [[picture, Pane(prose(f"On {given.called} and π"), note, width=1.4)]])
        yield Findings(plain_text(text) + cut, bill.table(_NAMES), [slide])
