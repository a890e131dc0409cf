"""Sweeps, beside the census whose counts they must give; and a million rows in the app."""

import time

from benchmarks.harness import Finished, Report, tourinv
from tests.support.terminal import Terminal
from tourinv_tui.runs.folders import folder_of
from tourinv_tui.runs.store import read_run

SMALL, LARGE = 9, 10
"""Vertices. The large sweep needs gentourng."""
ROWS = 10**6
SIZE = (120, 40)
WATCHED_SECONDS = 20


def _sweep(*arguments: object) -> Finished:
    return tourinv("sweep", *arguments, "--workers", 2, "--wait", "--json")


def run(report: Report) -> None:
    _sweep("all:5", "--columns", "inv_3,inv")  # These two fill numba's cache.
    tourinv("census", "-n", 5, "--wait")
    _beside_the_census(report, SMALL, "inv_3,inv")
    _beside_the_census(report, LARGE, "inv_3")
    _table(report)
    _traffic(report)


def _beside_the_census(report: Report, n: int, columns: str) -> None:
    sweep = _sweep(f"all:{n}", "--columns", columns)
    census = tourinv("census", "-n", n, "-k", 3, "--workers", 2, "--wait", "--json")
    counts, expected = sweep.json["counts"]["inv_3"], census.json["counts"]
    if counts != {str(value): count for value, count in enumerate(expected)}:
        raise RuntimeError(f"all:{n} gave {counts}, and the census {expected}.")
    stored = sum(file.stat().st_size for file in folder_of(sweep.json["id"]).iterdir())
    report.row(
        f"`all:{n}` with `{columns}`, 2 workers ({sweep.json['matched']:,} rows)",
        f"{sweep.seconds:.1f} s, {sweep.peak_megabytes:.0f} MB a process, "
        f"{stored / 1e6:.1f} MB stored",
        f"the census of inv_3, with the same counts {expected}: {census.seconds:.1f} s, "
        f"{census.peak_megabytes:.0f} MB",
    )


def _table(report: Report) -> None:
    asked = "random:12", "--count", ROWS, "--columns", "cyclic_triangles,scores,strong"
    with Terminal("runs", "watch", _sweep(*asked).json["id"], size=SIZE) as terminal:
        terminal.wait_for("The collection is a sample")
        steps = {
            "opens": (["enter"], f"1 of {ROWS:,}"),
            "goes to its end": (["end"], f"{ROWS:,} of {ROWS:,}"),
            "is sorted": (["s"], "▾cyclic_triangles"),
            "is filtered": (["/", "strong", "enter"], "rows with strong"),
            "shows frequencies": (["f"], "share"),
        }
        for effect, (keys, expected) in steps.items():
            terminal.read_for(1)
            terminal.press(*keys)
            report.row(f"A table of {ROWS:,} rows {effect}", f"{terminal.wait_for(expected):.2f} s")
        terminal.press("f")
        terminal.wait_for("▾cyclic_triangles")
        terminal.read_for(1)
        terminal.press("s", "down")
        # Sorting goes back to the top, and the key moves the cursor in both orders.
        report.row("↓ while those rows are sorted", f"{1000 * terminal.wait_for(' 2 of '):.0f} ms")


def _traffic(report: Report) -> None:
    asked = "random:13", "--count", 10**8, "--columns", "inv_3,cyclic_triangles"
    busy = tourinv("sweep", *asked, "--json").json["id"]
    try:
        while not read_run(busy).done:
            time.sleep(0.1)
        with Terminal("runs", "watch", busy, size=SIZE) as terminal:
            views = {"Dashboard": ([], "So far"), "Table": (["enter", "s"], "▾inv_3")}
            views["Frequencies"] = ["right", "f"], "share"
            for name, (keys, expected) in views.items():
                terminal.press(*keys)
                terminal.wait_for(expected)
                terminal.read_for(2)
                sent = terminal.read_for(WATCHED_SECONDS) / WATCHED_SECONDS
                report.row(f"{name} of a running sweep at 120×40", f"{sent:,.0f} bytes/s")
    finally:
        tourinv("runs", "stop", busy)
