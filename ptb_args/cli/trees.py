"""`ptb-args trees`."""

from functools import partial

from ptb_args.cli.help import command
from ptb_args.cli.options import chosen_rules, flag, form, rules_option, with_trees
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Notes, PrintTrees, Run
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.treebank.tree import Sentence
from ptb_args.treebank.writing import write_line, write_pretty


@command("trees --sample --bare", "trees parsed.conllu --format line -o parsed.mrg")
@rules_option
@flag("--as-is", "Only convert: mend nothing, and restore no tags or gaps.")
@form("pretty", "line")
@with_trees
def trees(run: Run, rules: str, as_is: bool, form: str) -> None:
    """Print the Penn trees that frames are read from."""
    chosen = chosen_rules(run, "paper" if as_is else rules)
    run.print(PrintTrees(partial(_render, chosen, form)), product=Product.RESTORED_TREES)


def _render(rules: FrameRules, form: str, sentence: Sentence, notes: Notes) -> str:
    return (write_pretty if form == "pretty" else write_line)(Analysis(sentence, rules).sentence.root) + "\n"
