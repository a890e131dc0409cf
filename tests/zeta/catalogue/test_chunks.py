import lzma

import numpy as np
import pytest

from tests.support.zeta import isomorphic
from tourinv_tui.core.codes import bits_of, codes_of, matrices_of
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.zeta.catalogue import nauty
from tourinv_tui.zeta.catalogue.chunks import FileCatalogue, GeneratedCatalogue, catalogue_for
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.catalogue.packed import (
    KNOWN_COUNTS,
    PACKED_FILE,
    PACKED_SIZES,
    pack,
    packed_catalogue,
)
from tourinv_tui.zeta.proof.verify import number_of_tournaments
from tourinv_tui.zeta.spec import Spec

needs_nauty = pytest.mark.skipif(not nauty.find_gentourng(), reason="gentourng is not installed")


def everything_in(catalogue):
    blocks = (codes for index in range(catalogue.chunks) for codes in catalogue.read(index))
    return np.concatenate(list(blocks)).tolist()


def lines(q):
    return [bits_of(code, q) for code in packed_catalogue(q).tolist()]


def test_known_counts_follow_from_burnsides_lemma():
    assert {q: number_of_tournaments(q) for q in range(2, 12)} == KNOWN_COUNTS


@pytest.mark.parametrize("q", [5, 7])
def test_the_packed_catalogue_is_mckays(q, real):
    assert lines(q) == (real / f"tour{q}.txt").read_text().split()


@pytest.mark.parametrize("q", PACKED_SIZES)
def test_the_chunks_hold_each_tournament_once(q):
    codes = np.array(everything_in(catalogue_for(Spec(q, "product"))))
    assert len(codes) == len(np.unique(canonical_codes(codes, q))) == KNOWN_COUNTS[q]


@needs_nauty
def test_the_packed_file_is_what_gentourng_makes():
    assert lzma.decompress(pack()) == lzma.decompress(PACKED_FILE.read_bytes())


@needs_nauty
@pytest.mark.parametrize("q", [7, 9])
def test_shards_and_slices_of_gentourng_add_up_to_the_packed_catalogue(q):
    generated = everything_in(GeneratedCatalogue(q, 3, 2, canonical=True))
    assert sorted(generated) == packed_catalogue(q).tolist()


def test_canonical_forms_are_isomorphic_copies_that_ignore_labels():
    codes = packed_catalogue(8)
    order = np.random.default_rng(1).permutation(8)
    shuffled = codes_of(matrices_of(codes, 8)[:, order][:, :, order])
    forms = canonical_codes(codes, 8)
    assert np.array_equal(canonical_codes(shuffled, 8), forms)
    assert all(isomorphic(bits_of(codes[i], 8), bits_of(forms[i], 8)) for i in range(0, 6880, 400))


@pytest.mark.parametrize("lines_a_chunk", [1, 2, 5, 100])
@pytest.mark.parametrize(
    ("head", "between", "tail"),
    [("", "\n", "\n"), ("\ufeff", "\r\n", ""), ("# mine\n", " \n\n", "\n"), ("", "\r", "\r")],
)
def test_a_file_is_read_once_however_it_is_cut(tmp_path, lines_a_chunk, head, between, tail):
    path = tmp_path / "five.txt"
    path.write_bytes((head + between.join(lines(5)) + tail).encode())
    assert everything_in(FileCatalogue(path, 5, lines_a_chunk)) == packed_catalogue(5).tolist()


def test_a_file_is_complete_only_with_every_tournament(tmp_path):
    path = tmp_path / "five.txt"
    found = []
    # The first line is transitive, and so is the last one that replaces another.
    for content in lines(5), lines(5)[:-1], [*lines(5)[:-1], "1" * 10]:
        path.write_text("\n".join(content))
        found.append(extent_of(Spec(5, catalogue=str(path))))
    assert [(each.total, each.complete) for each in found] == [(12, True), (11, False), (12, False)]
    assert len({each.fingerprint for each in found}) == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "Cannot read"), ("", "no tournament"), ("101\n", "10 zeros"), ("110011011x", "011x")],
)
def test_a_bad_file_is_explained(tmp_path, content, message):
    if content is not None:
        (tmp_path / "bad.txt").write_text(content)
    with pytest.raises(InputError, match=message):
        extent_of(Spec(5, catalogue=str(tmp_path / "bad.txt")))


def test_without_gentourng_ten_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(nauty, "find_gentourng", lambda: None)
    assert extent_of(Spec(9)).complete
    with pytest.raises(InputError, match=r"apt install nauty.* install .*passagemath-nauty"):
        extent_of(Spec(10, "product"))


@pytest.fixture
def fake_gentourng(tmp_path, monkeypatch):
    def install(script):
        program = tmp_path / "gentourng"
        program.write_text(f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)
        monkeypatch.setattr(nauty, "find_gentourng", lambda: str(program))

    return install


@pytest.mark.parametrize(
    "ending", ["kill -9 $$", "exit 0", "printf 0101", "echo '>Z 2 graphs generated' >&2"]
)
def test_a_shard_that_ends_early_is_an_error(fake_gentourng, ending):
    fake_gentourng(f"echo {'1' * 45}; {ending}")
    with pytest.raises(TourinvError, match="ended early"):
        list(catalogue_for(Spec(10, "product")).read(0))


def test_a_gentourng_that_shards_differently_has_another_fingerprint(fake_gentourng):
    fingerprints = set()
    for digit in "01":
        fake_gentourng(f"echo {digit * 45}; echo '>Z 1 graphs generated' >&2")
        fingerprints.add(extent_of(Spec(10, "product")).fingerprint)
    assert len(fingerprints) == 2
