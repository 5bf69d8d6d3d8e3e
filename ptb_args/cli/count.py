"""`ptb-args count` and `ptb-args columns`."""

import click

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
    with_trees,
)
from ptb_args.cli.saved import are_saved
from ptb_args.cli.selecting import with_selection
from ptb_args.core.errors import InputError
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.lexicon.tabulating import table_of_counts
from ptb_args.query.occurrences.choosing import columns as all_columns
from ptb_args.write.overwriting import check_no_verdicts
from ptb_args.write.tables import table_of, with_truth_in_words
from ptb_args.write.whole_files import open_output


@command(
    "count corpus.parquet --by genre,passive_auxiliary --where voice=passive",
    "count texts.conllu --by doc,class --wide -o profiles.csv",
    "count --reference --by genre,lemma --verb say,think",
)
@click.option("--by", multiple=True, metavar="KEY,KEY", help="The columns or keys of metadata to count by.")
@rules_option
@lexicalize_option
@with_selection("pos", "verbs", "min_count")
@flag("--wide", "A column of shares for each value of the last key, with their number and entropy.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@reference_option
@with_trees
def count(
    run: Run,
    by: tuple[str, ...],
    rules: str,
    lexicalize: Lexicalization,
    selection: Selection,
    wide: bool,
    form: str,
    style: str | None,
) -> None:
    """Count verbs by any columns and metadata.

    share is among the rows that agree in all keys but the last, and per_million is by the tokens of the sentences that
    have the row's metadata. `ptb-args columns` lists the columns.
    """
    chosen = chosen_rules(run, rules, selection.pos)
    if are_saved(run):
        raise InputError("a saved lexicon has no columns to count by; give its corpus, or an index of that")
    with run.open() as write:
        table = table_of_counts(data_of(run, chosen, lexicalize), by, selection.verbs, wide, selection.min_count)
        write(table_of(with_truth_in_words(table) if form == "table" else table, table.columns, form, style))


@command("columns", "columns --format tsv")
@form("table", "markdown", "tsv", "csv", "jsonl")
@click.option("-o", "--output", metavar="FILE", is_eager=True, help="Write to a file, whole or not at all.")
def columns(form: str, output: str | None) -> None:
    """List the columns that --where, --by and --columns take."""
    rows = all_columns()
    check_no_verdicts(output or "")
    with open_output(output, lambda message: click.echo(f"ptb-args: warning: {message}", err=True)) as write:
        if form == "table":
            write("".join(f"{row['name']:24} {row['type']:7} {row['meaning'].replace('`', '')}\n" for row in rows))
        elif form == "markdown":
            write("| Column | Type | Meaning |\n|---|---|---|\n")
            write("".join(f"| `{row['name']}` | {row['type']} | {row['meaning']} |\n" for row in rows))
        else:
            write(table_of(rows, rows.columns, form, None))
