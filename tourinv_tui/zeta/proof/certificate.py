"""Writing a finished run's certificate. docs/zeta.md describes the format."""

from importlib import metadata
from typing import Any

from tourinv_tui._version import __version__
from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.proof.verify import number_of_tournaments
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.search import method_for
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.witness import ZetaWitness

FORMAT = "tourinv ζ certificate"
VERSION = 2
"""It adds the method `grow`. Other methods still write version 1, which older releases read."""

_LIBRARIES = ("cvxpy", "highspy", "numba", "numpy", "scipy")


def build_certificate(
    spec: Spec, result: ChunkResult, control: Control | None = None
) -> dict[str, Any]:
    """The certificate for the `result` of a whole run. Its worst tournaments are solved again."""
    control = control or Control()
    total, complete = _coverage(spec)
    if result.lowest is None or (result.count != total and not spec.grows):
        raise InputError(
            f"Only a finished run has a certificate; this one covers {result.count:,} of "
            f"{total:,} tournaments."
        )
    witnesses = [] if spec.grows else _witnesses(spec, result, control)
    # Rounded again, a value may come out a hair lower; the run has proved that bound as well.
    zeta = min([result.lowest, *(witness.zeta for witness in witnesses)])
    worst = [witness.to_json() for witness in witnesses] or [{"bits": b} for b in result.worst]
    return {
        "format": FORMAT,
        "version": VERSION if spec.grows else 1,
        "zeta": str(zeta),
        "rounded_down": result.rounded_down,
        "constant": str(constant_from_zeta(zeta, spec.q)) if complete else None,
        "caveat": spec.caveat,
        "parameters": spec.to_json() | {"catalogue": None},  # No path of its maker.
        "versions": {"tourinv": __version__}
        | {name: metadata.version(name) for name in _LIBRARIES},
        "coverage": {"tournaments": total, "complete": complete},
        "worst": worst,
    }


def _coverage(spec: Spec) -> tuple[int, bool]:
    if spec.catalogue is None:
        return int(number_of_tournaments(spec.q)), True  # gentourng may have run elsewhere.
    found = extent_of(spec)
    return found.total, found.complete


def _witnesses(spec: Spec, result: ChunkResult, control: Control) -> list[ZetaWitness]:
    witnesses = []
    for place, bits in enumerate(result.worst):
        control.checkpoint("Proving the worst tournaments' values", place / len(result.worst))
        witness = method_for(spec).witness(int(bits, 2), Control())
        if not (result.rounded_down or witness.zeta == witness.upper == result.lowest):
            raise TourinvError(
                f"The run found {result.lowest} for {bits}, but solving it again gives "
                f"{witness.zeta}. Start the run again with this version."
            )
        witnesses.append(witness)
    return witnesses
