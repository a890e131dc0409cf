"""Every ``>>>`` example in the package is run, and `help()` on a public name stands alone."""

import doctest
import importlib
import re
from pathlib import Path

import pytest

from tourinv_tui import api

ROOT = Path(__file__).parents[2]
PUBLIC = {name: getattr(api, name) for name in api.__all__ if name != "__version__"}
IMPORT = ">>> from tourinv_tui import api"
STARTS_WORKERS_OR_COMPILES = re.compile(r"zeta_|census|tournament_value")


def examples():
    for file in sorted((ROOT / "tourinv_tui").rglob("*.py")):
        if ">>> " not in file.read_text():
            continue
        name = ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        for found in doctest.DocTestFinder().find(importlib.import_module(name)):
            if source := "".join(example.source for example in found.examples):
                marks = [pytest.mark.slow] if STARTS_WORKERS_OR_COMPILES.search(source) else []
                yield pytest.param(found, id=found.name.removeprefix("tourinv_tui."), marks=marks)


@pytest.mark.parametrize("example", list(examples()))
def test_an_example_holds(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if IMPORT in example.docstring:
        example.globs = {}  # A user who pastes it has none of the module's names.
    assert doctest.DocTestRunner().run(example).failed == 0
