"""`ptb-args alternation`."""

from contextlib import closing
from dataclasses import dataclass, replace

import click

from ptb_args.alternations import plotting
from ptb_args.alternations.counting import Findings, Study, findings_in
from ptb_args.alternations.pairs import alternation_named
from ptb_args.cli.formats import delimited, json_lines, table_of
from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, flag, form, reference_option, rules_option, style_option, with_trees
from ptb_args.cli.running import Notes, Run, Task
from ptb_args.cli.selecting import by_option, meta_option, with_selection
from ptb_args.cli.stored import checked_scope, store_of
from ptb_args.corpus import read_record
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.inputs.files import ending_of
from ptb_args.inputs.record import Record
from ptb_args.lexicon.selection import Selection
from ptb_args.occurrences.facts import Analysed
from ptb_args.occurrences.finding import group_of, occurrences_in
from ptb_args.occurrences.variants import NAMED, Alternation


@dataclass(frozen=True)
class _Find(Task[Findings]):
    rules: FrameRules
    study: Study

    def start(self) -> Findings:
        return Findings(self.study)

    def add(self, result: Findings, record: Record, notes: Notes) -> None:
        analysis = Analysis(read_record(record, notes.warn), self.rules)
        result.add(map(Analysed, occurrences_in(analysis, "partial", group_of(record.meta, self.study.by))))


def _checked_name(context: click.Context, parameter: click.Parameter, name: str) -> Alternation:
    try:
        return alternation_named(name)
    except ValueError as error:
        raise click.UsageError(str(error)) from None


_HELP = "\n".join(
    [
        "Count how often each verb takes one variant rather than another.\n",
        "The rate is A over A and B. NAME is two coarse frames, as in 'NP// vs PP(*)//', or one of these:\n\n\b",
        *(f"  {name:13} {each.a} / {each.b}: {each.variant.__doc__}" for name, each in NAMED.items()),
        "\n-o FILE.pdf, .svg or .png draws the rates.",
    ]
)


@command(
    "alternation dative --reference --by genre --verb give",
    "alternation that parsed.conllu --min-count 10 --by genre -o that.pdf",
    "alternation particle parsed.conllu --tokens -o particles.csv",
    help=_HELP,
)
@click.argument("chosen", metavar="NAME", callback=_checked_name)
@with_selection("verbs", "voice", "phrasal", "displaced", "min_count")
@by_option
@rules_option
@flag("--tokens", "A row for each occurrence, ready for a regression.")
@meta_option
@form("table", "tsv", "csv", "jsonl", pictures=plotting.FORMATS)
@style_option
@reference_option
@with_trees
def alternation(
    run: Run,
    chosen: Alternation,
    selection: Selection,
    by: str | None,
    rules: str,
    tokens: bool,
    meta: tuple[str, ...],
    form: str,
    style: str | None,
) -> None:
    picture = ending if (ending := ending_of(run.output)) in plotting.FORMATS else None
    if picture and (tokens or meta):
        raise click.UsageError("a plot shows rates, not tokens; give -o FILE.csv, or leave out --tokens and --meta")
    if picture:
        plotting.check_installed()
    study = Study(chosen, selection, by, tokens or bool(meta), meta)
    run.keys, run.verbs, run.may_matter = (by, *meta), selection.verbs, study.spotter()
    store = store_of(run)
    scope = checked_scope(run, store, replace(selection, pos=("verb",)), by) if store else None
    task, total = _Find(chosen_rules(run, rules), study), Findings(study)
    is_streamed = study.tokens and form != "table" and selection.min_count <= 1
    with (
        run.open() as write,
        closing(findings_in(store, scope, study) if store and scope else run.results(task)) as results,
    ):
        header = delimited([study.columns()], form) if form != "jsonl" else ""
        for found in results:
            total += found
            if is_streamed:
                rows = total.take_tokens()
                write(json_lines(rows) if form == "jsonl" else header + delimited((row.values() for row in rows), form))
                header = ""
        total.explain(run.warn)
        if picture:
            write(plotting.picture(total.rates(), (chosen.a, chosen.b), picture, run.warn))
        elif not is_streamed:
            rows = total.take_tokens() if study.tokens else total.rates()
            key = f"A: {chosen.a}; B: {chosen.b}\n" if form == "table" and rows and not (study.tokens or style) else ""
            write(table_of(rows, study.columns(), form, style) + key)
