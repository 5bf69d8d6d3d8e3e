"""`ptb-args lexicon` and `merge`."""

from typing import Any

import click

from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Run
from ptb_args.cli.asking import data_of
from ptb_args.cli.help import command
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
from ptb_args.cli.saved import add_up, are_saved, saved_sources
from ptb_args.cli.selecting import OF_FRAMES, by_option, unit_option, with_selection
from ptb_args.query.index.querying import with_sentences
from ptb_args.query.lexicon.counting import Counting, counts_of
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.datasets import StoredData
from ptb_args.query.occurrences.questions import Options
from ptb_args.read.inputs.files import sample_path
from ptb_args.write.lexicon_text import Layout, render
from ptb_args.write.overwriting import Product

_table_options = together(
    with_selection(*OF_FRAMES, "min_count", "min_share"),
    by_option,
    flag("--stats", "Add passives, intervals and measures of attraction."),
    flag("--wide", "A row for each verb, with a column of shares for each frame."),
    flag("--fillers", "List the words that fill each slot."),
    form("table", "tsv", "csv", "json"),
    style_option,
)


def _from_rows(
    run: Run, rules: str, level: Lexicalization, selection: Selection, layout: Layout, unit: str | None = None
) -> None:
    chosen, is_saved = chosen_rules(run, rules, selection.pos), layout.form == "json"
    with run.open() as write:
        data = data_of(run, chosen, level)
        if layout.fillers and isinstance(data, StoredData):
            with_sentences(data.store, "--fillers")
        question = Counting(
            Options.of(chosen, level),
            data.grouping(layout.by),
            layout.by,
            layout.examples(selection),
            layout.needs_fillers,
            selection,
            with_all_levels=is_saved,
            with_others=is_saved or layout.stats or bool(selection.frames),
            unit=data.key(unit) if unit else None,
        )
        write(render(run, counts_of(data, question), selection, layout, data.conditions))


def _from_saved(run: Run, selection: Selection, layout: Layout) -> None:
    if run.where:
        raise click.UsageError(
            "a saved lexicon has no metadata or columns for --where; build it with that option, or with --by"
        )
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
@unit_option
@reference_option
@with_trees
def lexicon(
    run: Run, rules: str, lexicalize: Lexicalization, selection: Selection, unit: str | None, **options: Any
) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    layout = Layout(**options).checked(run, selection)
    if unit and (not layout.stats or layout.wide or layout.fillers or layout.form == "json"):
        ignored(run, "where no intervals are shown, as with --stats", "unit")
    if are_saved(run):
        if unit:
            raise click.UsageError("a saved lexicon has no metadata for --unit; give the corpus or its index")
        _from_saved(run, selection, layout)
    else:
        _from_rows(run, rules, lexicalize, selection, layout, unit)


@command("merge news.json speech.json -o all.json", "merge saved/ --by file --detail coarse --stats")
@_table_options
@with_run_of("LEXICON...", hidden=("sample", "jobs", "scheduler"))
def merge(run: Run, selection: Selection, **options: Any) -> None:
    """Add up lexicons that were saved as JSON."""
    layout = Layout(**options).checked(run, selection)
    if [source.name for source in run.sources] == [sample_path()]:
        _from_rows(run, "auto", "partial", selection, layout)
    else:
        _from_saved(run, selection, layout)
