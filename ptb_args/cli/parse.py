"""`ptb-args parse`."""

from collections import Counter, deque
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice

import click

from ptb_args.cli.executors import all_cores, map_in_order
from ptb_args.cli.help import command
from ptb_args.cli.options import flag, ignored, verb_option, with_run_of
from ptb_args.cli.output import Write
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Run
from ptb_args.english.spotting import Spotter
from ptb_args.inputs.metadata import ONLY_VERBS
from ptb_args.inputs.plain_text import batches_of, cleaned, pieces_of, stretches_of
from ptb_args.inputs.texts import Text, texts_of
from ptb_args.parsers.spacy import SpacyParser, check_installed, pipeline_named
from ptb_args.parsers.stanza import MAX_WORDS, Layout, Parser

_WINDOW = 40_000  # Characters that a worker sorts by length and parses in one go.
_WORTH_WORKERS = 6  # Windows. Each worker has to load the model first.
_MOST_WORKERS = 4  # Unless more are asked for, since each holds a model.


@command(
    "parse texts/ --spacy sm | ptb-args lexicon - --detail coarse",
    "parse essays.csv --spacy trf --text-column essay -o essays.conllu",
    "parse story.txt -o story.mrg",
)
@click.option("--spacy", "model", metavar="MODEL", help="Parse with spaCy: sm, md, lg, trf, a pipeline or a folder.")
@flag("--lines", "Each line is one sentence.")
@flag("--tokenized", "Each line is one sentence, with spaces between its tokens.")
@click.option("--text-column", metavar="NAME", help="spaCy: the input is CSV or TSV, with a text in this column.")
@verb_option("spaCy: parse only the sentences with these verbs.")
@click.option("--max-words", type=click.IntRange(1), default=MAX_WORDS, show_default=True, help="Of one sentence.")
@click.option("--package", default="default", show_default=True, metavar="NAME", help="Stanza: its package of models.")
@click.option("--model-dir", metavar="FOLDER", help="Stanza: where the models are, or go [default: its own].")
@with_run_of("TEXT...", without=("sample", "skip_bad", "where", "limit"))
def parse(
    run: Run,
    model: str | None,
    lines: bool,
    tokenized: bool,
    text_column: str | None,
    verbs: tuple[str, ...],
    max_words: int,
    package: str,
    model_dir: str | None,
) -> None:
    """Parse plain text, with spaCy to CoNLL-U or with Stanza to trees."""
    layout: Layout = "tokens" if tokenized else "lines" if lines else "text"
    if model is None and (text_column or verbs or run.jobs or run.scheduler):
        raise click.UsageError("--text-column, --verb, --jobs and --scheduler need --spacy MODEL")
    if model is not None:
        ignored(run, "with --spacy", "package", "model_dir")
    with run.open(Product.PARSES) as write, closing(run.messages):
        texts = texts_of(run.sources, run.encoding, text_column, run.warn)
        if model is None:
            parser = Parser(layout, lambda note: click.echo(f"ptb-args: note: {note}", err=True), package, model_dir)
            found = _with_stanza(run, parser, texts, layout, max_words, write)
        else:
            found = _with_spacy(run, pipeline_named(model), texts, layout, max_words, verbs, write)
    if not found:
        run.warn("no sentence holds a form of these verbs" if verbs else "the input holds no text")


def _with_stanza(run: Run, parser: Parser, texts: Iterator[Text], layout: Layout, max_words: int, write: Write) -> int:
    run.start_progress()
    found = 0
    for text in texts:
        number = 0
        for batch in batches_of(pieces_of(text.blocks, by_line=layout != "text")):
            for tree, problem in parser.parse(batch, max_words):
                number += 1
                write(f"{tree}\n")
                if problem:
                    run.warn(f"{text.file}: sentence {number} stays a failed parse, as {problem}")
            run.messages.progress(sum(map(len, batch)))
        found += number
    return found


@dataclass
class _Window:
    stretches: list[str] = field(default_factory=list)
    places: list[tuple[Text, int]] = field(default_factory=list)  # For each, its text and the lines passed before it.
    size: int = 0
    read: int = 0  # With what was passed over.


def _windows(texts: Iterator[Text], layout: Layout, spotter: Spotter | None) -> Iterator[_Window]:
    """They do not depend on the number of workers, and so neither does the output."""
    window, passed = _Window(), Counter[str]()
    for text in texts:
        for piece in pieces_of(text.blocks, by_line=layout != "text"):
            window.read += len(piece) + 1
            for stretch in filter(None, stretches_of(cleaned(piece)) if layout == "text" else [cleaned(piece)]):
                if spotter and not spotter(stretch):
                    passed[text.stem] += layout != "text"
                    continue
                window.stretches.append(stretch)
                window.places.append((text, passed.pop(text.stem, 0)))
                window.size += len(stretch)
            if window.size >= _WINDOW or window.read >= 50 * _WINDOW:
                yield window
                window = _Window()
    yield window


def _with_spacy(
    run: Run, model: str, texts: Iterator[Text], layout: Layout, max_words: int, verbs: tuple[str, ...], write: Write
) -> int:
    if not run.scheduler:
        check_installed(model)
    run.start_progress()
    spotter = Spotter(verbs) if verbs else None
    windows = _windows(texts, layout, spotter)
    ahead = list(islice(windows, _WORTH_WORKERS))
    # A transformer uses all cores by itself, and takes gigabytes in each worker.
    is_worth_workers = len(ahead) == _WORTH_WORKERS and "_trf" not in model
    jobs = run.jobs or (min(all_cores(), _MOST_WORKERS) if is_worth_workers else 1)
    parser = SpacyParser(model, layout, max_words, spotter, threads=max(1, all_cores() // jobs) if jobs > 1 else None)
    waiting: deque[_Window] = deque()

    def sent() -> Iterator[list[str]]:
        for window in chain(ahead, windows):
            waiting.append(window)
            yield window.stretches

    note = f"# {ONLY_VERBS} = {','.join(verbs)}\n" if verbs else ""
    last, stem, number, found = None, "", 0, 0
    with closing(map_in_order(parser, sent(), jobs, run.scheduler)) as results:
        for result in results:
            window = waiting.popleft()
            for (text, passed), sentences in zip(window.places, result, strict=True):
                stem, number = text.stem, (number if stem == text.stem else 0) + passed
                number += layout != "text" and not sentences
                for sentence in sentences:
                    number, found = number + 1, found + 1
                    write("" if last is text else _heading(text))
                    write(f"# sent_id = {text.stem}-{number}\n{note}# text = {sentence.text}\n{sentence.rows}\n")
                    last = text
                    if sentence.problem:
                        run.warn(
                            f"{text.file}: sentence {number} keeps its words but is not parsed, as {sentence.problem}"
                        )
            run.messages.progress(window.read)
    return found


def _heading(text: Text) -> str:
    columns = [f"# meta::{cleaned(key).replace('=', '_')} = {cleaned(value)}\n" for key, value in text.meta.items()]
    return "".join([f"# newdoc id = {text.id}\n", *columns])
