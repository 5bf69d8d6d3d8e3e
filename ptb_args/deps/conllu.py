"""Reads CoNLL-U and CoNLL-X."""

import re
from collections.abc import Iterator

from ptb_args.deps.model import Dependencies, Surround, Word
from ptb_args.deps.morphology import COARSE_TAGS
from ptb_args.errors import InputError, python_warning
from ptb_args.inputs.content import DEPENDENCIES
from ptb_args.inputs.reading import Reader
from ptb_args.inputs.record import Record
from ptb_args.inputs.sources import AnyInput, library_sources
from ptb_args.limits import MAX_TOKENS, TOO_LONG

_COMMENT = re.compile(r"#\s*(sent_id|text)(?:\s*=\s*|\s+)(.*\S)")
_NO_WORD = re.compile(r"\d+[-.]\d+")


def read_conllu(
    *inputs: AnyInput, ud: int | None = None, encoding: str | None = None, skip_bad: bool = False
) -> Iterator[Dependencies]:
    """Streams the sentences of CoNLL-U files, open files or text. Ranges and empty nodes are kept, but are no words.

    Each file's version of UD is detected, unless `ud` gives it as 1 or 2.
    """
    if ud not in (None, 1, 2):
        raise ValueError(f"ud must be 1, 2 or None, not {ud!r}")
    for record in Reader(DEPENDENCIES, encoding, ud=ud, skip_bad=skip_bad).records(list(library_sources(inputs))):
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
    notes, deps, others = [], [], []
    for number, line in enumerate(record.text.split("\n"), record.line):
        line = line.strip(" ")
        if line.startswith("#"):
            notes.append(line)
            if comment := _COMMENT.match(line):
                comments.setdefault(comment[1], comment[2])
        elif _NO_WORD.fullmatch(line.partition("\t")[0]):
            others.append((len(words), line))
        elif line:
            try:
                cells = _cells(line, len(words) + 1)
            except InputError as error:
                raise error.at(record.file, number) from None
            words.append(
                Word(
                    len(words) + 1, cells[1], cells[2], cells[3], cells[4], cells[5], int(cells[6]), cells[7], cells[9]
                )
            )
            deps.append(cells[8])
            lines.append(number)
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG, record.file, record.line)
    if fault := fault_in(words):
        raise InputError(fault[1], record.file, lines[fault[0].id - 1])
    id, surround = comments.get("sent_id", record.id), Surround(tuple(notes), tuple(deps), tuple(others))
    return Dependencies(id, tuple(words), f"ud{record.ud}", comments.get("text"), _surround=surround)


def _cells(line: str, expected: int) -> list[str]:
    cells = [cell.strip(" ") for cell in line.rstrip("\t").split("\t")]
    if len(seven := cells if len(cells) > 1 else line.split()) == 7 and seven[5].isdecimal():
        # CoreNLP's columns: number, word, lemma, tag, entity, head and relation.
        cells = [*seven[:3], COARSE_TAGS.get(seven[3], "X"), seven[3], "_", *seven[5:]]
    if not 8 <= len(cells) <= 10:
        raise InputError(f"a CoNLL-U row has 10 columns with tabs between them, but this has {len(cells)}; mend it")
    if cells[0] != str(expected):
        raise InputError(
            f"word {expected} was expected, not {cells[0]!r}; renumber, or add a blank line between sentences"
        )
    if not (cells[6].isdecimal() and len(cells[6]) < 10):
        raise InputError(f"the head {cells[6]!r} is out of range, or no number; parse the sentence first")
    return cells + ["_"] * (10 - len(cells))


def fault_in(words: list[Word]) -> tuple[Word, str] | None:
    for word in words:
        if not 0 <= word.head <= len(words):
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
