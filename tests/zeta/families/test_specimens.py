"""The examples that a run keeps for the dashboard show what it really computed."""

import json
from collections import Counter
from functools import reduce
from itertools import combinations

import pytest

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.search import evaluate_chunk
from tourinv_tui.zeta.spec import Spec


@pytest.mark.parametrize("spec", [Spec(5, screens=False), Spec(5, "families"), Spec(7)])
def test_the_means_and_the_example_packings(spec):
    parts = [evaluate_chunk(spec, index, None) for index in range(extent_of(spec).chunks)]
    assert all(part.recent.mean >= part.lowest for part in parts)
    whole = reduce(ChunkResult.merge, parts)
    stored = ChunkResult.from_json(json.loads(json.dumps(whole.to_json())))
    assert (stored.decisive, stored.recent) == (whole.decisive, whole.recent)
    assert (stored.decisive.mean, stored.decisive.bits in whole.worst) == (whole.lowest, True)
    for bits, orders, values, example in stored.decisive, stored.recent:
        assert example.value == values[orders.index(example.order)] > 0
        loads = Counter()
        for corners, weight in example.triangles:
            loads.update(dict.fromkeys(combinations(corners, 2), weight))
        beats, place = Tournament.from_bits(bits).matrix, example.order.index
        assert all(beats[u, v] and place(u) < place(v) and w <= 1 for (u, v), w in loads.items())
