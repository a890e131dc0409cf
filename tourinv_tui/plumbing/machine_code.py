"""Which source a module's machine code rests on, and whether it is on disk. This loads no numba."""

import contextlib
import hashlib
import os
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

_IMPORT = re.compile(r"^from ([\w.]+) import (\([^)]*|.*)", re.MULTILINE)


@cache
def source_stamp(module: str) -> str:
    """A hash of the module and of all that it imports from its own package, however indirectly.

    Machine code holds the functions that it calls and the constants that it reads, whereas numba
    looks only at the file of the function itself.
    """
    package = module.partition(".")[0]
    reached, waiting = {module}, [module]
    while waiting:
        found = set(_imports(waiting.pop(), package)) - reached
        reached |= found
        waiting += found
    return hashlib.sha256("\0".join(map(_source, sorted(reached))).encode()).hexdigest()


def has_machine_code(module: str) -> bool:
    """Whether some function of the module, as it is now, has been compiled and kept.

    This looks where numba does, and serves only to say how long a first use will take.
    """
    file = _file(module)
    if file is None:
        return False
    index = f"{file.stem}.*.py{sys.version_info.major}{sys.version_info.minor}*.nbi"
    elsewhere = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("numba"))
    with contextlib.suppress(OSError):
        indexes = [*elsewhere.glob(f"*/{index}")]
        if not os.environ.get("NUMBA_CACHE_DIR"):
            indexes += file.parent.glob(f"__pycache__/{index}")
        return any(source_stamp(module).encode() in found.read_bytes() for found in indexes)
    return False


def _imports(module: str, package: str) -> Iterator[str]:
    for origin, names in _IMPORT.findall(_source(module)):
        if origin.partition(".")[0] == package:
            yield origin
            submodules = (f"{origin}.{name}" for name in re.findall(r"\w+", names))
            yield from filter(_file, submodules)


@cache
def _source(module: str) -> str:
    file = _file(module)
    return file.read_text(encoding="utf-8") if file else ""


def _file(module: str) -> Path | None:
    """The module's source, found without importing anything."""
    package, *inner = module.split(".")
    path = Path(sys.modules[package].__file__ or "").parent.joinpath(*inner)
    candidates = path / "__init__.py", path.with_suffix(".py")
    return next(filter(Path.is_file, candidates), None)
