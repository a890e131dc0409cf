import shutil
import textwrap

import pytest

from tourinv_tui.formats.source import ReadOptions, load_bytes
from tourinv_tui.plumbing.errors import InputError


@pytest.fixture(scope="session")
def read():
    def call(content, **options):
        data = textwrap.dedent(content).encode() if isinstance(content, str) else content
        return load_bytes(data, ReadOptions(**options))

    return call


@pytest.fixture(scope="session")
def arcs(read):
    """The arcs of a file as sorted text: ``a>b b>c c>a``."""

    def call(content, **options):
        edges = read(content, **options).graph.to_networkx().edges
        return " ".join(sorted(f"{winner}>{loser}" for winner, loser in edges))

    return call


@pytest.fixture(scope="session")
def refusal(read):
    def call(content, **options):
        with pytest.raises(InputError) as caught:
            read(content, **options)
        return str(caught.value)

    return call


@pytest.fixture(scope="session")
def nauty():
    def find(tool):
        path = shutil.which(tool) or shutil.which(f"nauty-{tool}")
        return path or pytest.skip(f"nauty's {tool} is not installed")

    return find
