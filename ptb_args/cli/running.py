"""Makes a `Run` of the options that all commands share, with its messages on standard error."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from functools import partial, wraps
from importlib.util import find_spec
from typing import Any, Self

import click
from click.core import ParameterSource

from ptb_args.api.running import Messages, Run
from ptb_args.cli.options import ALSO_READ, BAD_ENDING, Command, Decorator, checked_by, together
from ptb_args.core.errors import once
from ptb_args.core.release import sample_path
from ptb_args.core.workers import NO_DASK
from ptb_args.query.index.reference import reference
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.decoding import check_encoding
from ptb_args.read.inputs.files import ending_of, find_sources
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.where import conditions_in
from ptb_args.write.overwriting import Product
from ptb_args.write.whole_files import Write

_SPREADSHEETS = ("xlsx", "xls", "ods", "numbers")


class TerminalMessages(Messages):
    """Prints each warning and note once. On a terminal, a progress bar appears once the work proves long."""

    def __init__(self, quiet: bool) -> None:
        self._quiet = quiet
        self._bar: Any = None
        self.warn = once(partial(self._say, "warning"))
        self.note = once(partial(self._say, "note"))

    def _say(self, kind: str, message: str) -> None:
        if self._quiet:
            return
        if self._bar is not None:
            self._bar.clear()
        print(f"ptb-args: {kind}: {message}", file=sys.stderr, flush=True)

    def start(self, size: int | None) -> None:
        if size != 0 and not self._quiet and sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(total=size, unit="B", unit_scale=True, delay=1, leave=False)

    def progress(self, size: int) -> None:
        if self._bar is not None:
            self._bar.update(size)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None


class _CommandRun(Run):
    """A run whose -o may have an ending that the command cannot write. The loss of an input is reported first."""

    def planned(self, product: Product) -> tuple[Self, AbstractContextManager[Write]]:
        plan = super().planned(product)
        if bad_ending := click.get_current_context().meta.get(BAD_ENDING):
            raise click.UsageError(bad_ending)
        return plan


def ignored(run: Run, why: str, *names: str) -> None:
    """Warns that these options have no effect, if the user gave them."""
    for parameter in click.get_current_context().command.params:
        if parameter.name in names and parameter.name in run.given:
            run.warn(f"{max(parameter.opts, key=len)} has no effect {why}")


def _has_dask() -> bool:
    return sys.modules["distributed"] is not None if "distributed" in sys.modules else bool(find_spec("distributed"))


# Each option of a run, with its flags and settings.
_RUNNING: dict[str, tuple[str, dict[str, Any]]] = {
    "where": (
        "--where",
        {
            "multiple": True,
            "metavar": "KEY=VALUE",
            "callback": checked_by(conditions_in),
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
        {"metavar": "NAME", "callback": checked_by(check_encoding), "help": "Of the input [default: detected]."},
    ),
    "quiet": ("--quiet", {"is_flag": True, "help": "No warnings and no progress bar."}),
    "skip_bad": ("--skip-bad", {"is_flag": True, "help": "Warn of bad input and go on."}),
}


def with_run_of(
    inputs: str,
    hidden: tuple[str, ...] = (),
    without: tuple[str, ...] = ("where", "limit"),
    beside_reference: bool = False,
    is_optional: bool = False,
) -> Decorator:
    """Adds the options that commands share, and passes them on as one Run. The `hidden` ones cannot apply."""
    names = [name for name in _RUNNING if name not in without]
    options = [
        click.option(*_RUNNING[name][0].split(), name, hidden=name in hidden, **_RUNNING[name][1]) for name in names
    ]
    wanted = (
        f"give {inputs}"
        if (hidden or without) and not is_optional
        else "give an INPUT (a file, a folder, - or nltk:treebank) or --sample, but not both"
    )

    def decorate(command: Command) -> Command:
        @wraps(command)
        def running(inputs: tuple[str, ...], **chosen: Any) -> None:
            shared = {name: chosen.pop(name) for name in names}
            is_sample, is_reference = shared.pop("sample", False), chosen.pop("reference", False)
            if is_reference and beside_reference != (bool(inputs) or is_sample):
                place = "the second lexicon" if beside_reference else "INPUT"
                raise click.UsageError(f"--reference stands in the place of {place}")
            only_reference = is_reference and not beside_reference
            if is_sample == bool(inputs) and not only_reference and (is_sample or not is_optional):
                raise click.UsageError(wanted)
            run = _run_on((sample_path(),) if is_sample else inputs, **shared)
            if only_reference:
                run = replace(run, input=reference())
            if ending_of(run.output) in _SPREADSHEETS:
                run.warn(f"{run.output} will hold plain text; for a spreadsheet write CSV, with -o FILE.csv")
            if chosen.get("form", "table") != "table":
                ignored(run, f"with --format {chosen['form']}", "style")
            with _warnings_to(run):
                command(run, **chosen)

        return together(click.argument("inputs", nargs=-1, metavar=inputs), *options)(running)

    return decorate


with_trees = with_run_of("INPUT...", without=())


def _run_on(inputs: tuple[str, ...], encoding: str | None, skip_bad: bool, quiet: bool, **options: Any) -> Run:
    if options["scheduler"] and not _has_dask():
        raise click.UsageError(NO_DASK)
    if inputs.count("-") > 1:
        raise click.UsageError("standard input can be read only once; give - once")
    context = click.get_current_context()
    given = [name for name in context.params if context.get_parameter_source(name) is ParameterSource.COMMANDLINE]
    return _CommandRun(
        Corpus(find_sources(inputs), Reader(encoding=encoding, skip_bad=skip_bad)),
        command=context.command.name or "",
        also_read=tuple(context.meta.get(ALSO_READ, ())),
        given=frozenset(given),
        messages=TerminalMessages(quiet),
        **options,
    )


@contextmanager
def _warnings_to(run: Run) -> Iterator[None]:
    """Makes the library's own warnings the command's too."""
    with warnings.catch_warnings():
        warnings.simplefilter("always", UserWarning)
        warnings.showwarning = lambda message, kind, *_, **__: run.warn(str(message)) if kind is UserWarning else None
        yield
