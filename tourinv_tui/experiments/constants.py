"""The known values of c in inv_3(n) ≤ (c + o(1))·n², as a number line."""

from collections.abc import Sequence
from fractions import Fraction

from tourinv_tui.core.paper import (
    CONJECTURED_CONSTANT,
    TABLE_2_ZETA,
    THEOREM_1_3_CONSTANT,
    constant_from_zeta,
    upper_constant,
)
from tourinv_tui.plumbing.plot import NumberLine, Pin, Plot, Series, Stretch
from tourinv_tui.zeta.proof.record import record, record_constant

BY_SIZE = "The constant from tournaments on q vertices, against q"


def constant_line(own: Sequence[Pin], *, whole: bool) -> NumberLine:
    """The line from 1/12 to the paper's constant, or with `whole` to 1/8, with the user's pins."""
    paper, best, top = float(THEOREM_1_3_CONSTANT), float(record_constant()), upper_constant(3)
    pins = [
        *own[:1],
        Pin(f"the paper: {THEOREM_1_3_CONSTANT} ≈ {paper:.5f}", paper, "green"),
        Pin(f"tourinv: {best:.5f}, not peer-reviewed", best, "pink"),
        Pin(f"{CONJECTURED_CONSTANT}, conjectured", float(CONJECTURED_CONSTANT), "amber"),
        *([Pin(f"{top}, Theorem 1.4", float(top))] if whole else []),
        *own[1:],
    ]
    stretches = [
        Stretch("still open", best, "amber"),
        Stretch("ruled out by tourinv", paper, "pink", "▒"),
    ]
    if (end := max(pin.value for pin in pins)) > paper:
        stretches.append(Stretch("by the paper", end, "green", "░"))
    return NumberLine(float(CONJECTURED_CONSTANT), stretches, pins)


def constants_by_size(own: Sequence[tuple[int, Fraction]]) -> Plot:
    """The constant against q: the paper's, the project's best, and the user's pairs (q, c)."""
    table = {q: float(constant_from_zeta(zeta, q)) for q, zeta in TABLE_2_ZETA.items()}
    best = [record().q], [float(record_constant())]
    series = [
        Series("yours" * bool(own), [q for q, _ in own], [float(c) for _, c in own], "points"),
        Series("the paper's Table 2", list(table), list(table.values()), hue="green"),
        Series("tourinv, not peer-reviewed", *best, "points", "pink"),
    ]
    return Plot(series, {f"{CONJECTURED_CONSTANT}, conjectured": float(CONJECTURED_CONSTANT)})
