"""The commands for questions of the user's own: `count`, `columns` and `search`."""

from dataclasses import replace
from typing import Any

import click

from ptb_args.api import questions
from ptb_args.api.lexicon import are_saved
from ptb_args.api.running import Run
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    OF_FRAMES,
    columns_option,
    flag,
    form,
    lexicalize_option,
    match_option,
    meta_option,
    reference_option,
    rules_option,
    selecting,
    style_option,
)
from ptb_args.cli.running import TerminalMessages, with_trees
from ptb_args.core.errors import InputError
from ptb_args.query.occurrences.choosing import columns as all_columns
from ptb_args.write.lexicon import ConcordancePrinter
from ptb_args.write.tables import TablePrinter, table_text


@command(
    "count corpus.parquet --by genre,passive_auxiliary --where voice=passive",
    "count texts.conllu --by doc,class --wide -o profiles.csv",
    "count --reference --by genre,lemma --verb say,think",
)
@click.option("--by", multiple=True, metavar="KEY,KEY", help="The columns or keys of metadata to count by.")
@rules_option
@lexicalize_option
@selecting("pos", "verbs", "min_count")
@flag("--wide", "A column of shares for each value of the last key, with their number and entropy.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@reference_option
@with_trees
def count(run: Run, form: str, style: str | None, **options: Any) -> None:
    """Count verbs by any columns and metadata.

    share is among the rows that agree in all keys but the last, and per_million is by the tokens of the sentences that
    have the row's metadata. `ptb-args columns` lists the columns.
    """
    if are_saved(run):
        raise InputError("a saved lexicon has no columns to count by; give its corpus, or an index of that")
    with run.writing() as (run, write):
        write(table_text(questions.count(run, **options), form, style, as_conditions=True))


@command("columns", "columns --format tsv")
@form("table", "markdown", "tsv", "csv", "jsonl")
@click.option("-o", "--output", metavar="FILE", is_eager=True, help="Write to a file, whole or not at all.")
def columns(form: str, output: str | None) -> None:
    """List the columns that --where, --by and --columns take."""
    rows = all_columns()
    with Run([], output=output, command="columns", messages=TerminalMessages(quiet=False)).writing() as (_, write):
        if form == "table":
            write("".join(f"{row['name']:24} {row['type']:7} {row['meaning'].replace('`', '')}\n" for row in rows))
        elif form == "markdown":
            write("| Column | Type | Meaning |\n|---|---|---|\n")
            write("".join(f"| `{row['name']}` | {row['type']} | {row['meaning']} |\n" for row in rows))
        else:
            write(table_text(rows, form))


@command(
    "search --sample --verb give",
    "search --sample --where stranded=true --columns id,lemma,sentence",
    "search parsed.conllu --voice passive --random 50 --arguments -o check.csv",
)
@rules_option
@lexicalize_option
@selecting(*OF_FRAMES, "filler")
@click.option("--random", type=click.IntRange(1), metavar="N", help="Only N lines, drawn at random.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same lines.")
@flag("--arguments", "Add columns that describe the subject and the arguments.")
@match_option
@columns_option
@meta_option
@form("table", "tsv", "csv", "jsonl")
@style_option
@click.option("--reference", is_flag=True, hidden=True)
@with_trees
def search(run: Run, form: str, style: str | None, **options: Any) -> None:
    """List occurrences in their context: a concordance."""
    with run.writing() as (run, write):
        if form == "table" and not (style or options["arguments"] or options["columns"]):
            questions.search(replace(run, printer=ConcordancePrinter(write, options["detail"]).add), **options)
        else:
            printer = TablePrinter(write, form, style, as_conditions=bool(options["columns"]))
            questions.search(replace(run, printer=printer.add), **options)
            printer.finish()
