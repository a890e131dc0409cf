"""What the operating system and the user's terminal can do."""

import codecs
import os
import signal
import sys
from collections.abc import Mapping

from tourinv_tui.plumbing.errors import TourinvError

_LOCALE_VARIABLES = ("LC_ALL", "LC_CTYPE", "LANG")  # The first that is set decides.


def require_posix(what: str) -> None:
    """Refuse on Windows, which lacks the signals and process groups that `what` needs."""
    if sys.platform == "win32" or not hasattr(signal, "SIGHUP"):
        raise TourinvError(
            f"{what} needs Linux or macOS. On Windows, install WSL with `wsl --install`, and then "
            "install and run tourinv inside it. Nothing was changed."
        )


def in_background() -> bool:
    """Whether a shell has given the terminal to another job."""
    try:
        return os.tcgetpgrp(0) != os.getpgrp()
    except OSError:  # The terminal is gone, or is not this session's.
        return False


def terminal_shows_unicode() -> bool:
    """Whether the locale says that the terminal takes UTF-8.

    Python reports UTF-8 under the C locale too, so the variables are read here. Where none is set,
    as in many SSH logins, the terminal almost always takes UTF-8.
    """
    environment = _environment_at_start()
    locale = next(filter(None, map(environment.get, _LOCALE_VARIABLES)), None)
    encoding = getattr(sys.__stderr__, "encoding", None) or "utf-8"
    if codecs.lookup(encoding).name != "utf-8":
        return False
    # The name counts even where that locale is not installed: SSH passes on the client's.
    return locale is None or "utf8" in locale.lower().replace("-", "") or _is_bare_name(locale)


def _is_bare_name(locale: str) -> bool:
    """Whether the locale is one such as ``en_IN``, whose name does not give its encoding."""
    return "." not in locale and locale not in {"C", "POSIX"}


def _environment_at_start() -> Mapping[str, str]:
    """The environment before Python replaced a C locale by setting LC_CTYPE (PEP 538)."""
    if not sys.flags.utf8_mode or os.environ.get("LC_ALL"):
        return os.environ
    import psutil

    try:
        return dict(psutil.Process().environ())
    except (psutil.Error, OSError):
        return os.environ
