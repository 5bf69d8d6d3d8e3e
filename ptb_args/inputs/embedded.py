"""Trees inside other formats: JSON, XML, CoNLL-U comments and tables."""

import html
import json
import re
from collections.abc import Iterator

from ptb_args.inputs.brackets import TREE_START, split_trees
from ptb_args.inputs.record import FAILED_PARSE, Piece
from ptb_args.inputs.tables import Layout, rows_of

CONSTITUENCY = re.compile(r"^# *constituency *= *(.*)", re.MULTILINE)
_XML_PARSE = re.compile(r"<parse(?:\s[^<>]*)?(?:/>|>([^<]*)</parse>)")
_OTHER_TREES = re.compile("binary|sentiment", re.IGNORECASE)
_SPACE = re.compile(r"[\s,]*")


def _one_tree(text: str, line: int) -> Piece:
    pieces = list(split_trees(iter([text.strip() + "\n"]), "", lambda message: None))
    if len(pieces) > 1:
        return Piece(line, "", "several trees where one belongs; mend the brackets")
    return pieces[0]._replace(line=line) if pieces else Piece(line, FAILED_PARSE)


def json_trees(blocks: Iterator[str]) -> Iterator[Piece]:
    """Of one document or of many. Each document is held whole, so JSON Lines is the form for a large corpus."""
    text, at, line, decode = "", 0, 1, json.JSONDecoder().raw_decode
    while True:
        space = _SPACE.match(text, at)
        assert space
        line, at = line + space[0].count("\n"), space.end()
        try:
            document, end = decode(text, at)
        except (ValueError, RecursionError) as error:
            # Only the end of a line can be a sure fault; before that, the rest may be still to come.
            cut = text.find("\n", at)
            is_line = cut > 0 and text[cut + 1 : cut + 2] == "{" and text[at + 1 : cut].strip() != ""
            if not is_line and (more := _take(blocks, len(text) - at)):
                text, at = text[at:] + more, 0
                continue
            if at == len(text):
                return
            yield Piece(line, "", f"damaged or truncated JSON ({getattr(error, 'msg', 'too deep')}); mend it")
            document, end = None, cut if is_line else len(text)
        yield from (_one_tree(tree, line) for tree in _tree_strings(document))
        line, at = line + text.count("\n", at, end), end


def _take(blocks: Iterator[str], size: int) -> str:
    """As much again as is in hand, so that a long document is not decoded over and over."""
    parts = []
    while size >= 0 and (block := next(blocks, None)) is not None:
        parts.append(block)
        size -= len(block)
    return "".join(parts)


def _tree_strings(document: object) -> Iterator[str]:
    stack = [("", document)]
    while stack:
        key, value = stack.pop()
        if isinstance(value, dict):
            stack += [(name, each) for name, each in reversed(value.items()) if not _OTHER_TREES.search(name)]
        elif isinstance(value, list):
            stack += [(key, each) for each in reversed(value)]
        elif isinstance(value, str) and (key.endswith("parse") or TREE_START.match(value.lstrip())):
            yield value


def xml_trees(blocks: Iterator[str]) -> Iterator[Piece]:
    text, line = "", 1
    for block in blocks:
        text, at = text + block, 0
        for match in _XML_PARSE.finditer(text):
            line, at = line + text.count("\n", at, match.start()), match.start()
            yield _one_tree(html.unescape(match[1] or ""), line)
            line, at = line + match[0].count("\n"), match.end()
        opened = text.find("<parse", at)
        keep = opened if opened >= 0 else max(at, len(text) - len("<parse"))
        text, line = text[keep:], line + text.count("\n", at, keep)
    if "<parse" in text:
        yield Piece(line, "", "the file ends inside the <parse> that begins here; it is truncated")


def tree_in_comment(piece: Piece) -> Piece | None:
    """Stanza prints a sentence's tree above its rows."""
    comment = CONSTITUENCY.search(piece.text)
    return _one_tree(comment[1], piece.line)._replace(meta=piece.meta) if comment else None


def table_trees(blocks: Iterator[str], layout: Layout) -> Iterator[Piece]:
    for row in rows_of(blocks, layout):
        if row.problem:
            yield Piece(row.line, "", row.problem)
        yield from (_one_tree(cell, row.line)._replace(meta=row.meta) for cell in row.cells)
