import subprocess
import sys

import networkx as nx
import pytest

from tourinv_tui.core import generators
from tourinv_tui.core.invented import Invented
from tourinv_tui.formats.errors import UndecidedPairs
from tourinv_tui.formats.samples import samples
from tourinv_tui.formats.source import ReadOptions, load_source
from tourinv_tui.plumbing.errors import InputError

WITH_GAPS = "a b\nb c\nc a\nd a\ne a\n"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("random:20", generators.random_tournament(20, 5)),
        ("transitive:1", generators.transitive(1)),
        ("carousel:9", generators.carousel(9)),
        ("bits:110100110101101110111", generators.paley(7)),
        ("blowup:3:paley:7", generators.blowup(generators.paley(7), 3)),
        ("blowup:2:paley-7", generators.blowup(generators.paley(7), 2)),
    ],
)
def test_generators(source, expected):
    assert load_source(source, ReadOptions(seed=5)).graph == expected


@pytest.mark.parametrize("name", samples())
def test_every_sample_loads_without_a_warning(name):
    loaded = load_source(name)
    assert (loaded.name, loaded.sample, loaded.notes) == (name, samples()[name], ())


def test_a_file_wins_over_a_sample_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "league").write_text("a b")
    assert (load_source("league").graph.n, load_source("league").sample) == (2, None)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("random:ten", "as in random:20"),
        ("random:2001", "from 1 to 2,000"),
        ("paley:5", "3 modulo 4"),
        ("blowup:3", "as in blowup:3:paley:7"),
        ("blowup:1:" * 400 + "paley:3", "one source"),
        ("leage", "Did you mean league?"),
        ("", "no file, sample or generator"),
        ("a\0b", "no file, sample or generator"),
        (".", "Is a directory"),
        ("x" * 5000, "Cannot read"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_source_is_named(source, message):
    with pytest.raises(InputError, match=message):
        load_source(source)


def test_undecided_pairs_are_counted_and_named(read):
    with pytest.raises(UndecidedPairs) as caught:
        read(WITH_GAPS + "f a\n")
    assert (caught.value.count, caught.value.pairs[:2]) == (9, (("b", "d"), ("b", "e")))
    assert "and 4 more" in caught.value.cause
    assert "--ties" in str(caught.value)
    assert "--" not in caught.value.cause


def test_the_rule_first_favours_the_vertex_listed_first(read, arcs):
    assert arcs(WITH_GAPS, ties="first") == "a>b b>c b>d b>e c>a c>d c>e d>a d>e e>a"
    loaded = read(WITH_GAPS, ties="first")
    assert (loaded.undecided, loaded.given.cyclic_triangles) == (5, 1)
    assert loaded.notes == ("Decided 5 drawn or missing pairs for the vertex listed first.",)


def test_transposing_comes_before_the_rule_for_ties(arcs):
    assert arcs("a b\nb c", ties="first", transpose=True) == "a>c b>a c>b"


def test_the_rule_random_follows_the_seed_and_keeps_every_result(read):
    drawn = [read(WITH_GAPS, ties="random", seed=seed).graph for seed in (0, 0, 1, 2, 3)]
    assert drawn[0] == drawn[1]
    assert len(set(drawn)) > 2
    decided = nx.parse_edgelist(WITH_GAPS.splitlines(), create_using=nx.DiGraph).edges
    assert all(set(decided) <= set(tournament.to_networkx().edges) for tournament in drawn)


def test_a_blowup_scales_what_was_undecided(tmp_path):
    (tmp_path / "gaps").write_text(WITH_GAPS)
    loaded = load_source(f"blowup:2:{tmp_path / 'gaps'}", ReadOptions(ties="first"))
    assert (loaded.graph.n, loaded.undecided, loaded.given.cyclic_triangles) == (10, 20, 8)


def test_simple_sources_load_no_heavy_library():
    script = (
        "import sys; from tourinv_tui.formats import source, write;"
        "[source.load_source(name) for name in ('welcome', 'league', 'paley-7', 'random:5')];"
        "assert not {'networkx', 'openpyxl', 'scipy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_rule_keep_invents_nothing(read, arcs, refusal):
    assert arcs(WITH_GAPS, ties="keep") == "a>b b>c c>a d>a e>a"
    loaded = read(WITH_GAPS, ties="keep")
    assert (loaded.undecided, loaded.invented, loaded.notes) == (5, None, ())
    assert read("a b", ties="keep").graph.bits == "1"
    advice = refusal(WITH_GAPS)
    assert advice.index("--ties keep") < advice.index("--ties first")


def test_invented_results_are_recorded(read):
    assert read(WITH_GAPS, ties="random", seed=3).invented == Invented(5, "random", 3)
    assert read("a b", ties="random").invented is None


@pytest.mark.slow
@pytest.mark.parametrize(
    ("source", "inv"), [("three-triangles", 1), ("dijoin-r", 3), ("join:cycle:3+dijoin-r", 3)]
)
def test_a_sample_has_the_inv_that_its_summary_claims(tourinv, source, inv):
    found = tourinv("solve", source, "-k", "any", "--json").json
    assert (found["lower"], found["upper"]) == (inv, inv)
