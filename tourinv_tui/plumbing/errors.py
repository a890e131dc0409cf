"""The errors that reach users. Each message names the cause and, if any, the way out."""


class TourinvError(Exception):
    """The base of every error that tourinv raises on purpose; its message is meant for users.

    Raised itself, it means that work could not be done or that a check failed, and the command
    line exits with status 1.

    >>> from tourinv_tui import api
    >>> try:
    ...     api.load("no-such-file.csv")
    ... except api.TourinvError as error:
    ...     print(type(error).__name__)
    InputError
    """

    def __reduce__(self) -> tuple[object, ...]:
        # Errors cross between processes, whatever arguments a subclass is made from.
        return _unpickled, (type(self), self.args), self.__dict__


def _unpickled(kind: type[TourinvError], arguments: tuple[object, ...]) -> TourinvError:
    return kind.__new__(kind, *arguments)


class InputError(TourinvError, ValueError):
    """A file, argument or value that cannot be used as given.

    It is also a `ValueError`. The message names the cause, and the command line exits with
    status 2.

    >>> from tourinv_tui import api
    >>> try:
    ...     api.load("paley:8")
    ... except api.InputError as error:
    ...     print("prime power" in str(error))
    True
    """


class Cancelled(TourinvError):
    """The caller cancelled work that had no result to keep."""
