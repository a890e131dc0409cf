"""Real processes with full or closed streams, other locales, and other systems."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.terminal import COMMAND, Terminal

needs_full_device = pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full")
LIKE_WINDOWS = """
import os, signal, sys
import cyclopts, psutil, textual.app  # They tell the system by its name.
sys.modules.update(dict.fromkeys(["fcntl", "termios", "tty"]))
del signal.SIGHUP, signal.SIGKILL, signal.SIGTSTP, signal.pthread_sigmask, os.killpg, os.nice
from tourinv_tui.cli.main import main
main()
"""


def in_shell(rest):
    command = f"{shlex.join(COMMAND)} {rest}"
    return subprocess.run(command, shell=True, capture_output=True, text=True, timeout=120)


@pytest.mark.parametrize(
    ("rest", "status", "message"),
    [
        pytest.param("info league >/dev/full", 1, "No space left", marks=needs_full_device),
        pytest.param("--help >/dev/full", 1, "No space left", marks=needs_full_device),
        ("convert random:400 --to csv >&-", 1, "Cannot write to standard output"),
        ("info - <&-", 2, "empty"),
    ],
)
def test_a_stream_that_fails_gets_one_line(rest, status, message):
    done = in_shell(rest)
    assert (done.returncode, message in done.stderr, done.stderr.count("\n")) == (status, True, 1)


def test_a_lost_warning_does_not_cost_the_result(tmp_path):
    (tmp_path / "two").write_text("101\n111\n")
    done = in_shell(f"convert {tmp_path}/two --to bits 2>&- <&-")
    assert (done.returncode, done.stdout) == (0, "101\n")


def test_a_reader_that_has_had_enough_gets_no_complaint():
    done = in_shell("convert random:400 --to csv | head -c 1")
    assert (len(done.stdout), done.stderr) == (1, "")


@pytest.mark.parametrize("arguments", ["league", "zeta start -q 5 --method product"])
def test_windows_is_told_of_wsl_before_anything_changes(home, arguments):
    with Terminal(*arguments.split(), command=[sys.executable, "-c", LIKE_WINDOWS]) as terminal:
        assert terminal.wait_for_exit() == 1
        assert (b"WSL" in terminal.received, b"Traceback" in terminal.received) == (True, False)
    assert not home.exists()


@pytest.mark.parametrize(
    ("variables", "unicode"),
    [
        ("", True),
        ("LC_ALL=C LANG=C.UTF-8", False),
        ("LANG=POSIX", False),
        ("LC_CTYPE=C LANG=C.UTF-8", False),
        ("LC_CTYPE=C.UTF-8 LANG=C", True),
        ("LANG=xx_XX.utf8", True),
        ("LC_CTYPE=UTF-8", True),
        ("LANG=xx_XX.ISO-8859-1", False),
    ],
)
def test_the_locale_says_whether_unicode_is_shown(variables, unicode):
    others = {k: v for k, v in os.environ.items() if not k.startswith(("LC_", "LANG"))}
    chosen = dict(setting.split("=") for setting in variables.split())
    script = "from tourinv_tui.plumbing.platforms import *; print(terminal_shows_unicode())"
    answer = subprocess.check_output([sys.executable, "-c", script], env=others | chosen, text=True)
    assert answer.strip() == str(unicode)


@pytest.mark.slow
def test_solve_never_hides_the_cursor_and_draws_its_bar_in_ascii_under_c():
    with Terminal("solve", "random:40", "-k", 3, environment={"LC_ALL": "C"}) as terminal:
        terminal.until(lambda: b"---" in terminal.received or b"-\x1b" in terminal.received)
        assert (terminal.modes, "━".encode() in terminal.received) == (set(), False)
