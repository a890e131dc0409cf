"""However a file is saved it gives one tournament, and whatever it holds, no other error."""

import codecs
import contextlib
import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.registry import FORMATS
from tourinv_tui.formats.write import render, writers
from tourinv_tui.plumbing.errors import InputError

TOURNAMENT = Tournament(random_tournament(4, 2).matrix, ["Zoë", "Léon", "Ann", "Bo"])
FILES = {
    **{name: render(TOURNAMENT, name) for name in writers()},
    "columns": "Zoë NOR * 1 0\nBo SWE 0 * 2\nCy FIN 3 ½ *\n",
    "scores": "Date;Home;Away;Score\n1.2.;Zoë;Bo;1:0\n2.2.;Bo;Cy;3:1\n3.2.;Zoë;Cy;0:2\n",
    "arrows": "Zoë -> Bo\nBo -> Cy\nCy -> Zoë\n",
    "nested": "[[0, 1, 0],\n [0, 0, 1],\n [1, 0, 0]]\n",
    "gml": 'graph [\ndirected 1\nnode [\nid 0\nlabel "Zoë"\n]\nnode [\nid 1\nlabel "Bo"\n]\n'
    "edge [\nsource 1\ntarget 0\n]\n]\n",
    "preflib": "# ALTERNATIVE NAME 1: Zoë\n# ALTERNATIVE NAME 2: Bo\n2: 2,1\n1: {1,2}\n",
    "out-neighbours": "Digraph([[2, 3],\n [3], []]);\n",
    "dreadnaut": "d n=3 g\n1 2;\n2;\n.\n",
    "mathematica": "Graph[{Zoë, Bo}, {Zoë -> Bo}]\n",
    "vertices and edges": "DiGraph([['Zoë', 'Bo'], [('Bo', 'Zoë')]])\n",
    "triangle": "101\n11\n0\n",
    "matrix on one line": "010001100\n",
    "pajek": '*Vertices 2\n1 "Zoë"\n*Arcs :1 "likes"\n1 2\n',
    "abif": "=Z-1:[Zoë]\n2:Z-1/2.5>Bo/-1: {}\n",
    "old preflib": "2\n1,Zoë\n2,Bo\n3,3,2\n2,2,1\n1,1,2\n",
}
SAVINGS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.replace(' encoding="UTF-8"', "").encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "stray spaces": lambda text: (" " + text.replace("\n", " \n ")).encode(),
    "blank rows": lambda text: ("\n" + text.replace("\n", "\n \n")).encode(),
    "a comment": lambda text: f"# saved on Monday, by us\n{text}".encode(),
    "a title": lambda text: f"The spring cup of 2019\n\n{text}".encode(),
    "a code fence": lambda text: f"```\n{text}```\n".encode(),
}
PIECES = [
    *"0123,;\t \n\n\"'[]{}()<>-=#&%:/\\½²\0",
    "->",
    "NA",
    "1e999",
    "9" * 5000,
    "Total",
    "\n\n",
]


@pytest.mark.parametrize("saving", SAVINGS)
def test_the_way_of_saving_makes_no_difference(saving, read):
    for name, text in FILES.items():
        assert read(SAVINGS[saving](text)).graph == read(text.encode()).graph, name


def test_a_guessed_encoding_is_announced_and_can_be_overruled(read):
    data = "Łódź Plzeň\n".encode("cp1250")
    assert "Windows-1252" in read(data).notes[0]
    named = read(data, encoding="cp1250")
    assert (named.graph.labels, named.notes) == (("Łódź", "Plzeň"), ())


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        ("Zoë Léon\n".encode() + b"Zo\xeb Bo\n", {}, "Line 2: the byte 0xeb is not utf-8"),
        (b"a b", {"encoding": "rot13"}, "no encoding 'rot13'"),
        (b"a b", {"format": "gexf"}, "The formats are xlsx, showg,"),
        (b" \n", {}, "empty"),
        (gzip.compress(b"a b\nb c\n")[:-6], {}, "gzip data is damaged"),
        (b"\xd0\xcf\x11\xe0", {}, "Save it as .xlsx"),
        (b"0," * 2500 + b"0\n", {}, "Line 1: there are more than 2,000 vertices"),
        (b"".join(b"v%d w\n" % v for v in range(2000)), {}, "more than 2,000 vertices"),
        (b"1" * 2_100_000, {}, "more than 2,000 vertices"),
    ],
    ids=range(9),
)
def test_a_fault_is_named(data, options, message, refusal):
    assert message in refusal(data, **options)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_limit_is_on_the_unpacked_size(pack, read, refusal, monkeypatch):
    monkeypatch.setattr("tourinv_tui.formats.text.content.MAX_BYTES", 2**20)
    assert read(pack(b"a b".ljust(2**20))).graph.n == 2
    assert "more than 1 MB" in refusal(pack(b"a b".ljust(2**20 + 1)))


@pytest.mark.parametrize(
    "text",
    [
        "]#" * 400 + "\nx",
        "a,b," + "9" * 200_000 + "x",
        "# ALTERNATIVE NAME 1: a\n#" + " " * 20_000 + "\n1: 2",
    ],
    ids=range(3),
)
def test_long_runs_of_one_sign_do_not_stall_a_pattern(text, refusal):
    assert refusal(text)


@st.composite
def damaged_files(draw):
    text = draw(st.sampled_from(list(FILES.values())))
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.integers(0, 12))
        text = text[:start] + draw(st.sampled_from(["", *PIECES])) + text[end:]
    return text.encode()


@pytest.mark.parametrize("examples", [150, pytest.param(3000, marks=pytest.mark.slow)])
def test_any_bytes_give_a_tournament_or_an_input_error(examples, read):
    names = st.sampled_from([kind.name for kind in FORMATS if kind.names])
    pieces = st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode)

    @settings(max_examples=examples)
    @given(data=st.binary() | damaged_files() | pieces, format=st.none() | st.none() | names)
    def check(data, format):
        with contextlib.suppress(InputError):
            assert isinstance(read(data, format=format, ties="first").graph, Tournament)

    check()
