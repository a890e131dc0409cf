"""What a run has to cover, found before it starts."""

from dataclasses import dataclass

import numpy as np

from tourinv_tui.core.codes import KNOWN_COUNTS
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.chunks import Catalogue, catalogue_for
from tourinv_tui.zeta.spec import Spec

# Beyond this, one number for each tournament no longer fits a worker's memory.
_MOST_COMPARED = KNOWN_COUNTS[10]


@dataclass(frozen=True)
class Extent:
    """The size and identity of a run's catalogue."""

    total: int
    """Tournaments. The counts of all chunks must add up to this."""
    chunks: int
    fingerprint: str
    """Chunks evaluated under different fingerprints must not be merged."""
    complete: bool
    """Whether these are proven to be all tournaments on q vertices. If not, there is no bound."""


def extent_of(spec: Spec) -> Extent:
    """The extent of the catalogue. A user's file is read and checked to its end."""
    catalogue = catalogue_for(spec)
    known = KNOWN_COUNTS[spec.q]
    if spec.catalogue is None:
        return Extent(known, catalogue.chunks, catalogue.fingerprint(), complete=True)
    total = sum(len(codes) for index in range(catalogue.chunks) for codes in catalogue.read(index))
    if total == 0:
        raise InputError(f"The catalogue {spec.catalogue} holds no tournament.")
    complete = total == known <= _MOST_COMPARED and _all_different(catalogue, spec.q)
    return Extent(total, catalogue.chunks, catalogue.fingerprint(), complete)


def _all_different(catalogue: Catalogue, q: int) -> bool:
    from tourinv_tui.core.isomorphism import canonical_codes

    blocks = (codes for index in range(catalogue.chunks) for codes in catalogue.read(index))
    forms = np.concatenate([canonical_codes(codes, q) for codes in blocks])
    forms.sort()
    return bool((forms[1:] != forms[:-1]).all())
