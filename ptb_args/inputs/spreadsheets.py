"""Tables of texts or trees, as spreadsheets save them."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ptb_args.inputs.brackets import TREE_START
from ptb_args.inputs.conll import lines_of
from ptb_args.inputs.metadata import composed
from ptb_args.limits import MAX_CHARACTERS

_SEPARATORS = "\t,;|"
_ABOVE_HEADER = 12  # Rows of title that are looked past.
_SAMPLE = 1 << 18
_NO_TREES = re.compile("binary|sentiment", re.IGNORECASE)


class Layout(NamedTuple):
    separator: str
    is_quoted: bool
    above: int  # Rows before the header.
    header: list[str]
    wanted: list[int]  # The columns of the texts or trees.


class Row(NamedTuple):
    line: int
    cells: list[str]
    meta: dict[str, str]
    problem: str | None = None


def layout_of_texts(start: str, column: str) -> Layout | None:
    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        for n, row in enumerate(rows[:_ABOVE_HEADER]):
            names = [cell.strip() for cell in row]
            for spelled in (names, [name.lower() for name in names]):
                if (name := column if spelled is names else column.lower()) in spelled:
                    return n, [spelled.index(name)]
        return None

    return _layout(start, find, narrowest=1)


def layout_of_trees(start: str) -> Layout | None:
    """The header is the last full row above the first tree. Without one, these are trees with text between them."""

    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        has_tree = (n for n, row in enumerate(rows[: 4 * _ABOVE_HEADER]) if any(map(_is_tree, row)))
        if not (first := next(has_tree, 0)):
            return None
        filled = [sum(bool(cell.strip()) for cell in row) for row in rows[:first]]
        above = filled.index(max(filled))
        names = [cell.strip() for cell in rows[above]]
        if len(names) != len(rows[first]) or any("(" in name[:1] or name.startswith("#") for name in names):
            return None
        wanted = [i for i, name in enumerate(names) if any(_is_tree(row[i]) for row in rows[first:] if i < len(row))]
        wanted = [i for i in wanted if names[i] and not _NO_TREES.search(names[i])]
        return (above, wanted) if wanted else None

    return None if start.lstrip().startswith("(") else _layout(start, find, narrowest=2)


def _is_tree(cell: str) -> bool:
    return bool(TREE_START.match(cell.lstrip())) and cell.count("(") <= cell.count(")") + 2


def _layout(
    start: str, find: Callable[[list[list[str]]], tuple[int, list[int]] | None], narrowest: int
) -> Layout | None:
    """The separator that gives the widest header wins."""
    csv.field_size_limit(MAX_CHARACTERS)
    found = []
    for separator in _SEPARATORS:
        rows, is_quoted = _sample(start[:_SAMPLE], separator)
        if (place := find(rows)) and len(header := [cell.strip() for cell in rows[place[0]]]) >= narrowest:
            found.append(Layout(separator, is_quoted, place[0], header, place[1]))
    return max(found, key=lambda layout: len(layout.header), default=None)


def _sample(text: str, separator: str) -> tuple[list[list[str]], bool]:
    """Programs write tabs without any quoting, and there a quotation mark is just a part of the text."""
    rows: list[list[str]] = []
    try:
        rows += islice(csv.reader(io.StringIO(text), delimiter=separator, strict=True), 500)
    except csv.Error as error:
        if separator == "\t" and "end of data" not in str(error):
            return [line.split("\t") for line in text.split("\n", 500)[:500]], False
    return rows, True


def rows_of(blocks: Iterator[str], layout: Layout) -> Iterator[Row]:
    """The wanted cells of each row that is not empty, with the other cells by their columns' names."""
    lines = (f"{line}\n" for line in lines_of(blocks))
    reader = csv.reader(
        lines,
        delimiter=layout.separator,
        quoting=csv.QUOTE_MINIMAL if layout.is_quoted else csv.QUOTE_NONE,
        strict=True,
    )
    width, line = len(layout.header), 1
    for number in chain(range(layout.above + 1), iter(lambda: None, 0)):
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            yield Row(line, [], {}, f"the row that begins here is damaged ({error}); check its quotation marks")
            cells = []
        if number is None and any(cell.strip() for cell in cells) and [c.strip() for c in cells] != layout.header:
            if len(cells) <= max(layout.wanted) or any(cell.strip() for cell in cells[width:]):
                yield Row(line, [], {}, f"this row has {len(cells)} columns, but the header has {width}; mend it")
            else:
                named = enumerate(zip(layout.header, cells, strict=False))
                meta = {
                    name: composed(" ".join(cell.split()))
                    for i, (name, cell) in named
                    if name and i not in layout.wanted
                }
                yield Row(line, [cells[i] for i in layout.wanted], meta)
        line = reader.line_num + 1
