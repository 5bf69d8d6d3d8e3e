"""Rows as a table, for a terminal or a notebook."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any, Generic, TypeVar

from ptb_args.core.drawing.data_frames import Types, data_frame

T = TypeVar("T")
_MOST_SHOWN = 60
Row = dict[str, Any]
Rows = Sequence[Row]


def _cells(rows: Rows, limit: int | None) -> tuple[list[str], list[list[str]]]:
    columns = list(dict.fromkeys(key for row in rows for key in row))
    cells = [[_cell(row.get(column)) for column in columns] for row in rows[:limit]]
    if len(cells) < len(rows):
        cells.append([f"({len(rows) - len(cells):,} more)"] + [""] * (len(columns) - 1))
    return columns, cells


def _cell(value: object) -> str:
    if value is None:
        return ""
    return f"{value:.2f}" if isinstance(value, float) else str(value)


def text_table(rows: Rows, limit: int | None = None) -> str:
    from tabulate import tabulate

    columns, cells = _cells(rows, limit)
    # Words such as 1e5 and 007 must not be taken for numbers.
    return tabulate(cells, columns, disable_numparse=True) if cells else "(nothing)"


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
    """It prints as the plain list that programs know."""

    def __repr__(self) -> str:
        return list.__repr__(self)
