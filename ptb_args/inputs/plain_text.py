"""Cuts plain text into pieces for a parser, in bounded memory."""

import re
from collections.abc import Iterable, Iterator

MAX_PIECE = 20_000  # Characters.
_PARAGRAPH = re.compile(r"\n\s*\n")
_LINE = re.compile(r"\n")
_CUTS = [re.compile(f"(?s).*{end}") for end in (r"[.!?][\"')\u201d\u2019]*\s+(?=[A-Z\"\u201c])", r"\n", r"\s", ".")]


def pieces_of(blocks: Iterable[str], by_line: bool) -> Iterator[str]:
    """Paragraphs, of which a long one is cut between sentences; or lines, of which a long one stops at MAX_PIECE."""
    rest = ""
    for block in blocks:
        *whole, rest = (_LINE if by_line else _PARAGRAPH).split(rest + block)
        for piece in whole:
            yield from filter(str.strip, [piece[:MAX_PIECE]] if by_line else _cut(piece))
        *whole, rest = [rest[:MAX_PIECE]] if by_line else _cut(rest)
        yield from filter(str.strip, whole)
    yield from filter(str.strip, [rest])


def _cut(text: str) -> list[str]:
    parts = []
    while len(text) >= MAX_PIECE:
        end = next(match.end() for cut in _CUTS if (match := cut.match(text, 0, MAX_PIECE - 1)))
        parts.append(text[:end])
        text = text[end:]
    return [*parts, text]


def batches_of(pieces: Iterable[str]) -> Iterator[list[str]]:
    batch, size = [], 0
    for piece in pieces:
        batch.append(piece)
        size += len(piece)
        if size >= MAX_PIECE:
            yield batch
            batch, size = [], 0
    yield from [batch] * bool(batch)
