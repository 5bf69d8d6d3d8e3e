"""The one runner, which takes a corpus through workers for the commands and the library alike.

A `Run` says what to read and how. A `Task` says what to do with each sentence. The runner cuts the input into chunks
of text, has the task run on each, here or in a worker, and hands the results back in the order of the corpus:

    run = run_of(read_trees("bank/"), jobs=2)
    for ids in run.results(listing(id_of_record)):
        ...

Bad sentences, warnings that are said once, and progress are dealt with here, so no task has to.
"""

import sys
from collections.abc import Callable, Collection, Generator, Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, Generic, Self, TypeVar

from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions
from ptb_args.core.errors import InputError, Warn, ignore, once, python_warning
from ptb_args.core.tables import Row, RowTable
from ptb_args.core.treebank.tree import Sentence
from ptb_args.core.workers import all_cores, collect_young, map_in_order
from ptb_args.query.occurrences.datasets import BY_FUNCTION
from ptb_args.query.occurrences.questions import Store
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.files import Source, unpacked_name
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.sieve import Sieve
from ptb_args.read.inputs.where import AnyWhere, Condition, conditions_in
from ptb_args.read.sentences import AnyTrees, past_bad, records_of
from ptb_args.write.folders import OutputFolder, names_folder
from ptb_args.write.ledger import Provenance
from ptb_args.write.overwriting import Product, sources_beside
from ptb_args.write.whole_files import Write, open_output

T = TypeVar("T")
CHUNK = 400_000  # Characters: some 500 trees, enough to make sending them cheap.
LARGE = 3_000_000  # Bytes of input from which starting workers pays.
_WORTH_INDEX = 20_000_000  # Characters of input.
_MANY_SENTENCES = 5000  # With a lower -n, starting workers does not pay, however large the input is.
_MOST_ITEMS = 2000  # In one chunk, however short they are.
_BRACKETED = 6  # A tree in brackets has about this many times the characters of its words.
_MAKE_AN_INDEX = "to ask this corpus more, analyse it once with `ptb-args index INPUT -o corpus.parquet`"


class Messages:
    """What a run tells its user. A program gets each warning once, through Python's `warnings`, and nothing else."""

    def __init__(self) -> None:
        self.warn: Warn = once(python_warning)
        self.note: Warn = ignore

    def start(self, size: int | None) -> None:
        """The work begins, on input of this size if that is known."""

    def progress(self, size: int) -> None:
        """So much more of the input is done."""

    def close(self) -> None:
        """The work has ended."""


@dataclass
class Notes:
    """What a task can tell beside its result: warnings, and the lemmas that it met."""

    warn: Warn
    lemmas: set[str] = field(default_factory=set)

    def analyse(self, sentence: Sentence, options: AnalysisOptions, keep: bool = False) -> Analysis:
        analysis = Analysis(sentence, options, keep)
        self.lemmas.update([verb.lemma for verb, _ in analysis.verbs])
        return analysis


@dataclass(frozen=True)
class Task(Generic[T]):
    """What is done with a chunk. It is pickled for the workers, so its functions hold only options."""

    start: Callable[[], T]  # It makes the result of no sentences.
    add: Callable[[T, Record, Notes], None]  # It adds one sentence to a result, or raises InputError and adds nothing.


Render = Callable[[Record, Notes], str]  # It makes the text that is printed for one sentence.


def listing(work: Callable[[Record, Notes], T]) -> Task[list[T]]:
    """Returns the task that lists what `work` makes of each sentence."""
    return Task(list, partial(_append, work))


def _append(work: Callable[[Record, Notes], T], results: list[T], record: Record, notes: Notes) -> None:
    results.append(work(record, notes))


def _with_file_name(render: Render, record: Record, notes: Notes) -> tuple[str, str]:
    return record.file, render(record, notes)


@dataclass
class _Chunk:
    # A warning from the reader stands between the records, so that messages keep their order for any --jobs.
    items: list[Record | str] = field(default_factory=list)
    size: int = 0
    error: InputError | None = None


@dataclass
class _Outcome(Generic[T]):
    result: T
    size: int
    error: InputError | None
    warnings: list[str] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)
    skipped: int = 0


