"""Help that is grouped: the commands by their job, and a long list of options by what they govern."""

from collections.abc import Callable
from typing import Any

import click

COMMANDS = {
    "Lexicon and research": (
        "parse",
        "index",
        "lexicon",
        "valency",
        "alternation",
        "search",
        "contrast",
        "merge",
        "report",
    ),
    "Your own questions": ("count", "sql", "columns"),
    "Trees": ("trees", "frames", "roles", "augment", "heads"),
    "Dependencies and PredPatt": ("deps", "predpatt", "compare"),
}
_SECTIONS = {
    "What to count": "detail pos verbs frame voice filler phrasal displaced min_count min_share by where random seed "
    "pool match draw checked unit",
    "Output": "form style output stats wide fillers tokens arguments columns meta explain disagreements track_rule "
    "show_deps show_deps_cols label roles patterns no_empties binarize",
    "Running": "sample reference limit jobs scheduler encoding quiet skip_bad help",
}
_SECTION_OF = {name: section for section, names in _SECTIONS.items() for name in names.split()}
_ORDER = ("What to count", "Analysis", "Output", "Running")


class Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections: dict[str, list[tuple[str, str]]] = {section: [] for section in _ORDER}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (record := parameter.get_help_record(ctx)):
                name = "help" if "--help" in parameter.opts else parameter.name or ""
                sections[_SECTION_OF.get(name, "Analysis")].append(record)
        if len(sections["What to count"]) < 3:
            sections["Analysis"] += sections.pop("What to count")
        for section, records in sections.items():
            if records:
                with formatter.section(section):
                    formatter.write_dl(records)


def command(*examples: str, **settings: Any) -> Callable[[Callable[..., Any]], Command]:
    return click.command(cls=Command, epilog=epilog(*examples), **settings)


def epilog(*examples: str) -> str:
    """Returns the examples under a command's help. The backspace keeps click from rewrapping them."""
    return "\b\nExamples:\n" + "\n".join(f"  ptb-args {line}" for line in examples)


def write_commands(group: click.Group, formatter: click.HelpFormatter) -> None:
    width = max(map(len, group.commands))
    for section, names in COMMANDS.items():
        with formatter.section(section):
            formatter.write_dl([(name.ljust(width), group.commands[name].get_short_help_str(90)) for name in names])
