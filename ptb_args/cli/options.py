"""Options that several commands share."""

import sys
import warnings
from collections.abc import Callable, Sequence
from functools import wraps
from importlib.util import find_spec
from typing import Any

import click
from click.core import ParameterSource

from ptb_args.analyse.frames.analysis import FrameRules, frame_rules
from ptb_args.analyse.frames.notation import LEXICALIZATIONS
from ptb_args.analyse.frames.table import BUILT_IN
from ptb_args.api.running import Run
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.workers import NO_DASK
from ptb_args.read.inputs.decoding import check_encoding, read_text
from ptb_args.read.inputs.files import ending_of, find_sources, sample_path
from ptb_args.read.inputs.where import conditions_in
from ptb_args.write.tables import checked_style

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

_ENDINGS = ("tsv", "csv", "json", "jsonl", "conllu")
_OTHER_ENDINGS = tuple("bmp eps gif jpeg jpg parquet pdf png ps rds svg tif tiff webp".split())
_BAD_ENDING = "ptb_args.bad_ending"
_ALSO_READ = "ptb_args.also_read"
_SPREADSHEETS = ("xlsx", "xls", "ods", "numbers")


def choice(flag: str, values: Sequence[str], help: str, name: str | None = None) -> Decorator:
    """The first value is the default."""
    names = [flag, name] if name else [flag]
    return click.option(*names, type=click.Choice(values), default=values[0], show_default=True, help=help)


