"""Refusals of a file. Some can be answered: with a flag, or in the app with a dialog."""

from collections.abc import Sequence

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted, first_few, printable

_LONGEST_QUOTE = 60


def at_line(line: int | None, cause: str) -> InputError:
    """An error that names its line, if there is one."""
    cause = printable(cause)
    return InputError(f"Line {line:,}: {cause}" if line else cause[0].upper() + cause[1:])


def quoted(text: str) -> str:
    """A piece of the user's file, short enough for a message."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def too_many_vertices(line: int | None = None) -> InputError:
    return at_line(line, f"there are more than {MAX_VERTICES:,} vertices, which is the limit.")


class Answerable(InputError):
    """A refusal that flags can answer. `cause` is for the app, which asks; `str` adds the flags."""

    def __init__(self, cause: str, way_out: str) -> None:
        self.cause = printable(cause)
        super().__init__(f"{self.cause} {way_out}")


class UndecidedPairs(Answerable):
    """`count` pairs have no result; `pairs` holds the labels of the first few.

    Of these, `both_ways` have an arc each way, and the others are drawn or never met.
    """

    def __init__(
        self,
        count: int,
        pairs: Sequence[tuple[str, str]],
        reading: str,
        *,
        both_ways: int = 0,
        notes: Sequence[str] = (),
    ) -> None:
        named = ", ".join(f"{u} – {v}" for u, v in pairs)
        rest = f" and {count - len(pairs):,} more" if count > len(pairs) else ""
        others = count - both_ways
        kinds = {
            f"{counted(others, 'pair is', 'pairs are')} drawn or missing": others,
            f"{counted(both_ways, 'pair has', 'pairs have')} arcs both ways": both_ways,
        }
        found = ", and ".join(kind for kind, number in kinds.items() if number)
        how = "" if any(reading in note for note in notes) else f" (read as {reading})"
        super().__init__(
            " ".join([f"{found}: {named}{rest}{how}.", *notes]),
            "Leave them without an arc with --ties keep, which gives an oriented graph; or invent "
            "results with --ties first (the vertex listed first wins) or --ties random.",
        )
        self.count = count
        self.pairs = tuple(pairs)


class AmbiguousColumns(Answerable):
    """A list of matches does not show who won; `columns` are the names to choose from."""

    def __init__(self, doubt: str, columns: Sequence[str]) -> None:
        super().__init__(
            f"{doubt} The columns are {first_few([quoted(name) for name in columns], 30)}.",
            "Name them with --winner and --loser, or with --teams and --score "
            "(each one column, or two with a comma between; a number counts from 1).",
        )
        self.columns = tuple(columns)
