"""Noticing that the packages which a run needs were replaced under it."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGES = {"tourinv": "tourinv_tui"} | {
    name: name for name in ("numba", "llvmlite", "numpy", "scipy", "cvxpy", "highspy")
}


class Installation:
    """The packages as they are installed at the moment of its making."""

    def __init__(self) -> None:
        specs = {name: find_spec(module) for name, module in _PACKAGES.items()}
        files = {name: Path(spec.origin) for name, spec in specs.items() if spec and spec.origin}
        self._found = {name: (file, _stamp(file)) for name, file in files.items()}

    def change(self) -> str | None:
        """The cause and the way out, in words, if a package has been replaced since; else None."""
        for name, (file, stamp) in self._found.items():
            if _stamp(file) != stamp:
                return (
                    f"{name} was upgraded, reinstalled or removed while the run went on. "
                    "What was recorded is kept: resume the run."
                )
        return None


def _stamp(file: Path) -> tuple[int, int] | None:
    try:
        found = file.stat()
    except OSError:
        return None
    return found.st_ino, found.st_mtime_ns
