"""The commands that print lexicons: `lexicon`, `merge` and `contrast`."""

from dataclasses import fields, replace
from itertools import groupby
from typing import Any

import click

from ptb_args.analyse.frames.analysis import AnalysisOptions, analysis_options
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.lexicon import add_up, are_saved, contrast_of, counts_for, saved_sources
from ptb_args.api.running import Run
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    OF_FRAMES,
    by_option,
    flag,
    form,
    lexicalize_option,
    reference_option,
    rules_option,
    selecting,
    style_option,
    together,
    unit_option,
)
from ptb_args.cli.running import ignored, with_run_of, with_trees
from ptb_args.core.release import sample_path
from ptb_args.query.index.reference import reference
from ptb_args.query.lexicon.selection import Selection, frames_in
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.write.lexicon import LexiconLayout, lexicon_text
from ptb_args.write.overwriting import Product
from ptb_args.write.tables import table_text

_table_options = together(
    selecting(*OF_FRAMES, "min_count", "min_share"),
    by_option,
    flag("--stats", "Add passives, intervals and measures of attraction."),
    flag("--wide", "A row for each verb, with a column of shares for each frame."),
    flag("--fillers", "List the words that fill each slot."),
    form("table", "tsv", "csv", "json"),
    style_option,
)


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
def lexicon(run: Run, rules: str, lexicalize: Lexicalization, bare: bool, unit: str | None, **chosen: Any) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    selection, layout = _selection_and_layout(run, **chosen)
    if unit and (not layout.stats or layout.wide or layout.fillers or layout.form == "json"):
        ignored(run, "where no intervals are shown, as with --stats", "unit")
    if not are_saved(run):
        _print_counted(run, analysis_options(rules, lexicalize, chosen["pos"], bare, run.warn), selection, layout, unit)
    elif unit:
        raise click.UsageError("a saved lexicon has no metadata for --unit; give the corpus or its index")
    else:
        _print_saved(run, selection, layout)


@command("merge news.json speech.json -o all.json", "merge saved/ --by file --detail coarse --stats")
@_table_options
@with_run_of("LEXICON...", hidden=("sample", "jobs", "scheduler"))
def merge(run: Run, **chosen: Any) -> None:
    """Add up lexicons that were saved as JSON."""
    selection, layout = _selection_and_layout(run, **chosen)
    if [source.name for source in run.sources] == [sample_path()]:
        _print_counted(run, analysis_options(pos=chosen["pos"]), selection, layout)
    else:
        _print_saved(run, selection, layout)


def _selection(run: Run, frame: tuple[str, ...], pos: tuple[str, ...], **chosen: Any) -> Selection:
    """Without --pos, a saved lexicon shows all the parts of speech that it has."""
    return Selection(frames=frames_in(frame, chosen["detail"]), pos=pos if "pos" in run.given else None, **chosen)


def _selection_and_layout(run: Run, **chosen: Any) -> tuple[Selection, LexiconLayout]:
    layout = LexiconLayout(**{each.name: chosen.pop(each.name) for each in fields(LexiconLayout)})
    selection = _selection(run, **chosen)
    if layout.wide and layout.fillers:
        raise click.UsageError("--wide and --fillers are two different tables; choose one")
    if layout.form == "json":
        ignored(run, "with --format json, which holds all the counts", "stats", "wide")
    elif selection.detail != "fine":
        ignored(run, f"with --detail {selection.detail}", "lexicalize")
    return selection, layout


def _print_counted(
    run: Run, options: AnalysisOptions, selection: Selection, layout: LexiconLayout, unit: str | None = None
) -> None:
    with run.writing() as (run, write):
        counts = counts_for(run, options, selection, layout, unit)
        write(lexicon_text(counts, selection, layout, run.warn, run.where))


def _print_saved(run: Run, selection: Selection, layout: LexiconLayout) -> None:
    if run.where:
        raise click.UsageError(
            "a saved lexicon has no metadata or columns for --where; build it with that option, or with --by"
        )
    ignored(run, "on saved lexicons", "jobs", "scheduler", "rules", "bare", "lexicalize", "limit")
    with run.writing(Product.MERGED_LEXICON if layout.form == "json" else Product.FROM_LEXICONS) as (run, write):
        write(lexicon_text(add_up(run, layout.by), selection, layout, run.warn))


@command(
    "contrast essays.conllu --reference --where genre=speech",
    "contrast news.json speech.parquet --detail class --min-count 5",
)
@rules_option
@lexicalize_option
@selecting(*OF_FRAMES, "min_count")
@flag("--stats", "Add each verb's totals, as the table always does.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@reference_option
@with_run_of("LEXICON LEXICON", hidden=("sample",), without=("limit",), beside_reference=True)
def contrast(
    run: Run,
    rules: str,
    lexicalize: Lexicalization,
    bare: bool,
    stats: bool,
    form: str,
    style: str | None,
    **chosen: Any,
) -> None:
    """Show where two corpora use a verb differently.

    Each LEXICON is a saved lexicon, an index, trees or dependencies; --reference stands for the second. g2 is positive
    where the first has the greater share.
    """
    options = analysis_options(rules, lexicalize, chosen["pos"], bare, run.warn)
    with run.writing(Product.CONTRAST) as (run, write):
        sides = _sides(run)
        if any(side.where and are_saved(side) for side in sides):
            raise click.UsageError("a saved lexicon has no metadata or columns for --where; build it with that option")
        write(table_text(contrast_of(sides, options, _selection(run, **chosen), stats or form == "table"), form, style))


def _sides(run: Run) -> list[Run]:
    """Returns a run for each of the two inputs."""
    if "reference" in run.given:
        # A condition on metadata chooses the reference's genres. One on a column holds for both sides.
        on_columns = tuple(each for each in run.where if each.key.removeprefix("column:") in COLUMNS)
        return [replace(run, where=on_columns), replace(run, input=reference())]
    inputs = [list(files) for _, files in groupby(run.sources, lambda source: source.top or id(source))]
    if len(inputs) == 1 and len(run.sources) > 1 and are_saved(run):
        inputs = [[source] for source in saved_sources(run)]
    if len(inputs) != 2:
        raise click.UsageError("give two lexicons, corpora or indexes, or one and --reference")
    return list(map(run.with_sources, inputs))
