"""Corners of the formats' own specifications, and the forms that nauty, GAP and Sage print."""

import subprocess

import pytest

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.formats.write import render

RELATIONS = [
    '*Vertices 3\n*Arcs :1 "likes"\n1 2\n2 3\n*Arcs :2 "dislikes"\n2 1\n3 1',
    '*Vertices 3\n*Arcs :1 "likes"\n*Arcs :2 "dislikes"\n*Arcs\n1: 1 2\n2: 2 1\n1: 2 3\n2: 3 1',
]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('7: B>A: { "county": "a>b#" }\n3: A>B: {}', "B>A"),
        ("5: A/2.5>B/0>C/-1", "A>B A>C B>C"),
        ("5: A/2.5, B/3, C/-1", "A>C B>A B>C"),
        ("5: A*1,B*2", "B>A"),
        ("=W-1:[Write in]\n=B : [Bo]\n2:W-1>B", "Write in>Bo"),
        (r'digraph { a [label="\N (1)"]; b [label="\\N\nb"]; a -> b }', r"a (1)>\N b"),
        ("gap> OutNeighbours(D);\n[ [ 2 .. 3 ], [ 3 ], [  ] ]", "1>2 1>3 2>3"),
        ("gap> InNeighbours(D);\n[ [ 2, 3 ], [ 3 ], [  ] ]", "2>1 3>1 3>2"),
        ("gap> D := Digraph([[2], []]);\ngap> InNeighbours(D);\n[ [  ], [ 1 ] ]", "1>2"),
        ("gap> Digraph([[2, 3],\n> [3], []]);;", "1>2 1>3 2>3"),
        ("gap> DigraphByEdges([[1,2],[2,3]]);\n<immutable digraph with 3 vertices>", "1>2 2>3"),
        ("Digraph([[0, 1], [1, 2], [2, 0]])", "0>1 1>2 2>0"),
        ("[[1, 0], [1], []]", "0>1 1>2 2>0"),
        ("DiGraph([['a', 'b'], [('b', 'a', None)]])", "b>a"),
        ('Graph[{"a b" -> c}, VertexLabels -> "Name"]', "a b>c"),
        ("a: b c (2 wins)\nb: c (1 win)\nc: (0 wins)", "a>b a>c b>c"),
        ("0: 1 2  <- source\n1: 2 - the middle\n2:", "0>1 0>2 1>2"),
        ("a -> b // first\nb -> c", "a>b b>c"),
        ("[(0, 1), (1, 2), (2, 0)]  (a directed triangle)", "0>1 1>2 2>0"),
        ("sage: D.edges()\n[(0, 1, None), (1, 2, None), (2, 0, None)]", "0>1 1>2 2>0"),
        ("[(None, 1, None), (0, None, 1), (None, 0, None)]", "0>1 1>2"),
        (r"\begin{pmatrix}0&1&0\\[2pt]0&0&1\\[2pt]1&0&0\end{pmatrix}", "0>1 1>2 2>0"),
        ("3 3\n0 1 0\n0 0 1\n1 0 0", "0>1 1>2 2>0"),
        ("3\n3\n0 1 0\n0 0 1\n1 0 0", "0>1 1>2 2>0"),
        ("3\n3\n0 1 1\n1 2 1\n2 0 1", "0>1 1>2 2>0"),
        ("%%MatrixMarket matrix array real general\n3 3\n0\n0\n1\n1\n0\n0\n0\n1\n0", "1>2 2>3 3>1"),
        ("%%MatrixMarket matrix array real skew-symmetric\n3 3\n-1\n1\n-1", "1>2 2>3 3>1"),
        ("*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n1 0 0\n*Partition\n1", "1>2 2>3 3>1"),
        ("*Vertices 3\n*Arcslist\n1 2 3\n3 2", "1>2 1>3 3>2"),
        ("p min 3 2\nn 1 5\nc a remark\na 1 2 0 4 2\na 2 3 0 4 2", "1>2 2>3"),
        ("#/Candidates: a; b; c\n#/Implicit Ranking: false\nb > x > a * 2", "b>a"),
        ("4\n0 5 1 1 2 0 3 3\n4 1 9 0 0 0 7 0", "0>1 0>3 1>2 1>3 2>0 3>2"),
        ("4 4 4\n1 2 1\n2 3 1\n3 4 1\n4 1 1", "1>2 2>3 3>4 4>1"),
        ("3 2\na b\nb c", "a>b b>c"),
        ("3 2 0\n\n1\n1\n", "2>1 3>1"),
        ("1,&BP_,3", "0>1 1>2 2>0"),
        ("BP_ 3 4", "0>1 1>2 2>0"),
        ("3\n10\n1", "0>1 1>2 2>0"),
    ],
)
def test_it_is_read_as_it_is_meant(content, expected, arcs):
    assert arcs(content, ties="keep") == expected


