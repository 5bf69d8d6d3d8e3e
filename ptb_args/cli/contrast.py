"""`ptb-args contrast`."""

from dataclasses import replace
from itertools import groupby

import click

from ptb_args.analyse.frames.analysis import FrameRules
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Run
from ptb_args.cli.asking import data_of
from ptb_args.cli.help import command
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
from ptb_args.cli.saved import add_up, are_saved, saved_sources
from ptb_args.cli.selecting import OF_FRAMES, with_selection
from ptb_args.query.lexicon.counting import Counting, counts_of
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.lexicon import viewed
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.questions import Options
from ptb_args.read.inputs.files import Source
from ptb_args.write.overwriting import Product
from ptb_args.write.tables import table_of


def _sides(run: Run) -> list[Run]:
    """With --reference, a condition on metadata chooses its genres. One on a column holds for both sides."""

    def side(sources: list[Source], reference: bool = False) -> Run:
        on_columns = tuple(each for each in run.where if each.key.removeprefix("column:") in COLUMNS)
        where = run.where if reference == run.reference else on_columns
        one = replace(run, sources=sources, reference=reference, where=where)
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


def _counts(run: Run, rules: FrameRules, level: Lexicalization, selection: Selection) -> Counts:
    if not are_saved(run):
        question = Counting(
            Options.of(rules, level), examples=0, with_fillers=False, selection=selection, with_others=False
        )
        return counts_of(data_of(run, rules, level), question)
    if run.where:
        raise click.UsageError("a saved lexicon has no metadata or columns for --where; build it with that option")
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
    chosen = chosen_rules(run, rules, selection.pos)
    with run.open(Product.CONTRAST) as write:
        counts = [_counts(side, chosen, lexicalize, selection) for side in _sides(run)]
        first, second = (viewed(each, selection) for each in counts)
        shared = first.select(selection.verbs, quiet=True).contrast(second, stats or form == "table")
        rows = [row for row in shared if row["count_a"] + row["count_b"] >= selection.min_count]
        rows = [row for row in rows if not selection.frames or selection.frames_fitting(row["frame"])]
        write(table_of(rows, shared.columns, form, style))
    names = {*first, *second}.union(*(each.other_names for each in counts))
    if not selection.explain(run.warn, names, not rows) and not rows:
        lacking = f"no word{' that was asked for' if selection.verbs else ''} occurs in both lexicons"
        run.warn("no frame is left by --frame or --min-count" if shared else lacking)
