"""A connection to DuckDB that stays on this machine, and the ways in which text reaches it."""

import glob
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ptb_args.errors import InputError

_SETTINGS = {
    # Parquet and JSON are built in. Any other extension, such as that for addresses, stays unloaded.
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "python_enable_replacements": False,
    "temp_directory": "",
}


def connect(**settings: object) -> Any:
    try:
        import duckdb
    except ImportError:
        raise InputError('an index needs DuckDB; install it with: pip install ".[index]"') from None
    config: dict[str, Any] = _SETTINGS | settings
    connection = duckdb.connect(config=config)
    connection.execute("SET parquet_metadata_cache = true")
    # In a notebook without ipywidgets the bar is off already, and DuckDB refuses to be told so.
    if connection.execute("SELECT current_setting('enable_progress_bar')").fetchall()[0][0]:
        connection.execute("SET enable_progress_bar = false")
    return connection


@contextmanager
def failing_as(error: type[Exception], message: str, *place: object) -> Iterator[None]:
    """DuckDB's errors as ours. `message` has a place for DuckDB's words."""
    import duckdb

    try:
        yield
    except duckdb.OutOfMemoryException:
        raise MemoryError from None
    except (duckdb.Error, RuntimeError) as failure:
        if isinstance(failure.__cause__, KeyboardInterrupt) or "interrupted" in str(failure).lower():
            raise KeyboardInterrupt from None
        raise error(message.format(str(failure).partition("\n")[0][:200]), *place) from None


def pattern_of(path: Path) -> str:
    """DuckDB takes a name for a pattern, and a relative one perhaps for an address."""
    return glob.escape(str(path.absolute()))


def literal(text: str) -> str:
    """For the few places where DuckDB takes no parameter."""
    return "'" + text.replace("'", "''") + "'"
