"""Generated sources, against their definitions as networkx builds them."""

import networkx as nx
import pytest

from tourinv_tui.core import generators
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.constructions import CONSTRUCTIONS
from tourinv_tui.formats.source import ReadOptions, load_source
from tourinv_tui.plumbing.errors import InputError


def built(source, **options):
    return load_source(source, ReadOptions(**options)).graph


def digraph(source):
    return nx.from_numpy_array(built(source).matrix, create_using=nx.DiGraph)


@pytest.mark.parametrize("kind", CONSTRUCTIONS.values(), ids=CONSTRUCTIONS)
def test_every_example_needs_no_flag(kind):
    loaded = load_source(kind.example)
    assert (loaded.name, loaded.notes) == (kind.example, ())
    assert isinstance(loaded.graph, Tournament) == (loaded.undecided == 0)


def test_the_families():
    assert set(digraph("cycle:5").edges) == set(nx.cycle_graph(5, nx.DiGraph).edges)
    assert built("circulant:7:1,2,4") == built("circulant:7:8, 2,-3") == generators.paley(7)
    assert set(digraph("circulant:8:1,3").edges) == {
        (i, (i + d) % 8) for i in range(8) for d in (1, 3)
    }
    assert set(digraph("path-reversed:4").edges) == {(1, 0), (2, 1), (3, 2), (0, 2), (0, 3), (1, 3)}


def test_a_dijoin_has_every_arc_to_the_later_parts():
    parts = ["cycle:4", "random:3", "cycle:3"]
    expected = nx.disjoint_union_all(map(digraph, parts))
    part_of = [0] * 4 + [1] * 3 + [2] * 3
    expected.add_edges_from((u, v) for u in expected for v in expected if part_of[u] < part_of[v])
    assert set(digraph("join:" + "+".join(parts)).edges) == set(expected.edges)


def test_substitution_is_the_lexicographic_product():
    product = nx.lexicographic_product(digraph("cycle:4"), digraph("random:5"))
    expected = {(5 * a + b, 5 * c + d) for (a, b), (c, d) in product.edges}
    assert set(digraph("substitute:cycle:4+random:5").edges) == expected


@pytest.mark.parametrize(
    ("source", "n"),
    [
        ("join:substitute:cycle:3+cycle:4+cycle:5", 3 * 4 + 5),
        ("substitute:join:cycle:3+cycle:4+cycle:5", (3 + 4) * 5),
        ("substitute:cycle:3+join:cycle:4+cycle:5", 3 * (4 + 5)),
        ("join:blowup:2:cycle:3+cycle:4", 2 * 3 + 4),
        ("blowup:2:join:cycle:3+cycle:4", 2 * (3 + 4)),
        ("join:(substitute:cycle:3+(join:cycle:3+cycle:4))+league", 3 * (3 + 4) + 8),
    ],
)
def test_constructions_nest(source, n):
    assert built(source).n == n


@pytest.mark.parametrize("source", ["join:cycle:4+random:4", "substitute:cycle:4+random:4"])
def test_transposing_gives_the_converse(source):
    assert built(source, transpose=True) == built(source).converse()


def test_a_file_wins_also_as_a_part(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a+b").write_text("x y")
    (tmp_path / "cycle:9").write_text("p q")
    assert built("join:a+b+cycle:9").labels == ("x", "y", "p", "q")


def test_invented_results_are_counted_in_the_whole():
    loaded = load_source("substitute:cycle:4+cycle:5", ReadOptions(ties="first"))
    assert loaded.invented.pairs == loaded.undecided == 2 * 25 + 4 * 5
    assert loaded.given == built("substitute:cycle:4+cycle:5")


@pytest.mark.parametrize(
    "source",
    ["join:random:1500+random:501", "substitute:random:50+random:41", "blowup:2:random:1001"],
)
def test_the_limit_is_checked_before_anything_is_built(source, monkeypatch):
    monkeypatch.setattr(generators, "random_tournament", lambda *_: pytest.fail("built"))
    with pytest.raises(InputError, match="2,000 vertices"):
        built(source)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("cycle:2", "at least 3"),
        ("circulant:6:3", "both ways"),
        ("circulant:7:1,6", "both ways"),
        ("circulant:7:14", "beat itself"),
        ("circulant:7", "as in circulant:9:1,2,4"),
        ("join:cycle:3", "two sources or more"),
        ("join:cycle:3+", "two sources or more"),
        ("join:cycle:3+leage", "Did you mean league"),
        ("substitute:cycle:3", "two sources"),
        ("substitute:cycle:3+cycle:3+cycle:3", "left over"),
        ("blowup:0:cycle:3", "at least 1 vertex"),
    ],
)
def test_a_bad_construction_is_named(source, message):
    with pytest.raises(InputError, match=message):
        built(source)
