"""How long a run will take, roughly, without starting it."""

from tourinv_tui.zeta.packed import KNOWN_COUNTS
from tourinv_tui.zeta.spec import Spec


def estimate_seconds(spec: Spec, workers: int) -> float:
    each = 2e-6 if spec.method == "product" else 1e-4
    return 3 + KNOWN_COUNTS[spec.q] * each / workers
