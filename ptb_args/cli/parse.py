"""`ptb-args parse`."""

from contextlib import closing

import click

from ptb_args.cli.help import command
from ptb_args.cli.options import flag, ignored, verb_option, with_run_of
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Run
from ptb_args.inputs.forms import FORMS
from ptb_args.inputs.forms.form import Layout
from ptb_args.inputs.texts import TextReader
from ptb_args.parsers.batching import Parsing
from ptb_args.parsers.spacy import pipeline_named
from ptb_args.parsers.stanza import MAX_WORDS, Parser


@command(
    "parse texts/ --spacy sm | ptb-args lexicon - --detail coarse",
    "parse essays.csv --spacy trf --text-column essay -o essays.conllu",
    "parse childes/ --spacy sm -o childes.conllu",
)
@click.option("--spacy", "model", metavar="MODEL", help="Parse with spaCy: sm, md, lg, trf, a pipeline or a folder.")
@flag("--lines", "Each line is one sentence.")
@flag("--tokenized", "Each line is one sentence, with spaces between its tokens.")
@click.option("--text-column", metavar="NAME", help="The column or key that holds each text [default: text].")
@click.option(
    "--from", "source_form", type=click.Choice(sorted(FORMS)), help="The form of the input [default: detected]."
)
@verb_option("spaCy: parse only the sentences with these verbs.")
@click.option("--max-words", type=click.IntRange(1), default=MAX_WORDS, show_default=True, help="Of one sentence.")
@click.option("--package", default="default", show_default=True, metavar="NAME", help="Stanza: its package of models.")
@click.option("--model-dir", metavar="FOLDER", help="Stanza: where the models are, or go [default: its own].")
@with_run_of("TEXT...", without=("sample", "where", "limit"))
def parse(
    run: Run,
    model: str | None,
    lines: bool,
    tokenized: bool,
    text_column: str | None,
    source_form: str | None,
    verbs: tuple[str, ...],
    max_words: int,
    package: str,
    model_dir: str | None,
) -> None:
    """Parse text, with spaCy to CoNLL-U or with Stanza to trees.

    TEXT is prose, or in one of the forms that --from lists, which are recognized.
    """
    layout: Layout = "tokens" if tokenized else "lines" if lines else "text"
    if model is None and (verbs or run.jobs or run.scheduler):
        raise click.UsageError("--verb, --jobs and --scheduler need --spacy MODEL")
    if model is not None:
        ignored(run, "with --spacy", "package", "model_dir")
    reader = TextReader(run.warn, run.messages.note, source_form, text_column, layout, run.encoding, run.skip_bad)
    parsing = Parsing(run.warn, run.messages.progress, max_words, verbs, run.jobs, run.scheduler)
    with run.open(Product.PARSES) as write, closing(run.messages):
        stretches = reader.stretches(run.sources)
        if model is None:
            parser = Parser(layout, lambda note: click.echo(f"ptb-args: note: {note}", err=True), package, model_dir)
            sentences = parsing.with_stanza(parser, stretches)
        else:
            sentences = parsing.with_spacy(pipeline_named(model), stretches)
        run.start_progress()
        found = 0
        for sentence in sentences:
            write(sentence)
            found += 1
    if not found:
        run.warn("no sentence holds a form of these verbs" if verbs else "the input holds no text")
