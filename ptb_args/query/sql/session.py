"""Runs one query, on a connection that can read only what the query names, and can fetch nothing."""

import math
import re
from collections.abc import Callable, Generator, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from typing import Any

from ptb_args.core.errors import InputError, Warn
from ptb_args.core.tables import RowTable
from ptb_args.query.index.database import AGAIN, connect, pattern_of
from ptb_args.query.index.querying import Index
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.sql.statement import Query, parse_query
from ptb_args.query.sql.views import IndexViews, define_reference, define_statistics

VIEWS = ("verbs", "sentences", "reference")
_BATCH = 4096  # Rows that come to Python at a time.
_PLAIN = (str, int, bool, type(None))


class Session:
    """`scratch` is a folder for what a large query cannot hold in memory."""

    def __init__(self, text: str, scratch: Path) -> None:
        self._database = connect(temp_directory=str(scratch / "spilled"))
        self._thread = ThreadPoolExecutor(1)
        self._lacking: list[str] = []  # The columns that an older index does not have.
        with self._explaining():
            self.query: Query = parse_query(self._database, text)

    def close(self) -> None:
        self._thread.shutdown()
        self._database.close()

    def batches(self, index: Index | None, tables: Mapping[str, Any], warn: Warn) -> Generator[RowTable, None, None]:
        """Yields the result's rows. The first batch may be empty, and still tells the columns."""
        with self._explaining():
            self._prepare(index, tables, warn)
            cursor = self._interruptibly(self._database.execute, self.query.text)
            columns = _unique([name for name, *_ in cursor.description])
            types = {
                name: _python_type(str(kind)) for name, (_, kind, *_) in zip(columns, cursor.description, strict=True)
            }
            while True:
                batch = self._interruptibly(cursor.fetchmany, _BATCH)
                rows = (dict(zip(columns, map(_plain, row), strict=True)) for row in batch)
                yield RowTable(rows, columns, types=types)
                if len(batch) < _BATCH:
                    return

    def _interruptibly(self, function: Callable[[Any], Any], argument: object) -> Any:
        """DuckDB may not look for Ctrl-C while it works. So it works in another thread, and this one waits."""
        work = self._thread.submit(function, argument)
        try:
            return work.result()
        finally:
            while not work.done():
                self._database.interrupt()
                wait([work], timeout=0.1)

    def _prepare(self, index: Index | None, tables: Mapping[str, Any], warn: Warn) -> None:
        database, query = self._database, self.query
        readable = [*query.sources, *query.files()]
        define_statistics(database)
        if index is not None:
            views = IndexViews(database, index, query)
            views.define()
            self._lacking = [name for name in COLUMNS if name not in views.columns]
            readable += [name for each in index.shelf.indexes for name in (str(each.path), pattern_of(each.path))]
        if query.reads("reference"):
            readable += [path := define_reference(database, query, warn), pattern_of(Path(path))]
        for name, table in tables.items():
            database.register(name, table)
        database.execute("SET allowed_paths = ?", [[name for name in readable if "://" not in name]])
        database.execute("SET enable_external_access = false")
        database.execute("SET lock_configuration = true")

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        """Gives DuckDB's own error, which has the place and a suggestion, with any remedy of ours."""
        import duckdb

        try:
            yield
        except duckdb.OutOfMemoryException as error:
            raise InputError(f"the query needs more memory than there is ({str(error).splitlines()[0]})") from None
        except (duckdb.Error, RuntimeError) as error:
            if isinstance(error, duckdb.InterruptException) or str(error) == "Query interrupted":
                raise KeyboardInterrupt from None
            raise InputError(f"{error}{self._remedy(str(error))}") from None

    def _remedy(self, message: str) -> str:
        if re.search(r"Table with name (?:verbs|sentences) does not exist", message):
            return "\n`verbs` and `sentences` need an INPUT: an index or a corpus."
        if message.startswith("Permission Error") or "extension" in message:
            return "\nA query can read only the files on this machine that it names in full, and loads no extension."
        if message.startswith("Binder Error") and (names := [each for each in self._lacking if f'"{each}"' in message]):
            return f"\nThe index was made without the column {names[0]}; {AGAIN}."
        return ""


def _unique(names: list[str]) -> list[str]:
    """A row is a dictionary, so of two columns with one name the later gets a number."""
    found: list[str] = []
    for name in names:
        taken = {*found, *names} if name in found else set()
        found.append(next(each for n in range(len(names) + 2) if (each := f"{name}_{n}" if n else name) not in taken))
    return found


def _python_type(kind: str) -> type:
    if re.fullmatch(r"U?(?:TINY|SMALL|BIG|HUGE)INT|U?INTEGER", kind):
        return int
    if re.fullmatch(r"FLOAT|DOUBLE|DECIMAL\([\d, ]*\)", kind):
        return float
    if kind == "BOOLEAN":
        return bool
    return object if kind.endswith("]") or kind.startswith(("STRUCT", "MAP", "UNION")) else str


def _plain(value: object) -> object:
    """Returns a value that JSON can hold. What is no finite number is missing, and a date becomes text."""
    if isinstance(value, _PLAIN):
        return value
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return {str(key): _plain(each) for key, each in value.items()} if isinstance(value, dict) else str(value)
