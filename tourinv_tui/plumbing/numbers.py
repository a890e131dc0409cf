"""Numbers that users type."""

from tourinv_tui.plumbing.errors import InputError


def whole_number(typed: str, what: str, least: int = 0, most: int | None = None) -> int:
    """The number in `typed`, or an error that calls it `what` and gives its range."""
    allowed = f"from {least:,} up" if most is None else f"from {least:,} to {most:,}"
    try:
        number = int(typed)
    except ValueError:
        raise InputError(f"{what} is a whole number {allowed}, not {typed.strip()!r}.") from None
    if number < least or (most is not None and number > most):
        raise InputError(f"{what} is a whole number {allowed}, not {number:,}.")
    return number
