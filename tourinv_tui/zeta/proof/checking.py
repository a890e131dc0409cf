"""From a certificate's file to a verdict: the plumbing around `verify` and `verify_full`."""

import json
import lzma
import sys
from pathlib import Path
from typing import Any, NamedTuple

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.proof.verify import Claim, verify

_XZ_MAGIC = b"\xfd7zXZ"


class Verdict(NamedTuple):
    claim: Claim
    worst: int
    """How many listed tournaments were shown to have the claimed value."""
    packings: int | None
    """How many packings proved that none is worse; None where that was not asked."""


def read_certificate(file: Path) -> Any:
    """Plain or compressed with xz; ``-`` is standard input."""
    try:
        data = sys.stdin.buffer.read() if file == Path("-") else file.read_bytes()
        text = lzma.decompress(data) if data.startswith(_XZ_MAGIC) else data
        return json.loads(text, parse_float=str)  # No floating point reaches the checker.
    except OSError as error:
        raise InputError(f"Cannot read {file}: {error.strerror}.") from error
    except (ValueError, RecursionError, lzma.LZMAError) as error:
        raise InputError(
            f"{file} is not JSON ({error}). `tourinv zeta export` writes a certificate."
        ) from error


def check_certificate(certificate: Any, *, full: bool, control: Control) -> Verdict:
    """Raises `Invalid` unless the certificate holds."""
    claim = verify(certificate)
    packings = None
    if full:
        from tourinv_tui.zeta.proof.proposals import SearchProposals
        from tourinv_tui.zeta.proof.verify_full import verify_full

        packings = verify_full(claim, SearchProposals(certificate), control)
    return Verdict(claim, len(certificate["worst"]), packings)
