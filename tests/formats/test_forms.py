"""Small invented files in the forms that real files come in, against `forms/expected.json`."""

import json
from pathlib import Path

import pytest

FORMS = Path(__file__).parent / "forms"
EXPECTED = json.loads((FORMS / "expected.json").read_text())
REFUSED = {"football_txt.txt": "Football.TXT"}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_form_is_read_or_refused_by_name(name, read, refusal):
    content = (FORMS / name).read_bytes()
    if name in REFUSED:
        assert REFUSED[name] in refusal(content, ties="keep")
        return
    graph = read(content, ties="keep").graph
    assert graph.n == EXPECTED[name]["n"]
    assert sorted(map(list, graph.to_networkx().edges)) == sorted(EXPECTED[name]["arcs"])
