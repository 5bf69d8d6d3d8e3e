"""The commands that make a file for later use: `parse`, `index` and `report`."""

import sys
from dataclasses import replace
from typing import Any

import click

from ptb_args.analyse.frames.analysis import analysis_options
from ptb_args.api.files import write_report
from ptb_args.api.indexing import write_index
from ptb_args.api.running import Run
from ptb_args.api.text import ParseOptions, write_parses
from ptb_args.cli.help import command
from ptb_args.cli.options import flag, lexicalize_option, pos_option, rules_option, verb_option
from ptb_args.cli.running import TerminalMessages, with_run_of, with_trees
from ptb_args.read.inputs.forms import FORMS
from ptb_args.read.inputs.forms.form import layout_of
from ptb_args.read.parsers.stanza import MAX_WORDS


@command(
    "parse texts/ --spacy sm | ptb-args lexicon - --detail coarse",
    "parse essays.csv --spacy trf --text-column essay -o essays.conllu",
    "parse childes/ --spacy sm -o childes.conllu",
)
@click.option("--spacy", metavar="MODEL", help="Parse with spaCy: sm, md, lg, trf, a pipeline or a folder.")
@flag("--exact", "spaCy: a transformer computes in 32 bits [default: bfloat16 or int8, by the processor].")
@flag("--gpu", "spaCy: run on the GPU.")
@flag("--lines", "Each line is one sentence.")
@flag("--tokenized", "Each line is one sentence, with spaces between its tokens.")
@click.option("--text-column", metavar="NAME", help="The column or key that holds each text [default: text].")
@click.option(
    "--from", "source_form", type=click.Choice(sorted(FORMS)), help="The form of the input [default: detected]."
)
@click.option(
    "--metadata", metavar="TABLE", help="A CSV or TSV of metadata, whose first column names a file or document."
)
@verb_option("spaCy: parse only the sentences with these verbs.")
@click.option("--max-words", type=click.IntRange(1), default=MAX_WORDS, show_default=True, help="Of one sentence.")
@click.option("--package", default="default", show_default=True, metavar="NAME", help="Stanza: its package of models.")
@click.option("--model-dir", metavar="FOLDER", help="Stanza: where the models are, or go [default: its own].")
@with_run_of("TEXT...", without=("sample", "where", "limit"))
def parse(run: Run, lines: bool, tokenized: bool, source_form: str | None, **chosen: Any) -> None:
    """Parse text, with spaCy to CoNLL-U or with Stanza to trees.

    TEXT is prose, or in one of the forms that --from lists, which are recognized. With -o FILE, finished work is kept
    in FILE.part, and after any stop the same command goes on from there.
    """
    options = ParseOptions(form=source_form, layout=layout_of(tokenized, lines), **chosen)
    if options.spacy is None and (options.verbs or run.jobs or run.scheduler or options.gpu):
        raise click.UsageError("--verb, --jobs, --scheduler and --gpu need --spacy MODEL")
    if options.metadata:
        run = replace(run, also_read=(*run.also_read, options.metadata))
    # A download is announced even with --quiet.
    write_parses(run, options, TerminalMessages(quiet=False).note)


@command("index parsed/ -o corpus.parquet", "lexicon corpus.parquet --verb give --stats")
@rules_option
@lexicalize_option
@pos_option
@with_trees
def index(run: Run, **options: Any) -> None:
    """Analyse a corpus once, for quick answers later.

    The result is a Parquet file with a row for each occurrence. lexicon, search, alternation, count and contrast take
    it, or a folder of such files, as INPUT.
    """
    if not run.output or run.output == "-" or run.output.endswith(".gz"):
        raise click.UsageError("name the index with -o CORPUS.parquet")
    write_index(run, analysis_options(**options, warn=run.warn))


@command("report --sample -o lexicon.html", "report story.conllu --pos verb,noun -o story.html")
@rules_option
@lexicalize_option
@pos_option
@with_trees
def report(run: Run, **options: Any) -> None:
    """Write the lexicon as one page to browse offline."""
    if run.output is None and sys.stdout.isatty():
        raise click.UsageError("name the page with -o FILE.html")
    write_report(run, run.output or "-", **options)
