"""ζ runs that visit a whole catalogue of tournaments: `paper`, `families` and `product`."""

import json
import sqlite3
from fractions import Fraction
from pathlib import Path
from typing import Any

from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs.kind import Kind
from tourinv_tui.runs.kinds.catalogue.snapshot import CatalogueSnapshot
from tourinv_tui.runs.kinds.catalogue.work import CatalogueWork, check_catalogue
from tourinv_tui.runs.kinds.zeta_starters import starter_for
from tourinv_tui.runs.snapshot import checked_tournaments
from tourinv_tui.runs.work import Record
from tourinv_tui.zeta.catalogue.extent import Extent, extent_of
from tourinv_tui.zeta.estimate import compiling_seconds, estimate_seconds
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec


def _first_record(spec: Spec, _folder: Path, _control: Control) -> Record:
    return vars(extent_of(spec)) | {"result": json.dumps(ChunkResult().to_json())}


def _read(row: sqlite3.Row, common: dict[str, Any]) -> CatalogueSnapshot:
    spec = Spec.from_json(json.loads(row["spec"]))
    result = ChunkResult.from_json(json.loads(row["result"]))
    if row["total"] < 1 or min(result.count, result.cleared, result.lps) < 0:
        raise ValueError("its counts are impossible")
    checked_tournaments(result.worst, spec.q)
    return CatalogueSnapshot(
        **common,
        spec=spec,
        extent=Extent(row["total"], row["chunks"], row["fingerprint"], bool(row["complete"])),
        threshold=None if row["threshold"] is None else Fraction(row["threshold"]),
        candidates=checked_tournaments(json.loads(row["candidates"]), spec.q),
        result=result,
    )


KIND = Kind(
    name="catalogue",
    accepts=lambda spec: type(spec) is Spec and not spec.grows,
    first_record=_first_record,
    read=_read,
    check_resumable=lambda run: check_catalogue(run.spec, run.extent.fingerprint),
    work=CatalogueWork,
    worker_module="tourinv_tui.zeta.search",
    seconds=lambda spec, cores: None if spec.catalogue else estimate_seconds(spec, cores),
    compiling=compiling_seconds,
    starters=tuple(map(starter_for, ("paper", "families", "product"))),
)
