"""A token on each line, between tags that have lines of their own: CWB, Sketch Engine and TreeTagger."""

import re
from collections.abc import Iterator

from ptb_args.inputs.decoding import lines_of
from ptb_args.inputs.forms.elements import BLOCKS, SENTENCES, TOO_NESTED, Element, Elements
from ptb_args.inputs.forms.form import Fault, Form, Passage, Passages, Request, Start
from ptb_args.inputs.forms.tokenized import as_text, is_tag, sentences_in
from ptb_args.limits import MAX_TOKENS

_TAG = re.compile(r"<(/?)([A-Za-z][\w:.-]*)(?:\s(?:[^<>\"]|\"[^\"]*\")*?)?(/?)>|<[?!].*>")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}
_ENTITY = re.compile("|".join(_ENTITIES))
_MOST = 0.8
_COLUMNS_OF_TAGS = range(1, 5)


def _cells(line: str) -> list[str]:
    return line.split("\t") if "\t" in line else line.split()


def recognizes(start: Start) -> bool:
    """A column of tags shows it, or else structure around single words."""
    rows = [_cells(line.strip()) for line in start.lines if not _TAG.fullmatch(line.strip())]
    single = [row for row in rows if " " not in row[0]]
    if any(_has_tags([row[n] for row in single if n < len(row)], len(rows)) for n in _COLUMNS_OF_TAGS):
        return not all(row[0].isdecimal() or any(" " in cell for cell in row) for row in single)
    is_structured = len(rows) < len(start.lines) or start.ending in ("vert", "vrt")
    words = [
        row for row in rows if not re.search(r"\s|<\w", row[0]) and (len(row) == 1 or "\t".join(row) in start.text)
    ]
    return is_structured and len(words) >= max(3, 0.95 * len(rows))


def _has_tags(column: list[str], rows: int) -> bool:
    tags = [cell for cell in column if is_tag(cell) and cell == cell.upper()]
    return len(tags) >= max(2, _MOST * rows) and len({tag for tag in tags if tag[0].isalpha()}) > 1


def read(blocks: Iterator[str], request: Request) -> Passages:
    elements, tokens = Elements(), list[str]()
    place = elements.inner
    for number, line in enumerate(map(str.strip, lines_of(blocks)), 1):
        tag = _TAG.fullmatch(line)
        closes, name, is_empty = tag.groups("") if tag else ("", "", "")
        name, cells = name.lower(), _cells(line)
        is_in_sentence = any(each.name in SENTENCES for each in elements.stack)
        if line and not tag:
            place = place if tokens else elements.inner
            tokens += _ENTITY.sub(lambda entity: _ENTITIES[entity[0]], cells[0]).split()
        elif name and not is_empty and (name in BLOCKS or not is_in_sentence or _is_outer(name, elements)):
            yield from _passages(tokens, place, is_in_sentence)
            tokens = []
            elements.close(name) if closes else elements.open(name, line)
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
