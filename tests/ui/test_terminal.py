"""The real command on a real pseudo-terminal."""

import base64
import json
import re
import subprocess
import sys

import pytest

from tests.support.terminal import COMMAND, Terminal

COLOURS = re.compile(rb"\x1b\[(?:[0-9]*;)*(?:3[0-8]|4[0-8]|9[0-7]|10[0-7])[;m]")
EXTENDED_COLOURS = re.compile(rb"[\[;][34]8;[25];")


def tour(terminal):
    """Pass through a lemma, a dialog and all three screens."""
    terminal.wait_for("Inversion 0 of 2")
    for key, expected in [
        ("right", "Inversion 1 of 2"),
        ("p", "good"),
        ("escape", "Inverting X"),
        ("3", "The question"),
        ("1", "Inversion 1 of 2"),
    ]:
        terminal.press(key)
        terminal.wait_for(expected)
        if key == "escape":
            terminal.read_for(0.3)


@pytest.mark.parametrize(
    ("flags", "locale"), [([], "C"), pytest.param(["--ascii"], "C.UTF-8", marks=pytest.mark.slow)]
)
def test_ascii_sends_nothing_else(flags, locale):
    with Terminal("cycle-case-1", *flags, environment={"LC_ALL": locale}) as terminal:
        tour(terminal)
        terminal.wait_for("!  flipped for now")
        assert terminal.received.isascii()


@pytest.mark.slow
def test_no_color_sends_no_colour_but_still_shows_the_cursor():
    with Terminal("cycle-case-1", environment={"NO_COLOR": "1"}) as terminal:
        tour(terminal)
        assert not COLOURS.search(terminal.received)
        terminal.wait_for("before")
        row, line = next(pair for pair in enumerate(terminal.screen.display) if "before" in pair[1])
        assert not terminal.screen.buffer[row][line.index("before")].reverse
        assert terminal.screen.buffer[row][line.index("X")].reverse


@pytest.mark.slow
def test_sixteen_colours_are_the_terminals_own():
    with Terminal("cycle-case-1", environment={"TERM": "xterm", "COLORTERM": ""}) as terminal:
        tour(terminal)
        assert COLOURS.search(terminal.received)
        assert not EXTENDED_COLOURS.search(terminal.received)


def test_a_piped_tournament_leaves_the_keyboard_working_and_copies_by_osc_52():
    with Terminal("-", "--order", "identity", stdin=subprocess.PIPE) as terminal:
        terminal.process.stdin.write(b"101\n")
        terminal.process.stdin.close()
        terminal.wait_for("Inversion 0 of 2")
        terminal.press("y")
        terminal.wait_for("bits now")
        terminal.press("enter")
        terminal.wait_for("clipboard")
        assert b"\x1b]52;c;" + base64.b64encode(b"2,1,0") in terminal.received
        terminal.press("q")
        assert terminal.wait_for_exit() == 0


@pytest.mark.slow
def test_a_piped_catalogue_can_be_browsed():
    with Terminal("-", stdin=subprocess.PIPE) as terminal:
        terminal.process.stdin.write(b"101\n111\n")
        terminal.process.stdin.close()
        terminal.wait_for("Inversion 0 of")
        terminal.press("b")
        terminal.wait_for("Which tournament?")
        terminal.press("down", "enter")
        terminal.wait_for("standard input #1 ·")


@pytest.mark.slow
def test_a_pasted_matrix_and_a_dragged_file_open(tmp_path):
    (tmp_path / "a b.txt").write_text("101")
    with Terminal("paley:7") as terminal:
        terminal.wait_for("Inversion 0 of")
        terminal.press("o")
        terminal.wait_for("paste a matrix")
        terminal.paste(",ann,bob,cy\nann,0,1,0\nbob,0,0,1\ncy,1,0,0\n")
        terminal.wait_for("pasted text ·")
        terminal.wait_for("bob")
        terminal.press("o")
        terminal.wait_for("paste a matrix")
        terminal.paste(f"'{tmp_path}/a b.txt' ")
        terminal.press("enter")
        terminal.wait_for("a b.txt ·")
        terminal.paste("x -> y\ny -> z\nz -> x")
        terminal.wait_for("pasted text ·")


@pytest.mark.slow
def test_a_small_terminal_gets_a_note_until_it_grows():
    with Terminal("paley:7", size=(60, 20)) as terminal:
        terminal.wait_for("this terminal has")
        terminal.resize(100, 30)
        terminal.wait_for("Row beats column")


def test_keys_that_arrive_in_one_burst_reach_the_dialogs_that_they_open():
    with Terminal("league") as terminal:
        terminal.wait_for("Inversion 0 of")
        terminal.press("k4\r" + "g2\r" + "opaley:7\r")
        terminal.wait_for("paley:7 · k=4")
        assert b"\x1b]52;" not in terminal.received  # The y of the name would have copied.


