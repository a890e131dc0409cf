import gzip
import io
import subprocess

import pytest

from tourinv_tui.formats.source import (
    Entry,
    ReadOptions,
    catalogue_lines,
    keep_piped,
    list_entries,
    load_bytes,
    read_catalogue_line,
)
from tourinv_tui.formats.text import content
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError

ON_FOUR_VERTICES = "111111\n111101\n101111\n100111\n"


def test_without_an_index_the_first_is_read_with_a_note(read):
    loaded = read(ON_FOUR_VERTICES)
    assert (loaded.graph.bits, loaded.many) == ("111111", True)
    assert "--index" in loaded.notes[0]
    assert not read("111111\n\n# the end\n").many


def test_an_index_counts_only_tournaments(read):
    content = "All on four vertices\n>A gentourng n=4\n111111\n\n# next\n 111101 \n>Z 2 graphs\n"
    loaded = read(content, index=1)
    assert (loaded.graph.bits, loaded.many, loaded.notes) == ("111101", True, ())


@pytest.mark.parametrize(
    ("content", "index", "message"),
    [
        (ON_FOUR_VERTICES, 4, "holds 4 graphs: --index runs from 0 to 3"),
        (ON_FOUR_VERTICES, -1, "counts from 0"),
        ("a b", 1, "holds 1 graph"),
        ("111111\n11x101\n101111", 1, "Line 2: '11x101' is not a bit string"),
        ("11x101\n111111\n101111", 0, "Line 1: '11x101' is not a bit string"),
        ("1101", 0, "3 vertices take 3 bits and 4 take 6"),
        ("&C[p", 0, "take 3 characters, not 2"),
        ("&~~~~~~~~", 0, "from 1 to 2,000 vertices"),
        (">>graph6<<C?\nCA\n", 0, "gentourng with -z"),
    ],
)
def test_a_fault_is_named(content, index, message, refusal):
    assert message in refusal(content, index=index)


def test_lines_that_make_a_matrix_are_a_catalogue_only_if_the_user_says_so(read):
    assert read("010\n001\n100").graph.bits == "101"
    assert read("010\n001\n100", format="bits").graph.bits == "010"
    assert read("010\n001\n100", index=1).graph.bits == "001"


def test_both_of_gentourngs_outputs_give_the_same_tournaments(nauty, read):
    def generate(*flags):
        return subprocess.run([nauty("gentourng"), *flags, "6"], capture_output=True, check=True)

    as_bits, as_digraph6 = generate(), generate("-z")
    with_header = as_digraph6.stderr + b">>digraph6<<" + as_digraph6.stdout
    for index, bits in enumerate(as_bits.stdout.decode().split()):
        assert read(with_header, index=index).graph.bits == bits
    assert index == 55


def test_a_catalogue_may_be_larger_than_the_limit(read, monkeypatch):
    monkeypatch.setattr(content, "MAX_BYTES", 1000)
    packed = gzip.compress(b"111111\n" * 50_000 + b"100111\n")
    assert read(packed, index=50_000).graph.bits == "100111"


def test_entries_come_in_pages(tmp_path):
    path = tmp_path / "four.txt.gz"
    path.write_bytes(gzip.compress(ON_FOUR_VERTICES.encode() + b"10\n"))
    last, broken = list_entries(str(path), ReadOptions(), 3, 10)
    assert last == Entry(3, 4, "2 cyclic triangles; scores 2, 2, 1, 1")
    assert (broken.index, broken.n, broken.description[:7]) == (4, 0, "Line 5:")


@pytest.mark.parametrize("line", [b"111111\n", b"a b\n", b"a -> b\n"])
def test_a_long_read_can_be_cancelled(line):
    control = Control(lambda _progress: control.cancel())
    options = ReadOptions(index=90_000 if line[0] == ord("1") else None)
    with pytest.raises(Cancelled):
        load_bytes(line * 100_000, options, control=control)


@pytest.mark.parametrize(
    ("sound", "damaged"), [("101", "1x1"), ("&BP_", "&BP"), ("&BP_", "BP@x"), ("3 2 0 1 1 2", "")]
)
def test_a_catalogue_is_streamed_with_its_damaged_lines(sound, damaged, tmp_path):
    path = tmp_path / "catalogue.gz"
    path.write_bytes(gzip.compress(f"{damaged}\n# a remark\n{sound}\n{sound}\n".encode()))
    *first, third, fourth = catalogue_lines(str(path))
    assert (third, fourth) == ((3, sound), (4, sound))
    assert read_catalogue_line(*third).graph.matrix[0, 1]
    assert first == [(1, damaged)] * bool(damaged)
    with pytest.raises(InputError, match="Line 1: "):
        read_catalogue_line(1, damaged)


@pytest.mark.parametrize(("content", "message"), [("a b", "not a catalogue"), ("C?\nCA\n", "-z")])
def test_what_is_no_catalogue_is_not_streamed(content, message, tmp_path):
    (tmp_path / "file").write_text(content)
    with pytest.raises(InputError, match=message):
        next(catalogue_lines(str(tmp_path / "file")))


@pytest.mark.parametrize(("lines", "is_cut"), [(143, False), (144, True)])
def test_a_pipe_that_is_cut_short_says_so(lines, is_cut, monkeypatch):
    monkeypatch.setattr(content, "MAX_BYTES", 1000)
    kept = keep_piped(io.BytesIO(b"111111\n" * lines))
    assert kept == b"111111\n" * 143
    assert any("of the pipe" in note for note in load_bytes(kept).notes) == is_cut