def form(*values: str, help: str = "", default: bool = True, pictures: Sequence[str] = ()) -> Decorator:
    """Unless the option is given, the ending of -o chooses; failing that, the first value is the default."""

    def by_ending(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
        ending = ending_of(context.params.get("output"))
        if value is None and ending in (*_ENDINGS, *_OTHER_ENDINGS) and ending not in (*values, *pictures):
            known = ", ".join(f".{each}" for each in (*(each for each in values if each in _ENDINGS), *pictures, "txt"))
            context.meta[_BAD_ENDING] = f"this command cannot write .{ending}; its endings are {known}"
        if value:
            return value
        if ending in values and ending in _ENDINGS:
            return ending
        return values[0] if default else None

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


def noting_file(*built_in: str) -> Callable[[click.Context, click.Parameter, str], str]:
    """For an option that names built-in rules or a file. Such a file is one that -o may not replace."""

    def note(context: click.Context, parameter: click.Parameter, name: str) -> str:
        if name not in built_in:
            context.meta.setdefault(_ALSO_READ, []).append(name)
        return name

    return note


rules_option = together(
    click.option(
        "--rules",
        default="auto",
        show_default=True,
        metavar="auto|paper|refined|collins|FILE",
        callback=noting_file("auto", *BUILT_IN),
        help="auto is the tables of Kinyon and Prolo (2002), after restoring the tags and gaps that a tree lacks.",
    ),
    flag("--bare", "Drop the trees' own function tags and empty elements first."),
)
reference_option = flag("--reference", "Read the reference lexicon of English that comes with ptb-args.")
lexicalize_option = choice("--lexicalize", LEXICALIZATIONS, "Keep selected words, drop them, or add head lemmas.")


def verb_option(help: str) -> Decorator:
    def read_lists(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
        files = [value[1:] for value in values if value.startswith("@") and len(value) > 1]
        context.meta.setdefault(_ALSO_READ, []).extend(files)
        lines = [
            line.strip('" \t;') for file in files for line in read_text(file).splitlines() if not line.startswith("#")
        ]
        verbs = lemmas_in([*(value for value in values if value[1:] not in files or value[0] != "@"), *lines])
        if values and not verbs:
            raise click.BadParameter("no lemma is given")
        return verbs

    return click.option("--verb", "verbs", multiple=True, metavar="LEMMA", callback=read_lists, help=help)


style_option = click.option(
    "--tablefmt", "style", metavar="STYLE", callback=checked_style, help="A style of tabulate: latex, github, ..."
)


no_empties_option = flag("--no-empties", "Last of all, drop empty elements and indices.")


def chosen_rules(run: Run, rules: str, pos: tuple[str, ...] | None = None) -> FrameRules:
    return frame_rules(rules, run.warn, pos or "verb", run.bare)


def given(name: str) -> bool:
    """Whether the user gave this option."""
    return click.get_current_context().get_parameter_source(name) is ParameterSource.COMMANDLINE


def ignored(run: Run, why: str, *names: str) -> None:
    """Says so of each of these options that the user gave."""
    context = click.get_current_context()
    for parameter in context.command.params:
        if parameter.name in names and given(parameter.name):
            run.warn(f"{max(parameter.opts, key=len)} has no effect {why}")


def _has_dask() -> bool:
    return sys.modules["distributed"] is not None if "distributed" in sys.modules else bool(find_spec("distributed"))


def _checked_encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    if name is not None:
        try:
            check_encoding(name)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None
    return name


def _checked_conditions(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> object:
    try:
        return conditions_in(values)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


# Each field of a Run that is an option, with its flags and settings.
_RUNNING: dict[str, tuple[str, dict[str, Any]]] = {
    "where": (
        "--where",
        {
            "multiple": True,
            "metavar": "KEY=VALUE",
            "callback": _checked_conditions,
            "help": "Only what meets this condition; also with != < <= > >=.",
        },
    ),
    "sample": ("--sample", {"is_flag": True, "help": "Read the built-in sample instead of an INPUT."}),
    "limit": ("-n --num", {"type": click.IntRange(0), "metavar": "N", "help": "Stop after N sentences."}),
    "output": (
        "-o --output",
        {"metavar": "FILE", "is_eager": True, "help": "Write to a file, whole or not at all; .gz compresses."},
    ),
    "jobs": (
        "--jobs",
        {"type": click.IntRange(1, 1024), "metavar": "N", "help": "Workers [default: all, if it pays]."},
    ),
    "scheduler": ("--scheduler", {"metavar": "ADDRESS", "help": "Run on this Dask cluster."}),
    "encoding": (
        "--encoding",
        {"metavar": "NAME", "callback": _checked_encoding, "help": "Of the input [default: detected]."},
    ),
    "quiet": ("--quiet", {"is_flag": True, "help": "No warnings and no progress bar."}),
    "skip_bad": ("--skip-bad", {"is_flag": True, "help": "Warn of bad input and go on."}),
}


def with_run_of(
    inputs: str,
    hidden: tuple[str, ...] = (),
    without: tuple[str, ...] = ("where", "limit"),
    beside_reference: bool = False,
) -> Decorator:
    """Adds the options that commands share, and passes them on as one Run. The `hidden` ones cannot apply."""
    names = [name for name in _RUNNING if name not in without]
    options = [
        click.option(*_RUNNING[name][0].split(), name, hidden=name in hidden, **_RUNNING[name][1]) for name in names
    ]
    wanted = (
        f"give {inputs}"
        if hidden or without
        else "give an INPUT (a file, a folder, - or nltk:treebank) or --sample, but not both"
    )

    def decorate(command: Command) -> Command:
        @wraps(command)
        def running(inputs: tuple[str, ...], **chosen: Any) -> None:
            shared = {name: chosen.pop(name) for name in (*names, "bare") if name in chosen}
            is_sample, is_reference = shared.pop("sample", False), chosen.pop("reference", False)
            if is_reference and beside_reference != (bool(inputs) or is_sample):
                raise click.UsageError(
                    f"--reference stands in the place of {'the second lexicon' if beside_reference else 'INPUT'}"
                )
            if is_sample == bool(inputs) and not (is_reference and not beside_reference):
                raise click.UsageError(wanted)
            if shared.get("scheduler") and not _has_dask():
                raise click.UsageError(NO_DASK)
            if inputs.count("-") > 1:
                raise click.UsageError("standard input can be read only once; give - once")
            also_read = click.get_current_context().meta.get(_ALSO_READ, [])
            run = Run(
                find_sources([sample_path()] if is_sample else inputs),
                also_read=also_read,
                reference=is_reference,
                **shared,
            )
            run.bad_ending = click.get_current_context().meta.get(_BAD_ENDING)
            if ending_of(run.output) in _SPREADSHEETS:
                run.warn(f"{run.output} will hold plain text; for a spreadsheet write CSV, with -o FILE.csv")
            if chosen.get("form", "table") != "table":
                ignored(run, f"with --format {chosen['form']}", "style")
            with warnings.catch_warnings():
                # The library's own warnings are the command's too.
                warnings.simplefilter("always", UserWarning)
                warnings.showwarning = lambda message, kind, *_, **__: (
                    run.warn(str(message)) if kind is UserWarning else None
                )
                command(run, **chosen)

        return together(click.argument("inputs", nargs=-1, metavar=inputs), *options)(running)

    return decorate


with_trees = with_run_of("INPUT...", without=())
