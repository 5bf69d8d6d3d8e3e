"""Options that several commands share. Each has the name of the keyword that a public function has for it."""

from collections.abc import Callable, Sequence
from typing import Any

import click

from ptb_args.analyse.frames.analysis import parts_of_speech
from ptb_args.analyse.frames.levels import DETAILS
from ptb_args.analyse.frames.notation import LEXICALIZATIONS
from ptb_args.analyse.frames.table import BUILT_IN
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.treebank.matching import Matcher
from ptb_args.query.occurrences.choosing import names_in
from ptb_args.read.inputs.decoding import read_text
from ptb_args.read.inputs.files import ending_of
from ptb_args.write.tables import style_named

Command = Callable[..., Any]
Decorator = Callable[[Command], Command]

_ENDINGS = ("tsv", "csv", "json", "jsonl", "conll", "conllu")
_OTHER_ENDINGS = tuple("bmp eps gif jpeg jpg parquet pdf png ps rds svg tif tiff webp".split())
# Under these keys, callbacks leave what they have found in click's context.
BAD_ENDING = "ptb_args.bad_ending"
ALSO_READ = "ptb_args.also_read"


def choice(flag: str, values: Sequence[str], help: str, name: str | None = None) -> Decorator:
    """Returns an option with a choice of values, of which the first is the default."""
    names = [flag, name] if name else [flag]
    return click.option(*names, type=click.Choice(values), default=values[0], show_default=True, help=help)


def form(*values: str, help: str = "", default: bool = True, pictures: Sequence[str] = ()) -> Decorator:
    """Returns the option --format. Unless it is given, the ending of -o chooses, and failing that the first value."""

    def by_ending(context: click.Context, parameter: click.Parameter, value: str | None) -> str | None:
        ending = ending_of(context.params.get("output"))
        if ending == "conll" and ending not in values:
            ending = ""  # People give it to any file in columns.
        if value is None and ending in (*_ENDINGS, *_OTHER_ENDINGS) and ending not in (*values, *pictures):
            known = ", ".join(f".{each}" for each in (*(each for each in values if each in _ENDINGS), *pictures, "txt"))
            context.meta[BAD_ENDING] = f"this command cannot write .{ending}; its endings are {known}"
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


def checked_by(convert: Callable[[Any], object]) -> Callable[[click.Context, click.Parameter, Any], object]:
    """Returns a callback that converts an option's value, if it has one. A ValueError is then bad usage."""

    def check(context: click.Context, parameter: click.Parameter, value: object) -> object:
        try:
            return None if value is None else convert(value)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None

    return check


def noting_file(*built_in: str) -> Callable[[click.Context, click.Parameter, str], str]:
    """Returns the callback of an option that names built-in rules or a file, which -o may then not replace."""

    def note(context: click.Context, parameter: click.Parameter, name: str) -> str:
        if name not in built_in:
            context.meta.setdefault(ALSO_READ, []).append(name)
        return name

    return note


def rules_option_with(default: str) -> Decorator:
    return together(
        click.option(
            "--rules",
            default=default,
            show_default=True,
            metavar="auto|paper|refined|collins|FILE",
            callback=noting_file("auto", *BUILT_IN),
            help="auto is the tables of Kinyon and Prolo (2002), after restoring the tags and gaps that a tree lacks.",
        ),
        flag("--bare", "Drop the trees' own function tags and empty elements first."),
    )


rules_option = rules_option_with("auto")
reference_option = flag("--reference", "Read the reference lexicon of English that comes with ptb-args.")
lexicalize_option = choice("--lexicalize", LEXICALIZATIONS, "Keep selected words, drop them, or add head lemmas.")


def verb_option(help: str) -> Decorator:
    def read_lists(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
        files = [value[1:] for value in values if value.startswith("@") and len(value) > 1]
        context.meta.setdefault(ALSO_READ, []).extend(files)
        lines = [
            line.strip('" \t;') for file in files for line in read_text(file).splitlines() if not line.startswith("#")
        ]
        verbs = lemmas_in([*(value for value in values if value[1:] not in files or value[0] != "@"), *lines])
        if values and not verbs:
            raise click.BadParameter("no lemma is given")
        return verbs

    return click.option("--verb", "verbs", multiple=True, metavar="LEMMA", callback=read_lists, help=help)


style_option = click.option(
    "--tablefmt",
    "style",
    metavar="STYLE",
    callback=checked_by(style_named),
    help="A style of tabulate: latex, github, ...",
)


no_empties_option = flag("--no-empties", "Last of all, drop empty elements and indices.")


# The options that select words, frames and voice

pos_option = click.option(
    "--pos",
    default="verb",
    metavar="verb,noun,adjective",
    callback=checked_by(parts_of_speech),
    help="Whose frames [default: verb].",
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
    metavar="PATTERN",
    callback=lambda context, parameter, pattern: None if pattern is None else Matcher(pattern).pattern,
    help="Only where the phrase matches this pattern of nltk.tgrep.",
)
_SELECTING: dict[str, Decorator] = {
    "detail": choice(
        "--detail", DETAILS, "Frames as the trees spell them, in one spelling, or as one of eleven classes."
    ),
    "pos": pos_option,
    "verbs": verb_option("Only these words: a lemma, several with commas, or @FILE with one a line."),
    "frame": click.option(
        "--frame", multiple=True, metavar="TEXT", help="Only this frame; * is any text. May be repeated."
    ),
    "voice": click.option("--voice", type=click.Choice(["active", "passive"]), help="Count only this voice."),
    "filler": click.option("--filler", metavar="LEMMA", help="Only where this word heads the subject or an argument."),
    "phrasal": flag("--phrasal", "A verb with its particle is an entry of its own."),
    "displaced": click.option(
        "--no-displaced",
        "displaced",
        is_flag=True,
        callback=lambda context, parameter, value: not value,
        help="Leave out occurrences with a fronted, questioned or relativized argument.",
    ),
    "min_count": click.option(
        "--min-count", type=click.IntRange(0), default=1, metavar="N", help="Only rows seen N times."
    ),
    "min_share": click.option(
        "--min-share", type=click.FloatRange(0, 1), default=0.0, metavar="X", help="Only rows with this share."
    ),
}
OF_FRAMES = ("detail", "pos", "verbs", "frame", "voice", "phrasal", "displaced")


def selecting(*names: str) -> Decorator:
    return together(*(_SELECTING[name] for name in names))
