"""Where a run's tournaments come from, and how they are cut into chunks."""

import hashlib
import stat
from collections.abc import Iterator
from dataclasses import dataclass
from io import BufferedReader
from math import ceil, comb
from pathlib import Path
from typing import Protocol

from tourinv_tui.core.codes import KNOWN_COUNTS, Codes, codes_of_lines
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.nauty import generate, sharding_fingerprint
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES, packed_catalogue
from tourinv_tui.zeta.spec import Spec

# gentourng shards by ancestors a few vertices smaller, so more shards than this come out empty.
_MOST_SHARDS = 2048
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"


class Catalogue(Protocol):
    """A list of tournaments, cut into chunks that can be read apart."""

    @property
    def chunks(self) -> int: ...

    def read(self, index: int) -> Iterator[Codes]:
        """The tournaments of one chunk, in blocks of bounded size."""

    def fingerprint(self) -> str:
        """Changes when a chunk would hold other tournaments."""


def catalogue_for(spec: Spec) -> Catalogue:
    size = _chunk_size(spec)
    if spec.catalogue is not None:
        return FileCatalogue(Path(spec.catalogue), spec.q, min(size, 100_000))
    chunks = ceil(KNOWN_COUNTS[spec.q] / size)
    if spec.q in PACKED_SIZES:
        return PackedCatalogue(spec.q, chunks)
    shards = min(chunks, _MOST_SHARDS)
    # The product does not depend on the labelling, and gentourng is faster without one.
    return GeneratedCatalogue(spec.q, shards, ceil(chunks / shards), spec.method != "product")


def _chunk_size(spec: Spec) -> int:
    """Tournaments for about a second of work."""
    if not spec.screens:
        return 8
    if spec.method == "product":
        return {9: 12_000, 10: 150_000, 11: 900_000}.get(spec.q, 1000)
    return {9: 4000, 11: 8000}.get(spec.q, 500)


@dataclass(frozen=True)
class PackedCatalogue:
    """The tournaments on q vertices that come with the package."""

    q: int
    chunks: int

    def read(self, index: int) -> Iterator[Codes]:
        # Dealt out like cards, so that all chunks take about as long.
        yield packed_catalogue(self.q)[index :: self.chunks].copy()

    def fingerprint(self) -> str:
        codes = packed_catalogue(self.q).astype("<i8")
        return f"packed:{self.chunks}:{hashlib.sha256(codes.tobytes()).hexdigest()}"


@dataclass(frozen=True)
class GeneratedCatalogue:
    """The tournaments from gentourng, each of whose shards is dealt out into `slices` chunks."""

    q: int
    shards: int
    slices: int
    canonical: bool

    @property
    def chunks(self) -> int:
        return self.shards * self.slices

    def read(self, index: int) -> Iterator[Codes]:
        shard, part = divmod(index, self.slices)
        seen = 0
        for codes in generate(self.q, shard, self.shards, canonical=self.canonical):
            yield codes[(part - seen) % self.slices :: self.slices].copy()
            seen += len(codes)

    def fingerprint(self) -> str:
        probes = sharding_fingerprint(self.q, canonical=self.canonical)
        return f"gentourng:{self.shards}x{self.slices}:{probes}"


@dataclass(frozen=True)
class FileCatalogue:
    """A bit string a line. A chunk holds the lines that begin in its range of bytes."""

    path: Path
    q: int
    lines_a_chunk: int

    @property
    def _bytes_a_chunk(self) -> int:
        return self.lines_a_chunk * (comb(self.q, 2) + 1)

    @property
    def chunks(self) -> int:
        with self._open() as file:
            return ceil(file.seek(0, 2) / self._bytes_a_chunk)

    def read(self, index: int) -> Iterator[Codes]:
        start = index * self._bytes_a_chunk
        end = start + self._bytes_a_chunk
        with self._open() as file:
            if start:
                file.seek(start - 1)
                start += len(file.readline()) - 1
            text = file.read(max(end - start, 0))
            if text and not text.endswith(b"\n"):
                text += file.readline()
        lines = (line.strip() for line in text.removeprefix(_BYTE_ORDER_MARK).splitlines())
        kept = [self._checked(line) for line in lines if line and not line.startswith(b"#")]
        yield codes_of_lines(b"\n".join([*kept, b""]), self.q)

    def fingerprint(self) -> str:
        with self._open() as file:
            digest = hashlib.file_digest(file, "sha256")
        return f"file:{self.lines_a_chunk}:{digest.hexdigest()}"

    def _checked(self, line: bytes) -> bytes:
        if len(line) != comb(self.q, 2) or line.strip(b"01"):
            raise InputError(
                f"{self.path} holds the line {line[:60].decode(errors='replace')!r}. A catalogue "
                f"for q = {self.q} has one string of {comb(self.q, 2)} zeros and ones a line, "
                "as gentourng writes them."
            )
        return line

    def _open(self) -> BufferedReader:
        try:
            if not stat.S_ISREG(self.path.stat().st_mode):
                raise InputError(
                    f"The catalogue {self.path} must be a file that can be read again."
                )
            return self.path.open("rb")
        except OSError as error:
            raise InputError(f"Cannot read the catalogue {self.path}: {error.strerror}.") from error
