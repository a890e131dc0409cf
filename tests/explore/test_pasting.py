import pytest

from tourinv_tui.explore.pasting import named_source


@pytest.mark.parametrize(
    "form", ["{}/a b.csv", "'{}/a b.csv' ", '"{}/a b.csv"', r"{}/a\ b.csv", "file://{}/a%20b.csv\n"]
)
def test_a_dragged_file_is_found(tmp_path, form):
    (tmp_path / "a b.csv").write_text("a,b")
    assert named_source(form.format(tmp_path)) == str(tmp_path / "a b.csv")


@pytest.mark.parametrize("text", ["0 1\n0 0", "110101", "it's -> b", "file://[", "a\0b", ""])
def test_other_text_names_no_source(text):
    assert named_source(text) is None
