"""The options that select words, frames and voice. A command gets them as one Selection."""

from collections.abc import Callable
from dataclasses import fields
from functools import wraps
from typing import Any

import click

from ptb_args.analyse.frames.analysis import parts_of_speech
from ptb_args.analyse.frames.levels import DETAILS
from ptb_args.cli.options import Command, Decorator, choice, flag, together, verb_option
from ptb_args.core.treebank.matching import Matcher
from ptb_args.query.lexicon.selection import Selection, frames_in
from ptb_args.query.occurrences.choosing import names_in


def _checked_pos(context: click.Context, parameter: click.Parameter, names: str | None) -> tuple[str, ...] | None:
    try:
        return None if names is None else parts_of_speech(names)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


pos_option = click.option(
    "--pos", metavar="verb,noun,adjective", callback=_checked_pos, help="Whose frames [default: verb]."
)
unit_option = click.option(
    "--unit", metavar="KEY", help="Let the intervals take the values of KEY, such as doc or speaker, as independent."
)
by_option = click.option("--by", metavar="file|folder|KEY", help="Count each value of this metadata or column apart.")
meta_option = click.option(
    "--meta",
    multiple=True,
    metavar="KEY,KEY",
    callback=lambda context, parameter, keys: names_in(keys),
    help="Add a column for each of these metadata.",
)
columns_option = click.option(
    "--columns",
    multiple=True,
    metavar="KEY,KEY|all",
    callback=lambda context, parameter, keys: names_in(keys),
    help="Exactly these columns or keys of metadata; `ptb-args columns` lists them.",
)
match_option = click.option(
    "--match",
    "matcher",
    metavar="PATTERN",
    callback=lambda context, parameter, pattern: None if pattern is None else Matcher(pattern),
    help="Only where the phrase matches this pattern of nltk.tgrep.",
)
_OPTIONS: dict[str, Decorator] = {
    "detail": choice(
        "--detail", DETAILS, "Frames as the trees spell them, in one spelling, or as one of eleven classes."
    ),
    "pos": pos_option,
    "verbs": verb_option("Only these words: a lemma, several with commas, or @FILE with one a line."),
    "frames": click.option(
        "--frame", "frames", multiple=True, metavar="TEXT", help="Only this frame; * is any text. May be repeated."
    ),
    "voice": click.option("--voice", type=click.Choice(["active", "passive"]), help="Count only this voice."),
    "filler": click.option("--filler", metavar="LEMMA", help="Only where this word heads the subject or an argument."),
    "phrasal": flag("--phrasal", "A verb with its particle is an entry of its own."),
    "displaced": flag("--no-displaced", "Leave out occurrences with a fronted, questioned or relativized argument."),
    "min_count": click.option(
        "--min-count", type=click.IntRange(0), default=1, metavar="N", help="Only rows seen N times."
    ),
    "min_share": click.option(
        "--min-share", type=click.FloatRange(0, 1), default=0.0, metavar="X", help="Only rows with this share."
    ),
}
OF_FRAMES = ("detail", "pos", "verbs", "frames", "voice", "phrasal", "displaced")


def with_selection(*names: str) -> Callable[[Command], Command]:
    """Adds the options of these fields, and passes them on as `selection`."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def selecting(*arguments: Any, **options: Any) -> None:
            chosen = {each.name: options.pop(each.name) for each in fields(Selection) if each.name in options}
            chosen["frames"] = frames_in(chosen.get("frames"), chosen.get("detail", "fine"))
            command(
                *arguments, selection=Selection(**chosen, displaced=not options.pop("no_displaced", False)), **options
            )

        return together(*(_OPTIONS[name] for name in names))(selecting)

    return decorate
