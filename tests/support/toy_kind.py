"""A kind of run from outside the package: which tournaments on four vertices have a source?"""

import json
from dataclasses import asdict, dataclass
from functools import partial

import numpy as np

from tourinv_tui.core.codes import matrices_of
from tourinv_tui.runs.kind import Kind, RunParameter, Starter
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.runs.table import RunTable
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.views import Display, RunView
from tourinv_tui.runs.work import Chunk, Work
from tourinv_tui.sweep.describe import block_of_codes

_CHUNKS, _EACH = 4, 16


@dataclass(frozen=True)
class ToySpec:
    wins: int
    caveat = None

    def describe(self):
        return f"toy · {self.wins} wins"

    def to_json(self):
        return asdict(self)


@dataclass(frozen=True)
class ToySnapshot(Snapshot):
    NOUN = "toy"
    found: int

    total = _CHUNKS * _EACH
    done = property(lambda run: run.chunks_done * _EACH)
    proven = property(lambda run: run.done == run.total)
    figure = property(lambda run: f"{run.found} found")
    headline = property(lambda run: f"{run.found} have a vertex with {run.spec.wins} wins")
    consequence = "Labellings count."
    table = property(lambda run: RunTable("Those with such a vertex", run.found))
    views = (RunView("Share", lambda run, _: Display(lines=[f"{run.found / run.total:.0%} do"])),)


def _search(wins, chunk):
    codes = np.arange(chunk * _EACH, (chunk + 1) * _EACH)
    return codes[(matrices_of(codes, 4).sum(axis=2) == wins).any(axis=1)]


class ToyWork(Work):
    def __init__(self, run, _folder, recorded):
        super().__init__()
        self._wins, self._found, self._done = run.spec.wins, run.found, len(recorded)
        self._waiting = [chunk for chunk in range(_CHUNKS) if chunk not in recorded]

    def next_task(self):
        if not self._waiting:
            return None
        chunk = self._waiting.pop()
        return Task.brief(f"part {chunk}", partial(_search, self._wins, chunk), chunk)

    def take(self, task, codes):
        self._found, self._done = self._found + len(codes), self._done + 1
        block = block_of_codes(codes, 4, task.chunk * _EACH, {"wins": self._wins})
        return Chunk(task.chunk, _EACH, rows=block.packed())

    def is_finished(self):
        return self._done == _CHUNKS

    def record(self):
        return {"result": self._found}

    processed = property(lambda work: work._done * _EACH)


KIND = Kind(
    name="toy",
    accepts=lambda spec: isinstance(spec, ToySpec),
    first_record=lambda *_: {
        "total": _CHUNKS * _EACH,
        "chunks": _CHUNKS,
        "fingerprint": "",
        "complete": True,
        "result": 0,
    },
    read=lambda row, common: ToySnapshot(
        **common, spec=ToySpec(**json.loads(row["spec"])), found=int(row["result"])
    ),
    work=ToyWork,
    worker_module=__name__,
    starters=(
        Starter(
            "toy",
            "which have a vertex with so many wins",
            (RunParameter("wins", "Wins", "3"),),
            lambda typed: ToySpec(int(typed["wins"])),
        ),
    ),
)
