"""`ptb-args report`."""

import shlex
import sys
from dataclasses import dataclass
from os.path import commonpath
from pathlib import Path
from zlib import crc32

import click

from ptb_args.analyse.frames.analysis import FrameRules
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Notes, Run, Task
from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, lexicalize_option, rules_option, with_trees
from ptb_args.cli.selecting import pos_option
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.files import sample_path
from ptb_args.read.inputs.record import Record
from ptb_args.write.report.page import render_page
from ptb_args.write.report.survey import Survey

# Bytes of trees, some 5,000 sentences. Comparing costs more than all the rest, and more hardly move the scores.
_COMPARED = 3_500_000


@dataclass(frozen=True)
class _Survey(Task[Survey]):
    rules: FrameRules
    level: Lexicalization
    stride: int  # One sentence in so many is compared with PredPatt.

    def start(self) -> Survey:
        return Survey(Counts(pos=self.rules.pos, examples=0))

    def add(self, result: Survey, record: Record, notes: Notes) -> None:
        sentence = read_record(record, notes.warn)
        compare = "verb" in self.rules.pos and crc32(record.id.encode()) % self.stride == 0
        result.add(record, sentence, notes.analyse(sentence, self.rules, keep=compare), self.level, compare)


@command("report --sample -o lexicon.html", "report story.conllu --pos verb,noun -o story.html")
@rules_option
@lexicalize_option
@pos_option
@with_trees
def report(run: Run, rules: str, lexicalize: Lexicalization, pos: tuple[str, ...] | None) -> None:
    """Write the lexicon as one page to browse offline."""
    if run.output is None and sys.stdout.isatty():
        raise click.UsageError("name the page with -o FILE.html")
    chosen = chosen_rules(run, rules, pos)
    with run.open() as write:
        stride = max(1, sum(source.size or 0 for source in run.sources) // _COMPARED)
        write(
            render_page(
                run.total(_Survey(chosen, lexicalize, stride)), chosen, _title(run), _search(run, rules, lexicalize)
            )
        )
    Selection(pos=pos).explain(run.warn, run.lemmas)


def _search(run: Run, rules: str, level: Lexicalization) -> str:
    """The command that lists this corpus's occurrences, again without any path."""
    name, *others = {source.top or source.name for source in run.sources}
    source = "--sample" if name == sample_path() else Path(name).absolute().name
    words = ["INPUT" if others else source]
    if rules != "auto":
        words += ["--rules", Path(rules).name]
    if level != "partial":
        words += ["--lexicalize", level]
    if run.bare:
        words.append("--bare")
    if run.limit is not None:
        words += ["-n", str(run.limit)]
    words += [word for condition in run.where for word in ("--where", str(condition))]
    return shlex.join(["ptb-args", "search", *words]).replace("'<stdin>'", "-")


def _title(run: Run) -> str:
    """A name only: the page is for sending to others, who need not see the path."""
    if len(run.sources) == 1:
        return run.sources[0].stem
    try:
        folder = Path(commonpath([Path(source.name).absolute() for source in run.sources]))
    except ValueError:  # They are on two drives.
        return run.sources[0].stem
    return folder.parent.name if folder.name == "trees" else folder.name
