"""What a directed graph may hold and an oriented graph may not, and the sums of weights."""

import io
import random
from itertools import permutations

import networkx as nx
import openpyxl
import pytest

from tourinv_tui import api
from tourinv_tui.formats.source import ReadOptions, load_source

# The path 1 → 2 → 3, and arcs both ways between 1 and 3.
BOTH_WAYS = [
    "1 2\n2 3\n1 3\n3 1",
    "source,target\n1,2\n2,3\n1,3\n3,1",
    "1 -> 2\n2 -> 3\n1 -> 3\n3 -> 1",
    "1: 2 3\n2: 3\n3: 1",
    "p sp 3 4\na 1 2 1\na 2 3 1\na 1 3 1\na 3 1 1",
    "digraph { 1 -> 2 -> 3 -> 1 -> 3 }",
    "Digraph([[2, 3], [3], [1]]);",
    "0 1 1\n0 0 1\n1 0 0",
    "&BX_",
    "%%MatrixMarket matrix coordinate pattern general\n3 3 4\n1 2\n2 3\n1 3\n3 1",
]


@pytest.mark.parametrize("content", BOTH_WAYS)
def test_a_pair_with_arcs_both_ways_is_no_draw(content, read, refusal):
    assert "1 pair has arcs both ways" in refusal(content)
    assert "drawn" not in refusal(content)
    loaded = read(content, ties="keep")
    assert (loaded.both_ways, loaded.graph.arc_count) == (((0, 2),), 2)
    assert list(loaded.notes) == loaded.caveats
    for fact in ("left out", "no inversion can break it", "adds one to a minimum feedback arc set"):
        assert fact in loaded.caveats[0]


@pytest.mark.parametrize(
    "content", ["winner,loser\na,b\nb,a", "a beats b\nb beats a", "a,b,1-0\nb,a,1-0", "0 2\n2 0"]
)
def test_a_win_each_is_a_draw(content, read):
    loaded = read(content, ties="keep")
    assert (loaded.both_ways, loaded.undecided, loaded.caveats) == ((), 1, [])


def test_an_invented_arc_is_not_said_to_be_left_out(read):
    loaded = read(BOTH_WAYS[0], ties="first")
    assert "left out" not in loaded.caveats[0]
    assert "one invented arc" in loaded.caveats[0]


def test_a_refusal_counts_both_kinds_of_pair(refusal):
    assert "2 pairs are drawn or missing, and 1 pair has arcs both ways" in refusal("a b\nb a\nc c")


@pytest.mark.parametrize("seed", range(5))
def test_each_pair_adds_one_to_a_minimum_feedback_arc_set(seed, read):
    def fewest_backward(arcs):
        return min(sum(o.index(u) > o.index(v) for u, v in arcs) for o in permutations("abcde"))

    arcs = random.Random(seed).sample(list(permutations("abcde", 2)), 13)
    loaded = read("\n".join(f"{u} -> {v}" for u, v in arcs), ties="keep")
    kept = fewest_backward(loaded.graph.to_networkx().edges)
    assert kept < fewest_backward(arcs) == kept + len(loaded.both_ways)


@pytest.mark.slow
def test_a_de_bruijn_graph_gets_its_published_feedback_arc_set(tourinv, tmp_path):
    """The generalised de Bruijn graph of order 100 and degree 3 needs 58, apart from its loops."""
    arcs = (f"{u} {(3 * u + step) % 100}\n" for u in range(100) for step in range(3))
    (file := tmp_path / "arcs").write_text("".join(arcs))
    answer = tourinv("solve", file, "-k", "2", "--ties", "keep")
    assert "inv_2 = 54, proven optimal" in answer.out
    assert "4 pairs have arcs both ways" in answer.out
    assert "4 loops were left out" in answer.err


def test_constructions_copy_the_pairs(tmp_path):
    (file := tmp_path / "arcs").write_text(BOTH_WAYS[0])
    loaded = load_source(f"join:transitive:1+blowup:2:{file}", ReadOptions(ties="keep"))
    assert loaded.both_ways == ((1, 5), (1, 6), (2, 5), (2, 6))
    assert list(loaded.notes) == loaded.caveats


@pytest.mark.parametrize("command", [["info"], ["decycle"], ["solve", "-k", "2"]], ids=str)
def test_every_answer_says_so(command, tourinv, tmp_path):
    (file := tmp_path / "arcs").write_text(BOTH_WAYS[0])
    assert "arcs both ways (1 – 3)" in tourinv(*command, file, "--ties", "keep").out
    answer = tourinv(*command, file, "--ties", "keep", "--json")
    assert answer.json["both_ways"] == [["1", "3"]]


