"""Text for a program: `parse_text`."""

import gzip
import io
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import groupby
from math import isnan
from typing import Any

from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import InputError, cause_of, check_choice, python_warning
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.files import AnyInput, Source, library_sources, text_source
from ptb_args.read.inputs.forms import FORMS
from ptb_args.read.inputs.forms.form import layout_of
from ptb_args.read.inputs.plain_text import HALF_CHARACTER
from ptb_args.read.inputs.texts import HALVED, TextReader
from ptb_args.read.parsers.batching import Parsing
from ptb_args.read.parsers.spacy_models import Model, pipeline_named
from ptb_args.read.parsers.stanza import MAX_WORDS, Parser


def parse_text(
    *inputs: AnyInput | Mapping[str, Any] | Iterable[Any],
    spacy: Any = "sm",
    form: str | None = None,
    text_column: str | None = None,
    lines: bool = False,
    tokenized: bool = False,
    verbs: Iterable[str] | str = (),
    max_words: int = MAX_WORDS,
    encoding: str | None = None,
    skip_bad: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
    package: str = "default",
    model_dir: str | None = None,
    exact: bool = False,
    gpu: bool = False,
    metadata: str | os.PathLike[str] | None = None,
) -> Corpus:
    """Parses text once, and returns a corpus as `read_trees` does.

    A `str` is the text itself, and a `Path` a file or a folder; each item of a list is a document. A data frame, a
    dictionary or a list of dictionaries is a table of texts with their metadata. `spacy` names a
    model or is a loaded pipeline, and with None Stanza parses. The other keywords are the options of the command
    `parse`, with `form` for `--from`.

    >>> corpus = parse_text("She gave me a pen. I lost it.")
    >>> [(row["lemma"], row["frame"]) for row in build_lexicon(corpus, detail="coarse").rows()]
    [('give', 'NP//NP//'), ('lose', 'NP//')]
    """
    check_choice("form", form or "text", list(FORMS))
    layout = layout_of(tokenized, lines)
    said: set[str] = set()

    def warn(message: str) -> None:
        if cause_of(message) not in said:
            said.add(cause_of(message))
            python_warning(message)

    sources = list(_sources(inputs))
    table = None if metadata is None else os.fspath(metadata)
    reader = TextReader(warn, lambda note: None, form, text_column, layout, encoding, skip_bad, table)
    stretches = reader.checked(sources)
    parsing = Parsing(warn, max_words=max_words, verbs=lemmas_in(verbs), jobs=jobs, scheduler=scheduler)
    if spacy is not None:
        model = pipeline_named(os.fspath(spacy)) if isinstance(spacy, str | os.PathLike) else spacy
        sentences = parsing.with_spacy(Model(model, exact, gpu), stretches)
    elif parsing.verbs or scheduler or gpu:
        raise ValueError("verbs, scheduler and gpu need spaCy")
    else:
        sentences = parsing.with_stanza(Parser(layout, warn, package, model_dir), stretches)
    with gzip.GzipFile(fileobj=(packed := io.BytesIO()), mode="wb", compresslevel=1) as file:
        count = sum(1 for sentence in sentences if file.write(sentence.encode("utf-8", "replace")))
    if not count:
        raise InputError("no sentence holds a form of these verbs" if parsing.verbs else "the input holds no text")
    parsed = Source(f"{count:,} parsed sentence(s)", "text", partial(_opened, packed.getvalue()), encoding="utf-8")
    return Corpus([parsed], None, False, {})


def _opened(data: bytes) -> io.BufferedReader:
    return io.BufferedReader(io.BytesIO(data))


def _sources(inputs: Iterable[Any]) -> Iterator[Source]:
    for is_record, group in groupby(inputs, key=lambda each: isinstance(each, Mapping)):
        if is_record:
            yield _table([row for each in group for row in _records(each)])
        else:
            yield from _other_sources(group)


def _records(table: Mapping[Any, Any]) -> list[Mapping[Any, Any]]:
    """A dictionary is one record, or else it has a list for each column."""
    if table and all(isinstance(column, list | tuple) for column in table.values()):
        return [dict(zip(table, row, strict=True)) for row in zip(*table.values(), strict=True)]
    return [table]


def _table(records: list[Mapping[Any, Any]]) -> Source:
    rows = ({str(key): None if _is_missing(cell) else cell for key, cell in record.items()} for record in records)
    return text_source("".join(json.dumps(row, default=str) + "\n" for row in rows), "text")


def _is_missing(cell: object) -> bool:
    """None, or one of the values that pandas has for an empty cell."""
    return cell is None or type(cell).__name__ in ("NAType", "NaTType") or (isinstance(cell, float) and isnan(cell))


def _other_sources(inputs: Iterable[Any]) -> Iterator[Source]:
    for each in inputs:
        if _is_missing(each):
            yield text_source("", "text")  # It keeps its place among the documents.
        elif hasattr(each, "columns") and hasattr(each, "to_dict"):
            yield _table(each.to_dict("records"))
        elif isinstance(each, str):
            if each.split() == [each] and os.path.exists(each):  # noqa: PTH110 (Path raises on a long name)
                python_warning(f"{each!r} is parsed as text; for the file or folder, give Path({each!r})")
            if HALF_CHARACTER.search(each):
                python_warning(HALVED)
            yield text_source(HALF_CHARACTER.sub("", each), "text")
        elif isinstance(each, Iterable) and not isinstance(each, bytes) and not hasattr(each, "read"):
            yield from _sources(each)
        else:
            yield from library_sources([each])
