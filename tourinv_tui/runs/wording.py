"""Numbers, times and table rows as text, the same in the app and on the command line."""

from fractions import Fraction

from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.snapshot import Snapshot, State

TABLE_HEADINGS = ("Run", "State", "Done", "Time", "Result", "Computation")

_UNITS = (("year", 365 * 86_400), ("day", 86_400), ("hour", 3600), ("minute", 60), ("second", 1))
_LONGEST_FRACTION = 13


def clock(seconds: float) -> str:
    """A duration as ``0:07`` or ``1:02:07``."""
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def roughly(seconds: float) -> str:
    """A forecast as ``about 40 minutes``, to two digits at most."""
    unit, size = next((pair for pair in _UNITS if seconds >= 2 * pair[1]), _UNITS[-1])
    return f"about {counted(max(1, round(float(f'{seconds / size:.2g}'))), unit)}"


def abbreviated(count: float) -> str:
    """A count as ``950``, ``12.5k`` or ``1.2M``."""
    rounded = float(f"{count:.3g}")
    sizes = (("G", 1e9), ("M", 1e6), ("k", 1e3))
    suffix, size = next((pair for pair in sizes if rounded >= pair[1]), ("", 1))
    return f"{rounded / size:g}{suffix}"


def percent(run: Snapshot) -> str:
    """The share done, rounded down so that 100% means all."""
    return f"{int(round(100 * run.share, 9))}%"


def brief(value: Fraction) -> str:
    return str(value) if len(str(value)) <= _LONGEST_FRACTION else f"≈ {float(value):.6f}"


def with_decimal(value: Fraction, places: int = 5) -> str:
    decimal = f"{float(value):.{places}f}"
    if len(str(value)) > _LONGEST_FRACTION or value.denominator == 1:
        return brief(value)
    if Fraction(decimal) == value:
        return f"{value} = {decimal.rstrip('0')}"
    return f"{value} ≈ {decimal}"


def pace(run: Snapshot) -> str:
    """The clock and, while they can be known, the rate and the time left."""
    spent = f"{clock(run.elapsed)} elapsed"
    if run.state is not State.RUNNING:
        return spent
    if run.rate is None or run.seconds_left is None:
        return f"{spent} · time left not known yet"
    return f"{spent} · {abbreviated(run.rate)} a second · {roughly(run.seconds_left)} left"


def table_row(run: Snapshot) -> tuple[str, ...]:
    """The cells under `TABLE_HEADINGS`."""
    return run.id, run.state, percent(run), clock(run.elapsed), run.figure, run.spec.describe()
