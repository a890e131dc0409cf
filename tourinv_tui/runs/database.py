"""One run's SQLite file: its format, and transactions whose failures name their cause.

The file keeps a rollback journal. A write-ahead log needs memory shared by all of its users, so it
cannot work where several hosts mount one home directory.
"""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable

FORMAT_VERSION = 3
FILE_NAME = "run.sqlite"

_FINDINGS = "CREATE TABLE findings (chunk INTEGER PRIMARY KEY, content BLOB NOT NULL)"
_ROWS = "CREATE TABLE rows (chunk INTEGER PRIMARY KEY, cells BLOB NOT NULL, graphs BLOB NOT NULL)"
_SAMPLE = "CREATE TABLE sample (elapsed REAL NOT NULL, rate REAL)"
_MIGRATION_TO = {
    2: ("ALTER TABLE run ADD COLUMN kind TEXT NOT NULL DEFAULT 'catalogue'", _FINDINGS),
    3: (
        _ROWS,
        # Without its column `lowest`. SQLite can drop a column only from 3.35.
        "ALTER TABLE sample RENAME TO old_sample",
        _SAMPLE,
        "INSERT INTO sample SELECT elapsed, rate FROM old_sample ORDER BY rowid",
        "DROP TABLE old_sample",
    ),
}
_SCHEMA = f"""
BEGIN;
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE run (
    kind TEXT NOT NULL,
    spec TEXT NOT NULL,                  -- JSON
    total INTEGER NOT NULL,              -- tournaments
    chunks INTEGER NOT NULL,             -- 0 if not known in advance
    fingerprint TEXT NOT NULL,           -- of the work and its division into chunks
    complete INTEGER NOT NULL,           -- whether the catalogue has every tournament
    created REAL NOT NULL,               -- seconds since 1970, as are all times of day
    workers INTEGER,                     -- NULL: the cores that the coordinator may use
    scheduler TEXT,
    state TEXT NOT NULL,
    message TEXT NOT NULL DEFAULT '',
    claim TEXT,                          -- only the coordinator that knows it may write progress
    host TEXT,
    pid INTEGER,
    birth REAL,
    heartbeat REAL NOT NULL DEFAULT 0,
    elapsed REAL NOT NULL DEFAULT 0,     -- seconds spent running, up to the heartbeat
    rate REAL,                           -- tournaments a second
    activities TEXT NOT NULL DEFAULT '[]',  -- JSON, one entry a worker
    threshold TEXT,                      -- a fraction: the lowest value seen anywhere
    chunks_done INTEGER NOT NULL DEFAULT 0,
    result TEXT NOT NULL,                -- JSON, all finished chunks merged
    candidates TEXT NOT NULL DEFAULT '[]'   -- JSON, the bit strings that gave the first threshold
);
CREATE TABLE chunk (number INTEGER PRIMARY KEY, tournaments INTEGER NOT NULL);
{_FINDINGS};
{_ROWS};
{_SAMPLE};
CREATE TABLE log (time REAL NOT NULL, text TEXT NOT NULL);
COMMIT;
"""

_KEPT = "What was recorded before is kept."
_EXPLANATIONS = {
    sqlite3.SQLITE_FULL: f"the disk is full. {_KEPT} Free some space, then resume the run",
    sqlite3.SQLITE_IOERR: (
        f"the disk refused; it may be full, or a quota or size limit reached. {_KEPT} "
        "Make room, then resume the run"
    ),
    sqlite3.SQLITE_READONLY: f"it is read-only. {_KEPT} Make it writable, then resume the run",
    sqlite3.SQLITE_CANTOPEN: (
        "it is missing, read-only or on a full disk. Check that folder, then resume the run"
    ),
    sqlite3.SQLITE_BUSY: "another process has it locked. Try again",
    sqlite3.SQLITE_PERM: "permission is denied. Check that folder, then resume the run",
    sqlite3.SQLITE_NOMEM: f"memory ran out. {_KEPT} Try again",
    **dict.fromkeys(
        (sqlite3.SQLITE_IOERR_LOCK, sqlite3.SQLITE_IOERR_RDLOCK),
        "its file system grants no locks. Point TOURINV_HOME at a local disk",
    ),
}


class StoreError(TourinvError):
    """A run's file cannot be read or written."""


class StoreBusy(StoreError):
    """Another process holds the file's lock, so a later attempt may succeed."""


def create(folder: Path) -> None:
    path = folder / FILE_NAME
    path.touch(mode=0o600)  # SQLite gives its journal the same mode.
    with _explained(path, "write"), closing(sqlite3.connect(path)) as connection:
        connection.executescript(_SCHEMA)


@contextmanager
def transaction(
    folder: Path, *, write: bool = False, patience: float = 10
) -> Iterator[sqlite3.Connection]:
    """One atomic transaction, on its own connection: NFS refreshes a file when it is opened."""
    path = folder / FILE_NAME
    # Readers too open for writing where they may, to roll back what a killed writer left.
    address = f"{path.as_uri()}?mode=rw"
    with (
        _explained(path, "write" if write else "read"),
        closing(
            sqlite3.connect(address, timeout=patience, uri=True, isolation_level=None)
        ) as connection,
    ):
        connection.row_factory = sqlite3.Row
        connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
        _check_version(path, _version(connection))
        yield connection
        connection.execute("COMMIT")


def migrate(connection: sqlite3.Connection) -> None:
    """Bring a file to the present format, within a transaction. Reading it needs no migration."""
    for version in range(_version(connection) + 1, FORMAT_VERSION + 1):
        for statement in (*_MIGRATION_TO[version], f"PRAGMA user_version = {version}"):
            connection.execute(statement)


def has_rows(connection: sqlite3.Connection) -> bool:
    """Whether the file's format has the table `rows`."""
    return _version(connection) >= 3


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def update(connection: sqlite3.Connection, **columns: object) -> None:
    assignments = ", ".join(f"{name} = :{name}" for name in columns)
    connection.execute(f"UPDATE run SET {assignments}", columns)


def findings(folder: Path, chunk: int) -> bytes:
    """The findings of a recorded chunk."""
    with transaction(folder, patience=60) as connection:
        row = connection.execute("SELECT content FROM findings WHERE chunk = ?", [chunk]).fetchone()
    if row is None or not isinstance(row[0], bytes):
        raise damaged(folder / FILE_NAME, f"the findings of chunk {chunk} are missing")
    return row[0]


def log(connection: sqlite3.Connection, text: str) -> None:
    connection.execute("INSERT INTO log VALUES (?, ?)", [time.time(), printable(text)])


def damaged(path: Path, cause: object) -> StoreError:
    return StoreError(f"{path} is damaged ({cause}). Restore it from a backup, or remove the run.")


def _check_version(path: Path, version: int) -> None:
    if version > FORMAT_VERSION:
        raise StoreError(
            f"{path} has format version {version}, and this tourinv reads up to version "
            f"{FORMAT_VERSION}. Upgrade tourinv to use that run."
        )
    if version < 1:
        raise damaged(path, "it holds no run")


@contextmanager
def _explained(path: Path, verb: str) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        extended = getattr(error, "sqlite_errorcode", 0)
        code = extended if extended in _EXPLANATIONS else extended & 0xFF
        if code not in _EXPLANATIONS:
            raise damaged(path, error) from error
        kind = StoreBusy if code == sqlite3.SQLITE_BUSY else StoreError
        raise kind(f"Cannot {verb} {path}: {_EXPLANATIONS[code]}.") from error
