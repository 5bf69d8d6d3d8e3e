"""`ptb-args heads`."""

from functools import partial

import click

from headrules import HeadRules
from ptb_args.cli.help import command
from ptb_args.cli.options import flag, form, noting_file, with_trees
from ptb_args.cli.overwriting import Product
from ptb_args.cli.running import Notes, PrintTrees, Run
from ptb_args.treebank.heads import decoordinate as take_apart
from ptb_args.treebank.heads import explain_heads, governors, head_rules, mark_heads
from ptb_args.treebank.tree import Sentence, unescape
from ptb_args.treebank.writing import write_pretty


@command("heads --sample --decoordinate", "heads wsj/ --rules collins --format conllu")
@click.option(
    "--rules",
    default="default",
    show_default=True,
    metavar="default|collins|FILE",
    callback=noting_file("default", "collins"),
    help="The head table.",
)
@flag("--decoordinate", "First wrap later conjuncts in CO nodes.")
@form("tree", "conllu")
@flag("--explain", "Name the rule that chose each head.")
@with_trees
def heads(run: Run, rules: str, decoordinate: bool, form: str, explain: bool) -> None:
    """Mark the head of every phrase."""
    task = PrintTrees(partial(_render, head_rules(rules), decoordinate, form, explain))
    run.print(task, product=Product.HEADED_TREES if form == "tree" else Product.OTHER)


def _render(rules: HeadRules, decoordinate: bool, form: str, explain: bool, sentence: Sentence, notes: Notes) -> str:
    if decoordinate:
        sentence = Sentence.of(take_apart(sentence.root), sentence.id)
    if form == "conllu":
        return _conllu(sentence, rules, explain)
    choices = explain_heads(sentence.root, rules) if explain else ()
    comments = [
        f"# {phrase.label.plain or '()'} [{phrase.start}, {phrase.end}) -> {head.label.plain}: {rule}\n"
        for phrase, head, rule in choices
    ]
    return f"{''.join(comments)}{write_pretty(mark_heads(sentence.root, rules))}\n"


def _conllu(sentence: Sentence, rules: HeadRules, explain: bool) -> str:
    rows = []
    for token, (head, rule) in zip(sentence.tokens, governors(sentence, rules), strict=True):
        relation, note = "dep" if head else "root", f"Rule={rule}" if explain else "_"
        rows.append(f"{token.end}\t{unescape(token.word)}\t_\t_\t{token.cat}\t_\t{head}\t{relation}\t_\t{note}\n")
    return f"# sent_id = {sentence.id}\n{''.join(rows)}\n" if rows else ""
