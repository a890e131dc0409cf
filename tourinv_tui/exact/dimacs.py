"""The question whether some number of inversions suffices, as a file for any SAT solver."""

from math import comb

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.sizes import SetSize, check_k, inv_name, most_vertices
from tourinv_tui.exact.encoding import Encoding
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted, printable

_MOST_CLAUSES = 5_000_000


def dimacs_text(graph: OrientedGraph, k: SetSize, count: int) -> str:
    """A formula in DIMACS CNF that is satisfiable exactly if inv_k ≤ `count`."""
    check_k(k)
    if count < 0:
        raise InputError(f"A count of inversions is 0 or more, not {count:,}.")
    n, most = graph.n, most_vertices(k, graph.n)
    for_each_set = 7 * graph.arc_count + 3 * n + 2 * min(most, n) * max(0, n - most)
    if (size := 2 * comb(n, 3) + count * for_each_set) > _MOST_CLAUSES:
        raise InputError(
            f"The formula for {counted(count, 'inversion')} on {n:,} vertices would have about "
            f"{size:,} clauses. The most is {_MOST_CLAUSES:,}."
        )
    lines, variables = [], count * n
    for clause in Encoding(graph.matrix, most, count).clauses():
        lines.append(f"{' '.join(map(str, clause))} 0\n")
        variables = max(variables, *map(abs, clause))
    comments = [
        f"Written by tourinv. Satisfiable exactly if {inv_name(k)} <= {count}.",
        f"Variable {n} * s + v + 1 is true if set s holds vertex v, both counted from 0.",
        *(f"Vertex {v} is {printable(label)}" for v, label in enumerate(graph.labels)),
    ]
    head = "".join(f"c {comment}\n" for comment in comments)
    return f"{head}p cnf {variables} {len(lines)}\n{''.join(lines)}"
