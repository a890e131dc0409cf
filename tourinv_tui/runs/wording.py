"""Numbers, times and table rows as text, the same in the app and on the command line."""

from fractions import Fraction

from tourinv_tui.plumbing.numbers import rounded_down, rounded_up
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.snapshot import Snapshot, State

TABLE_HEADINGS = ("Run", "State", "Done", "Time", "Result", "Computation")

_UNITS = (("year", 365 * 86_400), ("day", 86_400), ("hour", 3600), ("minute", 60), ("second", 1))
_LONGEST_FRACTION = 13
_PLACES, _EXACT_PLACES = 5, 7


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
    """A lower bound as a fraction or, where that is long, as a decimal."""
    return str(value) if len(str(value)) <= _LONGEST_FRACTION else f"≈ {rounded_down(value, 6)}"


def decimal(value: Fraction, *, up: bool = False) -> str:
    """A bound as a decimal: exact if it ends soon, and else rounded down, or `up`."""
    if 10**_EXACT_PLACES % value.denominator:
        return (rounded_up if up else rounded_down)(value, _PLACES)
    return rounded_down(value, _EXACT_PLACES).rstrip("0").rstrip(".")


def with_decimal(value: Fraction, *, up: bool = False) -> str:
    """A bound as ``35/8 = 4.375`` or ``1/3 ≈ 0.33333``. An upper bound is rounded `up`."""
    digits = decimal(value, up=up)
    is_exact = Fraction(digits) == value
    if len(str(value)) > _LONGEST_FRACTION or value.denominator == 1:
        return digits if is_exact else f"≈ {digits}"
    return f"{value} {'=' if is_exact else '≈'} {digits}"


def pace(run: Snapshot) -> str:
    """The clock and, while they can be known, the rate and the time left."""
    spent = f"{clock(run.elapsed)} elapsed"
    if run.state is not State.RUNNING:
        return spent
    rate = f" · {abbreviated(run.rate)} a second" if run.rate else ""
    return f"{spent}{rate} · {time_left(run)}"


def time_left(run: Snapshot) -> str:
    left = run.seconds_left
    return "time left not known yet" if left is None else f"{roughly(left)} left"


def table_row(run: Snapshot) -> tuple[str, ...]:
    """The cells under `TABLE_HEADINGS`."""
    return run.id, run.state, percent(run), clock(run.elapsed), run.figure, run.spec.describe()
