"""What is known of inv_k(n)/n²: Theorems 1.3 and 1.4, Conjecture 1.2, and the user's own runs."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import THEOREM_1_3_CONSTANT, lower_constant, upper_constant
from tourinv_tui.experiments.experiment import Cell, Experiment, Findings, setting
from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs.store import list_runs

_COLUMNS = ("Bound on inv_k(n)/n²", "Constant", "Decimal", "Standing")
_ASYMPTOTIC = "All of this is asymptotic, and promises nothing for one n."


@dataclass(frozen=True)
class Theorems(Experiment):
    """The known interval for inv_k(n)/n², and where your own ζ runs put it for k = 3."""

    TITLE = "Theorems 1.3, 1.4"
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)

    def run(self, control: Control) -> Iterator[Findings]:
        k = self.k
        lower = _row("lower, by counting", lower_constant(k), "proven")
        if k == 2:
            summary = "For k = 2, the feedback arc set, inv_2(n)/n² tends to 1/4."
            rows = [lower, _row("upper, any π or its reverse", upper_constant(k), "proven")]
        elif k == 3:
            summary, rows = _triangles(lower)
        else:
            summary = (
                f"inv_{k}(n)/n² ends up between {lower_constant(k)} + δ_{k} and "
                f"{upper_constant(k)} − ε_{k}. Every ε_k is positive, and so is δ_k from some k_0 "
                "on, but no value is known for δ_k, ε_k or k_0."
            )
            rows = [lower, _row("upper, Theorem 1.4", upper_constant(k), "proven, and not tight")]
        yield Findings(f"{summary} {_ASYMPTOTIC}", _COLUMNS, rows)


def _row(name: str, constant: Fraction, standing: str) -> tuple[Cell, ...]:
    return name, constant, float(constant), standing


def _triangles(lower: tuple[Cell, ...]) -> tuple[str, list[tuple[Cell, ...]]]:
    own = {run.spec: run.constant for run in list_runs() if run.constant is not None}
    ranked = sorted(own.items(), key=lambda entry: entry[1])
    if ranked:
        spec, best = ranked[0]
        side = {-1: "below", 0: "equal to", 1: "above"}[
            (best > THEOREM_1_3_CONSTANT) - (best < THEOREM_1_3_CONSTANT)
        ]
        yours = f"Your best run gives {best}, {side} the paper's. {spec.caveat or ''}".strip()
    else:
        yours = "Finish a ζ run (key 2) to put a constant of your own here."
    summary = (
        f"The paper puts inv_3(n)/n² between {lower_constant(3)} and {THEOREM_1_3_CONSTANT}. "
        f"Conjecture 1.2, which is open, says that it tends to the lower end. {yours}"
    )
    rows = [
        lower,
        _row("upper, Theorem 1.3", THEOREM_1_3_CONSTANT, "the paper's"),
        _row("upper, Theorem 1.4", upper_constant(3), "the paper's"),
    ]
    for spec, constant in ranked:
        standing = "yours; not peer-reviewed" if spec.caveat else "yours"
        rows.append(_row(spec.describe().replace(" ·", ","), constant, standing))
    return summary, rows
