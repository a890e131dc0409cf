import json
from xml.etree import ElementTree

import numpy as np
import pytest
from markdown_it import MarkdownIt

from tests.support.typesetting import compiled_pages, needs_pdflatex, svg_lines
from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.reason import NO_BOUND
from tourinv_tui.explore import moves
from tourinv_tui.explore.export.kinds import PLAN_FORMATS
from tourinv_tui.explore.export.step import STEP_PANELS, step_talk
from tourinv_tui.export.sheet import Box
from tourinv_tui.export.talk import TALK_FORMATS
from tourinv_tui.plumbing.errors import InputError

AWKWARD = ["*a*|b", "<i>&amp;", r"\input{x}", "50%_#$", "[l](u)", "\x1b[2J"]


@pytest.fixture
def awkward(planned):
    return planned(Tournament(random_tournament(6, 2).matrix, AWKWARD))


def drawn(state, form, panel="all"):
    chosen = TALK_FORMATS[form]
    return chosen.render(step_talk(state, panel, all_frames=chosen.has_all_frames))


@pytest.fixture
def foreign(planned):
    names = ["Wałęsa", "Guðrún", "K_2", "Толстой", "東京", "Αθήνα", "Nguyễn", "a\ufffeb", "😀--"]
    return planned(Tournament(random_tournament(9, 2).matrix, names))


def test_labels_stay_text_in_markdown(awkward):
    tokens = MarkdownIt().enable("table").parse(PLAN_FORMATS["markdown"].render(awkward, NO_BOUND))
    inline = [child for token in tokens if token.children for child in token.children]
    assert {child.type for child in inline} == {"text"}
    assert sum(token.type == "tr_open" for token in tokens) == len(awkward.timeline.steps) + 1
    assert all(label in inline[-1].content for label in AWKWARD[:-1])


def test_labels_stay_text_in_latex(awkward):
    document = PLAN_FORMATS["latex"].render(awkward, NO_BOUND)
    assert r"\textbackslash{}input\{x\}" in document
    assert r"50\%\_\#\$" in document
    assert "\x1b" not in document


def test_labels_stay_text_in_svg(awkward):
    assert {*AWKWARD[:-1], r"\x1b[2J"} <= set(svg_lines(drawn(awkward, "SVG")))


def test_a_label_that_looks_like_a_formula_stays_text(foreign):
    sets = [step.sets[0] for step in foreign.timeline.steps]
    state = foreign.before_step(next(i for i, vertices in enumerate(sets) if 2 in vertices))
    document, lines = drawn(state, "TikZ"), svg_lines(drawn(state, "SVG"))
    assert (r"K\_2" in document, "K_{2}" in document, "$T_{L}$" in document) == (True, False, True)
    assert {"K_2", r"a\ufffeb"} <= set(lines)
    assert any("K_2" in line and "Inverting" in line for line in lines)


def test_unfinished_moves_are_not_exported_as_a_plan(planned):
    with pytest.raises(InputError, match="left to reverse"):
        PLAN_FORMATS["json"].render(moves.invert(planned("welcome"), {0, 1}), NO_BOUND)


def test_the_command_writes_the_plan_that_decycle_prints(tourinv, tmp_path):
    flags = ["-k", 4, "--seed", 3]
    assert tourinv("export", "random:14", tmp_path / "plan.json", *flags).status == 0
    printed = tourinv("decycle", "random:14", "--json", *flags).json
    assert json.loads((tmp_path / "plan.json").read_text()) == printed


def test_the_command_draws_the_moment_that_it_is_asked_for(tourinv, tmp_path):
    assert tourinv("export", "cycle-case-2", tmp_path / "step.svg", "--after", 1).status == 0
    texts = svg_lines((tmp_path / "step.svg").read_text())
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


def test_a_step_becomes_a_numbered_svg_for_each_inversion_all_of_one_size(tourinv, tmp_path):
    arguments = "export", "biclique-4", tmp_path / "talk.svg", "--frames", "--step", 1
    assert tourinv(*arguments).status == 0
    files = sorted(tmp_path.glob("talk*"))
    assert [file.name for file in files] == [f"talk-{number}.svg" for number in range(1, 6)]
    present = [[t for t in svg_lines(file.read_text()) if t.endswith("(now)")] for file in files]
    assert present == [[f"{name} (now)"] for name in ("before", "A∪C", "A∪D", "B∪C", "B∪D")]
    assert len({ElementTree.parse(file).getroot().get("viewBox") for file in files}) == 1
    assert "talk-1.svg" in tourinv(*arguments).err


def test_a_panel_comes_alone(planned):
    state = planned("cycle-case-2").after(1)
    lines = {panel: svg_lines(drawn(state, "SVG", panel)) for panel in STEP_PANELS}
    has = {
        panel: [
            any(mark in line for line in found) for mark in ("Inverting", "Row beats", "before")
        ]
        for panel, found in lines.items()
    }
    assert has == {
        "all": [True, True, True],
        "matrix": [False, True, False],
        "step": [False, False, True],
        "graph": [False, False, False],
    }
    assert sorted(lines["graph"]) == sorted(state.graph.labels)


