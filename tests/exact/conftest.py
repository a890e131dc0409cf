import shutil
import subprocess
from pathlib import Path

import pytest

PEERS = Path(__file__).parents[3] / "shared" / "peers"


@pytest.fixture
def peer(tmp_path):
    """The values that one of the plain C++ solvers gives for some tournaments."""
    if not (PEERS.is_dir() and shutil.which("g++")):
        pytest.skip("the peers are not at ../shared/peers, or there is no g++")

    def values(name, tournaments):
        subprocess.run(["g++", "-O2", "-o", tmp_path / name, PEERS / f"{name}.cpp"], check=True)
        lines = "".join(f"{tournament.bits}\n" for tournament in tournaments)
        printed = subprocess.check_output([tmp_path / name], input=lines, text=True)
        return [int(line.split()[-1]) for line in printed.splitlines()]

    return values
