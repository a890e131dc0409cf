"""Runs that sweep a collection: they compute columns for each of its graphs."""

import json
import sqlite3
from typing import Any

from tourinv_tui.runs.kind import Kind
from tourinv_tui.runs.kinds.sweep.preparation import check_resumable, first_record, likely_seconds
from tourinv_tui.runs.kinds.sweep.snapshot import SweepSnapshot
from tourinv_tui.runs.kinds.sweep.starter import STARTER
from tourinv_tui.runs.kinds.sweep.work import SweepWork
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import SweepSpec
from tourinv_tui.sweep.totals import SweepTotals

__all__ = ["KIND", "SweepSnapshot"]


def _read(row: sqlite3.Row, common: dict[str, Any]) -> SweepSnapshot:
    result = json.loads(row["result"])
    return SweepSnapshot(
        **common,
        spec=SweepSpec.from_json(json.loads(row["spec"])),
        contents=Contents.from_json(result["contents"]),
        totals=SweepTotals.from_json(result["totals"]),
        chunk_size=int(result["chunk_size"]),
        disk_warning=str(result["disk_warning"]),
        fingerprint=row["fingerprint"],
    )


KIND = Kind(
    name="sweep",
    accepts=lambda spec: isinstance(spec, SweepSpec),
    first_record=first_record,
    read=_read,
    check_resumable=check_resumable,
    work=SweepWork,
    worker_module="tourinv_tui.sweep.evaluate",
    seconds=likely_seconds,
    leads_with_table=True,
    starters=(STARTER,),
)
