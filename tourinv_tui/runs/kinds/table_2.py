"""The run that reproduces the paper's Table 2: its last row's run, after a task for each other."""

import json
import sqlite3
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial, reduce
from pathlib import Path
from typing import Any

from tourinv_tui.core.paper import TABLE_2_ZETA, constant_from_zeta
from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs.kind import Starter
from tourinv_tui.runs.kinds import catalogue
from tourinv_tui.runs.kinds.catalogue.snapshot import CatalogueSnapshot
from tourinv_tui.runs.kinds.catalogue.work import CatalogueWork
from tourinv_tui.runs.kinds.zeta import MISPRINT, UNREACHED_Q
from tourinv_tui.runs.kinds.zeta_starters import extent_in_words
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.views import Display, Room, RunView, columns_of
from tourinv_tui.runs.work import Chunk, Record
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec, TrialCount

*_EARLIER_ROWS, _LAST_ROW = TABLE_2_ZETA


@dataclass(frozen=True)
class Table2Spec(Spec):
    """The paper's method with every family tried, for each q of its table."""

    q: int = _LAST_ROW
    trials: TrialCount | None = "all"

    def describe(self) -> str:
        return "Table 2 · paper · all trials"


@dataclass(frozen=True)
class Table2Snapshot(CatalogueSnapshot):
    """A reproduction of the paper's Table 2 at one moment."""

    earlier_rows: Mapping[int, Fraction]
    """The ζ of each smaller q that is finished."""

    @property
    def rows(self) -> dict[int, Fraction | None]:
        return {q: self.earlier_rows.get(q) for q in _EARLIER_ROWS} | {_LAST_ROW: self.zeta}

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        table: list[tuple[str, ...]] = [("q", "The paper's ζ", "Ours", "c", "")]
        for q, ours in self.rows.items():
            theirs = TABLE_2_ZETA[q]
            if ours is None:
                table.append((str(q), str(theirs), "…", "", ""))
                continue
            verdict = "equal" if ours == theirs else "lower" if ours < theirs else "higher"
            table.append(
                (str(q), str(theirs), str(ours), str(constant_from_zeta(ours, q)), verdict)
            )
        return table

    @property
    def warnings(self) -> tuple[str, ...]:
        ours = self.rows[UNREACHED_Q]
        is_short = ours is not None and ours < TABLE_2_ZETA[UNREACHED_Q]
        return (
            *[f"The row q = {UNREACHED_Q} is below the paper's. {MISPRINT}"] * is_short,
            *super().warnings,
        )

    @property
    def views(self) -> tuple[RunView, ...]:
        return _TABLE, *super().views

    def to_json(self) -> dict[str, Any]:
        rows = [
            {"q": q, "zeta": ours and str(ours), "table_2_zeta": str(TABLE_2_ZETA[q])}
            for q, ours in self.rows.items()
        ]
        return super().to_json() | {"rows": rows}


def _table(run: Table2Snapshot, _room: Room) -> Display:
    caption = f"The least ζ(Q) on q vertices, and its c. The other views are about q = {_LAST_ROW}."
    return Display(lines=[caption, *columns_of(run.breakdown)])


_TABLE = RunView("Table 2", _table)


class Table2Work(CatalogueWork):
    """The tasks for Table 2: one for each smaller q, and the chunks of the last row."""

    def __init__(self, run: Table2Snapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__(run, folder, recorded)
        self._rows = dict(run.earlier_rows)
        self._rows_waiting = [q for q in _EARLIER_ROWS if q not in self._rows]

    def next_task(self) -> Task | None:
        if not self._rows_waiting:
            return super().next_task()
        q = self._rows_waiting.pop(0)
        return Task(f"the row q = {q}", partial(_row, q))

    def take(self, task: Task, answer: ChunkResult | tuple[int, Fraction]) -> Chunk | None:
        if isinstance(answer, ChunkResult):
            return super().take(task, answer)
        q, self._rows[q] = answer
        self.log.append(f"q = {q}: ζ = {self._rows[q]}.")
        return None

    def is_finished(self) -> bool:
        return super().is_finished() and len(self._rows) == len(_EARLIER_ROWS)

    def record(self) -> Record:
        rows = {q: str(zeta) for q, zeta in self._rows.items()}
        return {**super().record(), "result": json.dumps(self._result.to_json() | {"rows": rows})}

    @property
    def chunks_left(self) -> int:
        return super().chunks_left + len(self._rows_waiting)


def _row(q: int, control: Control) -> tuple[int, Fraction | None]:
    from tourinv_tui.zeta.search import evaluate_chunk, likely_worst

    spec = Spec(q, trials="all")
    threshold = likely_worst(spec, control).lowest
    parts = (evaluate_chunk(spec, i, threshold, control) for i in range(extent_of(spec).chunks))
    return q, reduce(ChunkResult.merge, parts).lowest


def _read(row: sqlite3.Row, common: dict[str, Any]) -> Table2Snapshot:
    rows = json.loads(row["result"]).get("rows", {})
    fields: dict[str, Any] = vars(catalogue.KIND.read(row, common)) | {"spec": Table2Spec()}
    return Table2Snapshot(**fields, earlier_rows={int(q): Fraction(rows[q]) for q in rows})


_STARTER = Starter(
    "Table 2",
    "reproduce the paper: every row of its table, with every family tried",
    (),
    lambda _: Table2Spec(),
    extent_in_words,
)
KIND = replace(
    catalogue.KIND,
    name="table 2",
    accepts=lambda spec: isinstance(spec, Table2Spec),
    read=_read,
    work=Table2Work,
    starters=(_STARTER,),
)
