"""Running nauty's `gentourng`, which lists the tournaments on more than 9 vertices."""

import hashlib
import os
import shutil
import subprocess
import sysconfig
import tempfile
from collections.abc import Iterator, Sequence
from importlib import metadata
from math import comb
from typing import IO, cast

from tourinv_tui.core.codes import Codes, codes_of_lines
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.plumbing.extras import install_hint

_NAMES = ("gentourng", "nauty-gentourng")
_LINES_A_READ = 1 << 14
_PROBES = ((1, 4096), (777, 4096))


def find_gentourng() -> str | None:
    """On PATH, beside this interpreter, or inside the wheel of the extra [nauty]."""
    path = os.pathsep.join([os.environ.get("PATH", ""), sysconfig.get_path("scripts")])
    for name in _NAMES:
        if found := shutil.which(name, path=path):
            return found
    try:
        shipped = metadata.files("passagemath-nauty") or []
    except metadata.PackageNotFoundError:
        return None
    return next((str(file.locate()) for file in shipped if file.name in _NAMES), None)


def generate(q: int, shard: int = 0, shards: int = 1, *, canonical: bool) -> Iterator[Codes]:
    """One shard of the tournaments on q vertices, in blocks. `canonical` is McKay's labelling."""
    for text in generate_text(q, ["-l"] * canonical, f"{shard}/{shards}"):
        yield codes_of_lines(text, q)


def _required_gentourng(q: int) -> str:
    """The program that lists the tournaments on q vertices, or an error that says how to get it."""
    program = find_gentourng()
    if program is None:
        raise InputError(
            f"Listing the tournaments on {q} vertices needs nauty's gentourng, which was not "
            f"found. Those on up to 9 come with tourinv. {install_hint('nauty')}"
        )
    return program


def generate_text(
    q: int, flags: Sequence[str], shard: str = "0/1", *, spared_by_ctrl_c: bool = False
) -> Iterator[bytes]:
    """What gentourng writes, some whole lines at a time. The flags must leave them bit strings."""
    command = [_required_gentourng(q), *flags, str(q), shard]
    width, count = comb(q, 2) + 1, 0
    with tempfile.TemporaryFile() as log, _start(command, log, spared_by_ctrl_c) as process:
        try:
            while text := cast(IO[bytes], process.stdout).read(width * _LINES_A_READ):
                if text[width - 1 :: width].strip(b"\n") or len(text) % width:
                    break
                count += len(text) // width
                yield text
            else:
                process.wait()
        finally:
            process.kill()
        log.seek(0)
        _check_finished(command, process.wait(), log.read().decode(errors="replace"), count)


def _start(command: list[str], log: IO[bytes], in_own_group: bool) -> subprocess.Popen[bytes]:
    try:
        return subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=log,
            process_group=0 if in_own_group else None,
        )
    except OSError as error:
        raise TourinvError(f"Cannot run {command[0]}: {error.strerror}.") from error


def _check_finished(command: list[str], status: int, log: str, count: int) -> None:
    """gentourng's last words are how many it wrote."""
    if status != 0 or f">Z {count} graphs" not in log:
        last = log.strip().rpartition("\n")[2] or "no message"
        raise TourinvError(
            f"{' '.join(command)} ended early or wrote something else than tournaments "
            f"(status {status} after {count:,} of them; {last})."
        )


def sharding_fingerprint(q: int, *, canonical: bool) -> str:
    """Differs between builds of gentourng that shard or label differently."""
    digest = hashlib.sha256()
    for shard, shards in _PROBES:
        for codes in generate(q, shard, shards, canonical=canonical):
            digest.update(codes.astype("<i8").tobytes())
    return digest.hexdigest()
