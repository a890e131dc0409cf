"""What is known of inv_k(n)/n²: Theorems 1.3 and 1.4, Conjecture 1.2, and the user's own runs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import THEOREM_1_3_CONSTANT, lower_constant, upper_constant
from tourinv_tui.experiments.constants import BY_SIZE, constant_line, constants_by_size
from tourinv_tui.experiments.experiment import Cell, Experiment, Findings, setting
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, NumberLine, Pin, Plot, Series, Stretch
from tourinv_tui.runs.store import list_runs
from tourinv_tui.zeta.proof.record import record, record_constant
from tourinv_tui.zeta.spec import Spec

_COLUMNS = ("Bound on inv_k(n)/n²", "Constant", "Decimal", "Standing")
_ASYMPTOTIC = "All of this is asymptotic, and promises nothing for one n."
_NEIGHBOURS = 6


@dataclass(frozen=True)
class Theorems(Experiment):
    """The known interval for inv_k(n)/n², and where your own ζ runs put it for k = 3."""

    TITLE = "What is known of inv_k(n)"
    PLACE = "Theorems 1.3, 1.4"
    READS_RUNS = True
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)

    def run(self, control: Control) -> Iterator[Findings]:
        yield _for_triangles() if self.k == 3 else _for_size(self.k)


def _row(name: str, constant: Fraction, standing: str) -> tuple[Cell, ...]:
    return name, constant, float(constant), standing


def _for_size(k: int) -> Findings:
    lower, upper = lower_constant(k), upper_constant(k)
    rows = [_row("lower, by counting", lower, "proven")]
    figures: dict[str, Figure] = {}
    if k == 2:
        summary = "For k = 2, the feedback arc set, inv_2(n)/n² tends to 1/4."
        rows.append(_row("upper, any π or its reverse", upper, "proven"))
    else:
        summary = (
            f"inv_{k}(n)/n² ends up between {lower} + δ_{k} and {upper} − ε_{k}. Every ε_k is "
            "positive, and so is δ_k from some k_0 on, but no value is known for δ_k, ε_k or k_0."
        )
        rows.append(_row("upper, Theorem 1.4", upper, "proven, and not tight"))
        pins = [
            Pin(f"{lower}, by counting", float(lower), "blue"),
            Pin(f"{upper}, Theorem 1.4: not attained", float(upper), "amber"),
        ]
        stretch = Stretch("still open", float(upper), "amber")
        figures[f"Where inv_{k}(n)/n² ends up"] = NumberLine(float(lower), [stretch], pins)
    sizes = range(max(2, k - _NEIGHBOURS), k + _NEIGHBOURS + 1)
    series = [
        Series(name, sizes, [float(constant(size) * size**2) for size in sizes])
        for name, constant in (("lower, by counting", lower_constant), ("upper", upper_constant))
    ]
    figures["Both bounds times k², against k"] = Plot(series, posts={f"k = {k}": k})
    return Findings(f"{summary} {_ASYMPTOTIC}", _COLUMNS, rows, figures)


def _for_triangles() -> Findings:
    finished = {run.spec: run.constant for run in list_runs() if run.constant is not None}
    own = dict(sorted(finished.items(), key=lambda entry: entry[1]))
    best = record()
    summary = (
        f"The paper puts inv_3(n)/n² between {lower_constant(3)} and {THEOREM_1_3_CONSTANT}. "
        "Conjecture 1.2, which is open, says that it tends to the lower end. The certificate that "
        f"ships with tourinv gives {float(record_constant()):.5f} (q = {best.q}; "
        f"not peer-reviewed). {_verdict(own)} {_ASYMPTOTIC}"
    )
    rows = [
        _row("lower, by counting", lower_constant(3), "proven"),
        _row("upper, Theorem 1.3", THEOREM_1_3_CONSTANT, "the paper's"),
        _row("upper, Theorem 1.4", upper_constant(3), "the paper's"),
    ]
    for spec, constant in own.items():
        standing = "yours; not peer-reviewed" if spec.caveat else "yours"
        rows.append(_row(spec.describe().replace(" ·", ","), constant, standing))
    pins = [
        Pin(f"yours: {float(c):.5f} (q = {spec.q}, {spec.method})", float(c), "blue")
        for spec, c in own.items()
    ]
    figures: dict[str, Figure] = {
        "Where inv_3(n)/n² ends up": constant_line(pins, whole=True),
        BY_SIZE: constants_by_size([(spec.q, constant) for spec, constant in own.items()]),
    }
    shipped = {
        "q": best.q,
        "positions": best.positions,
        "zeta": str(best.zeta),
        "constant": str(record_constant()),
        "peer_reviewed": False,
    }
    return Findings(summary, _COLUMNS, rows, figures, details={"record": shipped})


def _verdict(own: Mapping[Spec, Fraction]) -> str:
    """A sentence on the first of the user's constants, which is the best."""
    for spec, best in own.items():
        side = "below" if best < THEOREM_1_3_CONSTANT else "above"
        side = "equal to" if best == THEOREM_1_3_CONSTANT else side
        return f"Your best run gives {best}, {side} the paper's. {spec.caveat or ''}".strip()
    return "Finish a ζ run (key 2) to put a constant of your own here."
