"""`ptb-args index`."""

from contextlib import closing
from dataclasses import dataclass

import click

from ptb_args.analyse.frames.analysis import Analysis, FrameRules
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Notes, Run, Task
from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, lexicalize_option, rules_option, with_trees
from ptb_args.cli.selecting import pos_option
from ptb_args.query.index.building import Indexed, indexed, writer_beside
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.decoding import BLOCK
from ptb_args.read.inputs.record import Record
from ptb_args.write.overwriting import Product


@dataclass(frozen=True)
class _Describe(Task[list[Indexed]]):
    rules: FrameRules
    level: Lexicalization

    def start(self) -> list[Indexed]:
        return []

    def add(self, result: list[Indexed], record: Record, notes: Notes) -> None:
        result.append(indexed(Analysis(read_record(record, notes.warn), self.rules), self.level, record))


@command("index parsed/ -o corpus.parquet", "lexicon corpus.parquet --verb give --stats")
@rules_option
@lexicalize_option
@pos_option
@with_trees
def index(run: Run, rules: str, lexicalize: Lexicalization, pos: tuple[str, ...] | None) -> None:
    """Analyse a corpus once, for quick answers later.

    The result is a Parquet file with a row for each occurrence. lexicon, search, alternation, count and contrast take
    it, or a folder of such files, as INPUT.
    """
    if not run.output or run.output == "-" or run.output.endswith(".gz"):
        raise click.UsageError("name the index with -o CORPUS.parquet")
    task = _Describe(chosen_rules(run, rules, pos), lexicalize)
    with run.open(Product.INDEX) as write, writer_beside(run.output, task.rules, lexicalize, run.where) as writer:
        with closing(run.results(task)) as results:
            for sentences in results:
                for sentence in sentences:
                    writer.add(sentence)
        with writer.finish().open("rb") as finished:
            while block := finished.read(16 * BLOCK):
                write(block)