@pytest.mark.parametrize(
    "content",
    [
        '{"labels": ["a", "b"], "bits": null, "arcs": [], "both_ways": [["b", "a"]]}',
        '{"format": "tourinv-exploration", "version": 3, "both_ways": [["a", "b"]], '
        '"tournament": {"labels": ["a", "b"], "arcs": []}}',
    ],
)
def test_our_own_json_remembers_them(content, read):
    assert read(content, ties="keep").both_ways == ((0, 1),)


def test_the_api_warns(tmp_path):
    (file := tmp_path / "arcs").write_text(BOTH_WAYS[0])
    with pytest.warns(UserWarning, match=r"arcs both ways \(1 – 3\)"):
        api.load(file, ties="keep")


@pytest.mark.parametrize(
    "content",
    ["a b\nb b\nb c\nc a", "digraph { a -> b -> b -> c -> a }", "a: b\nb: b c\nc: a", "&BR_"],
)
def test_a_loop_is_left_out_with_a_note(content, read):
    loaded = read(content)
    assert loaded.graph.bits == "101"
    assert loaded.notes == (f"1 loop was left out, at {loaded.graph.labels[1]}.",)


def test_opposite_arcs_that_are_weighed_are_noted(read):
    loaded = read("digraph { a -> b; a -> b; b -> a }")
    assert (loaded.graph.bits, loaded.both_ways) == ("1", ())
    assert "repeated arcs in both directions (a – b)" in loaded.notes[0]


def weighted(arcs):
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from(arcs)
    listed = "".join(f"{u} {v} {weight}\n" for u, v, weight in arcs)
    return [
        f"from to weight\n{listed}",
        f"*Vertices 2\n*Arcs\n{listed}",
        f"%%MatrixMarket matrix coordinate real general\n2 2 {len(arcs)}\n{listed}",
        "\n".join(nx.generate_graphml(graph)),
        "\n".join(nx.generate_gml(graph)),
    ]


@pytest.mark.parametrize(
    ("parts", "whole", "undecided"),
    [
        ([0.1, 0.2], 0.3, 1),
        ([0.1] * 10, 1, 1),
        ([0.1, 0.7, 1e-9], 0.800000001, 1),
        ([0.1, 0.2], 0.300000000000001, 0),
        ([10**15, 1], 10**15, 0),
    ],
)
def test_weights_add_up_as_they_are_written(parts, whole, undecided, read):
    for content in weighted([*((1, 2, part) for part in parts), (2, 1, whole)]):
        loaded = read(content, ties="keep")
        assert (loaded.undecided, loaded.both_ways) == (undecided, ()), content


@pytest.mark.parametrize(
    "content",
    [
        "from,to,weight\na,b,1/3\na,b,1/3\nb,a,2/3",
        "from,to,weight\na,b,1.1%\na,b,2.2%\nb,a,0.033",
        ",a,b\na,,1.1%\nb,0.011,",
    ],
)
def test_so_do_fractions_and_percentages(content, read):
    assert read(content, ties="keep").undecided == 1


def test_so_does_what_a_spreadsheet_has_added(read):
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    for row in [["", "a", "b"], ["a", 0, 0.1 + 0.7], ["b", 0.8, 0]]:
        workbook.active.append(row)
    workbook.save(stream)
    assert read(stream.getvalue(), ties="keep").undecided == 1


@pytest.mark.parametrize(
    ("content", "score"),
    [
        ("a,b,3-1", "3–1"),
        ("a,b,3-1\nb,a,2-0\nb,a,0-1", "3–1, 0–2, 1–0"),
        ("home,away,hg,ag\n2,1,1,3\n2,3,1,0\n3,1,2,1", "3–1"),
        ("home,away,score,winner\na,b,3-1,a", "3–1"),
        ("winner,loser,score\na,b,1-3", None),
        ("winner,loser\na,b\nb,a\na,b", "2–1"),
        ("winner,loser\na,b", None),
        (",a,b\na,0,7\nb,2,0", "7–2"),
        (",a,b\na,,3-1\nb,1-3,", "3–1"),
        (",a,b\na,,3-1\nb,0-2,", "3–1, 2–0"),
        (",a,b\na,0,1\nb,0,0", None),
        ("5:a>b\n2:b>a", "5–2"),
    ],
)
def test_the_score_of_a_pair_is_kept(content, score, read):
    assert read(content, ties="keep").match_score(0, 1) == score
    assert read(content, ties="keep", transpose=True).match_score(1, 0) == score
