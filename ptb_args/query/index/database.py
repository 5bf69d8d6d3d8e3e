"""A connection to DuckDB that stays on this machine, and the ways in which text reaches it."""

import glob
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal

from ptb_args.core.errors import InputError

AGAIN = "make it again with `ptb-args index`"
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


def pyarrow() -> Any:
    """The module, with its writer of Parquet."""
    try:
        import pyarrow.parquet
    except ImportError:
        raise InputError('making an index needs pyarrow; install it with: pip install ".[index]"') from None
    return pyarrow


@contextmanager
def failing(path: Path | None, action: Literal["read", "write"]) -> Iterator[None]:
    """DuckDB's errors as ours, each with its real cause."""
    import duckdb

    try:
        yield
    except duckdb.OutOfMemoryException:
        raise MemoryError from None
    except (duckdb.Error, RuntimeError) as failure:
        if isinstance(failure.__cause__, KeyboardInterrupt) or "interrupted" in str(failure).lower():
            raise KeyboardInterrupt from None
        words = str(failure).partition("\n")[0][:200]
        if isinstance(failure, duckdb.InternalException | duckdb.FatalException | duckdb.ParserException):
            cause = f"DuckDB {duckdb.__version__} itself failed ({words}); try another release of it"
        elif action == "write":
            cause = f"cannot write the index ({words})"
        elif re.search("No files found|Cannot open file", words):
            cause = f"cannot open an index ({words}); check that it is still there"
        else:
            cause = f"an index is cut or damaged ({words}); {AGAIN}"
        raise InputError(cause, None if path is None else str(path)) from None


def pattern_of(path: Path) -> str:
    """DuckDB takes a name for a pattern, and a relative one perhaps for an address."""
    name = str(path.absolute())
    if name != name.encode("utf-8", "replace").decode():
        raise InputError("DuckDB cannot take this path, as a name in it is not UTF-8; rename that", ascii(name)[1:-1])
    return glob.escape(name)


def literal(text: str) -> str:
    """Quotes a text as SQL, for the few places where DuckDB takes no parameter."""
    return "'" + text.replace("'", "''") + "'"
