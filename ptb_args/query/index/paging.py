"""Cuts the rows of several indexes into pages, so that they can come in order and in bounded memory.

To sort all the rows that fit a question could take gigabytes. So each query looks at one span of the rows, and gives at
most a page of them. The next span is made as long as should fill half a page: short where most rows fit, and most of
the corpus for a rare verb.
"""

from typing import NamedTuple

from ptb_args.query.index.statements import ROWS

PAGE = 40_000  # Rows.
_MOST_GROWTH = 32  # From one span to the next.


class Span(NamedTuple):
    """Some whole indexes, or a stretch of one."""

    indexes: range
    start: int = 0
    end: int | None = None  # None for the end of the file.


class Pager:
    def __init__(self, sizes: list[int]) -> None:
        """`sizes` has the number of rows in each index."""
        self._sizes = sizes
        self._index = self._row = 0
        self._length = 4 * PAGE

    def span(self) -> Span | None:
        """The next one, or None at the end."""
        first = self._index
        if first == len(self._sizes):
            return None
        if self._sizes[first] - self._row > self._length:
            return Span(range(first, first + 1), self._row, self._row + self._length)
        after, length = first + 1, self._sizes[first]
        while not self._row and after < len(self._sizes) and length + self._sizes[after] <= self._length:
            after, length = after + 1, length + self._sizes[after]
        return Span(range(first, after), self._row)

    def advance(self, span: Span, found: int, last_place: int) -> None:
        """Goes on after the span, or after the last row of a page that was full."""
        before = self._position()
        if found == PAGE:
            self._index, self._row = divmod(last_place + 1, ROWS)
        elif span.end is None:
            self._index, self._row = span.indexes.stop, 0
        else:
            self._row = span.end
        to_fill_half = (self._position() - before) * PAGE // (2 * found) if found else ROWS
        self._length = max(PAGE, min(to_fill_half, _MOST_GROWTH * self._length))

    def _position(self) -> int:
        return sum(self._sizes[: self._index]) + self._row
