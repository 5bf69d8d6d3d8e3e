"""The program: its commands, and how it ends."""

import errno
import gc
import os
import signal
import sys
from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import NoReturn

import click

from ptb_args.cli.help import epilog, write_commands
from ptb_args.core.errors import InputError, Mistake
from ptb_args.core.release import RELEASE, is_compiled
from ptb_args.core.workers import relax_collector

# The commands of each module of this package.
_MODULES = {
    "alternation": ("alternation",),
    "dependencies": ("deps", "predpatt", "compare"),
    "files": ("parse", "index", "report"),
    "lexicon": ("lexicon", "merge", "contrast"),
    "questions": ("count", "columns", "search"),
    "roles": ("roles", "valency"),
    "sql": ("sql",),
    "trees": ("trees", "frames", "augment", "heads"),
}
_MODULE_OF = {name: module for module, names in _MODULES.items() for name in names}


class _Commands(Mapping[str, click.Command]):
    """A command's module is loaded only if it is needed."""

    def __getitem__(self, name: str) -> click.Command:
        command: click.Command = getattr(import_module(f"ptb_args.cli.{_MODULE_OF[name]}"), name)
        return command

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULE_OF)

    def __len__(self) -> int:
        return len(_MODULE_OF)


class _Group(click.Group):
    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        write_commands(self, formatter)

    def invoke(self, ctx: click.Context) -> None:
        """Click's own handling would exit with 1 on both a closed pipe and Ctrl-C."""
        try:
            super().invoke(ctx)
        except InputError as error:
            _fail(str(error))
        except Mistake as error:
            _fail(str(error), 2)
        except click.UsageError:
            raise
        except click.ClickException as error:
            _fail(error.message)
        except BrokenPipeError:
            _drop_output()
        except KeyboardInterrupt:
            _fail("interrupted", 130)
        except MemoryError:
            _fail("out of memory; try fewer --jobs")
        except OSError as error:
            if error.filename is None:
                _drop_output()
                if sys.platform == "win32" and error.errno == errno.EINVAL:
                    return  # This is how Windows tells of a closed pipe.
            _fail(f"cannot write {error.filename or 'the output'}: {error.strerror or error}")


def _drop_output() -> None:
    """Sends standard output nowhere. Otherwise Python tries the failed write again as it exits, and complains."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def _fail(message: str, status: int = 1) -> NoReturn:
    click.echo(f"ptb-args: error: {message}", err=True)
    sys.exit(status)


@click.group(
    cls=_Group,
    commands=_Commands(),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=epilog(
        "parse texts/ --spacy sm -o texts.conllu",
        "lexicon texts.conllu --detail coarse",
        "alternation dative --reference --min-count 100",
        "lexicon --help",
    ),
)
@click.version_option(RELEASE, message="ptb-args %(version)s (compiled)" if is_compiled() else "ptb-args %(version)s")
def cli() -> None:
    """Find who does what to whom in English: which arguments each verb takes, and how often.

    An INPUT holds Penn Treebank trees or dependencies in CoNLL-U. It is a file (also packed), a folder, - for standard
    input, or nltk:treebank.
    """


def main() -> None:
    # Being told to stop then takes the same way out as Ctrl-C, which removes the draft of an -o file.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # A run under nohup stays deaf to a closed terminal.
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) is not signal.SIG_IGN:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    relax_collector()
    try:
        cli(prog_name="ptb-args")
    finally:
        gc.freeze()  # Python would otherwise search all our tables for garbage as it exits.
