"""Parses plain text, to a corpus in memory or to a file."""

import gzip
import io
import json
import os
import tempfile
from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager
from functools import partial
from itertools import groupby
from math import isnan
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.api.running import Run, run_of
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import InputError, Warn, check_choice, python_warning
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.decoding import BLOCK
from ptb_args.read.inputs.files import AnyInput, Source, library_sources, text_source
from ptb_args.read.inputs.forms import FORMS
from ptb_args.read.inputs.forms.form import Layout, layout_of
from ptb_args.read.inputs.plain_text import HALF_CHARACTER
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.texts import HALVED, TextReader
from ptb_args.read.parsers.batching import Parsing
from ptb_args.read.parsers.journal import FileJournal, Journal, is_journal
from ptb_args.read.parsers.spacy_models import Model, check_installed, pipeline_named
from ptb_args.read.parsers.stanza import MAX_WORDS, Parser
from ptb_args.write.folders import names_folder
from ptb_args.write.overwriting import Product
from ptb_args.write.whole_files import Write, back_up, encoded, is_stream


class ParseOptions(NamedTuple):
    """The keywords of `parse_text` that say how to read and parse the text."""

    spacy: Any
    form: str | None
    text_column: str | None
    layout: Layout
    verbs: tuple[str, ...]
    max_words: int
    package: str
    model_dir: str | None
    exact: bool
    gpu: bool
    metadata: str | None

    def why_empty(self) -> str:
        return "no sentence holds a form of these verbs" if self.verbs else "the input holds no text"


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
    run = run_of(Corpus(list(_sources(inputs)), Reader(encoding=encoding, skip_bad=skip_bad)), None, jobs, scheduler)
    table = None if metadata is None else os.fspath(metadata)
    layout, lemmas = layout_of(tokenized, lines), lemmas_in(verbs)
    if spacy is None and (lemmas or scheduler or gpu):
        raise ValueError("verbs, scheduler and gpu need spaCy")
    options = ParseOptions(spacy, form, text_column, layout, lemmas, max_words, package, model_dir, exact, gpu, table)
    sentences = _parses(run, options, Journal(), run.warn)
    with gzip.GzipFile(fileobj=(packed := io.BytesIO()), mode="wb", compresslevel=1) as file:
        count = sum(1 for sentence in sentences if file.write(sentence.encode("utf-8", "replace")))
    if not count:
        raise InputError(options.why_empty())
    parsed = Source(f"{count:,} parsed sentence(s)", "text", partial(_opened, packed.getvalue()), encoding="utf-8")
    return Corpus([parsed], Reader())


def write_parses(run: Run, options: ParseOptions, announce: Warn) -> None:
    """Parses as `parse_text` does, but to the run's output, and so that a stopped parse can go on."""
    is_empty = True
    with (
        _resumable_output(run) as (run, write, journal),
        closing(run.messages),
        closing(_parses(run, options, journal, announce)) as sentences,
    ):
        for sentence in sentences:
            write(sentence)
            is_empty = False
    if is_empty:
        run.warn(options.why_empty())


def _parses(run: Run, options: ParseOptions, journal: Journal, announce: Warn) -> Generator[str, None, None]:
    """Returns the text of each parsed sentence. `announce` is told when Stanza downloads its models."""
    model = options.spacy
    if model is None:
        run.ignored("without --spacy", exact=options.exact)
    else:
        run.ignored("with --spacy", package=options.package != "default", model_dir=options.model_dir)
    if isinstance(model, str | os.PathLike):
        model = pipeline_named(os.fspath(model))
        if not run.scheduler:
            check_installed(model)
    reader = TextReader(
        run.warn,
        run.messages.note,
        options.form,
        options.text_column,
        options.layout,
        run.reader.encoding,
        run.reader.skip_bad,
        options.metadata,
    )
    stretches = reader.checked(run.sources)
    parsing = Parsing(
        run.warn, run.messages.progress, options.max_words, options.verbs, run.jobs, run.scheduler, journal
    )
    if model is None:
        sentences = parsing.with_stanza(Parser(options.layout, announce, options.package, options.model_dir), stretches)
    else:
        sentences = parsing.with_spacy(Model(model, options.exact, options.gpu), stretches)
    run.start_progress()
    return sentences


@contextmanager
def _resumable_output(run: Run) -> Iterator[tuple[Run, Write, Journal]]:
    """Only a file gets a journal. What went to a pipe or a device cannot be gone on with."""
    name = run.output or "-"
    if is_stream(name) or names_folder(name):
        with run.writing(Product.PARSES) as (run, write):
            yield run, write, Journal()
        return
    part = Path(f"{name}.part")
    run, output = _make_room(run, part).planned(Product.PARSES)
    with FileJournal(part, run.messages.note) as journal, _held_back(output, part.parent) as write:
        yield run, write, journal


def _make_room(run: Run, part: Path) -> Run:
    """Returns the run without the journal among its inputs. A file of the user's that has its name is moved away."""
    if not part.exists():
        return run
    own = [each for each in run.sources if Path(each.name).resolve() == part.resolve()]
    if any(not each.in_folder for each in own) or not part.is_file():
        raise InputError("the parse would keep its finished work under this name; choose another -o", str(part))
    if not is_journal(part):
        run.messages.note(f"{part} is no unfinished parse, so we start anew; it is kept as {back_up(part).name}")
        part.unlink()
    return run.with_sources([each for each in run.sources if each not in own])


@contextmanager
def _held_back(output: AbstractContextManager[Write], folder: Path) -> Iterator[Write]:
    """Until the end the text lies in a file without a name, so that a run that is killed leaves no draft behind."""
    with tempfile.TemporaryFile(dir=folder) as held:
        yield lambda text: held.write(encoded(text))
        held.seek(0)
        with output as write:
            while block := held.read(16 * BLOCK):
                write(block)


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
    """Whether a cell is None, or one of the values that pandas has for an empty cell."""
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
