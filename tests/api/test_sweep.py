import signal

import pytest

from tests.support.processes import needs_ctrl_c
from tourinv_tui import api
from tourinv_tui.runs.kinds.sweep.work import SweepWork


def test_a_programs_own_graphs_keep_their_order():
    graphs = [api.load(name) for name in ("cycle:5", "paley:7", "transitive:1", "transitive:4")]
    found = api.sweep(iter(graphs), "n", where="strong", workers=1)
    assert [(row.index, row.graph, row["n"]) for row in api.run_rows(found.id)] == [
        (index, graph, graph.n) for index, graph in enumerate(graphs[:3])
    ]
    assert (found.matched, found.complete) == (3, False)
    with pytest.raises(api.InputError, match="not str objects"):
        api.sweep(["101"])


def test_a_damaged_line_is_a_warning(tmp_path):
    (tmp_path / "some.txt").write_text("101\n111\n11\n000\n")
    with pytest.warns(UserWarning, match="Line 3"):
        assert [one.bits for one in api.collection(tmp_path / "some.txt")] == ["101", "111", "000"]


@needs_ctrl_c
def test_ctrl_c_reaches_the_program(monkeypatch):
    monkeypatch.setattr(SweepWork, "next_task", lambda _: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        api.sweep("all:5", "n", workers=1)
    assert api.sweep_status(1).state == "interrupted"
