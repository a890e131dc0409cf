"""One small Q: its orthogonal family, ν* of each Q_L(σ), and the triangles that attain it."""

from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Experiment, Findings, setting
from tourinv_tui.experiments.figures import packing_gallery
from tourinv_tui.experiments.packing import arrange
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.spec import METHODS, Spec
from tourinv_tui.zeta.value import tournament_value


@dataclass(frozen=True)
class SmallCase(Experiment):
    """A small Q's orthogonal family, ν* of each Q_L(σ), and the weighted triangles."""

    TITLE = "Triangle packings of one Q"
    PLACE = "Algorithm 1"
    source: str = experiment.source_setting("carousel:5", "Q, on 3 to 11 vertices")
    method: str = setting("paper", f"One of {', '.join(METHODS)}.")
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        tournament = experiment.tournament_of(self.source, self.seed, control)
        spec = Spec(tournament.n, self.method, seed=self.seed)
        witness = tournament_value(tournament, spec, control)
        packing = arrange(tournament, spec, witness)
        rows = [
            (group.name, group.value, ", ".join(f"{w} × {name}" for name, w in group.triangles))
            for group in packing.groups
        ]
        columns = packing.group_heading, packing.value_heading, "Weighted triangles"
        title = "Q×[p], position by position" if spec.positions else "Q_L(σ) and its ν*, for each σ"
        figures = {title: packing_gallery(tournament, witness)}
        summary = f"Q is {self.source}. {packing.summary}"
        yield Findings(summary, columns, rows, figures, source=self.source)
