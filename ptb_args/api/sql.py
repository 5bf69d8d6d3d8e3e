"""Runs a query of the user's own over a corpus or its index."""

import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.api.indexing import temporary_index
from ptb_args.api.questions import dataset_of
from ptb_args.api.running import AnyData, Run, run_of
from ptb_args.core.errors import InputError
from ptb_args.core.tables import RowTable
from ptb_args.query.index.querying import Index
from ptb_args.query.occurrences.datasets import StoredData
from ptb_args.query.sql.session import VIEWS, Session
from ptb_args.write.tables import TablePrinter


def sql(
    query: str, trees: AnyData | None = None, *, jobs: int | None = 1, scheduler: str | None = None, **tables: Any
) -> RowTable:
    """The result of one SELECT of DuckDB over `verbs` and `sentences`, `reference`, files, and these data frames.

    `trees` is an index, or else is indexed into a temporary file first. This needs the extra `index`.

    >>> sql("SELECT lemma, sense, arg1_head FROM verbs", "(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))").rows()
    [{'lemma': 'hunt', 'sense': 'hunt.01', 'arg1_head': 'mouse'}]
    """
    if taken := [name for name in tables if name.lower() in VIEWS]:
        raise ValueError(f"{taken[0]} is the name of one of our own tables; choose another")
    run = run_of([] if trees is None else trees, None, jobs, scheduler)
    with _session(query) as (session, scratch):
        index = None if trees is None else _index_for(session, run, AnalysisOptions(), scratch)
        first, *others = session.batches(index, tables, run.warn)
    first.extend(chain.from_iterable(others))
    return first


def print_sql(query: str, run: Run, options: AnalysisOptions, form: str, style: str | None) -> None:
    """Prints what `sql` gives, as the rows come. The query's own files are inputs, which -o may not replace."""
    with _session(query) as (session, scratch):
        has_input = bool(run.sources)
        with replace(run, also_read=(*run.also_read, *session.query.files())).writing() as (run, write):
            index = _index_for(session, run, options, scratch) if has_input else None
            printer = TablePrinter(write, form, style, as_conditions=True)
            with closing(session.batches(index, {}, run.warn)) as batches:
                has_rows = False
                for rows in batches:
                    printer.add(rows)
                    has_rows = has_rows or bool(rows)
            printer.finish()
    if not has_rows:
        run.warn("the query gave no rows")


@contextmanager
def _session(query: str) -> Iterator[tuple[Session, Path]]:
    with tempfile.TemporaryDirectory(prefix="ptb-args-") as folder, closing(Session(query, Path(folder))) as session:
        yield session, Path(folder)


def _index_for(session: Session, run: Run, options: AnalysisOptions, scratch: Path) -> Index | None:
    """A corpus is analysed only if the query reads it."""
    if not (session.query.reads("verbs") or session.query.reads("sentences")):
        run.warn("the query reads neither `verbs` nor `sentences`, so the input has no effect")
        return None
    data = dataset_of(run, options)
    if not isinstance(data, StoredData):
        return temporary_index(run, options, scratch)
    if not isinstance(data.store, Index):
        raise InputError("the reference lexicon has no `verbs`; a query reads it as `reference`, with no input")
    return data.store
