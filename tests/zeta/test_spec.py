import json
import subprocess
import sys
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.estimate import estimate_seconds
from tourinv_tui.zeta.result import ChunkResult, Histogram
from tourinv_tui.zeta.spec import Spec, parse_trials


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"q": 6}, "No orthogonal family exists for q = 6.*product works"),
        ({"q": 10, "method": "families"}, "projective plane of order 10"),
        ({"q": 3}, "product works for every q from 3"),
        ({"q": 12, "method": "product"}, "from 3 to 11, not 12"),
        ({"q": 5.0}, "whole number"),
        ({"q": 5, "method": "best"}, "paper, families, product"),
        ({"q": 5, "trials": 0}, "trials must be"),
        ({"q": 5, "seed": -1}, "seed must be"),
        ({"q": 5, "seed": 2**63}, "seed must be"),
        ({"q": 5, "positions": 5}, "product and grow do"),
        ({"q": 5, "method": "product", "trials": 5}, "makes no trials"),
        ({"q": 5, "method": "product", "positions": 2}, "from 3 to 20"),
        ({"q": 5, "method": "product", "positions": 0}, "from 3 to 20"),
        ({"q": 11, "method": "families", "trials": "all"}, "too many families"),
    ],
)
def test_bad_parameters_are_explained(arguments, message):
    with pytest.raises(InputError, match=message):
        Spec(**arguments)


def test_defaults_are_filled_in_and_survive_json(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert Spec(9) == Spec(9, "paper", 1000)
    assert Spec(6, "product").positions == 6
    spec = Spec(7, "families", "all", seed=3, catalogue="mine.txt")
    assert spec.catalogue == str(tmp_path / "mine.txt")
    assert Spec.from_json(json.loads(json.dumps(spec.to_json()))) == spec
    assert spec.describe() == "q = 7 · families · all trials · mine.txt"


def test_trials_are_read_as_typed():
    assert [parse_trials(text) for text in ("1,000", " ALL ", "7")] == [1000, "all", 7]
    with pytest.raises(InputError, match="whole number or 'all'"):
        parse_trials("many")


def test_estimates_grow_with_the_work_and_shrink_with_workers():
    specs = [Spec(q, "product") for q in (7, 9, 10, 11)] + [Spec(11)]
    seconds = [estimate_seconds(spec, 2) for spec in specs]
    assert seconds == sorted(set(seconds))
    assert estimate_seconds(Spec(11), 8) < estimate_seconds(Spec(11), 2) / 3
    assert estimate_seconds(Spec(9, screens=False), 2) > 100 * estimate_seconds(Spec(9), 2)


counts = st.dictionaries(st.integers(0, 3), st.integers(1, 9))
results = st.just(ChunkResult(3, 3)) | st.builds(
    ChunkResult,
    st.integers(0, 9),
    st.integers(0, 9),
    st.integers(0, 9),
    st.sampled_from([Fraction(0), Fraction(1, 3), Fraction(2)]),
    st.sampled_from([("000",), ("101",), ("000", "111")]),
    st.builds(Histogram, counts, counts),
    st.booleans(),
)


@given(results, results, results)
def test_results_merge_in_any_order_and_survive_json(a, b, c):
    whole = a.merge(b).merge(c)
    assert whole == c.merge(b.merge(a)).merge(ChunkResult())
    assert whole.count == a.count + b.count + c.count
    assert set(whole.worst) == {w for r in (a, b, c) if r.lowest == whole.lowest for w in r.worst}
    assert ChunkResult.from_json(json.loads(json.dumps(whole.to_json()))) == whole


def test_what_the_app_imports_loads_no_solver():
    light = "spec catalogue.extent estimate result witness families.orthogonal value proof.verify"
    imports = ", ".join(f"tourinv_tui.zeta.{name}" for name in light.split())
    script = f"import sys, {imports}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"numba", "cvxpy", "scipy", "networkx"} & set(loaded)
