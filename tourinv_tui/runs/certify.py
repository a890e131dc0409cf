"""A finished run's certificate."""

import json
from collections.abc import Iterator

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.runs.kinds.catalogue import CatalogueSnapshot, check_catalogue
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Snapshot


def certificate_text(run: Snapshot, control: Control) -> str:
    """The certificate as JSON text. It is built in a process that `control` can end."""
    if not isinstance(run, ZetaSnapshot):
        raise InputError(f"Run {run.id} is not a ζ run, and only those have certificates.")
    if run.zeta is None:
        raise InputError(
            f"Run {run.id} has covered {run.coverage} ({run.state}). "
            "Only a run that is done has a certificate."
        )
    for text in stream(_build, run, control=control):
        return text
    raise Cancelled("Cancelled.")


def _build(run: ZetaSnapshot, control: Control) -> Iterator[str]:
    from tourinv_tui.zeta.proof.certificate import build_certificate

    if isinstance(run, CatalogueSnapshot) and run.spec.catalogue is not None:
        check_catalogue(run.spec, run.extent.fingerprint)
    yield json.dumps(build_certificate(run.spec, run.result, control)) + "\n"
