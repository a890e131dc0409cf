"""One small Q: its orthogonal family, ν* of each Q_L(σ), and the triangles that attain it."""

from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Experiment, Findings, setting
from tourinv_tui.experiments.packing import arrange
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.spec import METHODS, Spec
from tourinv_tui.zeta.value import tournament_value


@dataclass(frozen=True)
class SmallCase(Experiment):
    """A small Q's orthogonal family, ν* of each Q_L(σ), and the weighted triangles."""

    TITLE = "Packings of one Q"
    source: str = experiment.source_setting("carousel:5", "Q, on 3 to 11 vertices")
    method: str = setting("paper", f"One of {', '.join(METHODS)}.")
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        tournament = experiment.tournament_of(self.source, self.seed, control)
        spec = Spec(tournament.n, self.method, seed=self.seed)
        packing = arrange(tournament, spec, tournament_value(tournament, spec, control))
        rows = [
            (group.name, group.value, ", ".join(f"{w} × {name}" for name, w in group.triangles))
            for group in packing.groups
        ]
        columns = packing.group_heading, packing.value_heading, "Weighted triangles"
        yield Findings(f"Q is {self.source}. {packing.summary}", columns, rows, source=self.source)
