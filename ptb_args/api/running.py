"""Cuts the input into chunks of text, has a task run on each, and hands the results back in order."""

import sys
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from typing import Generic, NamedTuple, TypeVar

import click

from ptb_args.analyse.frames.analysis import Analysis, FrameRules
from ptb_args.cli.output import Messages
from ptb_args.core.errors import InputError, cause_of
from ptb_args.core.treebank.tree import Sentence
from ptb_args.core.workers import all_cores, collect_young, map_in_order
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.content import SENTENCES
from ptb_args.read.inputs.files import Source, unpacked_name
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.sieve import Sieve
from ptb_args.read.inputs.where import Condition
from ptb_args.write.folders import OutputFolder, names_folder
from ptb_args.write.overwriting import Product, plan_output
from ptb_args.write.whole_files import Write, open_output

T = TypeVar("T")
CHUNK = 400_000  # Characters: some 500 trees, enough to make sending them cheap.
_WORTH_INDEX = 20_000_000  # Characters of input.
LARGE = 3_000_000  # Bytes of input from which starting workers pays.
_MANY_SENTENCES = 5000  # With a lower -n, starting workers does not pay, however large the input is.
_MOST_ITEMS = 2000  # In one chunk, however short they are.


@dataclass
class Notes:
    """What a worker tells beside its result: warnings, and the lemmas that it met."""

    warnings: dict[str, str] = field(default_factory=dict)
    lemmas: set[str] = field(default_factory=set)

    def warn(self, message: str) -> None:
        self.warnings.setdefault(cause_of(message), message)

    def analyse(self, sentence: Sentence, rules: FrameRules, keep: bool = False) -> Analysis:
        analysis = Analysis(sentence, rules, keep)
        self.lemmas.update([verb.lemma for verb, _ in analysis.verbs])
        return analysis


class Task(Generic[T]):
    """What a command does with a chunk. It is pickled for the workers, so it holds only its options."""

    def start(self) -> T:
        raise NotImplementedError

    def add(self, result: T, record: Record, notes: Notes) -> None:
        """Adds one sentence to the chunk's result, or raises InputError and adds nothing."""
        raise NotImplementedError


@dataclass(frozen=True)
class PrintTrees(Task[list[str]]):
    """The task of the commands that print something for each tree."""

    render: Callable[[Sentence, Notes], str]

    def start(self) -> list[str]:
        return []

    def add(self, result: list[str], record: Record, notes: Notes) -> None:
        result.append(self.render(read_record(record, notes.warn), notes))


@dataclass(frozen=True)
class _WithFileNames(Task[list[tuple[str, str]]]):
    """Pairs what another task prints with the name of the file that it came from."""

    task: Task[list[str]]

    def start(self) -> list[tuple[str, str]]:
        return []

    def add(self, result: list[tuple[str, str]], record: Record, notes: Notes) -> None:
        texts = self.task.start()
        self.task.add(texts, record, notes)
        result.append((record.file, "".join(texts)))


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
    notes: Notes = field(default_factory=Notes)
    skipped: int = 0


def _work(task: Task[T], skip_bad: bool, chunk: _Chunk) -> _Outcome[T]:
    outcome = _Outcome(task.start(), chunk.size, chunk.error)
    warn = outcome.notes.warn
    for item in chunk.items:
        if isinstance(item, str):
            warn(item)
            continue
        try:
            task.add(outcome.result, item, outcome.notes)
            collect_young()
        except InputError as error:
            if not skip_bad:
                placed = error.at(item.file, item.line)
                outcome.error = InputError(f"{placed.cause} (--skip-bad goes on past it)", placed.file, placed.line)
                break
            warn(f"skipped {item.id} at {error.at(item.file, item.line)}")
            outcome.skipped += 1
            task.add(outcome.result, item.emptied(), Notes())
    collect_young(1)
    return outcome


class Reading(NamedTuple):
    """What to read and how, where a command needs more than its options say."""

    sources: list[Source] | None = None  # By default those of the run.
    sieve: Sieve | None = None  # By default one for the run's --where.
    may_matter: Callable[[str], object] | None = None  # Whether a sentence's text can hold what is asked for.
    could_use_index: bool = False
    rows_first: bool = False  # Dependencies are wanted in their own right.
    ud: int | None = None


_AS_USUAL = Reading()


