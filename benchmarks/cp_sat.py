"""inv_2 beside OR-Tools' CP-SAT on one worker, whole process against whole process.

OR-Tools and highspy cannot share a process, so name a Python that has it in `ORTOOLS_PYTHON`.
"""

import os
import sys

from benchmarks.harness import Report, tourinv, whole_process
from tourinv_tui import api

SIZES = 26, 28, 30, 32
SEEDS = range(3)
TIME_LIMIT = 90

_TRIANGLE_MODEL = """
import itertools, sys
from ortools.sat.python import cp_model
n, bits = int(sys.argv[1]), sys.argv[2]
model, solver = cp_model.CpModel(), cp_model.CpSolver()
before = {pair: model.new_bool_var("") for pair in itertools.combinations(range(n), 2)}
for u, v, w in itertools.combinations(range(n), 3):
    model.add_linear_constraint(before[u, v] + before[v, w] - before[u, w], 0, 1)
model.minimize(sum(1 - x if bit == "1" else x for x, bit in zip(before.values(), bits)))
solver.parameters.num_workers, solver.parameters.linearization_level = 1, 2
solver.parameters.max_time_in_seconds = float(sys.argv[3])
print(round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else "null")
"""


def run(report: Report) -> None:
    peer = os.environ.get("ORTOOLS_PYTHON", sys.executable), "-c", _TRIANGLE_MODEL
    tourinv("solve", "random:26", "-k", 2)  # Fills numba's cache.
    for n in SIZES:
        ours, theirs = [], []
        for seed in SEEDS:
            ours.append(tourinv("solve", f"random:{n}", "-k", 2, "--seed", seed, "--json"))
            bits = api.load(f"random:{n}", seed=seed).bits
            theirs.append(whole_process(*peer, n, bits, TIME_LIMIT))
            if not ours[-1].json["optimal"] or theirs[-1].json not in (
                None,
                ours[-1].json["upper"],
            ):
                raise AssertionError(f"No agreement for n = {n}, seed {seed}")
        least = min(their.seconds / our.seconds for our, their in zip(ours, theirs, strict=True))
        our_time, their_time = (sum(each.seconds for each in runs) for runs in (ours, theirs))
        unfinished = sum(their.json is None for their in theirs)
        report.row(
            f"inv_2, n = {n}, {len(SEEDS)} seeds together",
            f"{our_time:.1f} s",
            f"CP-SAT: {their_time:.0f} s, {their_time / our_time:.0f}× (by seed at least "
            f"{least:.1f}×)" + f"; {unfinished} stopped at {TIME_LIMIT} s" * bool(unfinished),
        )
