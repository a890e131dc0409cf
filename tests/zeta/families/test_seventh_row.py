"""The account of q = 7 in docs/zeta.md, with none of the search's code."""

from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from tourinv_tui.zeta.catalogue.packed import packed_catalogue

PAIRS = list(combinations(range(7), 2))
ORDERS = np.array(list(permutations(range(7))))
BITS = 1 << np.arange(20, -1, -1)
TAILS, HEADS = np.array(PAIRS).T


@pytest.fixture(scope="module")
def packing_numbers():
    """ν* of every labelled graph on 7 vertices, by its 21 bits."""
    table = np.full(2**21, np.nan)
    for graph in (graph for graph in nx.graph_atlas_g() if len(graph) == 7):
        triangles = [set(clique) for clique in nx.enumerate_all_cliques(graph) if len(clique) == 3]
        uses = [[set(pair) < triangle for triangle in triangles] for pair in PAIRS]
        value = -linprog([-1] * len(triangles), uses, [1] * 21).fun if triangles else 0
        table[nx.to_numpy_array(graph, dtype=bool)[ORDERS[:, TAILS], ORDERS[:, HEADS]] @ BITS] = (
            value
        )
    return table


@pytest.mark.slow
@pytest.mark.parametrize(
    ("row", "total"), [((6, 3, 0, 4, 1, 5, 2), 79), ((6, 3, 0, 4, 5, 2, 0), 81)]
)
def test_one_mistyped_row_gives_the_papers_value(packing_numbers, row, total):
    family = [tuple((a * x + b) % 7 for x in range(7)) for a in range(1, 7) for b in range(7)]
    family[family.index((6, 3, 0, 4, 1, 5, 2))] = row
    places = ORDERS[:, family]
    earlier = (places[..., TAILS] < places[..., HEADS]) @ BITS
    later = (places[..., TAILS] > places[..., HEADS]) @ BITS
    best = [
        packing_numbers[(code & earlier) | (~code & later)].sum(axis=1).max()
        for code in packed_catalogue(7).tolist()
    ]
    assert min(best) == pytest.approx(total)
