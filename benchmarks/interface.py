"""How fast the app answers, measured from outside through a pseudo-terminal."""

import re
import statistics
import sys
import time

from benchmarks.harness import Report, whole_process
from tests.support.terminal import Terminal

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
        beside = f"{took / floor:.1f}× importing numpy and Textual alone"
        report.row(f"First screen, `{source}`", f"{took:.2f} s", beside)
    for size in ((80, 24), (140, 42)):
        with Terminal("random:1000", size=size) as terminal:
            terminal.wait_for("Step 1")
            for view in ("overview", "cells"):
                steps = [answer(terminal, "right", f"Inversion {i + 1} of") for i in range(15)]
                ends = [("end", "Transitive after"), ("home", "Inversion 0 of")] * 4
                jumps = [answer(terminal, *jump) for jump in ends]
                where = f"n = 1,000, {view}, {size[0]}×{size[1]}"
                for what, times in ("step", steps), ("jump", jumps):
                    median, most = statistics.median(times) * 1000, max(times) * 1000
                    measured = f"{median:.0f} ms (slowest {most:.0f})"
                    report.row(f"A {what}, {where}", measured)
                terminal.press("v")
    for source in "welcome", "biclique-5", "random:40 -k 4 --no-cliques", "random:1000":
        traffic(report, source)
    for source in "random:12", "random:18":
        exact_value(report, source)


def exact_value(report: Report, source: str) -> None:
    """From the start until the status line has the value. The first start may compile."""
    took = []
    for _ in range(3):
        start = time.perf_counter()
        with Terminal(source) as terminal:
            terminal.wait_for(", exact")
            took.append(time.perf_counter() - start)
    report.row(f"Exact inv_3 on the screen, `{source}`", f"{statistics.median(took):.1f} s")


def traffic(report: Report, source: str) -> None:
    with Terminal(*source.split(), size=(140, 42)) as terminal:
        terminal.wait_for("Step 1 of")
        terminal.until(lambda: "searching…" not in terminal.text)
        terminal.read_for(2)
        screen, idle, written = len(terminal.received), terminal.read_for(3), []
        count = int(re.findall(r"Inversion 0 of ([\d,]+)", terminal.text)[0].replace(",", ""))
        for _ in range(min(count - 1, 12)):
            before = len(terminal.received)
            terminal.time_to_quiet("right")
            written.append((len(terminal.received) - before) / 1000)
    report.row(
        f"Written for an inversion, `{source}`, 140×42",
        f"{statistics.median(written):.0f} KB (most {max(written):.0f}); idle, {idle} bytes",
        f"starting up: {screen / 1000:.0f} KB",
    )
