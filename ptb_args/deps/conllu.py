"""Reads CoNLL-U and CoNLL-X."""

import re
from collections.abc import Iterator

from ptb_args.deps.model import Dependencies, Word
from ptb_args.errors import InputError, python_warning
from ptb_args.inputs.reading import DEPENDENCIES, Reader
from ptb_args.inputs.record import Record
from ptb_args.inputs.sources import Input, find_sources
from ptb_args.limits import MAX_TOKENS, TOO_LONG

_COMMENT = re.compile(r"#\s*(sent_id|text)(?:\s*=\s*|\s+)(.*\S)")
_NO_WORD = re.compile(r"\d+[-.]\d+")


def read_conllu(
    *inputs: Input, ud: int | None = None, encoding: str | None = None, skip_bad: bool = False
) -> Iterator[Dependencies]:
    """Streams the sentences of CoNLL-U files, without ranges and empty nodes.

    Each file's version of UD is detected, unless `ud` gives it as 1 or 2.
    """
    if ud not in (None, 1, 2):
        raise ValueError(f"ud must be 1, 2 or None, not {ud!r}")
    for record in Reader(DEPENDENCIES, encoding, ud=ud).records(find_sources(inputs)):
        try:
            yield parse_conllu(record)
        except InputError as error:
            if not skip_bad:
                raise
            python_warning(f"skipped {error}")
            yield parse_conllu(record.emptied())


def parse_conllu(record: Record) -> Dependencies:
    if record.problem:
        raise InputError(record.problem, record.file, record.line)
    comments: dict[str, str] = {}
    words: list[Word] = []
    lines: list[int] = []
    for number, line in enumerate(record.text.split("\n"), record.line):
        line = line.strip(" ")
        if line.startswith("#"):
            if comment := _COMMENT.match(line):
                comments.setdefault(comment[1], comment[2])
        elif line and not _NO_WORD.fullmatch(line.partition("\t")[0]):
            try:
                words.append(_word(line, len(words) + 1))
            except InputError as error:
                raise error.at(record.file, number) from None
            lines.append(number)
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG, record.file, record.line)
    if fault := _fault(words):
        raise InputError(fault[1], record.file, lines[fault[0].id - 1])
    return Dependencies(comments.get("sent_id", record.id), tuple(words), f"ud{record.ud}", comments.get("text"))


def _word(line: str, expected: int) -> Word:
    cells = [cell.strip(" ") for cell in line.rstrip("\t").split("\t")]
    if not 8 <= len(cells) <= 10:
        raise InputError(f"a CoNLL-U row has 10 columns with tabs between them, but this has {len(cells)}; mend it")
    if cells[0] != str(expected):
        raise InputError(
            f"word {expected} was expected, not {cells[0]!r}; renumber, or add a blank line between sentences"
        )
    if not (cells[6].isdecimal() and len(cells[6]) < 10):
        raise InputError(f"the head {cells[6]!r} is out of range, or no number; parse the sentence first")
    misc = cells[9] if len(cells) == 10 else "_"
    return Word(expected, cells[1], cells[2], cells[3], cells[4], cells[5], int(cells[6]), cells[7], misc)


def _fault(words: list[Word]) -> tuple[Word, str] | None:
    for word in words:
        if word.head > len(words):
            return word, f"the head {word.head} is out of range in a sentence of {len(words)} words; mend the head"
    reaches_root = {0}
    for word in words:
        path, n = set(), word.id
        while n not in reaches_root:
            if n in path:
                return words[n - 1], f"word {n} is in a cycle of heads that never reaches the root; mend the head"
            path.add(n)
            n = words[n - 1].head
        reaches_root |= path
    return None
