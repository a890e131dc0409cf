"""Whole searches in this process, and references that share nothing with them."""

from functools import cache, reduce
from itertools import combinations

import networkx as nx
import numpy as np
from scipy.optimize import linprog

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.growth.growth import Growth
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.search import evaluate_chunk, likely_worst

WORST_7 = "110011111001100111111"
WORST_9 = "110001111111001111001111101110110111"


@cache
def search(spec):
    threshold = likely_worst(spec).lowest
    return merged(evaluate_chunk(spec, index, threshold) for index in range(extent_of(spec).chunks))


def grow(spec):
    growth = Growth(spec)
    while not growth.done:
        growth.take([task() for task in growth.next_round()])
    return growth


def merged(results):
    return reduce(ChunkResult.merge, results, ChunkResult())


def packing_number(edges):
    """ν* of an undirected graph, in floating point, straight from the definition."""
    graph = nx.Graph(list(edges))
    rows = {frozenset(edge): row for row, edge in enumerate(graph.edges)}
    triangles = {
        frozenset((u, v, w)) for u, v in graph.edges for w in set(graph[u]) & set(graph[v])
    }
    if not triangles:
        return 0
    incidence = np.zeros((len(rows), len(triangles)))
    for column, triangle in enumerate(triangles):
        incidence[[rows[frozenset(edge)] for edge in combinations(triangle, 2)], column] = 1
    return -linprog(-np.ones(len(triangles)), incidence, np.ones(len(rows))).fun


def arcs_of(bits):
    return [tuple(arc) for arc in np.argwhere(Tournament.from_bits(bits).matrix).tolist()]


def product_edges(bits, p):
    return [((u, i), (v, j)) for u, v in arcs_of(bits) for i, j in combinations(range(p), 2)]


def leftward_edges(bits, order):
    return set(arcs_of(bits)) & set(combinations(order, 2))


def isomorphic(bits, other):
    return nx.is_isomorphic(nx.DiGraph(arcs_of(bits)), nx.DiGraph(arcs_of(other)))
