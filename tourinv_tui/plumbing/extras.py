"""How to install what an optional feature needs."""

import importlib.util
import shlex
import sys
from typing import Literal

Extra = Literal["cluster", "nauty"]

REQUIREMENTS: dict[Extra, str] = {
    "cluster": "distributed>=2025.5",
    "nauty": "passagemath-nauty>=10.6.48",
}
"""What each extra of pyproject.toml installs."""


def install_command(extra: Extra) -> str:
    """A shell command that adds an extra to the environment in which tourinv runs.

    It names the extra's own package, as tourinv is in no index. uv and pipx leave pip out of their
    environments.
    """
    if importlib.util.find_spec("pip"):
        installer = [sys.executable, "-m", "pip", "install"]
    else:
        installer = ["uv", "pip", "install", "--python", sys.executable]
    return shlex.join([*installer, REQUIREMENTS[extra]])


def install_hint(extra: Extra) -> str:
    """A sentence that says how to get an extra. It ends in a command, and so with no full stop."""
    if extra == "nauty":
        return (
            "Install nauty with `apt install nauty`, `brew install nauty` or `conda install -c "
            "conda-forge nauty`. Failing those, this takes over 400 MB and may need a C compiler: "
            f"{install_command(extra)}"
        )
    return f"Install it: {install_command(extra)}"
