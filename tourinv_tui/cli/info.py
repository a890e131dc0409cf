"""`tourinv info`."""

from tourinv_tui.cli.output import JsonFlag, say, say_json
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, caveats_json, load
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.loaded import Loaded
from tourinv_tui.plumbing.text import counted, first_few

_VERTICES_SHOWN = 40
_BITS_SHOWN = 300


def info(source: Source, /, *, flags: SourceFlags = NO_FLAGS, json: JsonFlag = False) -> None:
    """Describe a tournament or an oriented graph, and say how it was read."""
    loaded = load(source, flags)
    if json:
        say_json(_facts(loaded))
    else:
        say(*_description(loaded), *loaded.caveats)


def _facts(loaded: Loaded) -> dict[str, object]:
    graph, labels = loaded.graph, loaded.graph.labels
    return {
        "n": graph.n,
        "labels": graph.labels,
        "bits": graph.bits,
        "scores": graph.scores,
        "acyclic": graph.is_acyclic,
        "transitive": graph.is_acyclic and isinstance(graph, Tournament),
        "cyclic_triangles": graph.cyclic_triangles,
        "undecided": loaded.undecided,
        "decided_cyclic_triangles": loaded.given.cyclic_triangles,
        **caveats_json(loaded),
        "reading": loaded.reading,
        "arcs": [(labels[u], labels[v]) for u, v in arcs(graph)],
    }


def _description(loaded: Loaded) -> list[str]:
    graph = loaded.graph
    ranking = sorted(zip(graph.labels, graph.scores, strict=True), key=lambda v: -v[1])
    scores = [f"{label} ({score})" for label, score in ranking]
    cyclic = f"{graph.cyclic_triangles:,}"
    if loaded.invented:
        cyclic += f", of which {loaded.given.cyclic_triangles:,} among decided pairs"
    kind, size = "a tournament", counted(graph.n, "vertex", "vertices")
    if not isinstance(graph, Tournament):
        kind, size = "an oriented graph", f"{size} and {counted(graph.arc_count, 'arc')}"
        cyclic += " (acyclic)" if graph.is_acyclic else ""
        cyclic += "" if graph.is_acyclic or graph.cyclic_triangles else ", but a longer cycle"
    elif graph.is_acyclic:
        cyclic += " (transitive)"
    facts = {
        "Read as": loaded.reading,
        "Undecided": counted(loaded.undecided, "pair") if loaded.undecided else "",
        "Cyclic triangles": cyclic,
        "Scores": first_few(scores, _VERTICES_SHOWN),
        "Bits": graph.bits if graph.bits and len(graph.bits) <= _BITS_SHOWN else "",
    }
    return [
        f"{loaded.name}: {kind} on {size}",
        *(f"{title:<18}{value}" for title, value in facts.items() if value),
    ]
