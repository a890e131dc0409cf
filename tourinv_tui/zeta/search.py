"""The least ζ over a chunk of the catalogue.

A threshold is the ζ of some tournament of the catalogue. Whatever is proven to lie strictly above
it can be passed over; all else gets its exact value. So thresholds save work, but never change the
minimum over the catalogue or which tournaments attain it.
"""

import threading
from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import floor
from typing import cast

import numpy as np

from tourinv_tui.core.codes import Codes, bits_of, codes_of, matrices_of
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.chunks import catalogue_for
from tourinv_tui.zeta.families.method import FamilyMethod
from tourinv_tui.zeta.method import Method, Settled
from tourinv_tui.zeta.product.method import ProductMethod
from tourinv_tui.zeta.result import BINS_PER_UNIT, ChunkResult, Histogram
from tourinv_tui.zeta.spec import Spec

_this_thread = threading.local()


def method_for(spec: Spec) -> Method:
    """This thread's method, kept from chunk to chunk with the LPs that it has solved.

    Compiled code changes a method's memo without a lock, so threads must not share one.
    """
    if getattr(_this_thread, "spec", None) != spec:
        _this_thread.method = ProductMethod(spec) if spec.positions else FamilyMethod(spec)
        _this_thread.spec = spec
    return cast(Method, _this_thread.method)


def likely_worst(spec: Spec, control: Control | None = None) -> ChunkResult:
    """The result for a few tournaments of the catalogue, whose `lowest` is a first threshold.

    It is not a part of the whole: their own chunks cover them again.
    """
    if spec.catalogue is not None:
        return ChunkResult()
    method = method_for(spec)
    minimum = _Minimum(method, spec.q, None, control or Control())
    minimum.cover(method.likely_worst(_triangle_blowups(spec.q)))
    return minimum.result


def evaluate_chunk(
    spec: Spec, index: int, threshold: Fraction | None, control: Control | None = None
) -> ChunkResult:
    """The result for one chunk of the catalogue. It is safe on any thread."""
    catalogue = catalogue_for(spec)
    if not 0 <= index < catalogue.chunks:
        raise InputError(f"There is no chunk {index} among the {catalogue.chunks} of this run.")
    method, recent = method_for(spec), None
    minimum = _Minimum(method, spec.q, threshold, control or Control())
    for codes in catalogue.read(index):
        minimum.cover(codes)
        recent = int(codes[-1]) if codes.size else recent
    result, lowest = minimum.result, minimum.threshold
    if not isinstance(method, FamilyMethod) or recent is None or lowest is None:
        return result
    decisive = method.specimen(int(result.worst[0], 2), lowest) if result.worst else None
    return replace(result, recent=method.specimen(recent, lowest), decisive=decisive)


class _Minimum:
    """The least ζ of the tournaments covered so far, which is the threshold for the next."""

    def __init__(
        self, method: Method, q: int, threshold: Fraction | None, control: Control
    ) -> None:
        self._method, self._q, self._control = method, q, control
        self.threshold = threshold
        self.result = ChunkResult()

    def cover(self, codes: Codes) -> None:
        if self.threshold is None and codes.size:
            weakest = self._method.quick_bounds(codes, Fraction()).numerators.argmin()
            self._settle(int(codes[weakest]))
            codes = np.delete(codes, weakest)
        if self.threshold is None:
            return
        bounds = self._method.quick_bounds(codes, self.threshold)
        cleared = bounds.above(self.threshold)
        self._record_cleared(bounds.numerators[cleared] * BINS_PER_UNIT // bounds.denominator)
        # Weakest first, so that the threshold falls early.
        for code in codes[~cleared][np.argsort(bounds.numerators[~cleared])].tolist():
            self._settle(code)

    def _record_cleared(self, bins: Codes) -> None:
        counts = {place: count for place, count in enumerate(np.bincount(bins).tolist()) if count}
        part = ChunkResult(len(bins), len(bins), histogram=Histogram(at_least=counts))
        self.result = self.result.merge(part)

    def _settle(self, code: int) -> None:
        outcome = self._method.settle(code, self.threshold, Control(self._report))
        self.result = self.result.merge(self._result_of(code, outcome))
        if self.result.lowest is not None:
            self.threshold = self.result.lowest

    def _report(self, within_one: Progress) -> None:
        """A single tournament can take minutes, so the count alone would seem to stand still."""
        begun = f", {within_one.share:.0%} of the next" if within_one.share else ""
        self._control.checkpoint(f"{self.result.count:,} done{begun}")

    def _result_of(self, code: int, outcome: Settled) -> ChunkResult:
        counts = {floor(outcome.zeta * BINS_PER_UNIT): 1}
        if outcome.cleared:
            return ChunkResult(1, 1, outcome.lps, histogram=Histogram(at_least=counts))
        histogram = Histogram(exact=counts)
        if self.threshold is not None and outcome.zeta > self.threshold:
            return ChunkResult(1, 0, outcome.lps, histogram=histogram)
        worst = (bits_of(code, self._q),)
        return ChunkResult(1, 0, outcome.lps, outcome.zeta, worst, histogram, outcome.rounded_down)


def _triangle_blowups(q: int) -> Codes:
    """A directed triangle with near-equal parts for its vertices, and any tournaments in those."""
    part = np.arange(q) % 3
    outer = (part - part[:, None]) % 3 == 1
    choices = []
    for size in np.bincount(part).tolist():
        labelled = np.arange(2 ** (size * (size - 1) // 2))
        choices.append(matrices_of(np.unique(canonical_codes(labelled, size)), size))
    blowups = []
    for inner in product(*choices):
        blowups.append(outer.copy())
        for index, matrix in enumerate(inner):
            blowups[-1][index::3, index::3] = matrix
    return np.unique(canonical_codes(codes_of(np.array(blowups)), q))
