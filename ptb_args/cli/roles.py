"""The commands about senses and roles: `roles` and `valency`."""

from typing import Any

import click

from ptb_args.analyse.frames.analysis import analysis_options
from ptb_args.api.lexicon import are_saved
from ptb_args.api.roles import RolePrinter
from ptb_args.api.running import Run
from ptb_args.api.valency import valency as valency_of
from ptb_args.cli.help import command
from ptb_args.cli.options import by_option, flag, form, reference_option, rules_option, rules_option_with, selecting
from ptb_args.cli.running import ignored, with_trees
from ptb_args.core.errors import InputError
from ptb_args.write.tables import table_text


@command("roles --sample --verb give --explain", "roles texts.conllu -o roles.jsonl", "roles wsj/ --format conll")
@rules_option
@selecting("verbs")
@form("text", "jsonl", "tsv", "csv", "conll", "conllu")
@flag("--explain", "Give the strongest reasons for each sense and label.")
@with_trees
def roles(run: Run, rules: str, bare: bool, verbs: tuple[str, ...], form: str, explain: bool) -> None:
    """Label who did what to whom, when, where and how, as PropBank does."""
    RolePrinter(analysis_options(rules, bare=bare, warn=run.warn), verbs, form, explain).print(run)


@command(
    "valency --reference --verb rise,put",
    "valency corpus.parquet --by genre --patterns -o patterns.csv",
    "valency wsj/ --verb give --min-count 1",
)
@rules_option_with("refined")
@selecting("verbs")
@by_option
@click.option(
    "--min-count",
    type=click.IntRange(0),
    metavar="N",
    help="Only what was seen N times [default: all, but the text hides what is rare].",
)
@form("text", "tsv", "csv", "json")
@flag("--patterns", "In a table, a row for each pattern, and not for each role.")
@reference_option
@with_trees
def valency(run: Run, rules: str, form: str, patterns: bool, **options: Any) -> None:
    """Print a dictionary: each sense of a verb, with its compulsory and optional roles."""
    if form in ("text", "json"):
        ignored(run, f"with --format {form}, which has the patterns anyway", "patterns")
    if are_saved(run):
        raise InputError("a saved lexicon has no senses; give its corpus, or an index of that")
    with run.writing() as (run, write):
        found = valency_of(run, rules=rules if "rules" in run.given else None, **options)
        if form in ("tsv", "csv"):
            write(table_text(found.rows(patterns), form))
        else:
            write(f"{found.to_json()}\n" if form == "json" else str(found))
