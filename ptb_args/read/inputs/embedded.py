"""Trees inside other formats: JSON, XML, CoNLL-U comments and tables."""

import html
import json
import re
from collections.abc import Iterator
from itertools import chain

from ptb_args.core.errors import ignore
from ptb_args.core.limits import MAX_CHARACTERS, TOO_LARGE
from ptb_args.read.inputs.brackets import TREE_START, split_trees
from ptb_args.read.inputs.record import FAILED_PARSE, Piece
from ptb_args.read.inputs.spreadsheets import TableShape, rows_of

CONSTITUENCY = re.compile(r"^# *constituency *= *(.*)", re.MULTILINE)
_OTHER_TREES = re.compile("binary|sentiment", re.IGNORECASE)
_SPACE = re.compile(r"[\s,]*")
_NEXT_DOCUMENT = re.compile(r'\n(?=[{\[]|"\()')
_FIRST_ELEMENT = re.compile(r"(?s)(?:<!--.*?-->|[^<]|<[?!])*+<([\w:.-]*)")
_CDATA = re.compile(r"(?s)<!\[CDATA\[(.*?)\]\]>")
_LONGEST_TAG = 1000


def _one_tree(text: str, line: int) -> Piece:
    if len(text) > MAX_CHARACTERS:
        return Piece(line, "", TOO_LARGE)
    pieces = split_trees(iter([text.strip() + "\n"]), "", ignore)
    first = next(pieces, Piece(line, FAILED_PARSE))._replace(line=line)
    if not first.problem and next(pieces, None):
        return Piece(line, "", "several trees where one belongs; mend the brackets")
    return first


def json_trees(blocks: Iterator[str]) -> Iterator[Piece]:
    """Yields the trees of one JSON document or of many.

    Each document is held whole, so JSON Lines is the form for a large corpus.
    """
    text, at, line, decode = "", 0, 1, json.JSONDecoder().raw_decode
    while True:
        space = _SPACE.match(text, at)
        assert space
        line, at = line + space[0].count("\n"), space.end()
        try:
            document, end = decode(text, at)
            trees = _tree_strings(document)
        except (ValueError, RecursionError) as error:
            # Only a fault in a whole line is sure; before that, the rest may be still to come.
            is_sure = text.find("\n", getattr(error, "pos", at)) >= 0
            following = _NEXT_DOCUMENT.search(text, at)
            if not (is_sure and following) and (more := _take(blocks, len(text) - at)):
                text, at = text[at:] + more, 0
                continue
            if at == len(text):
                return
            yield Piece(line, "", f"damaged or truncated JSON ({getattr(error, 'msg', 'too deep')}); mend it")
            trees, end = [], following.start() if following else len(text)
        yield from (_one_tree(tree, line) for tree in trees)
        line, at = line + text.count("\n", at, end), end


def _take(blocks: Iterator[str], size: int) -> str:
    """Reads as much again as is in hand, so that a long document is not decoded over and over."""
    parts = []
    while size >= 0 and (block := next(blocks, None)) is not None:
        parts.append(block)
        size -= len(block)
    return "".join(parts)


def _tree_strings(value: object, key: str = "") -> list[str]:
    """A sentence that has no tree is a failed parse, and so keeps its number."""
    if isinstance(value, str):
        return [value] if key.endswith("parse") or TREE_START.match(value.lstrip()) else []
    trees = []
    if isinstance(value, list):
        for each in value:
            trees += _tree_strings(each, key)
    elif isinstance(value, dict):
        for name, each in value.items():
            trees += () if _OTHER_TREES.search(name) else _tree_strings(each, name)
        if not trees and key in ("", "sentences") and "sentences" not in value:
            return [FAILED_PARSE]
    return trees


def xml_trees(blocks: Iterator[str]) -> Iterator[Piece]:
    """Only the elements that hold trees are looked at, so fragments and files joined with `cat` are read too."""
    start = next(blocks, "")
    root = first[1] if (first := _FIRST_ELEMENT.match(start)) else ""
    tags = re.compile(rf"<(/?)(parse|sentence|{re.escape(root)})(\s[^<>]*?)?(/?)>")
    opened = lacking = depth = 0  # The lines of an open <parse>, and of a sentence that has had none; open roots.
    for line, before, tag in _cut_at(tags, chain([start], blocks)):
        closes, name, attributes, is_empty = tag.groups() if tag else ("", "", "", "")
        if name == root and not is_empty:
            depth += -1 if closes else 1
        if closes and name == "parse":
            yield _one_tree(_xml_text(before), opened) if opened else Piece(line, "", "this </parse> has no <parse>")
        elif opened:
            cause = "the <parse> that begins here is never closed; the file is truncated or damaged"
            yield Piece(opened, "", TOO_LARGE if len(before) > MAX_CHARACTERS else cause)
        elif tag is None and depth > 0:
            yield Piece(line, "", f"the file ends before </{root}>; it is truncated")
        if (name == "parse" and is_empty) or (name == "sentence" and closes and lacking):
            yield Piece(lacking or line, FAILED_PARSE)
        opened = line if name == "parse" and not (closes or is_empty) else 0
        lacking = line if name == "sentence" and "id=" in (attributes or "") else 0


def _cut_at(tags: re.Pattern[str], blocks: Iterator[str]) -> Iterator[tuple[int, str, re.Match[str] | None]]:
    """Each tag with its line and the text before it, and last the end. Text past the limit on size is dropped."""
    line, size, rest = 1, 0, ""
    held: list[str] = []
    for block in blocks:
        text, at = rest + block, 0
        for tag in tags.finditer(text):
            line += text.count("\n", at, tag.start())
            yield line, "".join([*held, text[at : tag.start()]]), tag
            line, at, held, size = line + tag[0].count("\n"), tag.end(), [], 0
        keep = opened if (opened := text.rfind("<", max(at, len(text) - _LONGEST_TAG))) >= 0 else len(text)
        held += [text[at:keep]] if size <= MAX_CHARACTERS else []
        line, size, rest = line + text.count("\n", at, keep), size + keep - at, text[keep:]
    yield line, "".join([*held, rest]), None


def _xml_text(content: str) -> str:
    parts = _CDATA.split(content)
    parts[::2] = map(html.unescape, parts[::2])
    return "".join(parts)


def tree_in_comment(piece: Piece) -> Piece | None:
    """Stanza prints a sentence's tree above its rows."""
    comment = CONSTITUENCY.search(piece.text)
    return _one_tree(comment[1], piece.line)._replace(meta=piece.meta) if comment else None


def table_trees(blocks: Iterator[str], layout: TableShape) -> Iterator[Piece]:
    for row in rows_of(blocks, layout):
        if row.problem:
            yield Piece(row.line, "", row.problem)
        yield from (_one_tree(cell, row.line)._replace(meta=row.meta) for cell in row.cells)
