"""The bundled samples, as `sample_tournaments/index.toml` lists them."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Sample:
    """A bundled file, and the settings under which it shows what its `summary` says."""

    name: str
    path: Path
    summary: str
    k: int = 3
    order: str | None = None
    tour: str | None = None
    """What the guided tour says here, if it stops at this sample."""


def _folder() -> Path:
    # A wheel carries the folder inside the package; a checkout has it at the top.
    package = Path(__file__).parents[1]
    packed = package / "sample_tournaments"
    return packed if packed.is_dir() else package.parent / "sample_tournaments"


@cache
def samples() -> dict[str, Sample]:
    """Every sample by name, the one for a first visit first."""
    index = tomllib.loads((_folder() / "index.toml").read_text(encoding="utf-8"))
    return {
        name: Sample(name, _folder() / entry.pop("file"), **entry) for name, entry in index.items()
    }
