"""`--metadata`: a table beside the files, whose first column names a file or a document."""

import os
from collections.abc import Mapping
from pathlib import Path

from ptb_args.core.errors import InputError, Warn
from ptb_args.read.inputs.decoding import text_blocks
from ptb_args.read.inputs.files import Source, find_sources, unpacked_name
from ptb_args.read.inputs.spreadsheets import layout_of_first_row, rows_of

_NAMED = 5


class SideTable:
    def __init__(self, path: str | os.PathLike[str], warn: Warn) -> None:
        self.name = os.fspath(path)
        self._rows: dict[str, Mapping[str, str]] = {}
        self._used: set[str] = set()
        self._lonely: dict[str, None] = {}  # The files and documents without a row, in order.
        if Path(self.name).is_dir():
            raise InputError("this is a folder; give a CSV or TSV file", self.name)
        text = "".join(text_blocks(find_sources([path])[0], None, warn))
        if (layout := layout_of_first_row(text)) is None:
            raise InputError("this is no table with a header and two columns or more; save it as CSV", self.name)
        for row in rows_of(iter([text]), layout):
            if row.problem:
                raise InputError(row.problem, self.name, row.line)
            key = row.cells[0].strip().replace("\\", "/")
            if self._rows.setdefault(key, row.meta) != row.meta:
                raise InputError(f"{key!r} has two different rows; keep one", self.name, row.line)

    def __contains__(self, name: str) -> bool:
        return name in self._rows

    def is_source(self, source: Source) -> bool:
        """It may lie in the folder of the texts, and is no text itself."""
        return Path(source.name).resolve() == Path(self.name).resolve()

    def about(self, file: str, document: str) -> Mapping[str, str]:
        """What the table says of a document and of its file. A file's name may have its folders, and its ending."""
        parts = Path(file).parts
        paths = ["/".join(parts[start:]) for start in range(len(parts))]
        names = [name for path in paths for name in (path, unpacked_name(path), unpacked_name(path).rpartition(".")[0])]
        keys = [key for key in (next((name for name in names if name and name in self._rows), None), document) if key]
        keys = [key for key in keys if key in self._rows]
        self._used.update(keys)
        if not keys:
            self._lonely[document] = None
        return {name: value for key in keys for name, value in self._rows[key].items() if value}

    def report(self, warn: Warn) -> None:
        unused = [key for key in self._rows if key not in self._used]
        for what, names in (("row(s) name no file or document", unused), ("text(s) have no row", list(self._lonely))):
            if names:
                more = ", ..." if len(names) > _NAMED else ""
                warn(f"{self.name}: {len(names):,} {what}: {', '.join(names[:_NAMED])}{more}")
