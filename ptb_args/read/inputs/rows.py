"""The rows of CoNLL-U and CoNLL-X, for the builder of trees and for PredPatt alike."""

import re
from collections.abc import Sequence
from typing import Any, Final

from ptb_args.core.dependencies import Surround, Word
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_TOKENS, TOO_LONG
from ptb_args.read.inputs.record import BLANKED, Record, are_blanks, are_of_words

_NO_WORD: Final = re.compile(r"\d+[-.]\d+(?:\t|$)")


def parse_rows(record: Record) -> tuple[list[Word], Surround]:
    if record.problem:
        raise InputError(record.problem, record.file, record.line)
    words: list[Word] = []
    lines: list[int] = []  # The number of each word's line.
    comments: list[str] = []
    graphs: list[str] = []
    others: list[tuple[int, str]] = []
    for number, line in enumerate(record.text.split("\n"), record.line):
        cells = line.split("\t")
        position = len(words) + 1
        if " " in line or not _is_regular(cells, position):
            line = line.strip(" ")
            if line.startswith("#"):
                comments.append(line)
                continue
            if not line:
                continue
            if _NO_WORD.match(line):
                others.append((len(words), line))
                continue
            try:
                cells = _cells(line, position)
            except InputError as error:
                raise error.at(record.file, number) from None
        _, form, lemma, upos, xpos, feats, head, relation, graph, misc = cells
        words.append(Word(position, form, lemma, upos, xpos, feats, int(head), relation, misc))
        graphs.append(graph)
        lines.append(number)
    _check(words, lines, record)
    if any(_is_space(word) for word in words):
        return without_spaces(words), Surround(tuple(comments))
    return words, Surround(tuple(comments), tuple(graphs), tuple(others))


def _check(words: list[Word], lines: list[int], record: Record) -> None:
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG, record.file, record.line)
    if fault := fault_in(words):
        word, cause = fault
        raise InputError(cause, record.file, lines[word.id - 1])
    if are_blanks([word.form for word in words]) and are_of_words(
        [word.upos for word in words] + [word.xpos for word in words]
    ):
        raise InputError(BLANKED, record.file, record.line)


def _is_regular(cells: list[str], position: int) -> bool:
    return len(cells) == 10 and cells[0] == str(position) and _is_head(cells[6]) and cells[9] != ""


def _is_head(cell: str) -> bool:
    return cell.isdecimal() and len(cell) < 10


def _cells(line: str, expected: int) -> list[str]:
    """Returns the ten cells of a row that is not quite as the format asks."""
    cells = line.rstrip("\t").split("\t")
    cells = [cell.strip(" ") for cell in cells] if " " in line else cells
    if len(cells) < 8 and len(seven := cells if len(cells) > 1 else line.split()) == 7 and seven[5].isdecimal():
        # CoreNLP's columns: number, word, lemma, tag, entity, head and relation.
        cells = [*seven[:3], "", seven[3], "_", *seven[5:]]
    if not 8 <= len(cells) <= 10:
        raise InputError(f"a CoNLL-U row has 10 columns with tabs between them, but this has {len(cells)}; mend it")
    if cells[0] != str(expected):
        raise InputError(
            f"word {expected} was expected, not {cells[0][:40]!r}; renumber, or add a blank line between sentences"
        )
    if not _is_head(cells[6]):
        raise InputError(f"the head {cells[6][:40]!r} is out of range, or no number; parse the sentence first")
    return cells + ["_"] * (10 - len(cells))


def fault_in(words: Sequence[Word]) -> tuple[Word, str] | None:
    for word in words:
        if not 0 <= word.head <= len(words):
            return word, f"the head {word.head} is out of range in a sentence of {len(words)} words; mend the head"
    reaches_root = {0}
    for word in words:
        if word.head in reaches_root:
            reaches_root.add(word.id)
            continue
        path, n = set(), word.id
        while n not in reaches_root:
            if n in path:
                return words[n - 1], f"word {n} is in a cycle of heads that never reaches the root; mend the head"
            path.add(n)
            n = words[n - 1].head
        reaches_root |= path
    return None


def _is_space(word: Word) -> bool:
    return word.xpos == "_SP" or word.upos == "SPACE" or not word.form.strip()


def without_spaces(words: Sequence[Word]) -> list[Word]:
    """spaCy makes a token of a line break or a run of spaces. What hangs from one moves up to its head."""
    numbers = {0: 0} | {word.id: n for n, word in enumerate((w for w in words if not _is_space(w)), 1)}
    kept = []
    for word in words:
        head = word.head
        while head not in numbers:
            head = words[head - 1].head
        if word.id in numbers:
            kept.append(word._replace(id=numbers[word.id], head=numbers[head]))
    return kept


def spacy_words(span: Any) -> list[Word]:
    """A word whose head lies outside the span is a root."""
    words = []
    for n, token in enumerate(span, 1):
        head = token.head.i - span.start + 1
        cells = (token.text, "_", token.pos_ or "_", token.tag_ or "_", str(token.morph) or "_")
        misc = "_" if token.whitespace_ or token.i + 1 == len(span.doc) else "SpaceAfter=No"
        words.append(Word(n, *cells, head if 0 < head <= len(span) and head != n else 0, token.dep_ or "dep", misc))
    return words
