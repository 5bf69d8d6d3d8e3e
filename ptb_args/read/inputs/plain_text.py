"""Cuts plain text into pieces for a parser, in bounded memory."""

import re
from collections.abc import Iterable, Iterator

MAX_PIECE = 20_000  # Characters.
MAX_LINE = 500_000  # Characters. No such line is parsed, but it keeps its one place among the sentences.
HALF_CHARACTER = re.compile("[\ud800-\udfff]")  # What is left where a program has cut an emoji in two.
_PARAGRAPH = re.compile(r"\n\s*\n")
_LINE = re.compile(r"\n")
_CUTS = [re.compile(f"(?s).*{end}") for end in (r"[.!?][\"')\u201d\u2019]*\s+(?=[A-Z\"\u201c])", r"\n", r"\s", ".")]
# A word in lower case or a long one, a final mark, any closing marks, and then a capital.
_SURE_END = re.compile(
    r"(?<![\w.])([a-z]{2,30}|[A-Z]\w{5,30}) ?(?:\.[\"')\u201d\u2019]*|[!?]{1,9}) (?=[\"'(\u201c\u2018]?[A-Z])"
)
_ABBREVIATIONS = frozenset("al approx ca cf dr eg etc fig ie messrs mr mrs ms no prof st v viz vs".split())
_INVISIBLE: dict[int, str | None] = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")
_INVISIBLE |= dict.fromkeys([0xAD, 0x200B, 0x2060, 0xFEFF, *range(0xD800, 0xE000)])


def pieces_of(blocks: Iterable[str], by_line: bool) -> Iterator[str]:
    """Paragraphs or lines. A long one is cut where a sentence seems to end, and no word is lost."""
    separator, longest = (_LINE, MAX_LINE) if by_line else (_PARAGRAPH, MAX_PIECE)
    rest = ""
    for block in blocks:
        *whole, rest = separator.split(rest + block)
        for piece in whole:
            yield from filter(str.strip, _cut(piece, longest))
        *whole, rest = _cut(rest, longest)
        yield from filter(str.strip, whole)
    yield from filter(str.strip, [rest])


def _cut(text: str, longest: int) -> list[str]:
    parts, start = [], 0
    while len(text) - start >= longest:
        end = next(match.end() for cut in _CUTS if (match := cut.match(text, start, start + longest - 1)))
        parts.append(text[start:end])
        start = end
    return [*parts, text[start:]]


def cleaned(text: str) -> str:
    """Returns the text with one space for each run of white space or controls, and without invisible characters."""
    return " ".join(text.translate(_INVISIBLE).split())


def stretches_of(paragraph: str) -> list[str]:
    """Cuts clean text where a sentence surely ends. The parser finds the other ends."""
    ends = [match.end() for match in _SURE_END.finditer(paragraph) if match[1].lower() not in _ABBREVIATIONS]
    return [paragraph[start:end].strip() for start, end in zip([0, *ends], [*ends, None], strict=True)]
