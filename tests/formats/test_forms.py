"""Small invented files in the forms that real files come in, against `forms/expected.json`."""

import json
from pathlib import Path

import pytest

FORMS = Path(__file__).parent / "forms"
EXPECTED = json.loads((FORMS / "expected.json").read_text())
REFUSED = {"football_txt.txt": "Football.TXT", "ballots.blt": "BLT", "round_robin.trf": "TRF"}
IN_DOUBT = {"out_lists_regular.g": "--format matches", "whole_matrix_one_line.txt": "--format bits"}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_form_is_read_or_refused_by_name(name, read, refusal):
    content, expected = (FORMS / name).read_bytes(), EXPECTED[name]
    if name in REFUSED:
        assert REFUSED[name] in refusal(content, ties="keep")
        return
    loaded = read(content, ties="keep")
    assert loaded.graph.n == expected["n"]
    assert sorted(map(list, loaded.graph.to_networkx().edges)) == sorted(expected["arcs"])
    notes = " ".join(loaded.notes)
    assert expected.get("must_note", "") in notes
    assert IN_DOUBT[name] in notes if name in IN_DOUBT else "two readings" not in notes
