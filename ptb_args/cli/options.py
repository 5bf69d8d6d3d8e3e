"""Options that several commands share."""

import warnings
from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from ptb_args.cli.overwriting import same_file
from ptb_args.cli.running import Run
from ptb_args.cli.tables import checked_style
from ptb_args.errors import InputError
from ptb_args.frames.analysis import FrameRules, frame_rules, parts_of_speech
from ptb_args.frames.notation import LEXICALIZATIONS
from ptb_args.frames.table import BUILT_IN
from ptb_args.inputs.decoding import check_encoding
from ptb_args.inputs.sources import find_sources, sample_path

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

_ENDINGS = ("tsv", "csv", "json", "jsonl", "conllu")


def example(*lines: str) -> str:
    """An epilog. The backspace keeps click from rewrapping it."""
    return "\b\nExamples:\n" + "\n".join(f"  ptb-args {line}" for line in lines)


def choice(flag: str, values: Sequence[str], help: str, name: str | None = None) -> Decorator:
    """The first value is the default."""
    names = [flag, name] if name else [flag]
    return click.option(*names, type=click.Choice(values), default=values[0], show_default=True, help=help)


def form(*values: str, help: str = "", default: bool = True) -> Decorator:
    """Unless the option is given, the ending of -o chooses; failing that, the first value is the default."""

    def by_ending(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
        ending = Path((context.params.get("output") or "").lower().removesuffix(".gz")).suffix[1:]
        return value or (ending if ending in values and ending in _ENDINGS else values[0] if default else None)

    help = f"[default: by the ending of -o, else {help or values[0]}]"
    return click.option("-f", "--format", "form", type=click.Choice(values), callback=by_ending, help=help)


def flag(name: str, help: str) -> Decorator:
    return click.option(name, is_flag=True, help=help)


def together(*decorators: Decorator) -> Decorator:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


rules_option = together(
    click.option(
        "--rules",
        default="auto",
        show_default=True,
        metavar="auto|paper|refined|collins|FILE",
        help="auto is the tables of Kinyon and Prolo (2002), after restoring the tags and gaps that a tree lacks.",
    ),
    flag("--bare", "Drop the trees' own function tags and empty elements first."),
)
lexicalize_option = choice("--lexicalize", LEXICALIZATIONS, "Keep selected words, drop them, or add head lemmas.")


def _checked_pos(context: click.Context, parameter: click.Parameter, names: str | None) -> tuple[str, ...] | None:
    try:
        return None if names is None else parts_of_speech(names)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


pos_option = click.option(
    "--pos", metavar="verb,noun,adjective", callback=_checked_pos, help="Whose frames [default: verb]."
)
verb_option = click.option("--verb", "verbs", multiple=True, metavar="LEMMA", help="Only this word; may be repeated.")
style_option = click.option(
    "--tablefmt", "style", metavar="STYLE", callback=checked_style, help="A style of tabulate: latex, github, ..."
)
limit_option = click.option("-n", "--num", "limit", type=click.IntRange(0), metavar="N", help="Stop after N sentences.")


def chosen_rules(run: Run, rules: str, pos: tuple[str, ...] | None = None) -> FrameRules:
    keep_rule_file(run, rules)
    return frame_rules(rules, run.warn, pos or "verb", run.bare)


def keep_rule_file(run: Run, rules: str) -> None:
    if run.output and rules not in ("auto", "default", *BUILT_IN) and same_file(rules, run.output):
        raise InputError("-o names the rule file, which the result would replace; choose another name", rules)


def ignored(run: Run, why: str, *names: str) -> None:
    """Says so of each of these options that the user gave."""
    context = click.get_current_context()
    for parameter in context.command.params:
        if parameter.name in names and context.get_parameter_source(parameter.name) is ParameterSource.COMMANDLINE:
            run.warn(f"{max(parameter.opts, key=len)} has no effect {why}")


def _checked_encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        try:
            check_encoding(name)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None
    return name


output_option = click.option(
    "-o", "--output", metavar="FILE", is_eager=True, help="Write to a file, whole or not at all; .gz compresses."
)
encoding_option = click.option(
    "--encoding", metavar="NAME", callback=_checked_encoding, help="Of the input [default: detected]."
)
_shared = together(
    click.argument("inputs", nargs=-1, metavar="INPUT..."),
    flag("--sample", "Read the built-in sample instead of an INPUT."),
    output_option,
    click.option("--jobs", type=click.IntRange(1, 1024), metavar="N", help="Workers [default: all, if it pays]."),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    encoding_option,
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
        run = Run(
            find_sources(inputs or [sample_path()]),
            **shared,
            limit=options.pop("limit", None),
            bare=options.pop("bare", False),
        )
        with warnings.catch_warnings():
            # The library's own warnings are the command's too.
            warnings.simplefilter("always", UserWarning)
            warnings.showwarning = lambda message, kind, *_, **__: (
                run.warn(str(message)) if kind is UserWarning else None
            )
            command(run, **options)

    return _shared(with_shared)


with_trees = together(limit_option, with_run)
