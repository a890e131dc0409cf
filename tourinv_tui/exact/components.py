"""Solving a graph part by part, where inv_k is the sum over its parts.

A set of at most 3 vertices holds two vertices of one strong component at most, so inv_2 and inv_3
add up over those. Larger sets can serve several at once, and only sources and sinks come off.
"""

from tourinv_tui.core.components import strong_components
from tourinv_tui.decycle.cover import Cover, in_cycles
from tourinv_tui.decycle.witnesses import Subgraph, Subgraphs
from tourinv_tui.exact.gap import Gap, Stage, Turns

_FIRST_TURNS, _GROWTH = 8, 4
_LARGE_SHARE = 0.05
"""The news of smaller parts waits for the end of a turn: it takes time to pass on."""


def by_parts(gap: Gap, stage: Stage) -> Turns:
    """A stage that runs `stage` on each part, smallest first.

    One part is worked on at a time, to bound the memory. So that a hard one starves no other, each
    gets a few turns, then starts again with several times as many, until only one is open.
    """
    parts = _parts(gap)
    if len(parts) == 1:
        yield from stage(gap)
        return
    gaps = {part: Gap(gap.graph.induced(part), gap.k, gap.terms) for part in parts if len(part) > 1}
    waiting, turns = sorted(gaps, key=len), _FIRST_TURNS
    is_news = True
    while waiting := [part for part in waiting if gaps[part].is_open]:
        for part in waiting:
            for found in gaps[part].narrow(stage, turns if len(waiting) > 1 else None):
                is_news |= found is not None
                if is_news and (found is None or len(part) > _LARGE_SHARE * gap.graph.n):
                    yield from _together(gap, parts, gaps)
                    is_news = False
                if found is None:
                    yield None
        if len(waiting) == 1:
            break
        turns *= _GROWTH
    if is_news:
        yield from _together(gap, parts, gaps)


def _parts(gap: Gap) -> list[tuple[int, ...]]:
    """The parts, weakest first."""
    parts = [tuple(sorted(part)) for part in strong_components(gap.graph.matrix)[::-1]]
    if gap.most <= 3:
        return parts
    first, *_, last = 2 * [place for place, part in enumerate(parts) if len(part) > 1]
    core = tuple(sorted(vertex for part in parts[first : last + 1] for vertex in part))
    return [*parts[:first], core, *parts[last + 1 :]]


def _together(gap: Gap, parts: list[tuple[int, ...]], gaps: dict[tuple[int, ...], Gap]) -> Turns:
    """The cover and the bound of the whole."""
    covers = {
        part: in_cycles(inner.graph, inner.cover) if gap.most == 3 else inner.cover
        for part, inner in gaps.items()
    }
    order = tuple(part[v] for part in parts for v in (covers[part].order if part in gaps else [0]))
    sets = [tuple(part[v] for v in held) for part, x in covers.items() for held in x.sets]
    cycles = [tuple(part[v] for v in held) for part, x in covers.items() for held in x.cycles or ()]
    are_cycles = all(cover.cycles is not None for cover in covers.values())
    yield Cover(order, sets, cycles if are_cycles else None)
    witnesses = (Subgraph(part, inner.bound.reason.witness) for part, inner in gaps.items())
    yield gap.because(Subgraphs(tuple(witnesses)))