def test_a_cell_is_filled_exactly_where_its_row_beats_its_column(planned):
    state = planned("season").after(1)
    shapes = step_talk(state, "matrix", all_frames=False).still().shapes
    squares = [s for s in shapes if isinstance(s, Box) and s.width == s.height]
    cells = [square for square in squares if square.width == max(s.width for s in squares)]
    pitch, left, top = cells[0].width / 0.9, min(c.x for c in cells), min(c.y for c in cells)
    filled = {(round((c.y - top) / pitch), round((c.x - left) / pitch)) for c in cells}
    arcs = np.argwhere(state.now.matrix[np.ix_(state.order, state.order)])
    assert filled == set(map(tuple, (arcs - arcs.min(axis=0)).tolist()))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("welcome x.md --panel matrix", "holds no picture"),
        ("welcome x.tex --after 0", "with --frames"),
        ("welcome x.tikz --frames", "for .tex and .svg"),
        ("welcome x.svg --panel legend", "matrix, step, graph"),
        ("welcome x.svg --step 99", "from 1 to"),
        ("welcome x.svg --step 1 --after 1", "Give one"),
        ("welcome x.svg --page nine", "question, spread"),
        ("welcome x.svg --page walk", "needs --frames"),
        ("welcome x.svg --page spread --panel 9", "all, 1, 2"),
        ("welcome x.cnf", "--count"),
        ("welcome x.md --count 2", ".cnf"),
        ("transitive:4 x.svg --panel step --order score", "no arc is to be reversed"),
    ],
)
def test_a_picture_that_cannot_be_made_is_refused(tourinv, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    outcome = tourinv("export", *arguments.split())
    assert (outcome.status, cause in outcome.err, list(tmp_path.glob("x*"))) == (2, True, [])


@needs_pdflatex
def test_names_in_any_script_compile(foreign, tmp_path):
    (page,) = compiled_pages(PLAN_FORMATS["latex"].render(foreign, NO_BOUND), tmp_path)
    assert all(name in page for name in ("Wałęsa", "Guðrún", "K_2", "Tolstoy", "DongJing", "--"))


@needs_pdflatex
@pytest.mark.parametrize(
    ("source", "form", "pages"),
    [
        ("awkward", "TikZ", 1),
        pytest.param("foreign", "TikZ", 1, marks=pytest.mark.slow),
        pytest.param("biclique-5", "TikZ", 1, marks=pytest.mark.slow),
        pytest.param("biclique-5", "Beamer", 5, marks=pytest.mark.slow),
        pytest.param("random:60", "Beamer", 2, marks=pytest.mark.slow),
    ],
)
def test_pictures_compile(planned, awkward, foreign, tmp_path, source, form, pages):
    state = {"awkward": awkward, "foreign": foreign}.get(source) or planned(source)
    assert len(compiled_pages(drawn(state.after(1), form), tmp_path)) == pages


@needs_pdflatex
@pytest.mark.slow
def test_a_plan_with_awkward_labels_compiles(awkward, tmp_path):
    assert (
        r"\input{x}" in compiled_pages(PLAN_FORMATS["latex"].render(awkward, NO_BOUND), tmp_path)[0]
    )


def test_a_random_order_is_not_called_a_ranking(tourinv, tmp_path):
    for order, title in {"random": "Final order", "score": "Final ranking"}.items():
        tourinv("export", "league", tmp_path / f"{order}.md", "--order", order)
        assert (tmp_path / f"{order}.md").read_text().splitlines()[-1].startswith(title)


def test_the_formula_is_satisfiable_exactly_if_the_count_suffices(tourinv, tmp_path):
    from pysat.formula import CNF
    from pysat.solvers import Solver

    for count in (0, 1):
        tourinv("export", "cycle:3", tmp_path / f"{count}.cnf", "-k", 2, "--count", count)
        with Solver(bootstrap_with=CNF(from_file=tmp_path / f"{count}.cnf").clauses) as solver:
            assert solver.solve() == (count == 1)


def test_the_answer_is_exported_with_its_parts_and_its_reason(tourinv, tmp_path):
    solved = tourinv("solve", "paley:7", "--json").json
    assert tourinv("export", "paley:7", tmp_path / "why.svg", "--answer").status == 0
    lines = svg_lines((tmp_path / "why.svg").read_text())
    assert f"paley:7: inv3 = {solved['upper']}" in lines
    assert solved["reason"]["text"].replace("_", "") in " ".join(lines)


def test_a_ranking_is_exported_winner_first(tourinv, tmp_path):
    ranking = tourinv("solve", "league", "-k", 2, "--json").json["final_order"]
    tourinv("export", "league", tmp_path / "who.svg", "-k", 2, "--answer", "--panel", "table")
    listed = [line for line in svg_lines((tmp_path / "who.svg").read_text()) if ". " in line]
    assert listed == [f"{place}. {name}" for place, name in enumerate(ranking, 1)]
