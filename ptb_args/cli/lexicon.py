"""`ptb-args lexicon` and `merge`."""

from dataclasses import dataclass
from typing import Any

import click

from ptb_args.cli.help import command
from ptb_args.cli.lexicon_text import Layout, render
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    ignored,
    lexicalize_option,
    reference_option,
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
from ptb_args.cli.stored import checked_scope, store_of
from ptb_args.corpus import read_record
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.files import sample_path
from ptb_args.inputs.record import Record
from ptb_args.lexicon.counts import Counts, new_counts
from ptb_args.lexicon.selection import Selection
from ptb_args.lexicon.stores import counts_in, names_in, with_sentences
from ptb_args.occurrences.facts import Store
from ptb_args.occurrences.finding import group_of, occurrences_in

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
class Count(Task[Counts]):
    rules: FrameRules
    level: Lexicalization
    by: str | None
    with_fillers: bool
    examples: int

    def start(self) -> Counts:
        return new_counts(self.rules, self.level, self.by, self.with_fillers, self.examples)

    def add(self, result: Counts, record: Record, notes: Notes) -> None:
        analysis = Analysis(read_record(record, notes.warn), self.rules)
        result.add_sentence(occurrences_in(analysis, self.level, group_of(record.meta, self.by)))


def _from_sentences(run: Run, rules: str, level: Lexicalization, selection: Selection, layout: Layout) -> None:
    run.keys, run.verbs = (layout.by,), selection.verbs
    task = Count(
        chosen_rules(run, rules, selection.pos), level, layout.by, layout.needs_fillers, layout.examples(selection)
    )
    with run.open() as write:
        write(render(run, run.total(task), selection, layout))


def _from_store(run: Run, store: Store, selection: Selection, layout: Layout) -> None:
    run.keys = (layout.by,)
    if layout.fillers:
        with_sentences(store, "--fillers")
    needs_others = layout.stats or layout.form == "json" or bool(selection.frames)
    scope = checked_scope(run, store, selection, layout.by)._replace(with_others=needs_others)
    with run.open() as write:
        counts = counts_in(store, scope, layout.examples(selection), layout.needs_fillers)
        write(render(run, counts, selection, layout, lambda: names_in(store, scope, selection.phrasal)))


def _from_saved(run: Run, selection: Selection, layout: Layout) -> None:
    if run.where:
        raise click.UsageError("a saved lexicon has no metadata for --where; build it with that option, or with --by")
    ignored(run, "on saved lexicons", "jobs", "scheduler", "rules", "bare", "lexicalize", "limit")
    with run.open(Product.MERGED_LEXICON if layout.form == "json" else Product.FROM_LEXICONS) as write:
        write(render(run, add_up(run, saved_sources(run), layout.by), selection, layout))


@command(
    "lexicon --reference --verb give --detail coarse",
    "lexicon childes.conllu --by speaker_role --detail class --wide -o classes.csv",
    "lexicon saved.json --detail coarse --frame 'PRT(*)//*'",
)
@rules_option
@lexicalize_option
@_table_options
@reference_option
@with_trees
def lexicon(run: Run, rules: str, lexicalize: Lexicalization, selection: Selection, **options: Any) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    layout = Layout(**options).checked(run, selection)
    if store := store_of(run):
        _from_store(run, store, selection, layout)
    elif are_saved(run):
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
