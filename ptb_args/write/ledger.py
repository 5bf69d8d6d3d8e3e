"""Remembers which files are our own unchanged results, so that only those are replaced without a backup.

The ledger is a small database in the user's cache folder. For each file that we wrote, it has the path, a checksum, and
the command that wrote it. It only ever spares a backup. So if it is lost, damaged, locked or read-only, nothing is
known, and the backup is made.
"""

import hashlib
import os
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, NamedTuple

MOST_FILES = 10_000  # The files that were written longest ago are forgotten first.
_PATIENCE = 5  # Seconds to wait while another run writes to the ledger.
_TABLE = "CREATE TABLE IF NOT EXISTS results (path BLOB UNIQUE, checksum TEXT, command TEXT, origin BLOB)"


class Provenance(NamedTuple):
    """Where a result came from."""

    command: str
    origin: Path | None = None  # In a folder of results, this is the input file that it was made from.


def checksum_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def provenance_of(path: Path) -> Provenance | None:
    """Returns where the file came from, if it is an unchanged result of ours."""
    query = "SELECT checksum, command, origin FROM results WHERE path = ?"
    for checksum, command, origin in _execute(query, _key(path)):
        if checksum == checksum_of(path):
            return Provenance(command, Path(os.fsdecode(origin)) if origin else None)
    return None


def remember(path: Path, checksum: str, provenance: Provenance) -> None:
    origin = _key(provenance.origin) if provenance.origin else None
    _execute("REPLACE INTO results VALUES (?, ?, ?, ?)", _key(path), checksum, provenance.command, origin)
    newest_to_forget = "SELECT rowid FROM results ORDER BY rowid DESC LIMIT 1 OFFSET ?"
    _execute(f"DELETE FROM results WHERE rowid <= ({newest_to_forget})", MOST_FILES)


def ledger_path() -> Path:
    from platformdirs import user_cache_path

    return user_cache_path("ptb-args", appauthor=False) / "results.sqlite"


def _key(path: Path) -> bytes:
    return os.fsencode(path.resolve())


def _execute(statement: str, *values: object) -> list[Any]:
    """Returns the rows of a statement. If anything stands in the way, there are none."""
    # Python can be built without SQLite, and a user can be without a home folder.
    with suppress(ImportError, OSError, RuntimeError):
        import sqlite3

        path = ledger_path()
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        try:
            with closing(sqlite3.connect(path, _PATIENCE, isolation_level=None)) as connection:
                connection.execute("PRAGMA synchronous = OFF")
                connection.execute(_TABLE)
                return connection.execute(statement, values).fetchall()
        except sqlite3.Error as error:
            if getattr(error, "sqlite_errorname", "") in ("SQLITE_CORRUPT", "SQLITE_NOTADB"):
                path.unlink()  # The next statement begins a new ledger.
    return []
