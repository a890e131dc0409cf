"""How a run is put into words, so that the app and the command line claim exactly the same."""

from fractions import Fraction

from tourinv_tui.core.paper import (
    CONJECTURED_CONSTANT,
    TABLE_2_ZETA,
    THEOREM_1_3_CONSTANT,
    constant_from_zeta,
)
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.machine import usable_cores
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.zeta.estimate import estimate_seconds
from tourinv_tui.zeta.spec import Spec

TABLE_HEADINGS = ("Run", "State", "Done", "Time", "Lowest value", "Computation")

_UNITS = (("year", 365 * 86_400), ("day", 86_400), ("hour", 3600), ("minute", 60), ("second", 1))
_LONGEST_FRACTION = 13


def clock(seconds: float) -> str:
    """``0:07``, ``1:02:07``."""
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def roughly(seconds: float) -> str:
    """``about 40 minutes``: two digits at most, as befits a forecast."""
    unit, size = next((pair for pair in _UNITS if seconds >= 2 * pair[1]), _UNITS[-1])
    return f"about {counted(max(1, round(float(f'{seconds / size:.2g}'))), unit)}"


def abbreviated(count: float) -> str:
    """``950``, ``12.5k``, ``1.2M``."""
    rounded = float(f"{count:.3g}")
    sizes = (("G", 1e9), ("M", 1e6), ("k", 1e3))
    suffix, size = next((pair for pair in sizes if rounded >= pair[1]), ("", 1))
    return f"{rounded / size:g}{suffix}"


def percent(run: Snapshot) -> str:
    """Rounded down, so that 100% means all."""
    return f"{min(100, 100 * run.done // run.total)}%"


def brief(value: Fraction) -> str:
    return str(value) if len(str(value)) <= _LONGEST_FRACTION else f"≈ {float(value):.6f}"


def with_decimal(value: Fraction, places: int = 5) -> str:
    decimal = f"{float(value):.{places}f}"
    if len(str(value)) > _LONGEST_FRACTION or value.denominator == 1:
        return brief(value)
    if Fraction(decimal) == value:
        return f"{value} = {decimal.rstrip('0')}"
    return f"{value} ≈ {decimal}"


def forecast(spec: Spec, placement: Placement) -> str:
    if placement.scheduler is not None:
        alone = roughly(estimate_seconds(spec, 1))
        return f"Estimated duration: {alone} on one core, divided among the cluster's."
    workers = placement.workers or usable_cores()
    seconds = estimate_seconds(spec, min(workers, usable_cores()))
    return f"Estimated duration: {roughly(seconds)} with {counted(workers, 'worker')}."


def coverage(run: Snapshot) -> str:
    return f"{run.done:,} of {counted(run.total, 'tournament')}"


def pace(run: Snapshot) -> str:
    """The clock and, while they can be known, the rate and the time left."""
    spent = f"{clock(run.elapsed)} elapsed"
    if run.state is not State.RUNNING:
        return spent
    if run.rate is None or run.seconds_left is None:
        return f"{spent} · time left not known yet"
    return f"{spent} · {abbreviated(run.rate)} a second · {roughly(run.seconds_left)} left"


def effort(run: Snapshot) -> str:
    return f"{run.result.cleared:,} cleared by screens · {counted(run.result.lps, 'LP')} solved"


def figure(run: Snapshot) -> str:
    """The run's one number, for a table."""
    if run.zeta is None:
        return "" if run.lowest_so_far is None else f"{brief(run.lowest_so_far)} so far"
    if run.constant is None:
        return f"{brief(run.zeta)} in the file"
    return f"ζ {'≥' if run.result.rounded_down else '='} {brief(run.zeta)}"


def headline(run: Snapshot) -> str:
    """What has been found, called no more than it is."""
    kind = "proven, rounded down" if run.result.rounded_down else "exact"
    if run.zeta is not None and run.constant is not None:
        return f"ζ {'≥' if run.result.rounded_down else '='} {with_decimal(run.zeta)} ({kind})"
    if run.zeta is not None:
        return f"Minimum over the file: {with_decimal(run.zeta)} ({kind})"
    if run.lowest_so_far is not None:
        return f"Lowest so far: {with_decimal(run.lowest_so_far)}"
    return "No value yet"


def consequence(run: Snapshot) -> str:
    if run.constant is not None:
        return f"inv_3(n) ≤ (c + o(1))·n² with c = {with_decimal(run.constant)}"
    if not run.survey.complete:
        return "The file is not shown to hold every tournament, so it gives no constant."
    if run.lowest_so_far is None:
        return "Nothing is proven until the whole catalogue is done."
    constant = float(constant_from_zeta(run.lowest_so_far, run.spec.q))
    return f"Nothing is proven yet. If it stays the lowest, c ≈ {constant:.5f}."


def comparisons(run: Snapshot) -> list[str]:
    q = run.spec.q
    table = f"The paper's Table 2 has no row for q = {q}."
    if q in TABLE_2_ZETA:
        constant = float(constant_from_zeta(TABLE_2_ZETA[q], q))
        table = f"The paper's Table 2: ζ = {with_decimal(TABLE_2_ZETA[q])}, c ≈ {constant:.5f}"
    best, conjectured = with_decimal(THEOREM_1_3_CONSTANT), with_decimal(CONJECTURED_CONSTANT)
    return [table, f"The paper's best c: {best} · conjectured: {conjectured}"]


def table_row(run: Snapshot) -> tuple[str, ...]:
    """The cells under `TABLE_HEADINGS`."""
    return run.id, run.state, percent(run), clock(run.elapsed), figure(run), run.spec.describe()
