import json
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.explore import moves
from tourinv_tui.explore.export.kinds import EXPORTS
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
    assert {"before", "X (now)", "Y", "flipped for now"} <= set(texts)
    assert any(text.startswith("Inverting X = ") for text in texts)
    assert "--force" in tourinv("export", "welcome", tmp_path / "step.svg").err
    assert ".tex" in tourinv("export", "welcome", tmp_path / "plan.doc").err


def test_latex_sets_the_rules_formulas_as_mathematics(tourinv, tmp_path):
    tourinv("export", "biclique-5", tmp_path / "plan.tex")
    assert "& Lemma 4.3, $K_{6,4}$ &" in (tmp_path / "plan.tex").read_text()


@pytest.mark.parametrize("ending", ["md", "tex", "svg", "tikz"])
def test_an_export_says_that_results_were_decided_for_the_user(tourinv, tmp_path, ending):
    (tmp_path / "drawn.csv").write_text(",α,β\nα,,1\nβ,1,\n")
    tourinv("export", tmp_path / "drawn.csv", tmp_path / f"plan.{ending}", "--ties", "first")
    written = (tmp_path / f"plan.{ending}").read_text()
    assert "1 result was invented" in written
    assert (r"$\alpha$" if ending in ("tex", "tikz") else "α") in written


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    ("kind", "source"), [("latex", None), ("tikz", None), ("tikz", "biclique-5")]
)
def test_latex_compiles_to_one_page(planned, awkward, tmp_path, kind, source):
    state = (planned(source) if source else awkward).after(1)
    (tmp_path / "step.tex").write_text(EXPORTS[kind].render(state, 1))
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "step.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert b"Output written on step.pdf (1 page" in done.stdout
