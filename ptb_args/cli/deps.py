"""`ptb-args deps`."""

from functools import partial

import click

from ptb_args.cli.options import choice, example, flag, form, with_trees
from ptb_args.cli.running import Notes, PrintTrees, Run
from ptb_args.deps.conversion import conllu_of, dependencies_of
from ptb_args.deps.schemes import SCHEMES, Scheme
from ptb_args.treebank.tree import Sentence


@click.command(epilog=example("deps --sample", "deps wsj/ --scheme sd --propagated -o wsj.txt"))
@choice("--scheme", SCHEMES, "Universal Dependencies v2 or v1, or Stanford's.")
@form("conllu", "triples", help="conllu; triples for a collapsed graph", default=False)
@flag("--collapsed", "sd: fold prepositions and conjunctions into the edges.")
@flag("--propagated", "sd: collapse, and share edges among conjuncts.")
@flag("--extras", "sd: add ref, controlled subjects and the role of a relative clause's noun.")
@flag("--explain", "Name the rule behind each relation, in the MISC column.")
@with_trees
def deps(run: Run, scheme: Scheme, form: str | None, explain: bool, **graph: bool) -> None:
    """Convert trees to dependencies."""
    is_graph = any(graph.values())
    if is_graph and scheme != "sd":
        raise click.UsageError("--collapsed, --propagated and --extras need --scheme sd")
    form = form or ("triples" if is_graph and not explain else "conllu")
    if explain and form != "conllu":
        raise click.UsageError("--explain needs --format conllu")
    run.print(PrintTrees(partial(_render, scheme, form, graph | {"explain": explain})))


def _render(scheme: Scheme, form: str, options: dict[str, bool], sentence: Sentence, notes: Notes) -> str:
    if form == "conllu" and not any(options.values()):
        return conllu_of(sentence, scheme)
    result = dependencies_of(sentence, scheme, **options)
    return result.to_conllu() if form == "conllu" else result.to_triples()