@dataclass
class Run:
    """The options that all commands share."""

    sources: list[Source]
    output: str | None = None
    jobs: int | None = None
    scheduler: str | None = None
    encoding: str | None = None
    quiet: bool = False
    skip_bad: bool = False
    limit: int | None = None
    bare: bool = False
    reference: bool = False
    where: tuple[Condition, ...] = ()
    also_read: list[str] = field(default_factory=list)  # Files of rules or verbs.
    bad_ending: str | None = None  # What to say if the ending of -o asks for a format that the command lacks.
    lemmas: set[str] = field(default_factory=set)  # Those that the workers have met so far, for the hints.

    def __post_init__(self) -> None:
        self.messages = Messages(self.quiet)
        self.warn = self.messages.warn

    def open(self, product: Product = Product.OTHER) -> AbstractContextManager[Write]:
        """The output. Every command writes through this, so that none can replace what it reads."""
        self.sources, keeps_backup = plan_output(
            self.sources, self.also_read, self.output, product, self.limit is not None
        )
        if self.bad_ending:
            raise click.UsageError(self.bad_ending)
        return open_output(self.output, self.warn, keeps_backup)

    def print(
        self, task: Task[list[str]], header: str = "", product: Product = Product.OTHER, reading: Reading = _AS_USUAL
    ) -> bool:
        """Whether the task had anything to print."""
        printed = False
        with self.open(product) as write, closing(self.results(task, reading)) as results:
            for texts in results:
                write(header + "".join(texts))
                header, printed = "", printed or any(texts)
        return printed

    def print_by_file(
        self, task: Task[list[str]], product: Product, ending: str | None = None, header: str = ""
    ) -> bool:
        """As `print`, but -o may also name a folder. Its files are named as the input's, or with this `ending`."""
        if self.output is None or not names_folder(self.output):
            return self.print(task, header, product)
        folder = OutputFolder(self.output, self.sources, ending)
        folder.plan(product, self.also_read, is_cut=self.limit is not None)
        self.sources = folder.sources
        with closing(self.results(_WithFileNames(task))) as results:
            return bool(folder.write(chain.from_iterable(results), self.warn, header))

    def start_progress(self) -> int | None:
        """Returns the size of the input, if that is known before it is read."""
        sizes = [None if unpacked_name(source.name) != source.name else source.size for source in self.sources]
        size = None if None in sizes else sum(filter(None, sizes))
        self.messages.start(size)
        return size

    def total(self, task: Task[T]) -> T:
        """For results that add up with `+=`."""
        total = task.start()
        with closing(self.results(task)) as results:
            for result in results:
                total += result  # type: ignore[operator]
        return total

    def results(self, task: Task[T], reading: Reading = _AS_USUAL) -> Generator[T, None, None]:
        """The task's result for each chunk, in order. The workers' messages are shown on the way."""
        size, messages, chunks = self.start_progress(), self.messages, self._chunks(reading)
        ahead: list[_Chunk] = []
        if size is None and not self.jobs:
            # The size of a pipe or a packed file shows only in the reading.
            ahead = list(islice(chunks, LARGE // CHUNK + 1))
            size = sum(chunk.size for chunk in ahead)
        jobs = self.jobs or self._jobs_for(size or 0)
        outcomes = map_in_order(partial(_work, task, self.skip_bad), chain(ahead, chunks), jobs, self.scheduler)
        skipped = read = 0
        with closing(messages), closing(outcomes):
            for outcome in outcomes:
                self.lemmas |= outcome.notes.lemmas
                for warning in outcome.notes.warnings.values():
                    messages.warn(warning)
                messages.progress(outcome.size)
                read += outcome.size
                skipped += outcome.skipped
                yield outcome.result
                if outcome.error:
                    raise outcome.error
            if skipped:
                messages.warn(f"skipped {skipped} bad sentence(s) in all")
            if reading.could_use_index and read >= _WORTH_INDEX and sys.stderr.isatty():
                messages.note("to ask this corpus more, analyse it once with `ptb-args index INPUT -o corpus.parquet`")

    def _jobs_for(self, size: int) -> int:
        is_cut_short = self.limit is not None and self.limit <= _MANY_SENTENCES
        return 1 if size < LARGE or is_cut_short else all_cores()

    def _chunks(self, reading: Reading) -> Iterator[_Chunk]:
        chunk = _Chunk()
        reader = Reader(
            SENTENCES,
            self.encoding,
            lambda message: chunk.items.append(message),
            reading.ud,
            self.skip_bad,
            reading.rows_first,
        )
        sieve = reading.sieve or Sieve(self.where)
        records = (record for record in reader.records(reading.sources or self.sources) if sieve.passes(record.meta))
        try:
            for record in islice(records, self.limit):
                if record.problem or reading.may_matter is None or reading.may_matter(record.text):
                    chunk.items.append(record)
                chunk.size += len(record.text) + 1
                stop = record.problem and not self.skip_bad
                if stop or chunk.size >= CHUNK or len(chunk.items) >= _MOST_ITEMS:
                    yield chunk
                    chunk = _Chunk()
                if stop:
                    return
            sieve.check(reader.warn)
        except InputError as error:
            chunk.error = error
        yield chunk
