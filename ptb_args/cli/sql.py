"""The command `sql`."""

from typing import Any

import click

from ptb_args.analyse.frames.analysis import analysis_options
from ptb_args.api.running import Run
from ptb_args.api.sql import print_sql
from ptb_args.cli.help import command
from ptb_args.cli.options import ALSO_READ, form, lexicalize_option, pos_option, rules_option, style_option
from ptb_args.cli.running import with_run_of
from ptb_args.read.inputs.decoding import read_text


def _text_of(context: click.Context, parameter: click.Parameter, query: str) -> str:
    if not query.startswith("@"):
        return query
    context.meta.setdefault(ALSO_READ, []).append(query[1:])
    return read_text(query[1:])


@command(
    'sql "SELECT sense, count(*) FROM verbs GROUP BY ALL ORDER BY 2 DESC LIMIT 5" --sample',
    "sql @profile.sql corpus.parquet -o profiles.csv",
    "sql \"SELECT genre, sum(count) FROM reference WHERE lemma = 'give' GROUP BY ALL\"",
)
@click.argument("query", metavar="QUERY|@FILE", callback=_text_of)
@rules_option
@lexicalize_option
@pos_option
@form("table", "tsv", "csv", "jsonl")
@style_option
@with_run_of("[INPUT]...", is_optional=True)
def sql(run: Run, query: str, form: str, style: str | None, **chosen: Any) -> None:
    """Ask anything, in one SELECT of DuckDB.

    Its tables are verbs and sentences, from an index or a corpus, and reference. A file of your own is 'norms.csv'.
    The functions wilson_low(k, n), wilson_high(k, n) and g2(k, n, j, m) give the statistics of the other commands.
    """
    print_sql(query, run, analysis_options(**chosen, warn=run.warn), form, style)