@pytest.mark.slow
def test_clicks_on_labels_select_vertices():
    with Terminal("cycle-case-1", size=(100, 30)) as terminal:
        terminal.wait_for("Inversion 0 of 2")
        terminal.until(lambda: not terminal.read_for(1))
        for count, vertex in enumerate((0, 2, 3), 1):
            terminal.click_on("v0  v1  v2", offset=4 * vertex)
            terminal.wait_for(("1 vertex", "2 vertices", "3 vertices")[count - 1] + " selected")
        terminal.wait_for("3 vertices selected: [i] would fix 2 arcs and turn 1 wrong.")


@pytest.mark.slow
def test_unsaved_moves_outlive_the_terminal(home, tourinv):
    with Terminal("cycle-case-1") as terminal:
        terminal.wait_for("Inversion 0 of 2")
        terminal.press("h")
        terminal.wait_for("Hint")
        terminal.press("i")
        terminal.wait_for("yours 1")
        terminal.hang_up()
        terminal.process.wait(60)
    (kept,) = home.glob("rescued-*")
    assert tourinv("check", kept, "--json").json["count"] == 1
    with Terminal() as terminal:
        terminal.wait_for("Your unsaved work was kept")


@pytest.mark.slow
def test_undecided_pairs_open_a_dialog_but_other_faults_exit(tmp_path):
    (tmp_path / "drawn.csv").write_text(",x,y\nx,,1\ny,1,\n")
    with Terminal(tmp_path / "drawn.csv") as terminal:
        terminal.wait_for("Undecided pairs")
    with Terminal("paley:8") as terminal:
        assert terminal.wait_for_exit() == 2
        assert "prime power" in terminal.text


def test_a_double_click_in_one_read_chooses_once():
    with Terminal("league") as terminal:
        terminal.wait_for("Inversion 0 of")
        terminal.press(":", "theme")
        terminal.wait_for("More themes")
        terminal.until(lambda: "Quit" not in terminal.text)
        terminal.click_on("More themes", times=2)
        terminal.click_on("dracula", times=2)
        terminal.until(lambda: "dracula" not in terminal.text)
        terminal.press("q")
        assert terminal.wait_for_exit() == 0


def test_composed_letters_can_be_typed():
    """A terminal passes on what dead keys compose only while kitty's key protocol is off."""
    with Terminal("league") as terminal:
        terminal.wait_for("Inversion 0 of")
        assert re.findall(rb"\x1b\[>(\d+)u", terminal.received) == [b"0"]
        terminal.press("w")
        terminal.wait_for("Save the exploration")
        terminal.press("Wałęsa Guðrún テスト")
        terminal.until(lambda: "WałęsaGuðrúnテスト" in terminal.text.replace(" ", ""))


@pytest.mark.parametrize("redirection", ["2>log", pytest.param(">log", marks=pytest.mark.slow)])
def test_the_app_finds_the_terminal_and_its_size_past_a_redirection(tmp_path, redirection):
    shell = ["/bin/sh", "-c", f'cd "$0" && exec "$@" {redirection}', str(tmp_path), *COMMAND]
    with Terminal("league", command=shell, size=(120, 40)) as terminal:
        terminal.until(lambda: terminal.screen.display[-1].rstrip().endswith("quit"))
        assert len(terminal.screen.display[-1].rstrip()) > 110
        terminal.press("q")
        assert (terminal.wait_for_exit(), terminal.modes) == (0, set())
    assert (tmp_path / "log").read_text() == ""


@pytest.mark.slow
def test_the_app_starts_where_its_own_driver_cannot_be_imported():
    script = """
import sys
sys.modules["tourinv_tui.ui.driver"] = None
from tourinv_tui.cli.main import main
main()
"""
    with Terminal("league", command=[sys.executable, "-c", script]) as terminal:
        terminal.wait_for("Inversion 0 of")
        terminal.press("q")
        assert terminal.wait_for_exit() == 0


def test_without_a_terminal_it_says_so():
    done = subprocess.run(COMMAND, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert (done.returncode, "needs a terminal" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("module", "also_absent"), [("ui.launch", []), ("cli.main", ["textual"]), ("api", ["textual"])]
)
def test_heavy_libraries_wait_until_they_are_needed(module, also_absent):
    script = f"import json, sys, tourinv_tui.{module}; print(json.dumps(list(sys.modules)))"
    loaded = json.loads(subprocess.check_output([sys.executable, "-c", script]))
    heavy = {"cvxpy", "numba", "scipy", "networkx", "openpyxl", "pysat", "distributed"}
    assert not heavy.union(also_absent).intersection(loaded)
