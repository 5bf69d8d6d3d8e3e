"""Reads the sheet of `alternation --draw`, as it comes back from a spreadsheet.

By then it may have other separators, another encoding, another order, and more or fewer rows and columns.
"""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.core.errors import InputError, ignore
from ptb_args.read.inputs.decoding import text_blocks
from ptb_args.read.inputs.files import find_sources
from ptb_args.read.inputs.packing import DAMAGE
from ptb_args.read.inputs.spreadsheets import layout_with, rows_of

SHEET_COLUMNS = ("id", "index", "group", "lemma", "left", "verb", "right", "found", "checked")
_NEEDED = {"id", "index", "found", "checked"}
_NO_SHEET = "this is no sheet of --draw; save it as CSV or TSV, with its columns id, index, found and checked"
_WHOLE_NUMBER = re.compile(r"([0-9]{1,9})(?:[.,]0*)?")
_OPENING = 1 << 18  # Bytes that hold a sheet's header, with any title above it.


class SheetRow(NamedTuple):
    file: str
    line: int
    id: str
    token: int  # The column `index`.
    lemma: str
    words: tuple[str, str, str] | None  # Left, verb and right, unless one of those columns was deleted.
    found: str
    verdict: str  # Empty if the row is unchecked.
    added: Mapping[str, str]  # The cells of the columns that the user added.

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"


def read_sheet(sheet: Any) -> list[SheetRow]:
    """Returns the rows of a sheet, which is a path or a data frame."""
    if isinstance(sheet, str | os.PathLike):
        return [_row(cells, os.fspath(sheet), line) for line, cells in _cells_in_file(sheet)]
    if not hasattr(sheet, "to_dict"):
        raise TypeError("a sheet is a path or a data frame")
    records = sheet.astype(object).where(sheet.notna(), "").to_dict("records")
    if not {str(name).strip().lower() for name in sheet.columns} >= _NEEDED:
        raise InputError(_NO_SHEET, "<data frame>")
    return [_row(cells, "<data frame>", line) for line, cells in enumerate(records, 2)]


def _cells_in_file(path: str | os.PathLike[str]) -> Iterator[tuple[int, Mapping[str, str]]]:
    name = os.fspath(path)
    if Path(name).is_dir():
        raise InputError("this is a folder; name each sheet", name)
    with closing(text_blocks(find_sources([name])[0], None, ignore)) as blocks:
        text = "".join(blocks)
    layout = layout_with(text, _NEEDED)
    if layout is None:
        raise InputError(_NO_SHEET, name)
    headers = [header.lower() for header in layout.header]
    if repeated := [header for header in SHEET_COLUMNS if headers.count(header) > 1]:
        raise InputError(f"two columns are called {repeated[0]}; rename one, or give each in a sheet of its own", name)
    # A row may end early, where a program leaves out its last, empty cells.
    for row in rows_of(iter([text]), layout._replace(wanted=[headers.index("id")])):
        if row.problem:
            raise InputError(row.problem, name, row.line)
        yield row.line, dict.fromkeys(layout.names, "") | row.meta | {layout.names[headers.index("id")]: row.cells[0]}


def _row(record: Mapping[Any, Any], file: str, line: int) -> SheetRow:
    cells = {str(name).strip().lower(): _unguarded(str(cell)) for name, cell in record.items()}
    number = _WHOLE_NUMBER.fullmatch(cells["index"])
    if number is None:
        raise InputError(f"the index {cells['index']!r} is no number; mend or delete this row", file, line)
    words = (cells["left"], cells["verb"], cells["right"]) if {"left", "verb", "right"} <= cells.keys() else None
    lemma = _filled(cells.get("lemma", ""))
    added = {str(name).strip(): _filled(str(cell)) for name, cell in record.items() if _is_added(str(name).strip())}
    return SheetRow(
        file, line, cells["id"], int(number[1]), lemma, words, cells["found"], _filled(cells["checked"]), added
    )


def _is_added(header: str) -> bool:
    """Whether the user added this column. The numbers that R and pandas put before the rows are none."""
    return header.lower() not in SHEET_COLUMNS and not re.fullmatch(r"|Unnamed: \d+", header)


def _filled(cell: str) -> str:
    """R and pandas have their own ways to write an empty cell."""
    return "" if cell in ("NA", "<NA>", "NaN", "nan") else cell


def _unguarded(cell: str) -> str:
    """Takes away the apostrophe that we put before what a spreadsheet would take for a formula."""
    return re.sub(r"^'+(?=[-=+@\"])", "", cell.strip())


def holds_verdicts(path: Path) -> bool:
    """Whether this file is a sheet in which somebody has checked a row. A damaged sheet may be one too."""
    try:
        with find_sources([path])[0].open() as stream:
            opening = stream.read(_OPENING).replace(b"\0", b"").lower()
    except (OSError, IndexError, InputError, *DAMAGE):
        return False
    if not any(all(name.encode() in line for name in _NEEDED) for line in opening.splitlines()):
        return False
    try:
        return any(row.verdict for row in read_sheet(path))
    except InputError as error:
        return error.line is not None