@pytest.mark.parametrize("content", RELATIONS)
def test_each_relation_of_pajek_is_a_graph(content, read, arcs):
    assert "--index" in read(content, ties="keep").notes[0]
    assert arcs(content, ties="keep") == "1>2 2>3"
    assert arcs(content, ties="keep", index=1) == "2>1 3>1"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("3:A,B>C", "Line 1: a comma does not say who is preferred"),
        (
            '[\n{"winner": "a", "loser": "b"},\n\n{"winner": "b",\n"loser": "b"}]',
            "Line 4: 'b' beats",
        ),
        ('{"n": [[1], {}],\n"games": [\n{"winner": "{", "loser": "{"}]}', "Line 3: '{' beats"),
        ('{"matrix": [\n[0, 1, 1],\n\n[0, 0],\n[0, 0, 0]]}', "Line 4: the matrix is ragged"),
        ("n=3 g 1;2;0.", "undirected"),
        ("d n=3 g\n1;5.", "no vertex 5"),
        ("{1 <-> 2}", "undirected"),
        ("p edge 2 1\ne 1 2", "Line 2: the graph is undirected"),
        ("*Vertices 2\n*Edges\n1 2", "Line 3: the graph is undirected"),
        ("*Vertices 2\n*Matrix\n0 1\n0", "Line 4: the matrix is ragged"),
        ("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 1", "undirected"),
        ("4 6\n1 2\n2 3\n3 4", "but 3 arcs follow. If it is an arc, give --format matches"),
        ("Graph[{1 -> 2}, DirectedEdges -> False]", "undirected"),
        ("Graph<3|[{2,3},{1},{1}]>;", "undirected graph of Magma"),
        ("Digraph(4, [1, 2], [3, 4]);", "Paste what OutNeighbours(D) prints"),
        ("Digraph([[2, 9], [3], []]);", "no vertex 9"),
        ("010101\n01011\n010\n011\n11\n1", "Line 3: a triangle of 6 rows has 4 bits here"),
    ],
)
def test_a_fault_is_named(content, message, refusal):
    assert message in refusal(content, ties="keep")


@pytest.mark.parametrize("flag", ["-a", "-c", "-d", "-e", "-M", "-l20"])
def test_what_listg_writes(flag, nauty, read):
    graphs = [random_tournament(12, seed) for seed in range(2)]
    catalogue = "".join(render(graph, "digraph6") for graph in graphs).encode()
    shown = subprocess.run([nauty("listg"), flag], input=catalogue, capture_output=True, check=True)
    for index, graph in enumerate(graphs):
        assert read(shown.stdout, index=index).graph.bits == graph.bits


def test_dreadnaut_is_read_as_dreadnaut_reads_it(nauty, read):
    commands = b"$=1 n=5 d g 2 3; 4 ! a remark: 5\n 5: 1,2 3: 4 5.\n"
    typed = subprocess.run([nauty("dreadnaut")], input=commands + b"t", capture_output=True)
    graph = read(commands, ties="keep").graph
    assert graph == read(typed.stdout, ties="keep").graph
    assert graph.arc_count == 7
