"""`tourinv zeta verify`."""

import json as json_format
import lzma
import sys
from pathlib import Path
from typing import Annotated, Any

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.text import counted
from tourinv_tui.runs.wording import with_decimal
from tourinv_tui.zeta import verify as checker
from tourinv_tui.zeta.spec import PRODUCT_CAVEAT

_XZ_MAGIC = b"\xfd7zXZ"


def verify(
    file: Annotated[
        Path,
        Parameter(
            allow_leading_hyphen=True, help="A certificate, plain or .xz; - for standard input."
        ),
    ],
    /,
    *,
    full: Annotated[
        bool, Parameter(help="Prove the bound: that no other tournament is worse.")
    ] = False,
    json: JsonFlag = False,
) -> int:
    """Check a certificate in exact arithmetic. Without --full, only its worst tournaments."""
    certificate = _read(file)
    try:
        claim = checker.verify(certificate)
        packings = _prove_bound(certificate, claim) if full else None
    except checker.Invalid as fault:
        if json:
            say_json({"valid": False, "full": full, "reason": str(fault)})
        else:
            say(f"Not valid. {fault}")
        return 1
    if json:
        say_json(_facts(claim, len(certificate["worst"]), packings))
    else:
        say(*_description(claim, len(certificate["worst"]), packings))
    return 0


def _read(file: Path) -> Any:
    try:
        data = sys.stdin.buffer.read() if file == Path("-") else file.read_bytes()
        return json_format.loads(lzma.decompress(data) if data.startswith(_XZ_MAGIC) else data)
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from error
    except (ValueError, RecursionError, lzma.LZMAError) as error:
        raise InputError(
            f"{file} is not JSON ({error}). `tourinv zeta export` writes a certificate."
        ) from error


def _prove_bound(certificate: dict[str, Any], claim: checker.Claim) -> int:
    from tourinv_tui.zeta.proposals import SearchProposals
    from tourinv_tui.zeta.verify_full import verify_full

    with progress_bar() as control:
        return verify_full(claim, SearchProposals(certificate), control)


def _facts(claim: checker.Claim, worst: int, packings: int | None) -> dict[str, object]:
    return {
        "valid": True,
        "full": packings is not None,
        "proves": "the worst tournaments' values" if packings is None else "the bound",
        "q": claim.q,
        "zeta": str(claim.zeta),
        "rounded_down": claim.rounded_down,
        "constant": None if packings is None else str(claim.constant),
        "worst_checked": worst,
        "packings_checked": packings,
        "caveat": PRODUCT_CAVEAT if claim.positions else None,
    }


def _description(claim: checker.Claim, worst: int, packings: int | None) -> list[str]:
    value = f"ζ {'≥' if claim.rounded_down else '='} {with_decimal(claim.zeta)}"
    setting = f"{claim.positions} positions" if claim.positions else "an orthogonal family"
    listed = counted(worst, "listed tournament")
    lines = [f"Valid. {value} for the {listed} on {claim.q} vertices, with {setting}."]
    if claim.constant is None:
        lines.append("The catalogue was not shown to be complete, so there is no bound.")
    elif packings is None:
        lines.append("That is all this check proves. --full proves the bound: that none is worse.")
    else:
        lines += [
            f"No tournament on {claim.q} vertices is worse: "
            f"{counted(packings, 'packing')} checked in integers.",
            f"So inv_3(n) ≤ (c + o(1))·n² with c = {with_decimal(claim.constant)}.",
        ]
    return lines + [PRODUCT_CAVEAT] * (claim.positions is not None)
