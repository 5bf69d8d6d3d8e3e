"""`ptb-args trees`."""

from functools import partial

from ptb_args.analyse.frames.analysis import Analysis, FrameRules
from ptb_args.api.matching import NODE_COLUMNS, node_row
from ptb_args.api.running import Notes, PrintTrees, Run
from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, flag, form, no_empties_option, rules_option, with_trees
from ptb_args.cli.selecting import match_option
from ptb_args.core.treebank.empties import without_empties
from ptb_args.core.treebank.matching import Matcher
from ptb_args.core.treebank.tree import Sentence
from ptb_args.core.treebank.writing import write_line, write_pretty
from ptb_args.write.overwriting import Product
from ptb_args.write.tables import delimited, json_lines

_WRITERS = {"pretty": write_pretty, "line": write_line}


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
def trees(run: Run, rules: str, as_is: bool, no_empties: bool, matcher: Matcher | None, form: str) -> None:
    """Print the Penn trees that frames are read from, or the nodes that match a pattern."""
    chosen = chosen_rules(run, "paper" if as_is else rules)
    header = delimited([NODE_COLUMNS], form) if form in ("tsv", "csv") else ""
    product = Product.RESTORED_TREES if form in _WRITERS and not matcher else Product.OTHER
    task = PrintTrees(partial(_render, None if as_is and not run.bare else chosen, no_empties, matcher, form))
    if not run.print_by_file(task, product, None if form in _WRITERS else f".{form}", header) and matcher:
        run.warn("no node matches; a plain label must match whole, so write /^PP/ for a PP with any function tag")


def _render(
    rules: FrameRules | None, no_empties: bool, matcher: Matcher | None, form: str, sentence: Sentence, notes: Notes
) -> str:
    if rules is not None:
        sentence = Analysis(sentence, rules).sentence
    if no_empties:
        sentence = without_empties(sentence)
    nodes = matcher.nodes_in(sentence.root) if matcher else [sentence.root]
    if form in _WRITERS:
        return "".join(f"{_WRITERS[form](node)}\n" for node in nodes)
    rows = [node_row(sentence, node) for node in nodes]
    return json_lines(rows) if form == "jsonl" else delimited((row.values() for row in rows), form)
