"""Plain text: whatever is in no other form."""

import re
from collections.abc import Iterator
from itertools import islice

from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import Form, Passage, Passages, Request
from ptb_args.read.inputs.plain_text import pieces_of

_PAIR_OF_TAGS = re.compile(r"<([A-Za-z]\w{0,20})(?: [^<>]{0,200})?>[^<]{0,2000}(</\1>)")
_GUTENBERG = re.compile(r"(?im)^\s?\*{3} ?(START|END) OF TH(?:E|IS) PROJECT GUTENBERG E(?:BOOK|TEXT)")
_BATCH = 500  # Lines.
_MARKS = "\"'()[]*_.,;:!?-\u2018\u2019\u201c\u201d\u2013\u2014\u2026\u2022"
# Letters, with the marks that join words or stand for a dash; or a number, a sum or an ordinal.
_WORD = re.compile(
    r"[^\W\d_]+(?:[-'\u2019\u2013\u2014,;!?\"\u201c\u201d/]+[^\W\d_]+|\.[^\W\d_](?![^\W\d_]))*"
    r"|[$\u00a3\u20ac]?\d+(?:[.,:/-]\d+)?(?:,\d{3})*(?:%|-?[a-z]+)?|&"
)
_FIELD = re.compile(r'\s*"\w+":\s')  # As in JSON.
_LONGEST_FIELD = 200  # Characters, on average. Prose about mathematics has a few bars too.
_STRANGE_SHARE = 0.35  # The densest scientific prose has a quarter.


def read(blocks: Iterator[str], request: Request) -> Passages:
    if pair := _PAIR_OF_TAGS.search(request.start.text):
        request.warn(f"this is read as prose, but holds {pair[2]}; if that is markup, give --from html or --from xml")
    elif request.is_guessed and (line := _typical_odd_line(request.start.lines)):
        request.warn(
            f"this is read as prose, but most of it is no sentences, as in {line.strip()[:60]!r}; "
            "convert it, or name its form with --from (--from text if it is prose)"
        )
    if _GUTENBERG.search(request.start.text):
        request.note("only what stands between Project Gutenberg's markers is read")
        blocks = _between_markers(blocks, is_inside=_GUTENBERG.findall(request.start.text)[0].upper() == "END")
    return map(Passage, pieces_of(blocks, request.by_line))


def _typical_odd_line(lines: list[str]) -> str | None:
    """Returns one of the lines that are no language, if those make up most of the text."""
    odd = [line for line in lines if _is_odd(line)]
    return odd[len(odd) // 2] if len(odd) > 1 and 2 * sum(map(len, odd)) > sum(map(len, lines)) else None


def _is_odd(line: str) -> bool:
    """Fields, logs and code have many tokens that are neither words nor plain numbers."""
    tokens = [token for token in line.split() if token.strip(_MARKS)]
    strange = sum(not _WORD.fullmatch(token.strip(_MARKS)) for token in tokens)
    has_fields = max(line.count("|"), line.strip().count("\t")) > max(1, len(line) / _LONGEST_FIELD)
    return has_fields or bool(_FIELD.match(line)) or (bool(tokens) and strange >= _STRANGE_SHARE * len(tokens))


def _between_markers(blocks: Iterator[str], is_inside: bool) -> Iterator[str]:
    """Yields the text between Project Gutenberg's markers, in batches of lines. A file may hold several books."""
    lines = lines_of(blocks)
    while batch := list(islice(lines, _BATCH)):
        kept = []
        for line in batch:
            marker = _GUTENBERG.match(line)
            is_inside = marker[1].upper() == "START" if marker else is_inside
            kept.append(f"{line}\n" if is_inside and not marker else "\n")
        yield "".join(kept)


FORM = Form("text", "raw text", lambda start: True, read)
