"""Analyses a corpus once, and saves its occurrences as an index."""

import os
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions, AnyPos, AnyRules, analysis_options
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.reading import read_index
from ptb_args.api.running import AnyCorpus, Notes, Run, listing, run_of
from ptb_args.core.errors import Mistake
from ptb_args.query.index.building import Indexed, Writer, indexed, writer_beside
from ptb_args.query.index.querying import Index
from ptb_args.read.inputs.decoding import BLOCK
from ptb_args.read.inputs.files import Input, unpacked_name
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import read_record
from ptb_args.write.overwriting import Product
from ptb_args.write.whole_files import descriptor_of


def build_index(
    trees: AnyCorpus,
    path: Input,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Index:
    """Analyses a corpus once, saves each occurrence as a row of a Parquet file, and returns that index.

    The file appears whole or not at all, and may replace only an index. This needs the extra `index`.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     index = build_index("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", f"{folder}/owls.parquet")
    ...     build_lexicon(index, detail="coarse").rows()
    [{'lemma': 'hunt', 'frame': 'NP//', 'count': 1, 'share': 1.0}]
    """
    run = replace(run_of(trees, None, jobs, scheduler), output=os.fspath(path), command="index")
    write_index(run, analysis_options(rules, lexicalize, pos, bare, run.warn))
    return read_index(path)


def write_index(run: Run, options: AnalysisOptions) -> None:
    """Does the work of `build_index`, but does not open the result."""
    name = run.output or "-"
    if descriptor_of(name) is not None or unpacked_name(name) != name:
        raise Mistake("an index is a plain file; name it CORPUS.parquet")
    with (
        run.writing(Product.INDEX) as (run, write),
        writer_beside(name, options, run.where) as writer,
        _filled(writer, run, options).open("rb") as finished,
    ):
        while block := finished.read(16 * BLOCK):
            write(block)


def temporary_index(run: Run, options: AnalysisOptions, folder: Path) -> Index:
    """Indexes a corpus into a folder that the caller will remove."""
    path = folder / "corpus.parquet"
    with writer_beside(path, options, run.where) as writer:
        _filled(writer, run, options).rename(path)
    return Index([path], run.warn)


def _filled(writer: Writer, run: Run, options: AnalysisOptions) -> Path:
    with closing(run.results(listing(partial(_indexed, options)))) as results:
        for sentence in chain.from_iterable(results):
            writer.add(sentence)
    return writer.finish()


def _indexed(options: AnalysisOptions, record: Record, notes: Notes) -> Indexed:
    return indexed(Analysis(read_record(record, notes.warn), options), record)
