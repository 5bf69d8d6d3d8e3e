"""The input of a command as a dataset: its corpus, its index or the reference lexicon."""

from collections.abc import Generator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import click

from ptb_args.analyse.frames.analysis import Analysis, FrameRules
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Notes, Reading, Run, Task
from ptb_args.cli.options import given, ignored
from ptb_args.core.errors import InputError
from ptb_args.query.index.querying import Index
from ptb_args.query.index.reference import reference
from ptb_args.query.occurrences.datasets import Asking, Dataset, StoredData
from ptb_args.query.occurrences.questions import A, Question, Store
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.content import SENTENCES, Content
from ptb_args.read.inputs.reader import metadata_keys_in, peek
from ptb_args.read.inputs.record import Record


@dataclass(frozen=True)
class _Ask(Task[A]):
    rules: FrameRules
    asking: Asking[A]

    def start(self) -> A:
        return self.asking.question.start()

    def add(self, result: A, record: Record, notes: Notes) -> None:
        self.asking.add(result, Analysis(read_record(record, notes.warn), self.rules))


class _CorpusData(Dataset):
    def __init__(self, run: Run, rules: FrameRules, level: Lexicalization) -> None:
        super().__init__(run.where, rules.pos, run.limit, run.warn)
        self._run, self._rules, self._level = run, rules, level
        self._sources = run.sources

    @cached_property
    def metadata_keys(self) -> list[str]:
        self.keep()
        return metadata_keys_in(self._sources, self._run.encoding)

    def keep(self) -> None:
        self._sources = [each.kept() for each in self._sources]

    def answers(self, question: Question[A]) -> Generator[A, None, None]:
        task = _Ask(self._rules, Asking(question, self._level, self.scope.test))
        reading = Reading(self._sources, self.sieve(question), question.spotter(), could_use_index=True)
        yield from self._run.results(task, reading)


def store_of(run: Run) -> Store | None:
    """A folder that holds a corpus and its index is read as the corpus."""
    if run.reference:
        return reference()
    indexes, others = [], []
    for source in (each for each in run.sources if each.size != 0 or not each.in_folder):
        try:
            content = peek(source, run.encoding)[1] if source.can_be_read_again else None
        except InputError:
            return None  # The reader will say why.
        if content is Content.INDEX:
            indexes.append(Path(source.name))
        elif content in SENTENCES or not source.in_folder:
            return None
        else:
            others.append(source.name)
    if indexes and others:
        run.warn(f"skipped {len(others)} file(s) that are no index, such as {others[0]}")
    return Index(indexes, run.warn) if indexes else None


def data_of(run: Run, rules: FrameRules, level: Lexicalization = "partial") -> Dataset:
    """For a store, those options of the analysis that the user gave must be the ones that it was made with."""
    store = store_of(run)
    if store is None:
        return _CorpusData(run, rules, level)
    options = {"rules": rules.name, "lexicalize": level, "bare": rules.bare}
    asked = {name: value for name, value in options.items() if given(name)}
    ignored(run, "where the analysis is done already", "jobs", "scheduler")
    has_pos = given("pos") or "pos" not in click.get_current_context().params
    return StoredData(store, asked, run.where, rules.pos if has_pos else None, run.limit, run.warn)
