"""`ptb-args heads`."""

from dataclasses import dataclass
from typing import Any

import click

from headrules import HeadRules
from ptb_args.api.running import Notes, PrintTrees, Run
from ptb_args.cli.help import command
from ptb_args.cli.options import flag, form, ignored, no_empties_option, noting_file, with_trees
from ptb_args.core.treebank.empties import without_empties
from ptb_args.core.treebank.heads import binarize, decoordinate, explain_heads, governors, head_rules, mark_heads
from ptb_args.core.treebank.tree import Sentence, unescape
from ptb_args.core.treebank.writing import write_line, write_pretty
from ptb_args.write.overwriting import Product


@command(
    "heads --sample --decoordinate",
    "heads wsj/ --no-empties --binarize -o train/",
    "heads wsj/ --rules collins --format conllu",
)
@click.option(
    "--rules",
    default="default",
    show_default=True,
    metavar="default|collins|FILE",
    callback=noting_file("default", "collins"),
    help="The head table.",
)
@flag("--decoordinate", "First wrap later conjuncts in CO nodes.")
@no_empties_option
@flag("--binarize", "Leave no node more than two children, building outwards from the head.")
@form("tree", "line", "conllu")
@flag("--explain", "Name the rule that chose each head.")
@with_trees
def heads(run: Run, rules: str, **chosen: Any) -> None:
    """Mark the head of every phrase."""
    render = _Render(head_rules(rules), **chosen)
    if render.form == "conllu":
        ignored(run, "with --format conllu", "no_empties", "binarize")
        run.print_by_file(PrintTrees(render), Product.OTHER, ending=".conllu")
    else:
        run.print_by_file(PrintTrees(render), Product.HEADED_TREES)


@dataclass(frozen=True)
class _Render:
    rules: HeadRules
    decoordinate: bool
    no_empties: bool
    binarize: bool
    form: str
    explain: bool

    def __call__(self, sentence: Sentence, notes: Notes) -> str:
        if self.decoordinate:
            sentence = Sentence.of(decoordinate(sentence.root), sentence.id)
        if self.form == "conllu":
            return _conllu(sentence, self.rules, self.explain)
        choices = explain_heads(sentence.root, self.rules) if self.explain else ()
        comments = [
            f"# {phrase.label.plain or '()'} [{phrase.start}, {phrase.end}) -> {head.label.plain}: {rule}\n"
            for phrase, head, rule in choices
        ]
        mark_heads(sentence.root, self.rules)
        if self.no_empties:
            # A phrase whose head was marked on an empty element gets a new one.
            mark_heads(without_empties(sentence).root, self.rules)
        if self.binarize:
            binarize(sentence.root)
        write = write_line if self.form == "line" else write_pretty
        return f"{''.join(comments)}{write(sentence.root)}\n"


def _conllu(sentence: Sentence, rules: HeadRules, explain: bool) -> str:
    rows = []
    for token, (head, rule) in zip(sentence.tokens, governors(sentence, rules), strict=True):
        relation, note = "dep" if head else "root", f"Rule={rule}" if explain else "_"
        rows.append(f"{token.end}\t{unescape(token.word)}\t_\t_\t{token.cat}\t_\t{head}\t{relation}\t_\t{note}\n")
    return f"# sent_id = {sentence.id}\n{''.join(rows)}\n" if rows else ""
