"""`tourinv info`."""

from tourinv_tui.cli.output import JsonFlag, say, say_json
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, load
from tourinv_tui.formats.source import Loaded
from tourinv_tui.plumbing.text import counted, first_few

_VERTICES_SHOWN = 40
_BITS_SHOWN = 300


def info(source: Source, /, *, flags: SourceFlags = NO_FLAGS, json: JsonFlag = False) -> None:
    """Describe a tournament, and say how it was read."""
    loaded = load(source, flags)
    if json:
        say_json(_facts(loaded))
    else:
        say(*_description(loaded))


def _facts(loaded: Loaded) -> dict[str, object]:
    graph = loaded.graph
    return {
        "n": graph.n,
        "labels": graph.labels,
        "bits": graph.bits,
        "scores": graph.scores,
        "transitive": graph.is_acyclic,
        "cyclic_triangles": graph.cyclic_triangles,
        "undecided": loaded.undecided,
        "decided_cyclic_triangles": loaded.decided_cyclic_triangles,
        "reading": loaded.reading,
    }


def _description(loaded: Loaded) -> list[str]:
    graph = loaded.graph
    ranking = sorted(zip(graph.labels, graph.scores, strict=True), key=lambda v: -v[1])
    scores = [f"{label} ({score})" for label, score in ranking]
    cyclic = f"{graph.cyclic_triangles:,}"
    if loaded.undecided:
        cyclic += f", of which {loaded.decided_cyclic_triangles:,} among decided pairs"
    facts = {
        "Read as": loaded.reading,
        "Undecided": counted(loaded.undecided, "pair") if loaded.undecided else "",
        "Cyclic triangles": cyclic + (" (transitive)" if graph.is_acyclic else ""),
        "Scores": first_few(scores, _VERTICES_SHOWN),
        "Bits": graph.bits if graph.bits and len(graph.bits) <= _BITS_SHOWN else "",
    }
    return [
        f"{loaded.name}: a tournament on {counted(graph.n, 'vertex', 'vertices')}",
        *(f"{title:<18}{value}" for title, value in facts.items() if value),
    ]
