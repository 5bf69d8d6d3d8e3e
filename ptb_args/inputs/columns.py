"""Cuts the column formats, CoNLL-U and CoNLL-2012, into sentences."""

import re
from collections.abc import Iterator

from ptb_args.inputs.decoding import BAD_BYTES
from ptb_args.inputs.record import Piece
from ptb_args.limits import MAX_CHARACTERS, MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LONG

CONLLU_ROW = re.compile(
    r"\d+(?:[-.]\d+)?\t(?:[^\t\n]*\t){5}(?:\d+|_)\t|\d+(?:[ \t]+\S+){4}[ \t]+\d+[ \t]+[A-Za-z]\S*[ \t]*$"
)
CONLL_2012_ROW = re.compile(r"(?:\S+[ \t]+){5}(?:\([^\s()*]+)+\*\)*(?:\s|$)")
_PARSE_BIT = re.compile(r"((?:\([^\s()*]+)*)\*(\)*)")
_RELATION = re.compile(r"^(?:(?:[^\t\n]*\t){7}|(?:\S+[ \t]+){6}(?=\S+$))([^\t\n]*)", re.MULTILINE)
_ONLY_V1 = frozenset({"dobj", "nsubjpass", "csubjpass", "auxpass", "neg", "name", "mwe", "remnant", "foreign"})
_ONLY_V2 = frozenset({"obj", "obl", "nsubj:pass", "csubj:pass", "aux:pass", "flat", "fixed", "orphan", "clf"})


def lines_of(blocks: Iterator[str]) -> Iterator[str]:
    rest = ""
    for block in blocks:
        *lines, rest = (rest[:MAX_CHARACTERS] + block).split("\n")
        yield from lines
    yield rest
    yield ""


def split_sentences(blocks: Iterator[str]) -> Iterator[Piece]:
    """The runs of lines between blank lines, except runs of comments alone."""
    rows: list[str] = []
    count = 0
    for number, line in enumerate(lines_of(blocks), 1):
        if line.strip():
            count += 1
            # Ranges, empty nodes and comments take lines too; the parsers count exactly.
            if count <= 3 * MAX_TOKENS:
                rows.append(line)
            continue
        text = "\n".join(rows)
        if count > len(rows):
            yield Piece(number - count, "", TOO_LONG)
        elif "\0" in text:
            yield Piece(number - count, "", f"the sentence that begins here holds {BAD_BYTES}")
        elif not all(row.lstrip().startswith("#") for row in rows):
            yield Piece(number - count, text)
        rows, count = [], 0


def ud_version(text: str) -> int | None:
    """The version that the relations in some CoNLL-U give away, if any."""
    v1 = v2 = 0
    for relation in _RELATION.findall(text):
        v1 += relation in _ONLY_V1
        v2 += relation in _ONLY_V2 or relation.partition(":")[0] in _ONLY_V2
    return None if v1 == v2 == 0 else 1 if v1 > v2 else 2


def conll_2012_tree(piece: Piece) -> Piece:
    """The tree whose words, tags and brackets stand in columns 4, 5 and 6."""
    if piece.problem:
        return piece
    parts = []
    depth = deepest = 0
    for number, row in enumerate(piece.text.split("\n"), piece.line):
        if row.startswith("#"):
            continue
        columns = re.split(r"[ \t]+", row.strip())
        bit = _PARSE_BIT.fullmatch(columns[5]) if len(columns) > 5 else None
        if not bit:
            return Piece(number, "", "column 6 of this CoNLL-2012 row is no piece of a tree; mend the row")
        tag, word = (cell.replace("(", "-LRB-").replace(")", "-RRB-") for cell in (columns[4], columns[3]))
        parts.append(f"{bit[1]}({tag} {word} ){bit[2]}")
        deepest = max(deepest, depth + bit[1].count("("))
        depth += bit[1].count("(") - len(bit[2])
    if len(parts) > MAX_TOKENS or deepest > MAX_DEPTH:
        return Piece(piece.line, "", TOO_DEEP if deepest > MAX_DEPTH else TOO_LONG)
    return Piece(piece.line, "".join(parts))
