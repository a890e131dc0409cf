"""A finished run's certificate."""

import json
from collections.abc import Iterator

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.runs.tasks import check_catalogue


def certificate_text(run: Snapshot, control: Control) -> str:
    """Solves the worst tournaments' LPs again, in a process that `control` can end."""
    if run.zeta is None:
        raise InputError(
            f"Run {run.id} has covered {run.done:,} of {run.total:,} tournaments ({run.state}). "
            "Only a run that is done has a certificate."
        )
    for text in stream(_build, run, control=control):
        return text
    raise Cancelled("Cancelled.")


def _build(run: Snapshot, control: Control) -> Iterator[str]:
    from tourinv_tui.zeta.proof.certificate import build_certificate

    if run.spec.catalogue is not None:
        check_catalogue(run.spec, run.survey.fingerprint)
    yield json.dumps(build_certificate(run.spec, run.result, control)) + "\n"
