"""`tourinv zeta verify`."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.runs.verdict import not_checked, verdict_lines
from tourinv_tui.zeta.proof.checking import Verdict, check_certificate, read_certificate
from tourinv_tui.zeta.proof.record import RECORD
from tourinv_tui.zeta.proof.verify import Invalid
from tourinv_tui.zeta.spec import PRODUCT_CAVEAT


def verify(
    file: Annotated[
        Path | None,
        Parameter(
            allow_leading_hyphen=True,
            help="A certificate, plain or .xz; - for standard input. Default: the project's "
            "record, which is a claim until --full has recomputed it.",
        ),
    ] = None,
    /,
    *,
    full: Annotated[
        bool, Parameter(help="Prove the bound: that no other tournament is worse.")
    ] = False,
    json: JsonFlag = False,
) -> int:
    """Check a certificate in exact arithmetic. Only --full proves its bound."""
    certificate = read_certificate(file or RECORD)
    try:
        with progress_bar() as control:
            verdict = check_certificate(certificate, full=full, control=control)
    except Invalid as fault:
        if json:
            say_json({"valid": False, "full": full, "reason": str(fault)})
        else:
            say(f"Not valid. {fault}")
        return EXIT_FAILED
    if json:
        say_json(_facts(verdict))
    elif file is None:
        say(*verdict_lines(verdict, "the record that ships with tourinv"))
    else:
        say(*verdict_lines(verdict))
    return 0


def _facts(verdict: Verdict) -> dict[str, object]:
    claim, full = verdict.claim, verdict.packings is not None
    return {
        "valid": True,
        "full": full,
        "proves": "the bound" if full else "the worst tournaments' values",
        "not_checked": None if full else not_checked(claim),
        "q": claim.q,
        "zeta": str(claim.zeta),
        "exact": claim.exact,
        "rounded_down": claim.rounded_down,
        "constant": str(claim.constant) if full else None,
        "worst_checked": verdict.worst,
        "packings_checked": verdict.packings,
        "caveat": PRODUCT_CAVEAT if claim.positions else None,
    }
