"""What is written comes back the same, both here and in the tools that it is for."""

import csv
import io
import json
import re
import shutil
import subprocess
from itertools import product

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.write import format_for_path, render, writers
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import printable_lines

AWKWARD = [
    *["[bold]", "[/]", "\x1b[31m", "=1+1", "'=1", "-1", "@a", 'say "hi"', "it's", "漢字", "👩‍🔬"],
    *["a,b", "a;b", "a\tb", "a\nb", "a|b", "a -> b", " a", "a ", "a\\", "\\x1b", "\\N", "&amp;"],
    *["<b>", "#1", "# a", "%", "NA", "x", "0", "1", "2", "1.0", "3-1", "TRUE", "W", "L", "a", "A"],
    *["Total", "winner", "loser", "home", "away", "node", "nodes", "edges", "digraph {", "[[0,1]]"],
    *["beats", "101", "11", "```", "---", "sep=;", "\ufeff", "\ud800", "[1,]", "{}", "bits"],
]
LABELLED = [name for name in writers() if name not in {"bits", "digraph6"}]


@st.composite
def tournaments(draw, smallest=2):
    label = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=6)
    labels = draw(st.lists(label, min_size=smallest, max_size=6, unique=True))
    return Tournament(random_tournament(len(labels), draw(st.integers(0, 99))).matrix, labels)


def arcs_of(tournament):
    return set(tournament.to_networkx().edges)


def run(*command, text):
    return subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout


@pytest.mark.parametrize("name", LABELLED)
@pytest.mark.parametrize("examples", [25, pytest.param(300, marks=pytest.mark.slow)])
def test_labels_and_arcs_come_back(name, examples, read):
    @settings(max_examples=examples)
    @given(tournament=tournaments())
    def check(tournament):
        written = render(tournament, name)
        back = read(written.encode()).graph
        assert arcs_of(back) == arcs_of(tournament)
        assert back == tournament or name == "edges"  # Which has no list of vertices in order.
        assert printable_lines(written) == written

    check()


@pytest.mark.parametrize("label", ["a>b", "[a]>b", "a/5,"])
def test_a_dictionary_with_numbers_for_keys_is_no_list_of_ballots(label, read):
    tournament = Tournament([[0, 1], [0, 0]], ["9", label])
    assert read(render(tournament, "sage").encode()).graph == tournament


@pytest.mark.parametrize("name", writers())
@pytest.mark.parametrize("seeds", [range(1), pytest.param(range(1, 12), marks=pytest.mark.slow)])
def test_numbered_vertices_come_back_in_order(name, seeds, read):
    for n, seed in product([*range(2, 10), 62, 63, 64], seeds):
        tournament = random_tournament(n, seed)
        assert read(render(tournament, name).encode()).graph == tournament


@pytest.mark.parametrize("name", writers())
def test_one_vertex_comes_back_where_the_format_can_hold_it(name, read):
    if name in {"bits", "edges"}:
        with pytest.raises(InputError, match="another format"):
            render(transitive(1), name)
    else:
        assert read(render(transitive(1), name)).graph == transitive(1)


def test_no_cell_of_a_spreadsheet_is_a_formula():
    tournament = Tournament(transitive(5).matrix, ["=1+1", "+x", "-2", "@a", "b,=2"])
    for name in ("csv", "edges"):
        cells = [cell for row in csv.reader(io.StringIO(render(tournament, name))) for cell in row]
        assert "'=1+1" in cells
        assert not any(cell.startswith(tuple("=+-@")) for cell in cells)


PRINTABLE = Tournament(
    random_tournament(8, 3).matrix,
    ['say "hi"', "a\\", "<b>", "&amp;", "漢字", "node", "a -> b", "\\N"],
)


def by_label(graph):
    return nx.relabel_nodes(graph, dict(graph.nodes(data="label")))


@pytest.mark.parametrize("label", [*AWKWARD, "Zoë", "x²", "a.b-c:d", "ª"])
def test_the_ids_of_graphml_are_nmtokens(label):
    # Production 4a of XML 1.0, less the planes that no label here is from.
    name_characters = "[-.0-9:A-Z_a-z\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u3001-\ud7ff]+"
    text = render(Tournament(transitive(2).matrix, [label, "other"]), "graphml")
    ids = list(nx.parse_graphml(text))
    assert all(re.fullmatch(name_characters, name) for name in ids)
    assert (ids[0] == label) == bool(re.fullmatch(name_characters, label))


@pytest.mark.parametrize(
    ("name", "parse"),
    [
        ("graphml", lambda text: by_label(nx.parse_graphml(text))),
        ("json", lambda text: nx.node_link_graph(json.loads(text), edges="edges")),
    ],
)
def test_networkx_reads_it(name, parse):
    assert Tournament.from_networkx(parse(render(PRINTABLE, name))) == PRINTABLE


def test_networkx_reads_the_edge_list():
    tournament = random_tournament(7)
    graph = nx.parse_edgelist(render(tournament, "edges").splitlines(), create_using=nx.DiGraph)
    assert set(graph.edges) == arcs_of(tournament)


def test_the_sage_file_is_python_that_builds_the_graph():
    names = {"DiGraph": lambda lists, format: nx.from_dict_of_lists(lists, nx.DiGraph)}
    exec(render(PRINTABLE, "sage"), names)
    assert Tournament.from_networkx(names["T"]) == PRINTABLE


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_draws_the_labels_and_the_arcs():
    drawing = json.loads(run("dot", "-Tjson", text=render(PRINTABLE, "dot")))
    drawn = [node["_ldraw_"][-1]["text"] for node in drawing["objects"]]
    assert tuple(drawn) == PRINTABLE.labels
    assert {(drawn[e["tail"]], drawn[e["head"]]) for e in drawing["edges"]} == arcs_of(PRINTABLE)


@pytest.mark.parametrize("n", [1, 2, 7, 62, 63, 130])
def test_nauty_reads_the_digraph6(n, nauty):
    tournament = random_tournament(n)
    shown = run(nauty("showg"), "-aq", "-l0", text=render(tournament, "digraph6")).split()[-n:]
    assert [[bit == ord("1") for bit in row] for row in shown] == tournament.matrix.tolist()


@pytest.mark.parametrize(
    ("path", "name"), [("a.CSV", "csv"), ("a.gv", "dot"), ("a.d6", "digraph6"), ("a.xlsx", None)]
)
def test_an_extension_stands_for_a_format(path, name):
    assert format_for_path(path) == name
