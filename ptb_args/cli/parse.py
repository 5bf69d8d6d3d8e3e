"""`ptb-args parse`."""

import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from pathlib import Path

import click

from ptb_args.api.running import Run
from ptb_args.cli.help import command
from ptb_args.cli.options import flag, ignored, verb_option, with_run_of
from ptb_args.core.errors import InputError
from ptb_args.read.inputs.decoding import BLOCK
from ptb_args.read.inputs.forms import FORMS
from ptb_args.read.inputs.forms.form import layout_of
from ptb_args.read.inputs.texts import TextReader
from ptb_args.read.parsers.batching import Parsing
from ptb_args.read.parsers.journal import FileJournal, Journal, is_journal
from ptb_args.read.parsers.spacy_models import Model, check_installed, pipeline_named
from ptb_args.read.parsers.stanza import MAX_WORDS, Parser
from ptb_args.write.overwriting import Product
from ptb_args.write.whole_files import Write, back_up, encoded


@command(
    "parse texts/ --spacy sm | ptb-args lexicon - --detail coarse",
    "parse essays.csv --spacy trf --text-column essay -o essays.conllu",
    "parse childes/ --spacy sm -o childes.conllu",
)
@click.option("--spacy", "model", metavar="MODEL", help="Parse with spaCy: sm, md, lg, trf, a pipeline or a folder.")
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
def parse(
    run: Run,
    model: str | None,
    exact: bool,
    gpu: bool,
    lines: bool,
    tokenized: bool,
    text_column: str | None,
    source_form: str | None,
    metadata: str | None,
    verbs: tuple[str, ...],
    max_words: int,
    package: str,
    model_dir: str | None,
) -> None:
    """Parse text, with spaCy to CoNLL-U or with Stanza to trees.

    TEXT is prose, or in one of the forms that --from lists, which are recognized. With -o FILE, finished work is kept
    in FILE.part, and after any stop the same command goes on from there.
    """
    layout = layout_of(tokenized, lines)
    if model is None and (verbs or run.jobs or run.scheduler or gpu):
        raise click.UsageError("--verb, --jobs, --scheduler and --gpu need --spacy MODEL")
    if model is None:
        ignored(run, "without --spacy", "exact")
    else:
        ignored(run, "with --spacy", "package", "model_dir")
    reader = TextReader(
        run.warn, run.messages.note, source_form, text_column, layout, run.encoding, run.skip_bad, metadata
    )
    run.also_read += [metadata] if metadata else []
    with _resumable_output(run) as (write, journal), closing(run.messages):
        if model is not None and not run.scheduler:
            check_installed(pipeline_named(model))
        stretches = reader.checked(run.sources)
        parsing = Parsing(run.warn, run.messages.progress, max_words, verbs, run.jobs, run.scheduler, journal)
        if model is None:
            parser = Parser(layout, lambda note: click.echo(f"ptb-args: note: {note}", err=True), package, model_dir)
            sentences = parsing.with_stanza(parser, stretches)
        else:
            sentences = parsing.with_spacy(Model(pipeline_named(model), exact, gpu), stretches)
        run.start_progress()
        found = 0
        with closing(sentences):
            for sentence in sentences:
                write(sentence)
                found += 1
    if not found:
        run.warn("no sentence holds a form of these verbs" if verbs else "the input holds no text")


@contextmanager
def _resumable_output(run: Run) -> Iterator[tuple[Write, Journal]]:
    """Only a file gets a journal. What went to a pipe or a device cannot be gone on with."""
    name = run.output or "-"
    if name == "-" or name.endswith("/") or (Path(name).exists() and not Path(name).is_file()):
        with run.open(Product.PARSES) as write:
            yield write, Journal()
        return
    part = Path(f"{name}.part")
    _make_room(run, part)
    output = run.open(Product.PARSES)
    with FileJournal(part, run.messages.note) as journal, _held_back(output, part.parent) as write:
        yield write, journal


def _make_room(run: Run, part: Path) -> None:
    """The journal is no input, and it replaces nothing of the user's."""
    if not part.exists():
        return
    own = [each for each in run.sources if Path(each.name).resolve() == part.resolve()]
    if any(not each.in_folder for each in own) or not part.is_file():
        raise InputError("the parse would keep its finished work under this name; choose another -o", str(part))
    run.sources = [each for each in run.sources if each not in own]
    if not is_journal(part):
        run.messages.note(f"{part} is no unfinished parse, so we start anew; it is kept as {back_up(part).name}")
        part.unlink()


@contextmanager
def _held_back(output: AbstractContextManager[Write], folder: Path) -> Iterator[Write]:
    """Until the end the text lies in a file without a name, so that a run that is killed leaves no draft behind."""
    with tempfile.TemporaryFile(dir=folder) as held:
        yield lambda text: held.write(encoded(text))
        held.seek(0)
        with output as write:
            while block := held.read(16 * BLOCK):
                write(block)
