import shutil
import subprocess
from pathlib import Path

import pytest


def test_the_version_is_the_one_to_cite(tourinv):
    citation = (Path(__file__).parents[2] / "CITATION.cff").read_text()
    assert f"\nversion: {tourinv('--version').out}" in citation


def test_a_mistyped_command_is_not_taken_for_a_file(tourinv):
    outcome = tourinv("decylce", "paley:7")
    assert (outcome.status, "Did you mean decycle?" in outcome.err) == (2, True)


@pytest.mark.skipif(not shutil.which("bash"), reason="bash is not installed")
@pytest.mark.parametrize(
    ("typed", "offered"),
    [("dec", "decycle"), ("zeta ver", "verify"), ("zeta start --posi", "--positions")],
)
def test_bash_completes_commands_and_flags(tourinv, typed, offered):
    press_tab = f"""
        COMP_WORDS=(tourinv {typed}); COMP_CWORD={len(typed.split())}
        $(complete -p tourinv | sed -E 's/.*-F ([^ ]+).*/\\1/'); echo "${{COMPREPLY[@]}}"
    """
    script = tourinv("completion", "bash").out + press_tab
    assert subprocess.check_output(["bash"], input=script, text=True).split() == [offered]
