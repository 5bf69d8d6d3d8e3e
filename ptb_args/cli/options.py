"""Options that several commands share."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any

import click

from ptb_args.cli.running import Run
from ptb_args.frames.notation import LEXICALIZATIONS
from ptb_args.inputs.decoding import check_encoding
from ptb_args.inputs.sources import find_sources, sample_path

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]


def example(*lines: str) -> str:
    """An epilog. The backspace keeps click from rewrapping it."""
    return "\b\nExamples:\n" + "\n".join(f"  ptb-args {line}" for line in lines)


def choice(flag: str, values: Sequence[str], help: str, name: str | None = None) -> Decorator:
    """The first value is the default."""
    names = [flag, name] if name else [flag]
    return click.option(*names, type=click.Choice(values), default=values[0], show_default=True, help=help)


def form(*values: str) -> Decorator:
    return choice("--format", values, "Form of the output.", "form")


def flag(name: str, help: str) -> Decorator:
    return click.option(name, is_flag=True, help=help)


def together(*decorators: Decorator) -> Decorator:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


rules_option = click.option(
    "--rules",
    default="auto",
    show_default=True,
    metavar="auto|paper|refined|collins|FILE",
    help="auto is the paper's tables, after restoring the tags and gaps that a tree lacks.",
)
lexicalize_option = choice("--lexicalize", LEXICALIZATIONS, "Keep selected words, drop them, or add head lemmas.")


def _checked_encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        try:
            check_encoding(name)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None
    return name


_shared = together(
    click.argument("inputs", nargs=-1, metavar="INPUT..."),
    flag("--sample", "Read the built-in sample instead of an INPUT."),
    click.option("-o", "--output", metavar="FILE", help="Write to a file, which appears whole or not at all."),
    click.option("--jobs", type=click.IntRange(1, 1024), metavar="N", help="Workers [default: all, if it pays]."),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    click.option("--encoding", metavar="NAME", callback=_checked_encoding, help="Of the input [default: detected]."),
    flag("--quiet", "No warnings and no progress bar."),
    flag("--skip-bad", "Warn of a bad sentence and go on."),
)


def with_run(command: Command) -> Command:
    """Adds the options of every command, and passes them on as one Run."""

    @wraps(command)
    def with_shared(inputs: tuple[str, ...], sample: bool, **options: Any) -> None:
        if sample == bool(inputs):
            raise click.UsageError("give an INPUT (a file, a folder, - or nltk:treebank) or --sample, but not both")
        shared = {name: options.pop(name) for name in ("output", "jobs", "scheduler", "encoding", "quiet", "skip_bad")}
        command(Run(find_sources(inputs or [sample_path()]), **shared), **options)

    return _shared(with_shared)
