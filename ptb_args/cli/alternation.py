"""`ptb-args alternation`."""

from dataclasses import replace
from typing import Any

import click

from ptb_args.api import alternations
from ptb_args.api.alternations import AlternationTable
from ptb_args.api.running import Run
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    by_option,
    columns_option,
    flag,
    form,
    meta_option,
    reference_option,
    rules_option,
    selecting,
    style_option,
    unit_option,
)
from ptb_args.cli.running import ignored, with_trees
from ptb_args.query.alternations import plotting
from ptb_args.query.alternations.pairs import check_name
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.files import ending_of
from ptb_args.write.tables import TablePrinter, table_text
from ptb_args.write.whole_files import Write


def _checked_name(context: click.Context, parameter: click.Parameter, name: str) -> str:
    check_name(name)
    return name


_HELP = "\n".join(
    [
        "Count how often each verb takes one variant rather than another.\n",
        "The rate is A over A and B. NAME is two coarse frames, as in 'NP// vs PP(*)//', or two conditions on columns, "
        "as in 'passive_auxiliary=get vs passive_auxiliary=be', or one of these:\n\n\b",
        *(f"  {name:13} {each.a} / {each.b}: {each.variant.__doc__}" for name, each in NAMED.items()),
        "\nUnless --verb names them, dative leaves out the verbs that do not alternate, such as cost, charge and ask.",
        "\n-o FILE.pdf, .svg or .png draws the rates.",
    ]
)


@command(
    "alternation dative --reference --by genre --verb give",
    "alternation that parsed.conllu --min-count 10 --by genre -o that.pdf",
    "alternation particle parsed.conllu --tokens -o particles.csv",
    "alternation dative parsed.conllu --draw 150 -o sheet.csv",
    "alternation dative parsed.conllu --checked sheet.csv --unit doc",
    help=_HELP,
)
@click.argument("name", metavar="NAME", callback=_checked_name)
@selecting("verbs", "voice", "phrasal", "displaced", "min_count")
@by_option
@flag("--pool", "Count all verbs together.")
@rules_option
@flag("--tokens", "A row for each occurrence, ready for a regression.")
@columns_option
@meta_option
@click.option("--draw", metavar="N|all", help="Write a sheet of N random occurrences to check by hand.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same sheet.")
@click.option("--checked", multiple=True, metavar="SHEET", help="Correct the rates by this sheet; repeatable.")
@unit_option
@form("table", "tsv", "csv", "jsonl", pictures=plotting.FORMATS)
@style_option
@reference_option
@with_trees
def alternation(run: Run, name: str, checked: tuple[str, ...], form: str, style: str | None, **options: Any) -> None:
    picture = ending if (ending := ending_of(run.output)) in plotting.FORMATS else None
    has_tokens = options["tokens"] or options["meta"] or options["columns"]
    is_sheet = options["draw"] is not None
    if picture and has_tokens:
        raise click.UsageError("a plot shows rates, not tokens; give -o FILE.csv, or leave out --tokens")
    if is_sheet and (picture or has_tokens or checked):
        raise click.UsageError("--draw writes a sheet, and goes with no plot, --tokens or --checked")
    if is_sheet or has_tokens:
        ignored(run, "where no rates are shown", "unit")
        options["unit"] = None
    if picture:
        plotting.check_installed()
    with replace(run, also_read=(*run.also_read, *checked)).writing() as (run, write):
        printer = TablePrinter(write, form, style, as_conditions=True)
        table = alternations.alternation(name, replace(run, printer=printer.add), checked=checked or None, **options)
        if has_tokens:
            printer.finish()
        elif is_sheet:
            # A sheet has to be read back, which a table with aligned columns cannot.
            write(table_text(table, "tsv" if form == "table" else form))
        else:
            _write_rates(table, run, write, picture or form, style)


def _write_rates(table: AlternationTable, run: Run, write: Write, form: str, style: str | None) -> None:
    """Only a plain table has room for lines under it. Beside any other form they are notes."""
    if form in plotting.FORMATS:
        write(plotting.picture(table, table.variants, form, run.warn))
    else:
        write(table_text(table, form, style))
    if form == "table" and table and not style:
        a, b = table.variants
        write("".join(f"{line}\n" for line in (f"A: {a}; B: {b}", *table.summary)))
        return
    for line in table.summary:
        run.messages.note(line)
