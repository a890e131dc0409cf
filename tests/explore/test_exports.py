import json
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from tourinv_tui.explore.exports import EXPORTS

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.explore import moves
from tourinv_tui.plumbing.errors import InputError

AWKWARD = ["*a*|b", "<i>&amp;", r"\input{x}", "50%_#$", "[l](u)", "\x1b[2J"]


@pytest.fixture
def awkward(planned):
    return planned(Tournament(random_tournament(6, 2).matrix, AWKWARD))


def texts_of(svg):
    return [node.text for node in ElementTree.fromstring(svg).findall("{*}text")]


def test_labels_stay_text_in_markdown(awkward):
    tokens = MarkdownIt().enable("table").parse(EXPORTS["markdown"].render(awkward, 1))
    inline = [child for token in tokens if token.children for child in token.children]
    assert {child.type for child in inline} == {"text"}
    assert sum(token.type == "tr_open" for token in tokens) == len(awkward.timeline.steps) + 1
    assert all(label in inline[-1].content for label in AWKWARD[:-1])


def test_labels_stay_text_in_latex(awkward):
    document = EXPORTS["latex"].render(awkward, 1)
    assert r"\textbackslash{}input\{x\}" in document
    assert r"50\%\_\#\$" in document
    assert "\x1b" not in document


def test_labels_stay_text_in_svg(awkward):
    assert {*AWKWARD[:-1], r"\x1b[2J"} <= set(texts_of(EXPORTS["svg"].render(awkward, 1)))


def test_unfinished_moves_are_not_exported_as_a_plan(planned):
    with pytest.raises(InputError, match="left to reverse"):
        EXPORTS["json"].render(moves.invert(planned("welcome"), {0, 1}), 1)


def test_the_command_writes_the_plan_that_decycle_prints(tourinv, tmp_path):
    flags = ["-k", 4, "--seed", 3]
    assert tourinv("export", "random:14", tmp_path / "plan.json", *flags).status == 0
    printed = tourinv("decycle", "random:14", "--json", *flags).json
    assert json.loads((tmp_path / "plan.json").read_text()) == printed


def test_the_command_draws_the_moment_that_it_is_asked_for(tourinv, tmp_path):
    assert tourinv("export", "cycle-case-2", tmp_path / "step.svg", "--after", 1).status == 0
    texts = texts_of((tmp_path / "step.svg").read_text())
    in_the_legend = 1
    assert [texts.count(glyph) - in_the_legend for glyph in "◆✓▲△"] == [2, 2, 1, 0]
    assert "--force" in tourinv("export", "welcome", tmp_path / "step.svg").err
    assert ".tex" in tourinv("export", "welcome", tmp_path / "plan.doc").err


def test_latex_sets_the_rules_formulas_as_mathematics(tourinv, tmp_path):
    tourinv("export", "biclique-5", tmp_path / "plan.tex")
    assert "& Lemma 4.3, $K_{6,4}$ &" in (tmp_path / "plan.tex").read_text()


@pytest.mark.parametrize("ending", ["md", "tex", "svg"])
def test_an_export_says_that_results_were_decided_for_the_user(tourinv, tmp_path, ending):
    (tmp_path / "drawn.csv").write_text(",α,β\nα,,1\nβ,1,\n")
    tourinv("export", tmp_path / "drawn.csv", tmp_path / f"plan.{ending}", "--ties", "first")
    written = (tmp_path / f"plan.{ending}").read_text()
    assert "1 drawn or missing pair decided" in written
    assert (r"$\alpha$" if ending == "tex" else "α") in written
