"""From a certificate's file to a verdict: the plumbing around `verify` and `verify_full`."""

import json
import lzma
import sys
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.proof.colours import colours
from tourinv_tui.zeta.proof.verify import Claim, arcs_of, verify

_XZ_MAGIC = b"\xfd7zXZ"


class Verdict(NamedTuple):
    """What a valid certificate was shown to prove."""

    claim: Claim
    worst: int
    """How many listed tournaments were shown to reach the claim, up to isomorphism."""
    packings: int | None
    """How many packings proved that none is worse; None where that was not asked."""


def read_certificate(file: Path) -> Any:
    """The JSON of a file, plain or compressed with xz; ``-`` is standard input."""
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
    """What the certificate was shown to prove. Raises `Invalid` if it does not hold."""
    claim = verify(certificate)
    listed = np.zeros((len(certificate["worst"]), claim.q, claim.q), bool)
    for beats, entry in zip(listed, certificate["worst"], strict=True):
        beats[tuple(zip(*arcs_of(entry["bits"], claim.q), strict=True))] = True
    packings = None
    if full or claim.grown:
        from tourinv_tui.zeta.proof.proposals import SearchProposals
        from tourinv_tui.zeta.proof.verify_full import verify_full
        from tourinv_tui.zeta.proof.verify_product import proven_ratio

        proposals = SearchProposals(certificate, claim)
        for beats in listed if claim.grown else ():
            control.checkpoint("Packing the listed tournaments")
            proven_ratio(claim, proposals, claim.ratio, beats)
        packings = verify_full(claim, proposals, control) if full else None
    return Verdict(claim, len(np.unique(np.sort(colours(listed)), axis=0)), packings)
