"""`ptb-args contrast`."""

from dataclasses import replace
from itertools import groupby

import click

from ptb_args.cli.formats import table_of
from ptb_args.cli.help import command
from ptb_args.cli.lexicon import Count
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    lexicalize_option,
    reference_option,
    rules_option,
    style_option,
    with_run_of,
)
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Run
from ptb_args.cli.saved import add_up, are_saved, saved_sources
from ptb_args.cli.selecting import OF_FRAMES, with_selection
from ptb_args.cli.stored import checked_scope, store_of
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.files import Source
from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.lexicon import viewed
from ptb_args.lexicon.selection import Selection
from ptb_args.lexicon.stores import counts_in


def _sides(run: Run) -> list[Run]:
    """With --reference, --where chooses its genres."""

    def side(sources: list[Source], reference: bool = False) -> Run:
        one = replace(run, sources=sources, reference=reference, where=run.where if reference == run.reference else {})
        one.messages, one.warn = run.messages, run.warn
        return one

    if run.reference:
        return [side(run.sources), side([], reference=True)]
    inputs = [list(files) for _, files in groupby(run.sources, lambda source: source.top or id(source))]
    if len(inputs) == 1 and len(run.sources) > 1 and are_saved(run):
        inputs = [[source] for source in saved_sources(run)]
    if len(inputs) != 2:
        raise click.UsageError("give two lexicons, corpora or indexes, or one and --reference")
    return list(map(side, inputs))


def _counts(run: Run, rules: str, level: Lexicalization, selection: Selection) -> Counts:
    if store := store_of(run):
        return counts_in(store, checked_scope(run, store, replace(selection, verbs=())), examples=0, fillers=False)
    if not are_saved(run):
        run.verbs = selection.verbs
        return run.total(Count(chosen_rules(run, rules, selection.pos), level, None, with_fillers=False, examples=0))
    if run.where:
        raise click.UsageError("a saved lexicon has no metadata for --where; build it with that option")
    return add_up(run, saved_sources(run), None)


@command(
    "contrast essays.conllu --reference --where genre=speech",
    "contrast news.json speech.parquet --detail class --min-count 5",
)
@rules_option
@lexicalize_option
@with_selection(*OF_FRAMES, "min_count")
@flag("--stats", "Add each verb's totals, as the table always does.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@reference_option
@with_run_of("LEXICON LEXICON", hidden=("sample",), without=("limit",), beside_reference=True)
def contrast(
    run: Run, rules: str, lexicalize: Lexicalization, selection: Selection, stats: bool, form: str, style: str | None
) -> None:
    """Show where two corpora use a verb differently.

    Each LEXICON is a saved lexicon, an index, trees or dependencies; --reference stands for the second. g2 is positive
    where the first has the greater share.
    """
    chosen_rules(run, rules)
    with run.open(Product.CONTRAST) as write:
        first, second = (viewed(_counts(side, rules, lexicalize, selection), selection) for side in _sides(run))
        shared = first.select(selection.verbs, quiet=True).contrast(second, stats or form == "table")
        rows = [row for row in shared if row["count_a"] + row["count_b"] >= selection.min_count]
        rows = [row for row in rows if not selection.frames or selection.frames_fitting(row["frame"])]
        write(table_of(rows, shared.columns, form, style))
    if not selection.explain(run.warn, {*first, *second}, not rows) and not rows:
        lacking = f"no word{' that was asked for' if selection.verbs else ''} occurs in both lexicons"
        run.warn("no frame is left by --frame or --min-count" if shared else lacking)
