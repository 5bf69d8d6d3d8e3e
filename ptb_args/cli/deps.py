"""`ptb-args deps`."""

from functools import partial
from typing import Any

import click

from ptb_args.cli.options import choice, example, flag, form, ignored, with_trees
from ptb_args.cli.running import Notes, PrintTrees, Run
from ptb_args.deps.conversion import Options, conllu_of, dependencies_of
from ptb_args.deps.schemes import SCHEMES
from ptb_args.treebank.tree import Sentence


@click.command(epilog=example("deps --sample", "deps wsj/ --scheme sd --propagated -o wsj.txt"))
@choice("--scheme", SCHEMES, "Universal Dependencies v2 or v1, or Stanford's.")
@form("conllu", "triples", help="conllu; triples for a collapsed graph", default=False)
@flag("--enhanced", "ud2: add the enhanced graph.")
@flag("--multiword", "ud2: add ranges such as 2-3 don't.")
@flag("--collapsed", "sd, ud1: name edges by their prepositions and conjunctions.")
@flag("--propagated", "sd, ud1: collapse, and share edges among conjuncts.")
@flag("--extras", "sd, ud1: add ref, controlled subjects and the role of a relative clause's noun.")
@flag("--copula-head", "sd, ud1: a copula heads its clause.")
@flag("--explain", "Name the rule behind each relation, in the MISC column.")
@with_trees
def deps(run: Run, form: str | None, **chosen: Any) -> None:
    """Convert trees to dependencies."""
    options = Options(**chosen)
    if misfit := options.misfit():
        raise click.UsageError(f"--{misfit[0].replace('_', '-')} needs --scheme {misfit[1]}")
    is_graph = options.collapsed or options.propagated or options.extras
    form = form or ("triples" if is_graph and not options.explain else "conllu")
    if options.explain and form != "conllu":
        raise click.UsageError("--explain needs --format conllu")
    if form != "conllu":
        ignored(run, "with --format triples", "multiword")
    run.print(PrintTrees(partial(_render, options, form)))


def _render(options: Options, form: str, sentence: Sentence, notes: Notes) -> str:
    return conllu_of(sentence, options) if form == "conllu" else dependencies_of(sentence, options).to_triples()
