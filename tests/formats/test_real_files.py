"""Other people's files, against figures that were computed apart from this program."""

import pytest

from tourinv_tui.formats.errors import UndecidedPairs
from tourinv_tui.formats.source import ReadOptions, list_entries, load_source

VERTICES_UNDECIDED_CYCLIC = {
    "drtourn23.txt": (23, 0, 506),
    "vnl2019_round_robin.csv": (16, 0, 87),
    "soling_rr1.txt": (6, 0, 4),
    "mx.1.csv": (18, 40, 64),
    "stockholm1962.txt": (23, 109, 52),
    "Watt_1986d.csv": (10, 0, 11),
    "Masure_1934a.csv": (13, 0, 1),
    "Williamson_2017b.csv": (12, 3, 9),
    "bonobos.csv": (6, 1, 0),
    "caribou.csv": (20, 13, 18),
    "00052-00000045.soc": (17, 0, 43),
    "00043-00000118.soc": (37, 0, 183),
    "00006-00000036.soc": (18, 0, 3),
    "old-format_00006-00000036.soc": (18, 0, 3),
    "00002-00000005.soi": (9, 0, 1),
    "00003-00000001.toc": (32, 20, 35),
}


@pytest.mark.parametrize(("name", "figures"), VERTICES_UNDECIDED_CYCLIC.items())
def test_a_file_gives_its_figures(name, figures, real):
    loaded = load_source(str(real / name), ReadOptions(ties="random"))
    assert (loaded.graph.n, loaded.undecided, loaded.given.cyclic_triangles) == figures
    if loaded.undecided:
        with pytest.raises(UndecidedPairs) as caught:
            load_source(str(real / name))
        assert caught.value.count == loaded.undecided


@pytest.mark.parametrize(
    ("name", "size"), [("tour5.txt", 12), ("tour7.txt", 456), ("drtourn23.txt", 37)]
)
def test_a_catalogue_is_listed_whole(name, size, real):
    assert len(list_entries(str(real / name), ReadOptions(), 0, 1000)) == size


def test_the_winner_of_the_interzonal_has_the_highest_score(real):
    tournament = load_source(str(real / "stockholm1962.txt"), ReadOptions(ties="first")).graph
    assert (tournament.labels[0], tournament.scores[0]) == ("Fischer", 22)
