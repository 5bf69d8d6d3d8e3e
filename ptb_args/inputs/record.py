"""One sentence's text: what the readers cut out of a file, and what workers are sent."""

from typing import NamedTuple

FAILED_PARSE = "(())"


class Piece(NamedTuple):
    line: int
    text: str
    problem: str | None = None


class Record(NamedTuple):
    id: str
    file: str
    line: int
    text: str
    problem: str | None = None
    # 0 for a tree; for CoNLL-U, the file's version of Universal Dependencies.
    ud: int = 0
