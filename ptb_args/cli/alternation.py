"""`ptb-args alternation`."""

from contextlib import closing

import click

from ptb_args.alternations import plotting
from ptb_args.alternations.counting import Study, token_columns
from ptb_args.alternations.pairs import check_name, pair_named
from ptb_args.alternations.rates import explain, rate_columns, rates_of
from ptb_args.cli.asking import data_of
from ptb_args.cli.formats import RowWriter, table_of, with_truth_in_words
from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, flag, form, reference_option, rules_option, style_option, with_trees
from ptb_args.cli.running import Run
from ptb_args.cli.selecting import by_option, columns_option, meta_option, with_selection
from ptb_args.inputs.files import ending_of
from ptb_args.lexicon.selection import Selection
from ptb_args.occurrences.variants import NAMED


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
    form: str,
    style: str | None,
) -> None:
    picture = ending if (ending := ending_of(run.output)) in plotting.FORMATS else None
    tokens = tokens or bool(meta or columns)
    if picture and tokens:
        raise click.UsageError("a plot shows rates, not tokens; give -o FILE.csv, or leave out --tokens")
    if picture:
        plotting.check_installed()
    chosen = chosen_rules(run, rules)
    with run.open() as write:
        data = data_of(run, chosen)
        pair, grouping = pair_named(name, data), data.grouping(by)
        shown = token_columns(data, pair, grouping is not None, columns, meta) if tokens else None
        study = Study(pair, selection, grouping, pool, shown)
        is_streamed = shown is not None and form != "table" and selection.min_count <= 1
        total, writer = study.start(), RowWriter(write, shown.keys if shown else (), form)
        with closing(data.answers(study)) as answers:
            for found in answers:
                total += found
                if is_streamed:
                    writer.add(study.take_tokens(total))
        explain(study, total, data, run.warn)
        if picture:
            write(plotting.picture(rates_of(study, total), (pair.a, pair.b), picture, run.warn))
        elif shown is None:
            rows = rates_of(study, total)
            key = f"A: {pair.a}; B: {pair.b}\n" if form == "table" and rows and not style else ""
            write(table_of(rows, rate_columns(study), form, style) + key)
        elif not is_streamed:
            rows = study.take_tokens(total)
            write(table_of(with_truth_in_words(rows) if form == "table" else rows, list(shown.keys), form, style))
