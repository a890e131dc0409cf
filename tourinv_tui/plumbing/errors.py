"""The errors that reach users. Each message names the cause and, if any, the way out."""


class TourinvError(Exception):
    """Work that could not be done, or a check that failed. Exit status 1."""

    def __reduce__(self) -> tuple[object, ...]:
        # Errors cross between processes, whatever arguments a subclass is made from.
        return _unpickled, (type(self), self.args), self.__dict__


def _unpickled(kind: type[TourinvError], arguments: tuple[object, ...]) -> TourinvError:
    return kind.__new__(kind, *arguments)


class InputError(TourinvError, ValueError):
    """A file, argument or value that cannot be used as given. Exit status 2."""


class Cancelled(TourinvError):
    """The caller cancelled work that had no result to keep."""
