"""Texts that come as records with named values: JSON Lines, Parquet, data frames and dictionaries."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import date
from html import unescape
from typing import Any

from ptb_args.core.errors import InputError
from ptb_args.read.inputs.files import Source
from ptb_args.read.inputs.forms.form import Document, Fault, Passage, Passages

DEFAULT_COLUMN = "text"
_BATCH = 500  # Rows.
_PLACEHOLDERS = ("[deleted]", "[removed]")
# Markdown's links and emphasis, as forums store them. The group is what a reader sees.
_LINK = re.compile(r"\[([^\[\]\n]{1,300})\]\((?:https?:/)?/[^\s()]*\)")
_EMPHASIS = re.compile(r"(?<![\w*])(\*{1,3}|~~)(?=\w)([^*~\n]{1,300}?)(?<=\S)\1(?![\w*])")
_QUOTING = re.compile(r"(?m)^(?:&gt; ?)+")
_ESCAPE = re.compile(r"&(?:amp|lt|gt|quot|#39|#x200B);")


def as_shown(text: str) -> str:
    """A post without its Markdown. One that was deleted has no text."""
    if text.strip() in _PLACEHOLDERS:
        return ""
    text = _EMPHASIS.sub(r"\2", _LINK.sub(r"\1", _QUOTING.sub("", text)))
    return _ESCAPE.sub(lambda escape: unescape(escape[0]), text)


def lacking(column: str | None, names: list[str], kind: str = "column") -> Fault:
    known = ", ".join(name[:40] for name in names if name)[:400]
    return Fault(None, f"this has no {kind} {column or DEFAULT_COLUMN!r}; name one with --text-column: {known}")


def passage_of(record: Mapping[str, Any], column: str | None, row: int, line: int | None) -> Passage | Fault:
    wanted = column or DEFAULT_COLUMN
    key = wanted if wanted in record else {each.lower(): each for each in record}.get(wanted.lower())
    if key is None:
        return lacking(column, list(record), "key")._replace(line=line)
    if not isinstance(text := record[key], str | None):
        return Fault(line, f"the value of {key!r} is no text; mend it, or name another key with --text-column")
    plain = {name: value for name, value in record.items() if isinstance(value, str | int | float | date)}
    meta = {name: json.dumps(value) if isinstance(value, bool) else str(value) for name, value in plain.items()}
    meta.pop(key, None)
    return Passage(as_shown((text or "").replace("\r\n", "\n")), None, Document(f"row{row}", meta))


def parquet_passages(source: Source, column: str | None) -> Passages:
    try:
        import pyarrow
        import pyarrow.parquet
    except ImportError:
        raise InputError('Parquet needs pyarrow; install it with: pip install ".[index]"', source.name) from None
    try:
        with source.open() as stream:
            yield from _rows(pyarrow.parquet.ParquetFile(stream), column)
    except (pyarrow.ArrowException, OSError) as error:
        yield Fault(None, f"this Parquet cannot be read ({error}); give it as a whole file")


def _rows(file: Any, column: str | None) -> Iterator[Passage | Fault]:
    if {"lemma", "frame", "_sentence"} <= set(file.schema_arrow.names):
        yield Fault(None, "this is an index, so there is nothing to parse; --text-column is for tables of texts")
        return
    records = (record for batch in file.iter_batches(_BATCH) for record in batch.to_pylist())
    for number, record in enumerate(records, 1):
        yield (passage := passage_of(record, column, number, None))
        if isinstance(passage, Fault):
            return  # All rows have the same columns.
