"""Puts a question to a corpus, an index or the reference lexicon: `count` and `search`."""

from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Generic, cast

from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions, AnyPos, AnyRules, analysis_options
from ptb_args.analyse.frames.levels import Detail
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import AnyData, Notes, Run, Task, run_of
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import InputError, ignore
from ptb_args.core.tables import RowTable
from ptb_args.core.treebank.matching import Matcher
from ptb_args.query.index.querying import Index
from ptb_args.query.lexicon.concordance import Concordance, Search, search_columns
from ptb_args.query.lexicon.selection import Selection, frames_in
from ptb_args.query.lexicon.tabulating import table_of_counts
from ptb_args.query.occurrences.choosing import Names, types_of
from ptb_args.query.occurrences.datasets import MOST_VALUES, Dataset, Grouping, StoredData
from ptb_args.query.occurrences.finding import occurrences_in
from ptb_args.query.occurrences.questions import A, Question, Store
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.content import SENTENCES, Content
from ptb_args.read.inputs.reader import metadata_keys_in, peek
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.where import AllOf, AnyWhere, Key, text_of
from ptb_args.read.sentences import AnyTrees, read_record, several_trees


class _CorpusData(Dataset):
    """Trees or dependencies, which the runner analyses for each question."""

    def __init__(self, run: Run, options: AnalysisOptions) -> None:
        super().__init__(run.where, options.pos, run.limit, run.warn)
        self._run, self._options = run, options

    @cached_property
    def metadata_keys(self) -> list[str]:
        self.keep()
        if self._run.sources:
            return metadata_keys_in(self._run.sources, self._run.reader.encoding)
        records = replace(self._run, group_of=None).records(ignore)
        return list(dict.fromkeys(key for record in records for key in record.meta))

    def keep(self) -> None:
        trees = self._run.input
        if isinstance(trees, Corpus) and not trees.is_in_a_pass:
            self._run = self._run.with_sources([each.kept() for each in trees.sources])
        else:
            self._run = replace(self._run, input=list(several_trees(cast(AnyTrees, trees))))

    def answers(self, question: Question[A]) -> Generator[A, None, None]:
        watches, lemmas = self.watches(question)
        asking = _Asking(question, self._options, self.scope.test, [each.key for each in watches], lemmas)
        seen: dict[Key, set[str]] = {each.key: set() for each in watches}
        task = Task(asking.start, asking.add)
        # A watched value may stand in any sentence, so a pattern then rules none out.
        may_matter = question.spotter() or (None if watches else question.may_match())
        with closing(self._run.results(task, self.sieve(question), may_matter)) as results:
            for answer, cells in results:
                watches = [w for w in watches if not any(w.test.holds({w.key: cell}) for cell in cells[w.key])]
                for key in {each.key for each in watches}:
                    seen[key] = set(sorted(seen[key].union(map(text_of, cells[key])))[:MOST_VALUES])
                yield answer
        for watch in watches:
            self.warn(watch.warning(sorted(seen[watch.key]), lemmas))


@dataclass(frozen=True)
class _Asking(Generic[A]):
    """Puts a question to each sentence. Beside the answer, it lists the cells that the watched keys had."""

    question: Question[A]
    options: AnalysisOptions
    test: AllOf
    watched: list[Key]
    watched_lemmas: frozenset[str]  # If it is empty, all are watched.

    def start(self) -> tuple[A, dict[Key, set[object]]]:
        return self.question.start(), {key: set() for key in self.watched}

    def add(self, result: tuple[A, dict[Key, set[object]]], record: Record, notes: Notes) -> None:
        (answer, cells), lemmas = result, self.watched_lemmas
        analysis = Analysis(read_record(record, notes.warn), self.options)
        rows = occurrences_in(analysis)
        for key, seen in cells.items():
            seen.update(row[key] for row in rows if not lemmas or row["lemma"] in lemmas)
        if self.test.tests:
            rows = [row for row in rows if self.test.holds(row)]
        self.question.add(answer, analysis.sentence, rows)


def _store_of(run: Run) -> Store | None:
    """Returns the input if it is a store, or its files if they are all indexes. A corpus beside its index wins."""
    if isinstance(run.input, Store):
        return run.input
    indexes, others = [], []
    for source in (each for each in run.sources if each.size != 0 or not each.in_folder):
        try:
            content = peek(source, run.reader.encoding)[1] if source.can_be_read_again else None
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


def dataset_of(
    run: Run, options: AnalysisOptions, by: Grouping = None, for_corpus: AnalysisOptions | None = None
) -> Dataset:
    """Returns what the run's questions are put to. With a store, an option that was not given is the store's own.

    A question that has other defaults for a corpus gives those as `for_corpus`.
    """
    store = _store_of(run)
    if store is None:
        return _CorpusData(replace(run, group_of=by) if callable(by) else run, for_corpus or options)
    run.ignored("where the analysis is done already", jobs=run.jobs not in (1, None), scheduler=run.scheduler)
    defaults = AnalysisOptions().by_name()
    asked = [name for name, value in options.by_name().items() if name in run.given or value != defaults[name]]
    return StoredData(store, options, asked, run.where, run.limit, run.warn)


def count(
    trees: AnyData,
    by: Names = (),
    *,
    where: AnyWhere = None,
    verbs: Names = (),
    wide: bool = False,
    min_count: int = 1,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    pos: AnyPos = "verb",
    bare: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> RowTable:
    """Counts occurrences by any columns and keys of the metadata, in trees, a corpus, an index or the reference.

    The keywords are the options of the command `count`.

    >>> trees = ["(S (NP (NNS Owls)) (VP (VBD hunted)))", "(S (NP (NNS Cats)) (VP (VBP hunt)))"]
    >>> [(row["tense"], row["count"], row["share"]) for row in count(trees, by=["lemma", "tense"])]
    [('past', 1, 0.5), ('present', 1, 0.5)]
    """
    run = run_of(trees, where, jobs, scheduler)
    data = dataset_of(run, analysis_options(rules, lexicalize, pos, bare, run.warn))
    return table_of_counts(data, by, lemmas_in(verbs), wide, min_count)


def search(
    trees: AnyData,
    verbs: Names = (),
    *,
    frame: Names | None = None,
    detail: Detail = "fine",
    voice: str | None = None,
    filler: str | None = None,
    phrasal: bool = False,
    displaced: bool = True,
    random: int | None = None,
    seed: int = 0,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    pos: AnyPos = "verb",
    bare: bool = False,
    arguments: bool = False,
    meta: Names = (),
    where: AnyWhere = None,
    columns: Names | None = None,
    match: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Concordance:
    """A line for each occurrence that fits, or for `random` of them, in trees, a corpus or an index.

    The keywords are the options of the command `search`.

    >>> (line,) = search("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "hunt")
    >>> line["left"], line["verb"], line["right"], line["coarse"]
    ('Owls', 'hunt', 'mice', 'NP//')
    """
    run = run_of(trees, where, jobs, scheduler)
    options = analysis_options(rules, lexicalize, pos, bare, run.warn)
    frames = frames_in(frame, detail)
    selection = Selection(lemmas_in(verbs), frames, detail, voice, filler, phrasal, displaced, options.pos)
    matcher = None if match is None else Matcher(match)
    if random is None:
        run.ignored("without --random", seed=seed)
    if columns:
        run.ignored("with --columns", arguments=arguments)
    data = dataset_of(run, options)
    shown = search_columns(data, arguments, columns, meta)
    rows = run.collect(Search(selection, shown, random, seed, matcher).lines(data), shown.keys)
    return Concordance(rows, shown.keys, shown.metadata(), types_of(shown.keys))
