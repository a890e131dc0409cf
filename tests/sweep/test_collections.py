import gzip
import shutil
import subprocess

import igraph
import numpy as np
import pytest

from tourinv_tui.core.generators import cycle, paley, random_tournament, transitive
from tourinv_tui.formats.write import render
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.catalogue import copied_lines, copy_catalogue, entries_of_source
from tourinv_tui.sweep.collections import collection_named
from tourinv_tui.sweep.lines import digraph6_lines, graph_of_line, line_of_graph


def lines(name, count=None, seed=0):
    return list(collection_named(name, count, seed).lines())


def nauty(program, *arguments, given=None):
    found = shutil.which(program) or shutil.which(f"nauty-{program}")
    if not found:
        pytest.skip(f"nauty's {program} is not installed")
    return subprocess.run([found, "-q", *arguments], input=given, capture_output=True).stdout


def canonical(line):
    graph = igraph.Graph.Adjacency(graph_of_line(line).matrix.tolist())
    return frozenset(graph.permute_vertices(graph.canonical_permutation()).get_edgelist())


# OEIS A000568, A096368 and A049288. At 9 and 25, multipliers alone would leave too many.
KNOWN = {"all:2": 1, "all:6": 56, "regular:3": 1, "regular:9": 15}
KNOWN |= {"circulants:3": 1, "circulants:9": 3, "circulants:15": 16, "circulants:25": 205}


@pytest.mark.parametrize("name", KNOWN)
def test_a_collection_has_each_tournament_once(name):
    listed = lines(name)
    assert len(set(map(canonical, listed))) == len(listed) == KNOWN[name]
    assert collection_named(name, None, 0).total == KNOWN[name]
    if not name.startswith("all"):
        assert all(len(set(graph_of_line(line).scores)) == 1 for line in listed)


def test_past_the_bundled_sizes_the_order_is_gentourngs():
    expected = nauty("gentourng", "-d5", "-D5", "11").split()
    assert lines("regular:11") == expected


def test_random_tournaments_follow_the_seed_and_not_the_count():
    many = lines("random:30", 1500)
    assert len(set(many)) == 1500
    assert lines("random:30", 700) == many[:700]
    assert not set(lines("random:30", 700, seed=1)) & set(many)
    assert np.mean([line.count(b"1") / 435 for line in many]) == pytest.approx(0.5, abs=0.005)


@pytest.mark.parametrize(
    ("name", "count", "cause"),
    [
        ("all:12", None, "from 2 to 11"),
        ("all:x", None, "not 'x'"),
        ("regular:10", None, "an odd number"),
        ("circulants:99", None, "to 41"),
        ("random:9", None, "needs a count"),
        ("random:9", 0, "needs a count"),
        ("all:5", 3, "belongs to random:N"),
    ],
)
def test_a_bad_name_is_explained(name, count, cause):
    with pytest.raises(InputError, match=cause):
        collection_named(name, count, 0)


@pytest.mark.parametrize(
    "graph", [transitive(1), paley(7), cycle(5), cycle(63), random_tournament(70)]
)
def test_lines_are_those_of_the_formats(graph):
    in_digraph6 = render(graph, "digraph6").strip().encode()
    assert digraph6_lines(graph.matrix[None]) == [in_digraph6]
    assert graph_of_line(in_digraph6) == graph_of_line(line_of_graph(graph)) == graph


@pytest.fixture
def copied(tmp_path):
    def copy(content):
        (tmp_path / "given").write_bytes(content)
        entries = entries_of_source(str(tmp_path / "given"))
        contents = copy_catalogue(entries, tmp_path / "copy", "given", Control())
        return contents, list(copied_lines(tmp_path / "copy"))

    return copy


def test_a_damaged_line_is_reported_and_keeps_its_index(copied):
    sound = lines("all:5")
    given = [b"# twelve", *sound[:3], b"0101", b"", b"01x1010101", b"&BZ", *sound[3:], b"&BP_"]
    contents, kept = copied(gzip.compress(b"\r\n".join(given)))
    assert [number for number, _ in contents.faults] == [5, 7, 8]
    assert all(fault.startswith(f"Line {number}:") for number, fault in contents.faults)
    assert kept == [*sound[:3], b"", b"", b"", *sound[3:], b"101"]
    assert (contents.total, contents.least_n, contents.most_n) == (13, 3, 5)


def test_directg_gives_oriented_graphs_only_with_o(copied):
    graphs = nauty("geng", "4")
    oriented, _ = copied(nauty("directg", "-o", given=graphs))
    every, _ = copied(nauty("directg", given=graphs))
    assert (oriented.total, oriented.damaged, oriented.are_tournaments) == (42, 0, False)
    assert (every.total, every.damaged) == (42, 218 - 42)
    assert len(every.faults) == 100


def test_a_catalogue_is_complete_only_if_that_is_shown(copied):
    every, regular = lines("all:6"), lines("regular:9")
    assert copied(b"\n".join(every[::-1]))[0].is_complete
    assert copied(b"\n".join(regular))[0].words == "15 regular tournaments on 9 vertices"
    transitive_again = b"1" * 15
    assert not copied(b"\n".join([*every[:-1], transitive_again]))[0].is_complete
    assert not copied(b"\n".join(lines("all:9")[:15]))[0].is_complete
    assert not copied(b"\n".join(every[1:]))[0].is_complete
