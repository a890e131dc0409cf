"""`python -m benchmarks [NAME …]`, on a machine that is otherwise idle."""

import importlib
import os
import pkgutil
import sys
import tempfile

import benchmarks
from benchmarks.harness import Report

SUPPORT = {"__main__", "harness"}


def main() -> None:
    known = sorted({found.name for found in pkgutil.iter_modules(benchmarks.__path__)} - SUPPORT)
    chosen = sys.argv[1:] or known
    if not set(chosen) <= set(known):
        sys.exit(f"The benchmarks are: {', '.join(known)}.")
    for name in chosen:
        with tempfile.TemporaryDirectory() as home:
            os.environ["TOURINV_HOME"] = home
            importlib.import_module(f"benchmarks.{name}").run(Report(name))


main()
