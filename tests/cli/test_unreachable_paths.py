"""A path that cannot be looked at is not a missing one, and its error names the cause."""

import pytest

# Unlike a lack of permission, these stop root too.
TOO_LONG, LOOP = "x" * 300, "loop"


@pytest.fixture(params=[(TOO_LONG, "too long"), (LOOP, "symbolic links")], ids=["long", "loop"])
def obstacle(request, tmp_path):
    (tmp_path / LOOP).symlink_to(LOOP)
    name, cause = request.param
    return tmp_path / name / "file.csv", cause


@pytest.mark.parametrize(
    "command",
    [
        "info",
        "check",
        "convert paley:7 -o",
        "zeta verify",
        "zeta start -q 7 --catalogue",
    ],
)
def test_of_a_file(tourinv, obstacle, command):
    path, cause = obstacle
    outcome = tourinv(*command.split(), path)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def test_of_the_data_directory(tourinv, obstacle, monkeypatch):
    path, cause = obstacle
    monkeypatch.setenv("TOURINV_HOME", str(path))
    outcome = tourinv("zeta", "list")
    assert (outcome.status, outcome.out) == (1, "")
    assert cause in outcome.err
