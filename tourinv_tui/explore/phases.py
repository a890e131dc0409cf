"""What each rule of a plan spends and gains."""

from dataclasses import dataclass, field

from tourinv_tui.decycle.explain import rule_name
from tourinv_tui.explore.timeline import Timeline


@dataclass
class Phase:
    name: str
    inversions: int = 0
    arcs_gained: int = 0
    times: list[int] = field(default_factory=list)
    """How many inversions are done at the end of each of its steps."""

    @property
    def gain(self) -> float:
        """Arcs per inversion."""
        return self.arcs_gained / self.inversions


def phases(timeline: Timeline) -> list[Phase]:
    """One a rule, in the order of first use."""
    found: dict[str, Phase] = {}
    for step, start, end in zip(timeline.steps, timeline.starts, timeline.starts[1:], strict=False):
        name = rule_name(step)
        phase = found.get(name) or found.setdefault(name, Phase(name))
        phase.inversions += end - start
        phase.arcs_gained += timeline.arcs_left[start] - timeline.arcs_left[end]
        phase.times.append(end)
    return list(found.values())
