"""Random graphs, written in each form that graph theorists paste, come back whole.

The only other outcome allowed is a doubt, stated with a flag that does bring the graph back.
"""

import random
import re
from itertools import combinations

import pytest

from tourinv_tui.plumbing.errors import InputError


def circulant(n, steps):
    return [sorted((u + step) % n for step in steps) for u in range(n)]


def shuffled(lists, chance):
    names = chance.sample(range(len(lists)), len(lists))
    by_name = {names[u]: sorted(names[v] for v in row) for u, row in enumerate(lists)}
    return [by_name[u] for u in range(len(lists))]


def some_graph(chance, complete):
    """Out-neighbour lists from 0. Every other graph is regular."""
    n = chance.randint(3, 12)
    if chance.random() < 0.5:
        n |= complete
        half = range(1, (n + 1) // 2)
        steps = half if complete else chance.sample(half, chance.randint(1, len(half)))
        return shuffled(circulant(n, [chance.choice([step, -step]) for step in steps]), chance)
    lists = [[] for _ in range(n)]
    for pair in combinations(range(n), 2):
        if complete or pair == (0, 1) or chance.random() < 0.6:
            tail, head = chance.sample(pair, 2)
            lists[tail].append(head)
    return lists


def arcs_of(lists, first=0):
    return [(u + first, v + first) for u, row in enumerate(lists) for v in row]


def from_one(lists):
    return [[v + 1 for v in row] for row in lists]


def words(items, gap=" "):
    return gap.join(map(str, items))


def matrix(lists, win="1", loss="0", neither="0"):
    def cell(u, v):
        return win if v in lists[u] else loss if u in lists[v] else neither

    return [[cell(u, v) for v in range(len(lists))] for u in range(len(lists))]


def rows(cells, gap, end="\n"):
    return end.join(gap.join(row) for row in cells)


def code(cells):
    bits = rows(cells, "", "")
    sixes = (bits[at : at + 6].ljust(6, "0") for at in range(0, len(bits), 6))
    return chr(63 + len(cells)) + "".join(chr(63 + int(six, 2)) for six in sixes)


def as_gap_prints(lists):
    return str(from_one(lists)).replace("[", "[ ").replace("]", " ]").replace("], ", "], \n  ")


def mathematica(lists, edge, gap=", "):
    edges = gap.join(edge.format(*arc) for arc in arcs_of(lists, 1))
    return f"Graph[{{{words(range(1, len(lists) + 1), ', ')}}}, {{{edges}}}]"


def each_vertex(lists, line):
    return "\n".join(line.format(u, words(row, ", "), len(row)) for u, row in enumerate(lists))


def aligned_with_tabs(lists):
    def padded(vertex):
        return f"{vertex:02}th\t\t" if vertex % 2 else f"{vertex:02}th_player\t"

    lines = (padded(min(arc)) + padded(max(arc)) + padded(arc[0]).strip() for arc in arcs_of(lists))
    return "\tteam1\t\tteam2\t\twinner\n" + "".join(f"\t{line}\n" for line in lines)


ANY_GRAPH = {
    "lists from 0": str,
    "lists from 1": lambda g: str(from_one(g)),
    "Digraph": lambda g: f"Digraph({from_one(g)});",
    "DigraphNC": lambda g: f"brk> D := DigraphNC({from_one(g)});",
    "mutable Digraph": lambda g: f"Digraph(IsMutableDigraph, {from_one(g)});",
    "Digraph from 0": lambda g: f"Digraph({g})",
    "GAP session": lambda g: f"gap> D := Digraph({from_one(g)});\n<immutable digraph with 3 edges>",
    "OutNeighbours": lambda g: f"gap> OutNeighbours(D);\n{as_gap_prints(g)}",
    "Python session": lambda g: f">>> adjacency = {g}",
    "sets": lambda g: f"out = {[set(row) for row in g]}  # ours",
    "Magma": lambda g: (
        f"D := Digraph< {len(g)} | [ {{{'}, {'.join(words(r, ',') for r in from_one(g))}}} ] >;"
    ),
    "remarks": lambda g: each_vertex(g, "{0} -> {{{1}}}   (out-degree {2})"),
    "words": lambda g: each_vertex(g, "vertex {0} beats [{1}], score: {2}"),
    "N+": lambda g: each_vertex(g, "N+({0}) = {{{1}}}"),
    "bare lists with remarks": lambda g: each_vertex(g, "{0}: {1}  (degree {2})"),
    "Sage": lambda g: f"sage: G = DiGraph([{list(range(len(g)))}, {arcs_of(g)}])",
    "Sage's range": lambda g: (
        f"DiGraph([[0..{len(g) - 1}], {arcs_of(g)}], format='vertices_and_edges')"
    ),
    "Sage's dict": lambda g: (
        f"sage: DiGraph({dict(enumerate(map(set, g)))})\nDigraph on 5 vertices"
    ),
    "DirectedEdge": lambda g: mathematica(g, "DirectedEdge[{}, {}]"),
    "rules": lambda g: "In[1]:= g = " + mathematica(g, "{} -> {}", ",\n "),
    "named character": lambda g: mathematica(g, r"{} \[DirectedEdge] {}"),
    "dreadnaut": lambda g: f"d n={len(g)} g\n" + ";\n".join(map(words, g)) + ".",
    "dreadnaut from 1": lambda g: (
        f"n={len(g)} $=1 d g " + ";".join(map(words, from_one(g))) + ". x"
    ),
    "digraph6 with columns": lambda g: f"&{code(matrix(g))}\t3 12 1",
    "GAP's old digraph6": lambda g: "+" + code(list(zip(*matrix(g), strict=True))),
    "one line": lambda g: rows(matrix(g), "", ""),
    "one spaced line": lambda g: rows(matrix(g), " ", " "),
    "rows on one line": lambda g: rows(matrix(g), "", "/"),
    "signs": lambda g: rows(matrix(g, "+", "-"), " "),
    "packed signs": lambda g: rows(matrix(g, "+", "-"), ""),
    "LaTeX": lambda g: (
        rf"$A = \begin{{pmatrix}} {rows(matrix(g), ' & ', LATEX_END)} \end{{pmatrix}}$"
    ),
    "LaTeX signs": lambda g: (
        rf"\begin{{array}}{{c|c}}{rows(matrix(g, '+', '-'), '&', LATEX_END)}\end{{array}}"
    ),
}
LATEX_END = r" \\ "
TOURNAMENTS = {
    "upper triangle": lambda g: rows([r[u + 1 :] for u, r in enumerate(matrix(g))], ""),
    "lower triangle": lambda g: rows([r[:u] for u, r in enumerate(matrix(g))], ""),
    "spaced triangle": lambda g: rows([r[u + 1 :] for u, r in enumerate(matrix(g))], " "),
    "triangle with diagonal": lambda g: rows([r[u:] for u, r in enumerate(matrix(g))], ""),
    "sizes on two lines": lambda g: (
        f"{len(g)}\n{len(arcs_of(g))}\n" + "\n".join(map(words, arcs_of(g, 1)))
    ),
    "aligned with tabs": aligned_with_tabs,
}
FORMS = ANY_GRAPH | TOURNAMENTS


def lists_of(graph):
    """The graph's out-neighbour lists from 0, with the vertices in the order of their names."""
    order = sorted(range(graph.n), key=lambda v: int(re.match(r"\d+", graph.labels[v])[0]))
    return [row.nonzero()[0].tolist() for row in graph.matrix[order][:, order]]


def check(form, seeds, read):
    in_doubt = 0
    for seed in seeds:
        chance = random.Random(seed)
        lists = [sorted(row) for row in some_graph(chance, form in TOURNAMENTS or seed % 2)]
        content = FORMS[form](lists).encode()
        try:
            loaded = read(content, ties="keep")
            if lists_of(loaded.graph) == lists:
                continue
            doubt = " ".join(loaded.notes)
        except InputError as error:
            doubt = str(error)
        flags = re.findall(r"--format ([\w-]+)", doubt)
        offered = [read(content, ties="keep", format=flag).graph for flag in flags]
        assert lists in map(lists_of, offered), (content, doubt)
        in_doubt += 1
    # Only a triangle with its diagonal always fits a second reading.
    assert in_doubt <= len(seeds) // 3 or form == "triangle with diagonal"


@pytest.mark.parametrize("form", FORMS)
def test_a_graph_comes_back_whole_or_its_doubt_is_named(form, read):
    check(form, range(16), read)


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS)
def test_many_more_graphs_do(form, read):
    check(form, range(16, 120), read)
