"""The known values of c in inv_3(n) ≤ (c + o(1))·n², as a number line and as a chart."""

from collections.abc import Mapping
from fractions import Fraction

from tourinv_tui.core.paper import (
    CONJECTURED_CONSTANT,
    TABLE_2_ZETA,
    THEOREM_1_3_CONSTANT,
    constant_from_zeta,
    upper_constant,
)
from tourinv_tui.plumbing.numbers import rounded_up
from tourinv_tui.plumbing.plot import NumberLine, Pin, Plot, Series, Stretch
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.store import runs_of
from tourinv_tui.zeta.proof.record import record, record_constant
from tourinv_tui.zeta.spec import Spec


def own_constants() -> dict[Spec, Fraction]:
    """The constant of each of the user's finished ζ runs, the best first."""
    runs = runs_of(ZetaSnapshot)
    finished = {run.spec: run.constant for run in runs if run.constant is not None}
    return dict(sorted(finished.items(), key=lambda entry: entry[1]))


def constant_line(own: Mapping[Spec, Fraction], *, whole: bool) -> NumberLine:
    """The line from 1/12 to the paper's constant, or with `whole` to 1/8, with the user's own."""
    yours = [
        Pin(f"yours: {rounded_up(c, 5)} (q = {spec.q}, {spec.method})", float(c), "blue")
        for spec, c in own.items()
    ]
    paper, best, top = float(THEOREM_1_3_CONSTANT), float(record_constant()), upper_constant(3)
    pins = [
        *yours[:1],
        Pin(
            f"the paper: {THEOREM_1_3_CONSTANT} ≤ {rounded_up(THEOREM_1_3_CONSTANT, 5)}",
            paper,
            "green",
        ),
        Pin(f"tourinv: {rounded_up(record_constant(), 5)}, not peer-reviewed", best, "pink"),
        Pin(f"{CONJECTURED_CONSTANT}, conjectured", float(CONJECTURED_CONSTANT), "amber"),
        *([Pin(f"{top}, Theorem 1.4", float(top))] if whole else []),
        *yours[1:],
    ]
    stretches = [
        Stretch("still open", best, "amber"),
        Stretch("ruled out by tourinv", paper, "pink", "▒"),
    ]
    if (end := max(pin.value for pin in pins)) > paper:
        stretches.append(Stretch("by the paper", end, "green", "░"))
    return NumberLine(float(CONJECTURED_CONSTANT), stretches, pins)


def constants_by_size(own: Mapping[Spec, Fraction]) -> Plot:
    """The constant against q: the paper's, the project's best, and the user's own."""
    table = {q: float(constant_from_zeta(zeta, q)) for q, zeta in TABLE_2_ZETA.items()}
    best = [record().q], [float(record_constant())]
    series = [
        Series(
            "yours" * bool(own), [spec.q for spec in own], [*map(float, own.values())], "points"
        ),
        Series("the paper's Table 2", list(table), list(table.values()), hue="green"),
        Series("tourinv, not peer-reviewed", *best, "points", "pink"),
    ]
    return Plot(series, {f"{CONJECTURED_CONSTANT}, conjectured": float(CONJECTURED_CONSTANT)})
