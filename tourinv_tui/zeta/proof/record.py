"""The project's record, which ships in the package: a claim that `verify --full` recomputes."""

import json
from fractions import Fraction
from functools import cache
from pathlib import Path

from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.zeta.proof.verify import Claim, read_claim

RECORD = Path(__file__).with_name("record.json")


@cache
def record() -> Claim:
    """What that certificate claims. It rests on the product bound, which is not peer-reviewed."""
    return read_claim(json.loads(RECORD.read_bytes()))


def record_constant() -> Fraction:
    """The c of inv_3(n) ≤ (c + o(1))·n² that the certificate gives."""
    return constant_from_zeta(record().zeta, record().q)
