"""The errors that reach users. Each message names the cause and, if any, the way out."""


class TourinvError(Exception):
    """Work that could not be done, or a check that failed. Exit status 1."""


class InputError(TourinvError, ValueError):
    """A file, argument or value that cannot be used as given. Exit status 2."""


class Cancelled(TourinvError):
    """The caller cancelled work that had no result to keep."""
