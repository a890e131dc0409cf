import sys
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.typesetting import compiled_pages, needs_pdflatex, svg_lines
from tourinv_tui.export.latex import latex_document, latex_prose, latex_text
from tourinv_tui.export.sheet import Lettering, Sheet, said, verbatim
from tourinv_tui.export.slides import without_keys
from tourinv_tui.export.svg import to_svg
from tourinv_tui.plumbing.slide import plain_text, prose
from tourinv_tui.plumbing.text import printable


@pytest.mark.parametrize(
    ("words", "latex"),
    [
        ("Lemma 4.3, K_{4,4}", "Lemma 4.3, $K_{4,4}$"),
        ("inv_3(n) ≲ c·n² holds.", r"$\operatorname{inv}_{3}(n) \lesssim c\cdot n^{2}$ holds."),
        ("A mean of ν* is ζ(Q).", r"A mean of $\nu^{*}$ is $\zeta(Q)$."),
        ("A∪C, in A and a–b", r"$A\cup C$, in $A$ and $a$–$b$"),
        ("the paper's 4-cycle is a q-set", "the paper's 4-cycle is a $q$-set"),
        ("n = 1,200 in T_L", "$n = 1{,}200$ in $T_{L}$"),
        ("2q^(3/2) is a", "$2q^{3/2}$ is a"),
        ("v0 and my_file", r"v0 and my\_file"),
    ],
)
def test_the_mathematics_in_a_sentence_is_typeset(words, latex):
    assert latex_prose(said(words)) == latex


@given(st.text(st.characters(), min_size=1) | st.sampled_from(["\ufffe", "\uffff", "\ud800", "\0"]))
def test_any_text_makes_well_formed_svg(text):
    sheet = Sheet(9, 9, [Lettering(0, 0, verbatim(text)), Lettering(0, 0, said(text))])
    assert svg_lines(to_svg(sheet).encode())[0] == printable(text)


def test_a_sentence_about_a_key_is_left_out_of_a_talk():
    spans = prose("It is <b>$name</>. <blue>[Enter]</> shows it. So ζ = 0.9.", name="[a]")
    assert plain_text(without_keys(spans)) == "It is [a]. So ζ = 0.9."


@needs_pdflatex
@pytest.mark.parametrize("stride", [997, pytest.param(7, marks=pytest.mark.slow)])
def test_every_kind_of_character_compiles(tmp_path, stride):
    codes = [*range(0x500), *range(0x2000, 0x2300, 3), *range(0x500, sys.maxunicode, stride)]
    known = [chr(code) for code in codes if code < 0x10000 or unicodedata.name(chr(code), "")]
    lines = [f"{latex_text(c)} {latex_prose(said(f'n{c} {c}_2 x_1²_2*'))}\n" for c in known]
    assert compiled_pages(latex_document("{article}", [], lines), tmp_path)
