"""Seeded DOT, GML and GraphML files, read here and by Graphviz, igraph and networkx."""

import random
import shutil
import subprocess
from collections import Counter
from itertools import permutations

import igraph
import networkx as nx
import pytest

NAMES = ["ann", "bob", "cy", "di", "eve"]
WEIGHTS = ["2", "3", "7", "0.5", "12.25", "2.0e-05", "1.5E+2"]
SEEDS = range(25)


def majority(weighted_arcs):
    """The arcs as the fixture `arcs` lists them, where the heavier direction of a pair wins."""
    totals = Counter()
    for tail, head, weight in weighted_arcs:
        totals[tail, head] += float(weight)
    return " ".join(sorted(f"{u}>{v}" for u, v in totals if totals[u, v] > totals[v, u]))


def some_arcs(chance):
    return chance.sample(list(permutations(NAMES, 2)), 14)


def dot_body(chance, arcs, depth=0):
    statements = []
    while arcs and (not depth or chance.random() < 0.75):
        weight, roll = f'[weight="{chance.choice(WEIGHTS)}"]', chance.random()
        if roll < 0.2:
            statements.append(f"edge {weight}")
        elif roll < 0.45 and depth < 2:
            name = chance.choice(["", "subgraph ", f"subgraph s{depth} ", f"subgraph t{depth} "])
            statements.append(f"{name}{{ {dot_body(chance, arcs, depth + 1)} }}")
        else:
            tail, head = arcs.pop()
            statements.append(f'{tail} -> "{head}"' + chance.choice(["", ":n", f" {weight}"]))
    ends = ["; ", ";\n", "; /* bob -> ann */ ", "; // cy -> di\n"]
    return "".join(statement + chance.choice(ends) for statement in statements)


@pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed")
@pytest.mark.parametrize("seed", SEEDS)
def test_dot_is_read_as_gvpr_reads_it(seed, arcs):
    chance = random.Random(seed)
    head = chance.choice(["digraph", "digraph /* { */ G", 'digraph "a -> b" // x\n'])
    text = f"{head} {{ {dot_body(chance, some_arcs(chance))} }}".encode()
    program = 'E { printf("%s,%s,%s\\n", tail.name, head.name, aget($, "weight")) }'
    listed = subprocess.run(["gvpr", "-q", program], input=text, capture_output=True, check=True)
    rows = (line.split(",") for line in listed.stdout.decode().splitlines())
    assert arcs(text, ties="keep") == majority((u, v, weight or 1) for u, v, weight in rows)


def by_igraph(path, label):
    graph = igraph.Graph.Read(str(path))
    names = graph.vs[label]
    return majority((names[e.source], names[e.target], e["weight"]) for e in graph.es)


@pytest.mark.parametrize("seed", SEEDS)
def test_gml_is_read_as_igraph_and_networkx_read_it(seed, arcs, tmp_path):
    chance = random.Random(seed)
    ids = dict(zip(NAMES, chance.sample(range(50), 5), strict=True))
    records = [("node", [f"id {ids[name]}", f'label "{name}"']) for name in NAMES]
    for u, v in some_arcs(chance):
        fields = [f"source {ids[u]}", f"target {ids[v]}", f"weight {chance.choice(WEIGHTS)}"]
        records.append(("edge", [*fields, 'note "] edge ["']))
    gap = chance.choice([" ", "\n", "\n\t"])
    body = (f"{kind} [ {gap.join(chance.sample(held, len(held)))} ]" for kind, held in records)
    file = tmp_path / "graph.gml"
    file.write_text(f"graph [ directed 1 {gap.join(body)} ]")
    by_networkx = majority(nx.read_gml(file).edges(data="weight"))
    assert arcs(file.read_bytes(), ties="keep") == by_networkx == by_igraph(file, "label")


@pytest.mark.parametrize("seed", SEEDS)
def test_graphml_is_read_as_igraph_reads_it(seed, arcs, tmp_path):
    chance = random.Random(seed)

    def data():
        return chance.choice(["", f'<data key="w">{chance.choice(WEIGHTS)}</data>'])

    nodes = "".join(f'<node id="{name}"/>' for name in NAMES)
    edges = "".join(
        f'<edge source="{u}" target="{v}">{data()}</edge>' for u, v in some_arcs(chance)
    )
    file = tmp_path / "graph.graphml"
    file.write_text(
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
        '<key id="w" for="edge" attr.name="weight" attr.type="double">'
        f"<default>{chance.choice(WEIGHTS)}</default></key>"
        f'<graph edgedefault="directed">{nodes}{edges}</graph></graphml>'
    )
    assert arcs(file.read_bytes(), ties="keep") == by_igraph(file, "id")
