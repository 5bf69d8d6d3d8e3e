"""A token on each line, between tags that have lines of their own: CWB, Sketch Engine and TreeTagger."""

import re
from collections.abc import Iterator

from ptb_args.core.limits import MAX_TOKENS
from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms import coca
from ptb_args.read.inputs.forms.form import (
    Fault,
    Form,
    Passage,
    Passages,
    Request,
    Start,
    as_text,
    is_tag,
    sentences_in,
)
from ptb_args.read.inputs.forms.markup import BLOCKS, SENTENCES, TEXTS, TOO_NESTED, Element, Elements

_TAG = re.compile(r"<(/?)([A-Za-z][\w:.-]*)(?:\s(?:[^<>\"]|\"[^\"]*\")*?)?(/?)>|<[?!].*>")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}
_ENTITY = re.compile("|".join(_ENTITIES))
_HEADERS = frozenset("id textid wordid index n word token form lemma pos tag upos xpos".split())
_MOST = 0.8
_COLUMNS_OF_TAGS = range(1, 5)


def _cells(line: str) -> list[str]:
    return line.split("\t") if "\t" in line else line.split()


def _rows(start: Start) -> list[list[str]]:
    rows = [_cells(line.strip()) for line in start.lines if not _TAG.fullmatch(line.strip())]
    return rows[1:] if rows and _is_header(rows[0]) else rows


def _is_header(cells: list[str]) -> bool:
    return len(cells) > 1 and _HEADERS.issuperset(map(str.lower, cells))


def _numbers_before_word(start: Start) -> int:
    """The columns that only number the text or the token."""
    rows = [row for row in _rows(start) if len(row) > 1]
    count = 0
    while len(rows) > 1 and all(len(row) > count + 1 and row[count].isdecimal() for row in rows):
        count += 1
    return count


def recognizes(start: Start) -> bool:
    """A column of tags shows it, or else structure around single words."""
    skipped = _numbers_before_word(start)
    rows = [row[skipped:] or row for row in _rows(start)]
    if rows and coca.DOCUMENT.fullmatch(rows[0][0]) and any("\t" in line for line in start.lines):
        return True
    single = [row for row in rows if " " not in row[0]]
    # Tags in lower case look like words, unless tabs set them off from a word and its lemma.
    is_tabbed = sum(line.count("\t") > 1 for line in start.lines) >= _MOST * len(rows)
    columns = ([row[n].upper() if is_tabbed else row[n] for row in single if n < len(row)] for n in _COLUMNS_OF_TAGS)
    if any(_has_tags(column, len(rows)) for column in columns):
        return not all(row[0].isdecimal() or any(" " in cell for cell in row) for row in single)
    is_structured = any(_TAG.fullmatch(line.strip()) for line in start.lines) or start.ending in ("vert", "vrt")
    words = [
        row for row in rows if not re.search(r"\s|<\w", row[0]) and (len(row) == 1 or "\t".join(row) in start.text)
    ]
    return is_structured and len(words) >= max(3, 0.95 * len(rows))


def _has_tags(column: list[str], rows: int) -> bool:
    tags = [cell for cell in column if is_tag(cell) and cell == cell.upper()]
    return len(tags) >= max(2, _MOST * rows) and len({tag for tag in tags if tag[0].isalpha()}) > 1


def read(blocks: Iterator[str], request: Request) -> Passages:
    skipped = _numbers_before_word(request.start)
    lines = enumerate(map(str.strip, lines_of(blocks)), 1)
    lines_of_data = ((number, line) for number, line in lines if not _is_header(_cells(line)))
    if any(coca.DOCUMENT.fullmatch(row[skipped]) for row in _rows(request.start) if len(row) > skipped):
        words = (word for _, line in lines_of_data for word in _cells(line)[skipped : skipped + 1])
        return coca.passages_of(words, request)
    return _structured(lines_of_data, skipped)


def _is_boundary(name: str, is_closing: bool, has_attributes: bool, elements: Elements, is_mid_sentence: bool) -> bool:
    """Any other tag, such as `<name>`, stands among the words of a sentence."""
    if is_closing:
        return _is_outer(name, elements)
    if name in TEXTS or name in SENTENCES or name in ("p", "u"):
        return True
    is_in_block = any(each.name in BLOCKS for each in elements.stack)
    return not is_mid_sentence and (name in BLOCKS or (has_attributes and not is_in_block))


def _structured(lines: Iterator[tuple[int, str]], skipped: int) -> Passages:
    elements, tokens = Elements(), list[str]()
    place = elements.inner
    for number, line in lines:
        tag = _TAG.fullmatch(line)
        closes, name, is_empty = tag.groups("") if tag else ("", "", "")
        name, cells = name.lower(), _cells(line)[skipped:] or _cells(line)
        is_in_sentence = any(each.name in SENTENCES for each in elements.stack)
        is_mid_sentence = is_in_sentence or (bool(tokens) and tokens[-1] not in (".", "!", "?"))
        if line and not tag:
            place = place if tokens else elements.inner
            tokens += _ENTITY.sub(lambda entity: _ENTITIES[entity[0]], cells[0]).split()
        elif name and not is_empty and _is_boundary(name, bool(closes), "=" in line, elements, is_mid_sentence):
            yield from _passages(tokens, place, is_in_sentence)
            tokens = []
            if closes or (name == elements.inner.name and name in ("p", "s", "u", "li")):
                elements.close(name)  # SGML may leave these unclosed.
            if not closes:
                elements.open(name, line)
        if elements.is_too_deep:
            yield Fault(number, TOO_NESTED)
            return
        if not line or len(tokens) >= MAX_TOKENS or ("SENT" in cells[1:] and not (tag or is_in_sentence)):
            yield from _passages(tokens, place, is_in_sentence or "SENT" in cells[1:])
            tokens = []


def _is_outer(name: str, elements: Elements) -> bool:
    return any(each.name == name for each in elements.stack)


def _passages(tokens: list[str], place: Element, is_sentence: bool) -> Iterator[Passage]:
    sentences = [as_text(tokens)] if is_sentence and tokens else sentences_in(iter(tokens))
    return (Passage(each, "tokens", place.document, place.meta) for each in sentences)


FORM = Form("vertical", "a vertical file", recognizes, read)
