"""The commands that print something of each tree: `trees`, `frames`, `augment` and `heads`."""

from typing import Any

import click

from ptb_args.analyse.frames.analysis import PARTS_OF_SPEECH, analysis_options
from ptb_args.api.frames import print_augmented, print_frames
from ptb_args.api.running import Run
from ptb_args.api.trees import print_heads, print_trees
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    flag,
    form,
    lexicalize_option,
    match_option,
    no_empties_option,
    noting_file,
    pos_option,
    rules_option,
    selecting,
)
from ptb_args.cli.running import ignored, with_trees
from ptb_args.write.sentences import FramesLayout


@command(
    "trees --sample --bare",
    "trees parsed.conllu --format line -o parsed.mrg",
    "trees wsj/ --match '/^PP/ > VP' --format tsv",
)
@rules_option
@flag("--as-is", "Only convert: mend nothing, and restore no tags or gaps.")
@no_empties_option
@match_option
@form("pretty", "line", "tsv", "csv", "jsonl")
@with_trees
def trees(run: Run, rules: str, bare: bool, as_is: bool, no_empties: bool, match: str | None, form: str) -> None:
    """Print the Penn trees that frames are read from, or the nodes that match a pattern."""
    options = analysis_options("paper" if as_is else rules, bare=bare, warn=run.warn)
    print_trees(run, None if as_is and not bare else options, match, not no_empties, form)


@command("frames --sample --format table --explain", "frames parsed.txt -o frames.jsonl")
@rules_option
@lexicalize_option
@selecting("pos", "verbs")
@form("entries", "jsonl", "table", "tsv", "csv")
@flag("--explain", "Name the rule behind each decision, as JSON and TSV always do.")
@flag("--roles", "Give each argument its number in PropBank, ARG0 to ARG5.")
@with_trees
def frames(run: Run, verbs: tuple[str, ...], form: str, explain: bool, roles: bool, **chosen: Any) -> None:
    """List each verb with its frame and dependents."""
    options = analysis_options(**chosen, warn=run.warn)
    print_frames(run, options, verbs, FramesLayout(form, options.pos, explain, roles))


@command("augment --sample", "augment wsj/ --no-empties -o marked/", "augment marked.mrg --strip --format line")
@rules_option
@pos_option
@click.option("--all", "all_heads", is_flag=True, help="Mark the complements of every head, as a grammar needs them.")
@flag("--strip", "Take the marks off again.")
@no_empties_option
@form("pretty", "line")
@with_trees
def augment(run: Run, all_heads: bool, strip: bool, no_empties: bool, form: str, **chosen: Any) -> None:
    """Mark arguments in the trees with # and ##."""
    if strip:
        ignored(run, "with --strip", "rules", "pos", "bare", "all_heads")
    elif all_heads:
        ignored(run, "with --all", "pos")
        chosen["pos"] = PARTS_OF_SPEECH
    options = None if strip else analysis_options(**chosen, warn=run.warn)
    print_augmented(run, options, all_heads, not no_empties, form)


@command(
    "heads --sample --decoordinate",
    "heads wsj/ --no-empties --binarize -o train/",
    "heads wsj/ --rules collins --format conllu",
)
@click.option(
    "--rules",
    default="default",
    show_default=True,
    metavar="default|collins|content|FILE",
    callback=noting_file("default", "collins", "content"),
    help="The head table. In content, the main verb heads its auxiliaries.",
)
@flag("--decoordinate", "First wrap later conjuncts in CO nodes.")
@no_empties_option
@flag("--binarize", "Leave no node more than two children, building outwards from the head.")
@form("tree", "line", "conllu")
@flag("--explain", "Name the rule that chose each head.")
@with_trees
def heads(run: Run, rules: str, **chosen: Any) -> None:
    """Mark the head of every phrase."""
    print_heads(run, rules, **chosen)
