"""`ptb-args lexicon`, `merge` and `contrast`."""

from dataclasses import dataclass
from typing import Any

import click

from ptb_args.cli.formats import table_of
from ptb_args.cli.help import command
from ptb_args.cli.lexicon_text import Layout, render
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    ignored,
    lexicalize_option,
    rules_option,
    style_option,
    together,
    with_run_of,
    with_trees,
)
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Notes, Run, Task
from ptb_args.cli.saved import add_up, are_saved, saved_sources
from ptb_args.cli.selecting import OF_FRAMES, by_option, with_selection
from ptb_args.corpus import read_record
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.files import sample_path
from ptb_args.inputs.record import Record
from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.layouts import CONTRAST_COLUMNS, CONTRAST_TOTALS
from ptb_args.lexicon.lexicon import new_counts, viewed
from ptb_args.lexicon.selection import Selection
from ptb_args.occurrences.finding import occurrences_in

_table_options = together(
    with_selection(*OF_FRAMES, "min_count", "min_share"),
    by_option,
    flag("--stats", "Add passives, intervals and measures of attraction."),
    flag("--wide", "A row for each verb, with a column of shares for each frame."),
    flag("--fillers", "List the words that fill each slot."),
    form("table", "tsv", "csv", "json"),
    style_option,
)


@dataclass(frozen=True)
class _Count(Task[Counts]):
    rules: FrameRules
    level: Lexicalization
    by: str | None
    with_fillers: bool

    def start(self) -> Counts:
        return new_counts(self.rules, self.level, self.by, self.with_fillers)

    def add(self, result: Counts, record: Record, notes: Notes) -> None:
        analysis = Analysis(read_record(record, notes.warn), self.rules)
        result.add_sentence(occurrences_in(analysis, self.level, record.meta.get(self.by, "") if self.by else ""))


def _from_sentences(run: Run, rules: str, level: Lexicalization, selection: Selection, layout: Layout) -> None:
    run.keys = (layout.by,)
    task = _Count(chosen_rules(run, rules, selection.pos), level, layout.by, layout.fillers or layout.form == "json")
    with run.open() as write:
        write(render(run, run.total(task), selection, layout))


def _from_saved(run: Run, selection: Selection, layout: Layout) -> None:
    if run.where:
        raise click.UsageError("a saved lexicon has no metadata for --where; build it with that option, or with --by")
    ignored(run, "on saved lexicons", "jobs", "scheduler", "rules", "bare", "lexicalize", "limit")
    with run.open(Product.MERGED_LEXICON if layout.form == "json" else Product.FROM_LEXICONS) as write:
        write(render(run, add_up(run, saved_sources(run), layout.by), selection, layout))


@command(
    "lexicon --sample --verb give --detail coarse",
    "lexicon childes.conllu --by speaker_role --detail class --wide -o classes.csv",
    "lexicon saved.json --detail coarse --frame 'PRT(*)//*'",
)
@rules_option
@lexicalize_option
@_table_options
@with_trees
def lexicon(run: Run, rules: str, lexicalize: Lexicalization, selection: Selection, **options: Any) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    layout = Layout(**options).checked(run, selection)
    if are_saved(run):
        _from_saved(run, selection, layout)
    else:
        _from_sentences(run, rules, lexicalize, selection, layout)


@command("merge news.json speech.json -o all.json", "merge saved/ --by file --detail coarse --stats")
@_table_options
@with_run_of("LEXICON...", hidden=("sample", "jobs", "scheduler"))
def merge(run: Run, selection: Selection, **options: Any) -> None:
    """Add up lexicons that were saved as JSON."""
    layout = Layout(**options).checked(run, selection)
    if [source.name for source in run.sources] == [sample_path()]:
        _from_sentences(run, "auto", "partial", selection, layout)
    else:
        _from_saved(run, selection, layout)


@command("contrast news.json speech.json --detail class --min-count 5")
@with_selection(*OF_FRAMES, "min_count")
@flag("--stats", "Add each verb's totals, as the table always does.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@with_run_of("LEXICON LEXICON", hidden=("sample", "jobs", "scheduler", "skip_bad"))
def contrast(run: Run, selection: Selection, stats: bool, form: str, style: str | None) -> None:
    """Show where two saved lexicons use a verb differently.

    g2 is positive where the first has the greater share.
    """
    with run.open(Product.FROM_LEXICONS) as write:
        if len(run.sources) < 2 or len(sources := saved_sources(run)) != 2:
            raise click.UsageError("give two lexicons that were saved with `ptb-args lexicon --format json`")
        first, second = (viewed(add_up(run, [source], None), selection) for source in sources)
        stats = stats or form == "table"
        shared = first.select(selection.verbs, quiet=True).contrast(second, stats)
        rows = [row for row in shared if row["count_a"] + row["count_b"] >= selection.min_count]
        rows = [row for row in rows if not selection.frames or selection.frames_fitting(row["frame"])]
        write(table_of(rows, [*CONTRAST_COLUMNS, *(CONTRAST_TOTALS if stats else ())], form, style))
    if not selection.explain(run.warn, {*first, *second}, not rows) and not rows:
        lacking = f"no word{' that was asked for' if selection.verbs else ''} occurs in both lexicons"
        run.warn("no frame is left by --frame or --min-count" if shared else lacking)
