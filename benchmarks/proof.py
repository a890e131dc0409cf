"""How soon a page of Proof appears after its key, and how soon it is complete."""

import time

from benchmarks.harness import Report
from tests.support.terminal import Terminal

PAGES = [
    ("A tournament has one arc", "Before inversion"),
    ("Put the vertices in a row", "half of the arcs is"),
    ("Two inversions reverse", "By the formula"),
    ("For one order of them", "solved by cvxpy"),
    ("Any 5 vertices", "the least  "),
    ("Call 5 vertices", "sharing no arc"),
    ("Of n²/4 arcs", "The last row"),
    ("Instead of trying", "for this Q"),
]
"""Words of each page's first sentence, and words that come with its figures."""


def run(report: Report) -> None:
    for source, size in (
        ("random:12", (80, 24)),
        ("random:12", (140, 42)),
        ("random:1000", (80, 24)),
    ):
        with Terminal(source, size=size) as terminal:
            terminal.wait_for("arcs left")
            terminal.read_for(3)
            appeared, complete = [], []
            for page, (opening, figures) in enumerate(PAGES):
                start, emulating = time.perf_counter(), time.process_time()
                terminal.press("down" if page else "3")
                took = terminal.wait_for(opening) - (time.process_time() - emulating)
                appeared.append(f"{took * 1000:.0f}")
                terminal.wait_for(figures)
                complete.append(f"{time.perf_counter() - start:.1f}")
                terminal.read_for(0.3)
        where = f"`{source}`, {size[0]}×{size[1]}"
        report.row(f"Pages 1 to 8 appear, {where}", f"{', '.join(appeared)} ms")
        report.row(f"They are complete, {where}", f"{', '.join(complete)} s")
