"""The cache of machine code, on a small package of its own and in real processes."""

import os
import subprocess
import sys

import pytest

FILES = {
    "__init__.py": "",
    "constants.py": "STEP = 1\n",
    "callee.py": (
        "from tourinv_tui.plumbing.jit import inlined\n"
        "from toy.constants import (\n    STEP,\n)\n"
        "@inlined\ndef following(x):\n    return x + STEP\n"
    ),
    "caller.py": (
        "from tourinv_tui.plumbing.jit import compiled\n"
        "from toy import callee\n"
        "@compiled\ndef answer():\n    return callee.following(10)\n"
    ),
    "bystander.py": "",
}
PROGRAM = """
import toy
from tourinv_tui.plumbing.machine_code import has_machine_code
expected = has_machine_code("toy.caller")
{prepare}
from toy.caller import answer
print(answer(), expected, bool(answer.stats.cache_hits))
"""


@pytest.fixture
def toy(tmp_path):
    (tmp_path / "toy").mkdir()
    for name, source in FILES.items():
        (tmp_path / "toy" / name).write_text(source)
    return tmp_path / "toy"


def run(toy, prepare="", **variables):
    """The answer, whether machine code was expected on disk, and whether it was used."""
    inherited = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    command = [sys.executable, "-B", "-c", PROGRAM.format(prepare=prepare)]
    environment = inherited | variables
    return subprocess.check_output(command, cwd=toy.parent, env=environment, text=True).strip()


@pytest.mark.slow
def test_machine_code_is_kept_until_any_of_its_source_changes(toy):
    assert run(toy) == "11 False False"
    (toy / "bystander.py").write_text("CHANGED = True\n")
    assert run(toy) == "11 True True"
    (toy / "constants.py").write_text("STEP = 2\n")
    assert run(toy) == "12 False False"


@pytest.mark.slow
def test_machine_code_is_found_in_a_folder_of_the_users_choice(toy, tmp_path):
    run(toy)
    chosen = {"NUMBA_CACHE_DIR": str(tmp_path / "elsewhere")}
    assert [run(toy, **chosen) for _ in range(2)] == ["11 False False", "11 True True"]


@pytest.mark.slow
def test_a_numba_with_another_cache_still_compiles(toy):
    changed = "import numba.core.ccallback; del numba.core.caching.FunctionCache"
    assert [run(toy, changed) for _ in range(2)] == ["11 False False"] * 2
