"""Rows as a table, for a terminal or a notebook, or as a data frame of pandas, which is imported only when used.

A corpus can hold any text, and that must never be read as markup. The word `<b>` reaches a page as `&lt;b&gt;`.
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from html import escape
from typing import Any, Generic, TypeVar

from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_CELLS

T = TypeVar("T")
_MOST_SHOWN = 60
Row = dict[str, Any]
Rows = Sequence[Row]


Types = Mapping[str, type]
# Each type, and the one that can also be missing.
_TYPES = {bool: ("bool", "boolean"), int: ("int64", "Int64"), float: ("float64", "float64"), str: ("string", "string")}
_TYPES |= {object: ("object", "object")}
# For a column without any value.
_BY_NAME = {
    int: r"index|(?:count|total)(?:_[ab])?|other|passive|head|types",
    float: r"share(?:_[ab])?|rate|(?:low|high)(?:_ab)?|g2|delta_p|log_dice|per_million|entropy",
    bool: r"displaced|via_trace",
    str: r".*",
}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?")


def data_frame(
    rows: Sequence[Mapping[str, Any]],
    columns: Sequence[str],
    metadata: Collection[str] = (),
    types: Types | None = None,
) -> Any:
    """A column of `metadata` is text, unless all its values are numbers. `types` has the declared types."""
    try:
        import pandas
    except ImportError:
        raise ImportError("to_pandas needs pandas; run: python -m pip install pandas") from None
    series = {}
    for name in dict.fromkeys([*columns, *(key for row in rows for key in row)]):
        values = [row.get(name) for row in rows]
        values = _as_numbers(values) if name in metadata else values
        plain, nullable = _TYPES[types[name] if types and name in types else _type_of(name, values)]
        series[name] = pandas.Series(values, dtype=nullable if None in values else plain)
    return pandas.DataFrame(series)


def _as_numbers(values: list[Any]) -> list[Any]:
    if not any(values) or not all(_NUMBER.fullmatch(value) for value in values if value):
        return values
    return [_number(value) if value else None for value in values]


def _number(text: str) -> float | int:
    return float(text) if "." in text else int(text)


def _type_of(name: str, values: list[Any]) -> type:
    present = [kind for kind in (str, float, bool, int) if any(isinstance(value, kind) for value in values)]
    return present[0] if present else next(kind for kind, names in _BY_NAME.items() if re.fullmatch(names, name, re.S))


def _cells(rows: Rows, limit: int | None) -> tuple[list[str], list[list[str]]]:
    columns = list(dict.fromkeys(key for row in rows for key in row))
    cells = [[cell_text(row.get(column)) for column in columns] for row in rows[:limit]]
    if len(cells) < len(rows):
        cells.append([f"({len(rows) - len(cells):,} more)"] + [""] * (len(columns) - 1))
    return columns, cells


def cell_text(value: object) -> str:
    """Returns a cell as a table to read shows it. Adding 0.0 turns a rounded -0.0 into 0.0."""
    if value is None:
        return ""
    return f"{round(value, 2) + 0.0:.2f}" if isinstance(value, float) else str(value)


def aligned(
    columns: Sequence[str], cells: Sequence[Sequence[str]], style: str = "simple", to_right: Sequence[bool] = ()
) -> str:
    """Lays out every table of ours that has aligned columns."""
    from tabulate import tabulate

    sides = ["right" if each else "left" for each in to_right]
    # Words such as 1e5 and 007 must not be taken for numbers.
    return tabulate(cells, columns, style, disable_numparse=True, colalign=sides if cells and sides else None)


def text_table(rows: Rows, limit: int | None = None) -> str:
    return aligned(*_cells(rows, limit)) if rows else "(nothing)"


def html_table(rows: Rows, limit: int | None = None) -> str:
    columns, cells = _cells(rows, limit)
    lines = ["".join(f'<th style="text-align:left">{escape(column)}</th>' for column in columns)]
    lines += ["".join(f'<td style="text-align:left">{escape(cell)}</td>' for cell in row) for row in cells]
    # The classes stop notebooks from reading "$ 5 or $ 6" as mathematics.
    return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(f"<tr>{line}</tr>" for line in lines)}</table>'


class Table(list[T], Generic[T]):
    """A sentence's results: a list that shows as a table."""

    columns: Sequence[str] = ()  # For a data frame without rows.

    def __init__(self, items: Iterable[T], id: str, tokens: Sequence[str]) -> None:
        super().__init__(items)
        self.id = id
        self.tokens = tuple(tokens)

    def rows(self) -> list[dict[str, Any]]:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """The rows as a data frame, in which numbers, truth values and missing values have their types."""
        return data_frame(self.rows(), self.columns)

    def __repr__(self) -> str:
        return text_table(self._shown(), _MOST_SHOWN)

    def _repr_html_(self) -> str:
        return html_table(self._shown(), _MOST_SHOWN)

    def _shown(self) -> Rows:
        return [{key: value for key, value in row.items() if key != "id"} for row in self.rows()]


class RowTable(Table[Row]):
    """A list of rows, each a dictionary. `metadata` names the columns whose values came from a corpus."""

    def __init__(
        self, rows: Iterable[Row], columns: Iterable[str], metadata: Iterable[str] = (), types: Types | None = None
    ) -> None:
        super().__init__(rows, "", ())
        self.columns: list[str] = list(self[0] if self else columns)
        self._metadata = ("group", *metadata)
        self._types = types

    def rows(self) -> list[Row]:
        return list(self)

    def to_pandas(self) -> Any:
        return data_frame(self, self.columns, self._metadata, self._types)

    def _shown(self) -> Rows:
        return self


class RowList(RowTable):
    """A table that prints as the plain list that programs know."""

    def __repr__(self) -> str:
        return list.__repr__(self)


def check_width(rows: int, columns: int) -> None:
    """Refuses a wide table that would take minutes and gigabytes, and be nearly all zeros."""
    if rows * columns > MAX_CELLS:
        raise InputError(
            f"a wide table of {rows:,} rows and {columns:,} columns is past the limit of {MAX_CELLS:,} cells; "
            "leave out --wide, or choose fewer with --min-count, --verb or --where"
        )
