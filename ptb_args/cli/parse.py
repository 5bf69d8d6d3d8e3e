"""`ptb-args parse`."""

import re
from collections.abc import Iterator
from contextlib import closing

import click

from ptb_args.cli.options import encoding_option, example, flag, output_option
from ptb_args.cli.output import Messages, open_output
from ptb_args.cli.overwriting import same_file
from ptb_args.errors import InputError, Warn
from ptb_args.inputs.decoding import text_blocks
from ptb_args.inputs.plain_text import batches_of, pieces_of
from ptb_args.inputs.sources import Source, find_sources
from ptb_args.sources.stanza import MAX_WORDS, Layout, Parser

_TREE = re.compile(r"\s*\(\s*(?:[A-Z1]+\s*)?\([A-Z]+[- (]")


@click.command(epilog=example("parse story.txt | ptb-args lexicon -", "parse essays/ --lines -o essays.mrg"))
@click.argument("inputs", nargs=-1, required=True, metavar="TEXT...")
@flag("--lines", "Each line is one sentence.")
@flag("--tokenized", "Each line is one sentence, with spaces between its tokens.")
@click.option("--package", default="default", show_default=True, metavar="NAME", help="Stanza's package of models.")
@click.option("--model-dir", metavar="FOLDER", help="Where the models are, or go [default: Stanza's own].")
@click.option("--max-words", type=click.IntRange(1), default=MAX_WORDS, show_default=True, help="Of one sentence.")
@output_option
@encoding_option
@flag("--quiet", "No warnings and no progress bar.")
def parse(
    inputs: tuple[str, ...],
    lines: bool,
    tokenized: bool,
    package: str,
    model_dir: str | None,
    max_words: int,
    output: str | None,
    encoding: str | None,
    quiet: bool,
) -> None:
    """Parse plain text with Stanza, to one tree a line."""
    sources = [each for each in find_sources(inputs) if not (each.in_folder and each.size == 0)]
    if output and any(same_file(each.name, output) for each in sources):
        raise InputError("-o names an input, which the trees would replace; choose another name", output)

    messages = Messages(quiet)
    layout: Layout = "tokens" if tokenized else "lines" if lines else "text"
    parser = Parser(layout, lambda note: click.echo(f"ptb-args: note: {note}", err=True), package, model_dir)
    sizes = [None if each.name.endswith(".gz") else each.size for each in sources]
    messages.start(None if None in sizes else sum(filter(None, sizes)))
    found = 0
    with open_output(output) as write, closing(messages):
        for source in sources:
            number = 0
            for batch in batches_of(pieces_of(_text(source, encoding, messages.warn), by_line=layout != "text")):
                for tree, problem in parser.parse(batch, max_words):
                    number += 1
                    write(f"{tree}\n")
                    if problem:
                        messages.warn(f"{source.name}: sentence {number} stays a failed parse, as {problem}")
                messages.progress(sum(map(len, batch)))
            found += number
    if not found:
        messages.warn("the input holds no text")


def _text(source: Source, encoding: str | None, warn: Warn) -> Iterator[str]:
    """A file that is no plain text is an error, or is skipped if it was only found in a folder."""
    blocks = text_blocks(source, encoding, warn)
    first = next(blocks, "")
    problem = "holds trees already" if _TREE.match(first) else "is no plain text" if "\0" in first else ""
    if problem and not source.in_folder:
        raise InputError(f"this {problem}, so there is nothing to parse", source.name)
    if problem:
        warn(f"skipped {source.name}, which {problem}")
    else:
        yield first
        yield from blocks
