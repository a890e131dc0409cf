from collections import Counter
from itertools import combinations

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from tourinv_tui.decycle.cycles import cycles_and_arcs, fan

SMALL_SET = st.lists(st.integers(0, 6), min_size=2, max_size=3, unique=True).map(tuple)


def flipped(sets):
    uses = Counter(frozenset(pair) for held in sets for pair in combinations(held, 2))
    return {pair for pair, count in uses.items() if count % 2}


@settings(max_examples=300)
@given(st.lists(SMALL_SET, max_size=12))
def test_any_pairs_and_triples_become_disjoint_cycles_and_arcs_at_no_greater_cost(sets):
    cycles, arcs = cycles_and_arcs(sets)
    edges = [edge for cycle in cycles for edge in nx.cycle_graph(cycle).edges] + arcs
    assert Counter(map(frozenset, edges)) == Counter(flipped(sets))
    fans = [triple for cycle in cycles for triple in fan(cycle)]
    assert flipped(fans + arcs) == flipped(sets)
    assert len(fans + arcs) == len(edges) - 2 * len(cycles) <= len(sets)
