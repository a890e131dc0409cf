"""What is known of inv_k(n)/n²: Theorems 1.3 and 1.4, Conjecture 1.2, and the user's own runs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Self

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import THEOREM_1_3_CONSTANT, lower_constant, upper_constant
from tourinv_tui.experiments.constants import constant_line, own_constants
from tourinv_tui.experiments.experiment import (
    THEOREM_1_4,
    Experiment,
    Findings,
    KeyLabels,
    setting,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import rounded_down, rounded_up
from tourinv_tui.plumbing.plot import Figure, NumberLine, Pin, Plot, Series, Stretch
from tourinv_tui.plumbing.slide import Pane, Slide, Span, prose
from tourinv_tui.plumbing.table import ResultTable, TableCell
from tourinv_tui.zeta.proof.record import record, record_constant
from tourinv_tui.zeta.spec import Spec

_COLUMNS = ("Bound on inv_k(n)/n²", "Constant", "Decimal", "Standing")
_ASYMPTOTIC = "All of this is asymptotic, and promises nothing for one n."
_NEIGHBOURS = 6


@dataclass(frozen=True)
class Theorems(Experiment):
    """The known interval for inv_k(n)/n², and where your own ζ runs put it for k = 3."""

    NAME, TITLE, PLACE, PART = "theorems", "Larger sets: inv_k(n)", "Theorems 1.3, 1.4", THEOREM_1_4
    WORDS = (
        "k: the most vertices in one inversion",
        "inv_k(n): the most inversions that a tournament on n vertices needs",
    )
    KEYS = KeyLabels(resize="size k")
    READS_RUNS = True
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)

    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        yield _for_triangles() if self.k == 3 else _for_size(self.k)

    def resized(self, step: int, held: Given) -> Self:
        return replace(self, k=min(max(self.k + step, 2), MAX_VERTICES))


class _SafeDecimal(float):
    """A bound in full for programs, and rounded to its safe side where a table is printed."""

    shown = ""

    def __format__(self, format_spec: str) -> str:
        return self.shown


def _row(name: str, constant: Fraction, standing: str) -> tuple[TableCell, ...]:
    decimal = _SafeDecimal(constant)
    decimal.shown = (rounded_down if name.startswith("lower") else rounded_up)(constant, 5)
    return name, constant, decimal, standing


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
    return _findings(f"{summary} {_ASYMPTOTIC}", rows, figures)


def _findings(
    summary: str, rows: list[tuple[TableCell, ...]], figures: Mapping[str, Figure]
) -> Findings:
    panes = [
        [Pane(prose(title), figure, optional=index > 0)]
        for index, (title, figure) in enumerate(figures.items())
    ]
    return Findings(summary, ResultTable(_COLUMNS, rows), [Slide((Span(summary),), panes)])


def _for_triangles() -> Findings:
    own = own_constants()
    best = record()
    summary = (
        f"The paper puts inv_3(n)/n² between {lower_constant(3)} and {THEOREM_1_3_CONSTANT}. "
        "Conjecture 1.2, which is open, says that it tends to the lower end. The certificate that "
        f"ships with tourinv gives {rounded_up(record_constant(), 5)} (q = {best.q}; "
        f"not peer-reviewed). {_verdict(own)} {_ASYMPTOTIC}"
    )
    rows = [
        _row("lower, by counting", lower_constant(3), "proven"),
        _row("upper, Theorem 1.3", THEOREM_1_3_CONSTANT, "the paper's"),
        _row("upper, Theorem 1.4", upper_constant(3), "the paper's"),
        _row(f"upper, tourinv's record, q = {best.q}", record_constant(), "not peer-reviewed"),
    ]
    for spec, constant in own.items():
        standing = "yours; not peer-reviewed" if spec.caveat else "yours"
        rows.append(_row(spec.describe().replace(" ·", ","), constant, standing))
    figures = {"Where inv_3(n)/n² ends up": constant_line(own, whole=True)}
    shipped = {
        "q": best.q,
        "positions": best.positions,
        "zeta": str(best.zeta),
        "constant": str(record_constant()),
        "peer_reviewed": False,
    }
    return replace(_findings(summary, rows, figures), details={"record": shipped})


def _verdict(own: Mapping[Spec, Fraction]) -> str:
    """A sentence on the first of the user's constants, which is the best."""
    for spec, best in own.items():
        side = "below" if best < THEOREM_1_3_CONSTANT else "above"
        side = "equal to" if best == THEOREM_1_3_CONSTANT else side
        return f"Your best run gives {best}, {side} the paper's. {spec.caveat or ''}".strip()
    return "Finish a ζ run (press [2]) to put a constant of your own here."
