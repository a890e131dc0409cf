"""The unit of work, and the one function that does it on every kind of worker."""

import contextlib
import functools
import importlib
import traceback
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from tourinv_tui._version import __version__
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.zeta.catalogue.chunks import catalogue_for
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec


@dataclass(frozen=True)
class Task:
    """Evaluate a chunk against a threshold or, without a chunk, look for a first threshold."""

    spec: Spec
    fingerprint: str
    version: str
    chunk: int | None = None
    threshold: Fraction | None = None

    @property
    def title(self) -> str:
        return "first threshold" if self.chunk is None else f"chunk {self.chunk}"


@dataclass(frozen=True)
class Failure:
    message: str


Answer = ChunkResult | Failure


def load_search() -> None:
    """Spend the seconds that the solvers take to import, before there is a task to wait."""
    with contextlib.suppress(ImportError):  # The first task will report it.
        importlib.import_module("tourinv_tui.zeta.search")


def perform(task: Task, control: Control | None = None) -> Answer:
    try:
        return _perform(task, control)
    except TourinvError as error:
        return Failure(str(error))
    except Exception as error:  # noqa: BLE001 - a bug or a lack of resources; the run records it
        traceback.print_exc()
        return Failure(f"{type(error).__name__}: {error}")


def _perform(task: Task, control: Control | None) -> Answer:
    from tourinv_tui.zeta.search import evaluate_chunk, likely_worst

    if task.version != __version__:
        raise TourinvError(
            f"A worker has tourinv {__version__} and the coordinator {task.version}. "
            "Install the same version everywhere."
        )
    check_catalogue(task.spec, task.fingerprint)
    if task.chunk is None:
        answer = likely_worst(task.spec, control)
    else:
        answer = evaluate_chunk(task.spec, task.chunk, task.threshold, control)
    check_catalogue(task.spec, task.fingerprint)  # It may have been replaced meanwhile.
    return answer


def check_catalogue(spec: Spec, fingerprint: str) -> None:
    """Refuse to mix chunks of one catalogue with chunks of another."""
    if _fingerprint(spec, _stamp(spec)) == fingerprint:
        return
    if spec.catalogue is not None:
        cause = f"The catalogue {spec.catalogue} has changed since the run began. Restore it"
    elif spec.q in PACKED_SIZES:
        cause = "This tourinv divides the catalogue differently. Use the version that began the run"
    else:
        cause = (
            f"The catalogue is not sharded as when the run began: {find_gentourng()} or tourinv "
            "is another version. Use the ones that began it"
        )
    raise InputError(f"{cause}, or start a new run.")


@functools.lru_cache(maxsize=8)
def _fingerprint(spec: Spec, _stamp: object) -> str:
    return catalogue_for(spec).fingerprint()


def _stamp(spec: Spec) -> object:
    """Cheap, and different whenever the fingerprint needs computing again."""
    source = spec.catalogue or (None if spec.q in PACKED_SIZES else find_gentourng())
    try:
        found = Path(source).stat() if source else None
    except OSError:
        return None
    return found and (source, found.st_ino, found.st_size, found.st_ctime_ns)
