"""Lemmas 3.9 and 3.10 as an experiment: from ζ of small tournaments to triangles of a large one."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import comb, factorial
from statistics import mean

from tourinv_tui.core.orders import make_order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Cell, Experiment, Findings, setting
from tourinv_tui.experiments.figures import SIDES, drawing, histogram
from tourinv_tui.experiments.successful import best_families, left_triangles, successful_sets
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot, Shade

_MOST_VERTICES = {4: 100, 5: 60}


@dataclass(frozen=True)
class Hypergraph(Experiment):
    """The successful q-sets, the degrees of H(T, π), and the triangles of edge-disjoint sets."""

    TITLE = "From ζ to triangles of T_L"
    PLACE = "Lemmas 3.9, 3.10"
    source: str = experiment.source_setting("random:30")
    q: int = setting(5, "The size of the sets: 4 or 5.", 4, 5)
    order: str = setting("random", "π: random, identity, reverse, score, or labels with commas.")
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        tournament = experiment.tournament_of(self.source, self.seed, control)
        n, q = tournament.n, self.q
        if not q <= n <= _MOST_VERTICES[q]:
            raise InputError(
                f"This topic tries every {q}-set, and takes {q} to {_MOST_VERTICES[q]} vertices; "
                f"{self.source} has {n:,}."
            )
        order = make_order(tournament, self.order, self.seed)
        families = best_families(q, control)
        zeta = min(mean(family.values()) for family in families.values())
        found = successful_sets(tournament, order, q, families, control)
        rows_chosen = found.disjoint(random_stream(self.seed, "disjoint sets"))
        chosen = found.sets[rows_chosen].tolist()
        triangles = [t for vertices in chosen for t in left_triangles(tournament, order, vertices)]
        degrees, chance = found.degrees().tolist(), Fraction(1, factorial(q - 2))
        degree, promised = float(comb(n - 2, q - 2) * chance), float(zeta * n * n / (q * (q - 1)))
        rows: list[tuple[Cell, ...]] = [
            ("successful sets", len(found.sets), float(comb(n, q) * chance), "C(n,q)/(q−2)!"),
            ("their share", len(found.sets) / comb(n, q), float(chance), "1/(q−2)!"),
            ("least degree", min(degrees), degree, "C(n−2,q−2)/(q−2)!"),
            ("largest degree", max(degrees), degree, "C(n−2,q−2)/(q−2)!"),
            ("largest co-degree", found.largest_codegree(), n ** (q - 3), "at most n^(q−3)"),
            ("edge-disjoint sets", len(chosen), comb(n, 2) / comb(q, 2), "C(n,2)/C(q,2)"),
            ("their ν*, summed", float(sum(found.values[rows_chosen])), promised, "ζ·n²/(q(q−1))"),
            ("their whole triangles", len(triangles), promised, "ζ·n²/(q(q−1))"),
        ]
        summary = (
            f"A {q}-set X is successful if π orders it as a member of T[X]'s orthogonal family "
            f"does: here {len(found.sets):,} of {comb(n, q):,}, beside {chance}. They are the "
            "edges "
            "of H(T, π), which is nearly regular (Lemma 3.9), so many share no arc (Lemma 3.10). A "
            f"greedy choice of {len(chosen):,} holds {len(triangles):,} arc-disjoint triangles of "
            f"T_L. The lemmas' figures, with ζ = {zeta}, are asymptotic and for a random π."
        )
        shown = drawing(tournament, order, inside={Shade.CHOSEN: triangles})
        figures: dict[str, Figure] = {
            "The triangles, in π order": Gallery([shown], {Shade.CHOSEN: "in a triangle", **SIDES}),
            "Arcs, by their degree in H(T, π)": Plot(
                [histogram(degrees)], posts={"Lemma 3.9": degree}
            ),
        }
        details = {
            "order": tournament.labels_of(order),
            "sets": [tournament.labels_of(vertices) for vertices in chosen],
            "triangles": [tournament.labels_of(triangle) for triangle in triangles],
        }
        columns = "Quantity", "Found", "The lemmas'", "Formula"
        yield Findings(summary, columns, rows, figures, source=self.source, details=details)
