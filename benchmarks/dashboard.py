"""What the dashboard costs a remote user, measured on a pseudo-terminal while a run goes on."""

import os
import statistics
import time

import psutil

from benchmarks.harness import Report, tourinv
from tests.support.terminal import Terminal
from tourinv_tui.runs.store import read_run

SIZE = (120, 40)
WATCHED_SECONDS = 24
KEY_PRESSES = 20
# Hours of work in small chunks, so that every figure on the screen changes every second.
BUSY_RUN = ("-q", 9, "--trials", 1, "--no-screens")


def _zeta(*arguments: object) -> dict:
    return tourinv("zeta", *arguments, "--json").json


def run(report: Report) -> None:
    finished = _zeta("start", "-q", 7, "--wait")["id"]  # Also fills numba's cache.
    began = time.monotonic()
    busy = _zeta("start", *BUSY_RUN)["id"]
    try:
        while not read_run(busy).done:
            time.sleep(0.05)
        report.row("From `zeta start` to the first progress", f"{time.monotonic() - began:.1f} s")
        with Terminal("runs", "watch", busy, size=SIZE) as terminal:
            terminal.wait_for("Each bar is one LP")
            _traffic(report, "Live dashboard at 120×40", terminal)
            _keys(report, terminal, finished, busy)
            _hang_up(report, terminal, busy)
    finally:
        _zeta("stop", busy)
    with Terminal("runs", "watch", finished, size=SIZE) as terminal:
        terminal.wait_for("(exact")
        _traffic(report, "Idle dashboard", terminal)


def _traffic(report: Report, what: str, terminal: Terminal) -> None:
    terminal.read_for(3)
    app = psutil.Process(terminal.process.pid)
    before = sum(app.cpu_times()[:2])
    written = terminal.read_for(WATCHED_SECONDS) / WATCHED_SECONDS
    load = (sum(app.cpu_times()[:2]) - before) / WATCHED_SECONDS
    report.row(what, f"{written:,.0f} bytes/s, {load:.1%} of a core")


def _keys(report: Report, terminal: Terminal, finished: str, busy: str) -> None:
    """From the key to the last byte that shows its effect, without the emulator's own time."""
    walks = {
        "the cursor moves": [("down", f"▸ {finished} "), ("up", f"▸ {busy} ")],
        "another run's summary shows": [("down", f"Run {finished} ·"), ("up", f"Run {busy} ·")],
    }
    for effect, walk in walks.items():
        delays = []
        for key, expected in walk * (KEY_PRESSES // 2):
            terminal.read_for(0.43)  # Out of step with the dashboard's own refresh.
            emulating = time.process_time()
            terminal.press(key)
            delays.append(1000 * (terminal.wait_for(expected) - time.process_time() + emulating))
        measured = f"median {statistics.median(delays):.0f} ms, worst {max(delays):.0f} ms"
        report.row(f"A key with all cores busy, until {effect}", measured)


def _hang_up(report: Report, terminal: Terminal, busy: str) -> None:
    began = time.monotonic()
    terminal.hang_up()
    os.waitid(os.P_PID, terminal.process.pid, os.WEXITED | os.WNOWAIT)
    measured = f"{time.monotonic() - began:.2f} s; the run is {_zeta('status', busy)['state']}"
    report.row("From losing the terminal to the app's exit", measured)