def _work(task: Task[T], skip_bad: bool, chunk: _Chunk) -> _Outcome[T]:
    outcome = _Outcome(task.start(), chunk.size, chunk.error)
    warn = once(outcome.warnings.append)

    def add(record: Record, warn: Warn) -> None:
        task.add(outcome.result, record, Notes(warn, outcome.lemmas))

    try:
        for item in chunk.items:
            if isinstance(item, str):
                warn(item)
                continue
            _, was_bad = past_bad(add, item, skip_bad, warn)
            outcome.skipped += was_bad
            collect_young()
    except InputError as error:
        outcome.error = error
    collect_young(1)
    return outcome


@dataclass(frozen=True)
class Run:
    """An input, with the options that all commands share.

    A command makes one, and gives it to a public function in the place of the trees. A program's arguments become one
    in `run_of`.
    """

    input: "AnyTrees | Store"
    where: tuple[Condition, ...] = ()
    jobs: int | None = 1  # With None, the size of the input decides.
    scheduler: str | None = None
    limit: int | None = None  # Only so many sentences are read.
    output: str | None = None  # None is standard output.
    command: str = ""  # It may replace its own earlier result without a backup.
    also_read: tuple[str, ...] = ()  # Files of rules or verbs, which the output must not replace.
    given: frozenset[str] = frozenset()  # The options that the user spelled out, perhaps with their default values.
    messages: Messages = field(default_factory=Messages)
    printer: Callable[[RowTable], None] | None = None  # It takes the rows of a long table as they are found.
    group_of: Callable[[Any], str] | None = None  # A program's function from a tree to its group.
    lemmas: set[str] = field(default_factory=set)  # Those that the workers have met so far, for the hints.

    @property
    def sources(self) -> list[Source]:
        """The files of the input. A program's own trees and the reference lexicon have none."""
        return self.input.sources if isinstance(self.input, Corpus) else []

    @property
    def reader(self) -> Reader:
        """The settings for reading the files."""
        return self.input.reader if isinstance(self.input, Corpus) else Reader()

    def with_sources(self, sources: list[Source]) -> Self:
        if not isinstance(self.input, Corpus) or sources == self.sources:
            return self
        return replace(self, input=self.input.with_sources(sources))

    def warn(self, message: str) -> None:
        self.messages.warn(message)

    def ignored(self, why: str, **options: object) -> None:
        """Warns that these options have no effect, if they have a value or the user spelled them out."""
        for name, value in options.items():
            if value or name in self.given:
                self.warn(f"--{name.replace('_', '-')} has no effect {why}")

    # Writing

    def planned(self, product: Product) -> tuple[Self, AbstractContextManager[Write]]:
        """Checks that the output replaces nothing that is read. Returns a run that skips that file, and the output."""
        sources = sources_beside(self.output, self.sources, self.also_read, product, is_cut=self.limit is not None)
        return self.with_sources(sources), open_output(self.output, Provenance(self.command), self.warn)

    @contextmanager
    def writing(self, product: Product = Product.OTHER) -> Iterator[tuple[Self, Write]]:
        """Opens the output. Read from the run that this gives, which skips that file."""
        run, output = self.planned(product)
        with output as write:
            yield run, write

    def print(self, render: Render, header: str = "", product: Product = Product.OTHER) -> bool:
        """Writes each sentence's text to the output, and returns whether there was any."""
        has_text = False
        with self.writing(product) as (run, write), closing(run.results(listing(render))) as results:
            for texts in results:
                write(header + "".join(texts))
                header, has_text = "", has_text or any(texts)
        return has_text

    def print_by_file(self, render: Render, product: Product, ending: str | None = None, header: str = "") -> bool:
        """Does what `print` does, but the output may also be a folder."""
        if self.output is None or not names_folder(self.output):
            return self.print(render, header, product)
        return bool(self.print_to_folder(self.output, render, product, ending, header))

    def print_to_folder(
        self, name: str, render: Render, product: Product, ending: str | None = None, header: str = ""
    ) -> list[Path]:
        """Writes a file for each file of the input, under its name or with this `ending`, and returns those files."""
        folder = OutputFolder(name, self.sources, ending, self.command)
        folder.plan(product, self.also_read, is_cut=self.limit is not None)
        task = listing(partial(_with_file_name, render))
        with closing(self.with_sources(folder.sources).results(task)) as results:
            return folder.write(chain.from_iterable(results), self.warn, header)

    def collect(self, batches: Generator[list[Row], None, None], columns: Collection[str]) -> list[Row]:
        """Returns all the rows, or none if a printer takes each batch as it comes."""
        with closing(batches):
            if self.printer is None:
                return list(chain.from_iterable(batches))
            for rows in batches:
                self.printer(RowTable(rows, columns))
            return []

    # Working

    def start_progress(self) -> int | None:
        """Returns the size of the input, if that is known before it is read."""
        sizes = [None if unpacked_name(source.name) != source.name else source.size for source in self.sources]
        size = None if None in sizes or not sizes else sum(filter(None, sizes))
        self.messages.start(size)
        return size

    def total(self, task: Task[T]) -> T:
        """Runs a task whose results add up with `+=`, and returns their sum."""
        total = task.start()
        with closing(self.results(task)) as results:
            for result in results:
                total += result  # type: ignore[operator]
        return total

    def results(
        self, task: Task[T], sieve: Sieve | None = None, may_matter: Callable[[str], object] | None = None
    ) -> Generator[T, None, None]:
        """Yields the task's result for each chunk, in order, and shows the workers' messages on the way.

        A question brings its own `sieve`, in the place of one for `where`. It may also tell from a sentence's text
        whether that `may_matter`, so that the others are skipped unread.
        """
        jobs, chunks = self._with_jobs(self._chunks(sieve or Sieve(self.where), may_matter))
        outcomes = map_in_order(partial(_work, task, self.reader.skip_bad), chunks, jobs, self.scheduler)
        skipped = read = 0
        with closing(self.messages), closing(outcomes):
            for outcome in outcomes:
                self.lemmas.update(outcome.lemmas)
                for warning in outcome.warnings:
                    self.warn(warning)
                self.messages.progress(outcome.size)
                read += outcome.size
                skipped += outcome.skipped
                yield outcome.result
                if outcome.error:
                    raise outcome.error
            if skipped:
                self.warn(f"skipped {skipped} bad sentence(s) in all")
            if sieve is not None and read >= _WORTH_INDEX and sys.stderr.isatty():
                self.messages.note(_MAKE_AN_INDEX)

    def _with_jobs(self, chunks: Iterator[_Chunk]) -> tuple[int, Iterator[_Chunk]]:
        """Chooses the number of workers. The size of a pipe or a packed file shows only in its first chunks."""
        size = self.start_progress()
        if self.jobs:
            return self.jobs, chunks
        if size is None:
            ahead = list(islice(chunks, LARGE // CHUNK + 1))
            size, chunks = sum(chunk.size for chunk in ahead), chain(ahead, chunks)
        is_cut_short = self.limit is not None and self.limit <= _MANY_SENTENCES
        return 1 if size < LARGE or is_cut_short else all_cores(), chunks

    def _chunks(self, sieve: Sieve, may_matter: Callable[[str], object] | None) -> Iterator[_Chunk]:
        chunk, skip_bad = _Chunk(), self.reader.skip_bad

        def warn(message: str) -> None:
            chunk.items.append(message)

        try:
            for record in islice((each for each in self.records(warn) if sieve.passes(each.meta)), self.limit):
                if record.problem or record.given or may_matter is None or may_matter(record.text):
                    chunk.items.append(record)
                chunk.size += (len(record.text) + 1) * (_BRACKETED if record.given else 1)
                must_stop = record.problem and not skip_bad
                if must_stop or chunk.size >= CHUNK or len(chunk.items) >= _MOST_ITEMS:
                    yield chunk
                    chunk = _Chunk()
                if must_stop:
                    return
            sieve.check(warn)
        except InputError as error:
            chunk.error = error
        yield chunk

    def records(self, warn: Warn) -> Iterator[Record]:
        """Yields each sentence of the input. A function for groups is called here, as a worker could not be sent it."""
        if isinstance(self.input, Store):
            raise InputError("this needs the corpus itself, and an index or the reference lexicon holds no trees")
        if isinstance(self.input, Corpus) and self.group_of is None:
            yield from self.input.records(warn)
            return
        for record, tree in records_of(self.input):
            if self.group_of is not None:
                record = record._replace(meta={**record.meta, BY_FUNCTION.name: str(self.group_of(tree))})
            yield record


AnyCorpus = AnyTrees | Run
AnyData = AnyCorpus | Store


def run_of(trees: AnyData, where: AnyWhere = None, jobs: int | None = 1, scheduler: str | None = None) -> Run:
    """Makes a run of a public function's arguments. A command's run has all these options already."""
    if isinstance(trees, Run):
        return trees
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise ValueError(f"jobs is a number of workers from 1, or None, not {jobs!r}")
    if isinstance(trees, Corpus):
        trees.warn_if_half_read()
    return Run(trees, conditions_in(where), jobs, scheduler)
