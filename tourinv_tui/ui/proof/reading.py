"""Where the reader is in Proof, and what each page has found. It draws nothing."""

from dataclasses import dataclass, replace

from tourinv_tui.experiments.experiment import Experiment, Findings, GraphExperiment
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.slide import Slide, Span


@dataclass
class OpenTopic:
    """One topic with its settings, its latest findings, and the reader's place in them."""

    experiment: Experiment
    findings: Findings | None = None
    given: Given | None = None
    """What the findings were computed from, once they are complete."""
    fault: str = ""
    chosen: int | None = None
    """The slide that the reader has turned to."""
    view: int = 0
    """0 is the whole slide; then comes each pane alone, and last the table."""

    def is_current(self, held: Given) -> bool:
        """Whether the findings still hold, now that Explore holds this."""
        if self.given is None or self.experiment.READS_RUNS:
            return False
        return not self.reads_explore or (self.given, _bounds(self.given)) == (held, _bounds(held))

    @property
    def reads_explore(self) -> bool:
        return isinstance(self.experiment, GraphExperiment) and not self.experiment.source

    @property
    def count(self) -> int:
        """The number of slides."""
        return len(self.findings.slides) if self.findings else 0

    @property
    def index(self) -> int:
        first = self.findings.first if self.findings else 0
        return min(first if self.chosen is None else self.chosen, max(self.count - 1, 0))

    def turn(self, step: int) -> None:
        self.chosen = (self.index + step) % self.count

    @property
    def whole(self) -> Slide:
        if self.findings and self.count:
            return self.findings.slides[self.index]
        # Only a process takes so long to start that there is time to read about the topic.
        about = self.experiment.__doc__ if self.experiment.ISOLATED else ""
        return Slide((Span(self.fault or about or "", verbatim=True),))

    def _views(self) -> list[Slide | None]:
        whole = self.whole
        alone = [Slide((), [[replace(pane, optional=False)]]) for pane in whole.panes if pane.title]
        has_table = self.findings is not None and bool(self.findings.table.columns)
        return [whole, *alone * (len(whole.panes) > 1), *[None] * has_table]

    @property
    def shown(self) -> Slide | None:
        """The slide or the one pane that is in view; None for the table."""
        views = self._views()
        return views[self.view % len(views)]


def _bounds(given: Given) -> tuple[int, int] | None:
    return (given.plan.lower_bound, given.plan.count) if given.plan else None
