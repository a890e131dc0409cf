"""How fast the app answers, measured from outside through a pseudo-terminal."""

import statistics
import sys
import time

from benchmarks.harness import Report, whole_process
from tests.terminal import Terminal

REPEATS = 7


def first_screen(*arguments: str) -> float:
    start = time.perf_counter()
    with Terminal(*arguments) as terminal:
        terminal.wait_for("arcs left")
        return time.perf_counter() - start


def answer(terminal: Terminal, key: str, expected: str) -> float:
    """From the key to the last byte of the redraw. The emulator's own time is left out."""
    terminal.read_for(0.3)
    took = terminal.time_to_quiet(key)
    terminal.wait_for(expected)
    return took


def run(report: Report) -> None:
    imports = [sys.executable, "-c", "import numpy, textual.app, textual.widgets"]
    floor = statistics.median(whole_process(*imports).seconds for _ in range(REPEATS))
    for source in ("welcome", "random:1000"):
        took = statistics.median(first_screen(source) for _ in range(REPEATS))
        beside = f"{took / floor:.1f}× importing numpy and Textual alone; target 1 s"
        report.row(f"First screen, `{source}`", f"{took:.2f} s", beside)
    for size in ((80, 24), (140, 45)):
        with Terminal("random:1000", size=size) as terminal:
            terminal.wait_for("Step 1:")
            for view in ("overview", "cells"):
                steps = [answer(terminal, "right", f"Inversion {i + 1} of") for i in range(15)]
                ends = [("end", "Transitive after"), ("home", "Inversion 0 of")] * 4
                jumps = [answer(terminal, *jump) for jump in ends]
                where = f"n = 1,000, {view}, {size[0]}×{size[1]}"
                for what, times, target in (("step", steps, 50), ("jump", jumps, 200)):
                    median, most = statistics.median(times) * 1000, max(times) * 1000
                    measured = f"{median:.0f} ms (slowest {most:.0f})"
                    report.row(f"A {what}, {where}", measured, f"target {target} ms")
                terminal.press("v")
