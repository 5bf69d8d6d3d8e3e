"""The texts that `parse` is given: plain files, or the rows of tables."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from ptb_args.errors import InputError, Warn
from ptb_args.inputs.conll import CONLLU_ROW
from ptb_args.inputs.decoding import text_blocks
from ptb_args.inputs.files import Source
from ptb_args.inputs.reader import Stems
from ptb_args.inputs.spreadsheets import layout_of_texts, rows_of

_TREE = re.compile(r"\s*\(\s*(?:[A-Z1]+\s*)?\((?:[A-Z]+[- (]|\))")


class Text(NamedTuple):
    file: str
    stem: str
    id: str
    meta: Mapping[str, str]
    blocks: Iterable[str]


def already_parsed(start: str) -> str | None:
    """What a file holds that is no text to parse."""
    rows = [line for line in start[:20_000].split("\n") if line.strip() and not line.startswith("#")]
    if _TREE.match(start):
        return "holds trees already"
    return "holds CoNLL-U already" if rows and CONLLU_ROW.match(rows[0]) and "\t" in rows[0] else None


def texts_of(sources: list[Source], encoding: str | None, column: str | None, warn: Warn) -> Iterator[Text]:
    """A file that is no plain text is an error, or is skipped if it was only found in a folder."""
    stems, skipped = Stems(), []
    for source in sources:
        blocks = text_blocks(source, encoding, warn)
        first = next(blocks, "") + next(blocks, "")
        problem = already_parsed(first) or ("is no plain text" if "\0" in first else None)
        layout = layout_of_texts(first, column) if column and not problem else None
        if column and first and not problem and layout is None:
            problem = f"has no column {column!r}; its first line is {first.lstrip().partition(chr(10))[0][:200]!r}"
        if problem and not source.in_folder:
            raise InputError(f"this {problem}, so there is nothing to parse", source.name)
        if problem:
            warn(f"skipped {source.name}, which {problem}")
        elif not first:
            skipped += [source.name] if source.in_folder else []
        elif layout is None:
            stem = stems.unique(source.stem)
            yield Text(source.name, stem, stem, {}, chain([first], blocks))
        else:
            stem = stems.unique(source.stem)
            for number, row in enumerate(rows_of(chain([first], blocks), layout), 1):
                if row.problem:
                    raise InputError(row.problem, source.name, row.line)
                yield Text(source.name, stem, f"{stem}-row{number}", row.meta, row.cells)
    if skipped:
        names = ", ".join(skipped[:5]) + (", ..." if len(skipped) > 5 else "")
        warn(f"skipped {len(skipped)} file(s) that are empty, hidden, backups, output or a README: {names}")
