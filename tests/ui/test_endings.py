"""However the real app ends on a real terminal, the work is kept and the terminal is usable."""

import json
import shlex
import shutil
import signal
import sys

import psutil
import pytest

from tests.support.terminal import COMMAND, Terminal

slow = pytest.mark.slow
SOURCE, EDITED_BITS = ("transitive:3", "--order", "identity"), "101"
CRASHING = """
from tourinv_tui.cli.main import main
from tourinv_tui.ui.app import TourinvApp
TourinvApp.action_next_theme = lambda app: {}
main()
"""


def edit(terminal):
    """Reverse the arc 0 → 2."""
    terminal.wait_for("transitive:3")
    terminal.press("tab", ".", "f")
    terminal.wait_for("2 now beats 0")


def bits_in(home, pattern="rescued-*"):
    return [json.loads(path.read_text())["tournament"]["bits"] for path in home.glob(pattern)]


def autosaved(home):
    return list(home.glob("autosave/*/*.json"))


@pytest.mark.parametrize(
    "name",
    ["SIGTERM", *(pytest.param(name, marks=slow) for name in ("SIGINT", "SIGHUP", "SIGQUIT"))],
)
def test_bad_input_is_survived_and_a_signal_keeps_the_work(home, name):
    with Terminal(*SOURCE, size=(120, 30)) as terminal:
        edit(terminal)
        terminal.press(b"\x1b[M \x84*\x1b[M#\x84*", b"\x1b[99999999999999u", "o")
        terminal.wait_for("─ Open")
        terminal.press(b"\xe9a")
        terminal.wait_for("éa")
        terminal.process.send_signal(getattr(signal, name))
        assert terminal.wait_for_exit() == 128 + getattr(signal, name)
        assert (terminal.modes, terminal.echoes) == (set(), True)
        assert b"Your unsaved work was kept" in terminal.received
    assert (bits_in(home), autosaved(home)) == ([EDITED_BITS], [])


@slow
@pytest.mark.parametrize(("fault", "status"), [("1 / 0", 1), ("app.panic('Lost.')", 1)])
def test_a_crash_keeps_the_work(home, fault, status):
    with Terminal(*SOURCE, command=[sys.executable, "-c", CRASHING.format(fault)]) as terminal:
        edit(terminal)
        terminal.press("T")
        assert terminal.wait_for_exit() == status
        assert (terminal.modes, terminal.echoes) == (set(), True)
    assert bits_in(home) == [EDITED_BITS]


@pytest.mark.slow
def test_after_kill_9_the_next_start_offers_the_work(home):
    with Terminal(*SOURCE) as terminal:
        edit(terminal)
        terminal.until(lambda: autosaved(home))
        terminal.process.kill()
        terminal.until(lambda: not terminal.modes)
    with Terminal() as terminal:
        terminal.wait_for("Your unsaved work was kept")
        terminal.press("o")
        terminal.wait_for("transitive-3")
        terminal.press("down", "enter")
        terminal.wait_for("transitive:3")
    assert (bits_in(home), autosaved(home)) == ([EDITED_BITS], [])


@slow
def test_a_second_app_leaves_the_autosave_alone_and_quitting_deletes_it(home):
    with Terminal(*SOURCE) as terminal:
        edit(terminal)
        terminal.until(lambda: autosaved(home))
        with Terminal() as second:
            second.wait_for("Inversion 0 of")
        assert (len(autosaved(home)), bits_in(home)) == (1, [])
        terminal.press("q")
        terminal.wait_for("Quit all the same?")
        terminal.press("y")
        assert terminal.wait_for_exit() == 0
        assert terminal.modes == set()
    assert (autosaved(home), bits_in(home)) == ([], [])


@slow
def test_an_autosave_that_fails_is_reported(home):
    home.write_text("not a folder")
    with Terminal(*SOURCE) as terminal:
        edit(terminal)
        terminal.wait_for("Autosave is not working")


def shell():
    command = ["bash", "--norc", "--noediting", "-i"]
    return Terminal(command=command, environment={"PS1": "ready> ", "HISTFILE": "/dev/null"})


@slow
@pytest.mark.skipif(not shutil.which("bash"), reason="bash is not installed")
def test_ctrl_z_returns_to_the_shell_and_fg_to_the_app(home):
    with shell() as terminal:
        terminal.press(shlex.join([*COMMAND, *SOURCE]) + "\r")
        terminal.wait_for("Inversion 0 of")
        edit(terminal)
        (app,) = psutil.Process(terminal.process.pid).children()
        try:
            for command in ("bg; sleep 0.3; fg\r", "kill %1\r"):
                terminal.press("\x1a")
                terminal.until(lambda: app.status() == psutil.STATUS_STOPPED and not terminal.modes)
                assert terminal.echoes
                terminal.screen.reset()
                terminal.press(command)
                if "fg" in command:
                    terminal.wait_for("2 now beats 0")
            terminal.until(lambda: bits_in(home) == [EDITED_BITS] and not app.is_running())
        finally:
            if app.is_running():
                app.kill()


@slow
def test_ctrl_z_without_a_shell_does_not_freeze_and_ctrl_c_names_q():
    with Terminal(*SOURCE) as terminal:
        terminal.wait_for("transitive:3")
        terminal.press("\x1a")
        terminal.wait_for("No shell started this app")
        terminal.press("\x03")
        terminal.wait_for("Press q to quit")
        terminal.press("q")
        assert terminal.wait_for_exit() == 0
