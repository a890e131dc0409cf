import shlex
import sys
import tomllib
from pathlib import Path

import pytest

from tourinv_tui.plumbing.extras import REQUIREMENTS, install_command


@pytest.mark.parametrize("extra", REQUIREMENTS)
def test_a_hint_installs_what_the_extra_does_into_this_environment(extra):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    words = shlex.split(install_command(extra))
    assert words[-1:] == project["optional-dependencies"][extra]
    assert sys.executable in words
