"""`tourinv completion`: the script that teaches a shell this command's words."""

from typing import Literal

from tourinv_tui.cli.main import app


def completion(shell: Literal["bash", "zsh", "fish"], /) -> None:
    """Print a completion script. For bash: source <(tourinv completion bash)"""
    print(app.generate_completion(shell=shell))
