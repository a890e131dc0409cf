"""A finished ζ run's certificate, and the checker's verdict on it.

Both are made in a process that their `Control` can end.
"""

import json
from collections.abc import Callable, Iterator
from typing import TypeVar

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError
from tourinv_tui.plumbing.isolated import stream
from tourinv_tui.runs.kinds.catalogue.snapshot import CatalogueSnapshot
from tourinv_tui.runs.kinds.catalogue.work import check_catalogue
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES

Made = TypeVar("Made")


def certificate_text(run: Snapshot, control: Control) -> str:
    """The certificate as JSON text."""
    return _isolated(_build, run, control)


def verdict_on(run: Snapshot, control: Control) -> list[str]:
    """What the checker says of the certificate, having proved its bound if it can."""
    return _isolated(_check, run, control)


def _isolated(
    make: Callable[[ZetaSnapshot, Control], Iterator[Made]], run: Snapshot, control: Control
) -> Made:
    if not isinstance(run, ZetaSnapshot):
        raise InputError(f"Run {run.id} is not a ζ run, and only those have certificates.")
    if run.zeta is None:
        raise InputError(
            f"Run {run.id} has covered {run.coverage} ({run.state}). "
            "Only a run that is done has a certificate."
        )
    for made in stream(make, run, control=control):
        return made
    raise Cancelled("Cancelled.")


def _build(run: ZetaSnapshot, control: Control) -> Iterator[str]:
    from tourinv_tui.zeta.proof.certificate import build_certificate

    if isinstance(run, CatalogueSnapshot) and run.spec.catalogue is not None:
        check_catalogue(run.spec, run.extent.fingerprint)
    yield json.dumps(build_certificate(run.spec, run.result, control)) + "\n"


def _check(run: ZetaSnapshot, control: Control) -> Iterator[list[str]]:
    from tourinv_tui.runs.verdict import verdict_lines
    from tourinv_tui.zeta.proof.checking import check_certificate
    from tourinv_tui.zeta.proof.verify import Invalid

    certificate = json.loads(next(_build(run, control)), parse_float=str)
    full = run.proven and (bool(run.spec.positions) or run.spec.q in PACKED_SIZES)
    try:
        yield verdict_lines(check_certificate(certificate, full=full, control=control))
    except Invalid as fault:
        yield [f"Not valid. {fault}"]
