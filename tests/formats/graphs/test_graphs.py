"""Graph formats, as other programs write them."""

import json
import shutil
import subprocess

import igraph
import networkx as nx
import pytest

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament

TOURNAMENT = Tournament(random_tournament(5, 1).matrix, ["Zoë", "b c", "NA", "7", "a&b"])
CYCLE = "a>b b>c c>a"
GRAPHML = '<graphml><graph edgedefault="directed">{}</graph></graphml>'


@pytest.mark.parametrize(
    "write",
    [
        lambda graph: "\n".join(nx.generate_gml(graph)),
        lambda graph: "\n".join(nx.generate_graphml(graph)),
        lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
        lambda graph: json.dumps(nx.node_link_data(graph, edges="links"), indent=2),
        lambda graph: json.dumps(nx.to_dict_of_lists(graph)),
        lambda graph: f"G = DiGraph({nx.to_dict_of_lists(graph)})",
    ],
)
@pytest.mark.parametrize("frame", ["{}", "Our graph\n\n{}", "# note\n{}\n", "```text\n{}\n```"])
def test_what_networkx_writes(write, frame, read):
    assert read(frame.format(write(TOURNAMENT.to_networkx())).encode()).graph == TOURNAMENT


@pytest.mark.parametrize("kind", ["gml", "graphml", "dot", "ncol", "edgelist"])
def test_what_igraph_writes(kind, tmp_path, arcs):
    graph = igraph.Graph.TupleList(["ab", "bc", "ca"], directed=True)
    graph.es["weight"] = [2, 1, 5]
    graph.write(str(tmp_path / "graph"), format=kind)
    expected = "0>1 1>2 2>0" if kind == "edgelist" else CYCLE
    assert arcs((tmp_path / "graph").read_bytes()) == expected


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
@pytest.mark.parametrize("kind", ["canon", "dot", "xdot"])
def test_what_graphviz_writes(kind, arcs):
    source = b"digraph { a -> b -> c -> a }"
    drawn = subprocess.run(["dot", f"-T{kind}"], input=source, capture_output=True, check=True)
    assert arcs(drawn.stdout) == CYCLE


@pytest.mark.parametrize(
    "content",
    [
        "digraph{a->b->c->a}",
        '/* a -> c */ strict DiGraph "G" {\n rankdir=LR; node [shape=box]\n a -> b // b -> a\n'
        ' a -> b; b:p:n -> "c" [label="x -> y"]; subgraph s { c -> a } }',
        "digraph { a -> {b}; edge [dir=back]; c -> b; a -> c; b -> a [style=invis] }",
        'digraph { 0 [label=a]; 1 [label="b"]; 2 [label=<<b>c</b>>]; 0 -> 1 -> 2 -> 0 }',
        'digraph { a [label=""]; b [label=""]; c [label=""]; a -> b -> c -> a }',
        "digraph { a -> b [weight=3]; b -> a [weight=2]; b -> c -> a [weight=0] }",
        'graph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "b" ] node [ id 3 label "c" ]'
        " edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ] ]",
        '{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": 0, '
        '"target": 1}, {"source": 1, "target": 2}, {"source": 2, "target": 0}]}',
        '{"nodes": ["a", "b", "c"], "edges": [["a", "b"], ["b", "c"], ["c", "a"]]}',
        '{"n": 3, "labels": ["a", "b", "c"], "bits": "101"}',
        '{"format": "tourinv-exploration", "version": 1, '
        '"tournament": {"labels": ["a", "b", "c"], "bits": "101"}}',
    ],
)
def test_dialects(content, arcs):
    assert arcs(content) == CYCLE


def test_a_subgraph_as_an_end_stands_for_all_its_nodes(arcs):
    assert arcs("digraph { a -> {b c}; b -> c }") == "a>b a>c b>c"


def test_a_node_without_arcs_is_a_vertex(read):
    assert read("digraph { a -> b; c }", ties="first").undecided == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("graph { a -- b }", "undirected"),
        ("digraph {\n a -> \n}", "Line 3: DOT needs a name here, not '}'"),
        ("digraph { a -> b", "the end of the file"),
        ("digraph { a -> b [dir=both] }", "1 pair is drawn"),
        ("digraph { a -> b }\ndigraph { b -> a }", "Line 2: a second graph"),
        ("digraph " + "{" * 5000, "nested"),
        ("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "undirected"),
        ("graph [ directed 1 node [ id 1 ] edge [ source 1 target 2 ] ]", "edge ends at '2'"),
        (
            GRAPHML.replace("directed", "undirected").format('<edge source="a" target="b"/>'),
            "undirected",
        ),
        (GRAPHML.format('<node id="a"/>\n<node id="a"/>'), "Line 2: the node 'a' is a duplicate"),
        (GRAPHML.format("\n<node>"), "Line 2: the XML is broken"),
        ('<!DOCTYPE g [<!ENTITY a "aaaa">]>' + GRAPHML.format('<node id="&a;"/>'), "entities"),
        ('{"directed": false, "nodes": [{"id": 1}], "edges": []}', "undirected"),
        ('{"nodes": [{"id": 1}, {"id": "1"}], "edges": []}', "duplicate"),
        ('{"nodes": [{"id": 1}], "edges": [{"source": 1, "target": 2}]}', "not among the nodes"),
        ('{"nodes": [{"id": 1}],\n "edges": [}', "Line 2: the JSON is broken"),
        ('{"a": {"b": 1}}', "holds no tournament"),
        ('{"a": ' + "[" * 100_000, "nested too deeply"),
        ('{"format": "tourinv-exploration", "version": 99}', "Upgrade tourinv"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_is_named(content, message, refusal):
    assert message in refusal(content)
