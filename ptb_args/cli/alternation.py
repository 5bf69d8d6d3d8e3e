"""`ptb-args alternation`."""

from contextlib import closing
from dataclasses import replace

import click

from ptb_args.api.running import Run
from ptb_args.cli.asking import data_of
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    ignored,
    reference_option,
    rules_option,
    style_option,
    with_trees,
)
from ptb_args.cli.selecting import by_option, columns_option, meta_option, unit_option, with_selection
from ptb_args.core.drawing import Row
from ptb_args.query.alternations import plotting
from ptb_args.query.alternations.checking import checks_from
from ptb_args.query.alternations.counting import Study, token_columns
from ptb_args.query.alternations.pairs import check_name, pair_named
from ptb_args.query.alternations.rates import explain, rate_columns, rates_of, summary_of_checks
from ptb_args.query.alternations.sampling import Drawing, sample_size
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.files import ending_of
from ptb_args.read.inputs.sheets import SHEET_COLUMNS, read_sheet
from ptb_args.write.tables import RowWriter, table_of, with_truth_in_words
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
@with_selection("verbs", "voice", "phrasal", "displaced", "min_count")
@by_option
@flag("--pool", "Count all verbs together.")
@rules_option
@flag("--tokens", "A row for each occurrence, ready for a regression.")
@columns_option
@meta_option
@click.option("--draw", metavar="N|all", help="Write a sheet of N random occurrences to check by hand.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same sheet.")
@click.option(
    "--checked", "sheets", multiple=True, metavar="SHEET", help="Correct the rates by this sheet; repeatable."
)
@unit_option
@form("table", "tsv", "csv", "jsonl", pictures=plotting.FORMATS)
@style_option
@reference_option
@with_trees
def alternation(
    run: Run,
    name: str,
    selection: Selection,
    by: str | None,
    pool: bool,
    rules: str,
    tokens: bool,
    columns: tuple[str, ...],
    meta: tuple[str, ...],
    draw: str | None,
    seed: int,
    sheets: tuple[str, ...],
    unit: str | None,
    form: str,
    style: str | None,
) -> None:
    picture = ending if (ending := ending_of(run.output)) in plotting.FORMATS else None
    tokens = tokens or bool(meta or columns)
    if picture and tokens:
        raise click.UsageError("a plot shows rates, not tokens; give -o FILE.csv, or leave out --tokens")
    if draw is not None and (picture or tokens or sheets):
        raise click.UsageError("--draw writes a sheet, and goes with no plot, --tokens or --checked")
    if draw is None:
        ignored(run, "without --draw", "seed")
    if draw is not None or tokens:
        ignored(run, "where no rates are shown", "unit")
    if picture:
        plotting.check_installed()
    chosen, size = chosen_rules(run, rules), None if draw is None else sample_size(draw)
    checked_rows = [row for sheet in sheets for row in read_sheet(sheet)]
    run.also_read += sheets
    with run.open() as write:
        data = data_of(run, chosen)
        pair, grouping = pair_named(name, data), data.grouping(by)
        shown = token_columns(data, pair, grouping is not None, columns, meta) if tokens else None
        study = Study(pair, selection, grouping, pool, shown, data.key(unit) if unit and not (draw or tokens) else None)
        if sheets:
            study = replace(study, checks=checks_from(checked_rows, study, data))
        if draw is not None:
            # A sheet has to be read back, which a table with aligned columns cannot.
            write(
                table_of(
                    _sheet(Drawing(study, size, seed), data), SHEET_COLUMNS, "tsv" if form == "table" else form, None
                )
            )
        elif shown is not None:
            _write_tokens(study, list(shown.keys), data, write, form, style)
        else:
            _write_rates(study, data, run, write, picture or form, style)


def _sheet(drawing: Drawing, data: Dataset) -> list[Row]:
    sample = data.answer(drawing)
    explain(drawing.study, sample.findings, data, data.warn)
    return drawing.sheet(sample)


def _write_tokens(study: Study, columns: list[str], data: Dataset, write: Write, form: str, style: str | None) -> None:
    is_streamed = form != "table" and study.selection.min_count <= 1 and not study.checks
    total, writer = study.start(), RowWriter(write, columns, form)
    with closing(data.answers(study)) as answers:
        for found in answers:
            total += found
            if is_streamed:
                writer.add(study.take_tokens(total))
    explain(study, total, data, data.warn)
    if not is_streamed:
        rows = study.take_tokens(total)
        write(table_of(with_truth_in_words(rows) if form == "table" else rows, columns, form, style))


def _write_rates(study: Study, data: Dataset, run: Run, write: Write, form: str, style: str | None) -> None:
    """Only a plain table has room for lines under it. Beside any other form they are notes."""
    findings, pair = data.answer(study), study.pair
    explain(study, findings, data, run.warn)
    rows, summary = rates_of(study, findings), summary_of_checks(study)
    if form in plotting.FORMATS:
        write(plotting.picture(rows, (pair.a, pair.b), form, run.warn))
    else:
        write(table_of(rows, rate_columns(study), form, style))
    if form == "table" and rows and not style:
        write("".join(f"{line}\n" for line in (f"A: {pair.a}; B: {pair.b}", *summary)))
        return
    for line in summary:
        run.messages.note(line)
