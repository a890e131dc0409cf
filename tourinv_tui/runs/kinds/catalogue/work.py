"""A ζ run over a catalogue, as tasks."""

import functools
import json
from collections import deque
from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.runs.database import FILE_NAME, damaged
from tourinv_tui.runs.kinds.catalogue.snapshot import CatalogueSnapshot
from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk, Record, Work
from tourinv_tui.zeta.catalogue.chunks import catalogue_for
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec


class CatalogueWork(Work):
    """First the likely worst tournaments, for a threshold; then the chunks, in any order."""

    def __init__(self, run: CatalogueSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        if sum(recorded.values()) != run.done:
            raise damaged(folder / FILE_NAME, "its chunks do not add up to its count")
        self._run, self._result = run, run.result
        self._threshold, self._candidates = run.lowest_so_far, run.candidates
        self._waiting = deque(i for i in range(run.extent.chunks) if i not in recorded)
        self._left = len(self._waiting)
        self._needs_threshold = self._threshold is None
        self._seeks_threshold = False

    def next_task(self) -> Task | None:
        if self._needs_threshold and not self._seeks_threshold:
            self._seeks_threshold = True
            return self._task("first threshold", None)
        if self._needs_threshold or not self._waiting:
            return None
        chunk = self._waiting.popleft()
        return self._task(f"chunk {chunk}", chunk)

    def _task(self, title: str, chunk: int | None) -> Task:
        spec, fingerprint = self._run.spec, self._run.extent.fingerprint
        call = functools.partial(evaluate, spec, fingerprint, chunk, self._threshold)
        return Task(title, call, chunk)

    def take(self, task: Task, answer: ChunkResult) -> Chunk | None:
        lowest = answer.lowest
        if lowest is not None and (self._threshold is None or lowest < self._threshold):
            self._threshold = lowest
            self.log.append(f"Lowest so far: {lowest}.")
        if task.chunk is None:
            self._needs_threshold, self._candidates = False, answer.worst
            return None
        self._result = self._result.merge(answer)
        self._left -= 1
        return Chunk(task.chunk, answer.count)

    def is_finished(self) -> bool:
        if self._left:
            return False
        if self._result.count != self._run.total:
            raise TourinvError(
                f"The chunks held {self._result.count:,} tournaments and the catalogue has "
                f"{self._run.total:,}, so the run proves nothing. Check the catalogue or "
                "gentourng, and start a new run."
            )
        if self._result.lowest is None:
            raise TourinvError("No tournament attained the first threshold: there is no minimum.")
        return True

    def record(self) -> Record:
        return {
            "threshold": None if self._threshold is None else str(self._threshold),
            "candidates": json.dumps(self._candidates),
            "result": json.dumps(self._result.to_json()),
        }

    @property
    def processed(self) -> int:
        return self._result.count

    @property
    def chunks_left(self) -> int:
        return self._left

    def delay(self, activities: Sequence[Activity]) -> str:
        if not self._needs_threshold:
            return ""
        for activity in activities:
            if activity.headway:
                return f"Trying the likely worst tournaments: {activity.headway}."
        return "Compiling, if this is a first run, and trying the likely worst tournaments."


def evaluate(
    spec: Spec, fingerprint: str, chunk: int | None, threshold: Fraction | None, control: Control
) -> ChunkResult:
    """The result for a chunk or, without one, for the likely worst tournaments."""
    from tourinv_tui.zeta.search import evaluate_chunk, likely_worst

    check_catalogue(spec, fingerprint)
    if chunk is None:
        answer = likely_worst(spec, control)
    else:
        answer = evaluate_chunk(spec, chunk, threshold, control)
    check_catalogue(spec, fingerprint)  # It may have been replaced meanwhile.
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
    """A cheap value that changes whenever the fingerprint must be computed again."""
    source = spec.catalogue or (None if spec.q in PACKED_SIZES else find_gentourng())
    try:
        found = Path(source).stat() if source else None
    except OSError:
        return None
    return found and (source, found.st_ino, found.st_size, found.st_ctime_ns)
