"""`ptb-args deps`."""

from dataclasses import dataclass
from typing import Any

import click

from ptb_args.analyse.deps.conversion import Options, conllu_of, dependencies_of, from_dependencies
from ptb_args.analyse.deps.schemes import SCHEMES
from ptb_args.api.running import Notes, Run, Task
from ptb_args.cli.help import command
from ptb_args.cli.options import choice, flag, form, ignored, with_trees
from ptb_args.read.conllu import parse_conllu
from ptb_args.read.corpus import read_record, warning_at
from ptb_args.read.inputs.record import Record
from ptb_args.write.overwriting import Product


@command("deps --sample", "deps wsj/ --scheme sd --propagated -o wsj.txt")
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
    """Convert trees, or spaCy's labels, to Universal or Stanford dependencies."""
    options = Options(**chosen)
    if misfit := options.misfit():
        raise click.UsageError(f"--{misfit[0].replace('_', '-')} needs --scheme {misfit[1]}")
    is_graph = options.collapsed or options.propagated or options.extras
    form = form or ("triples" if is_graph and not options.explain else "conllu")
    if options.explain and form != "conllu":
        raise click.UsageError("--explain needs --format conllu")
    if form != "conllu":
        ignored(run, "with --format triples", "multiword")
    run.print_by_file(_Convert(options, form), Product.OTHER, ending=".conllu" if form == "conllu" else ".txt")


@dataclass(frozen=True)
class _Convert(Task[list[str]]):
    options: Options
    form: str

    def start(self) -> list[str]:
        return []

    def add(self, result: list[str], record: Record, notes: Notes) -> None:
        if record.scheme:
            found = from_dependencies(parse_conllu(record), self.options, warning_at(record, notes.warn))
            result.append(found.to_conllu() if self.form == "conllu" else found.to_triples())
        elif self.form == "conllu":
            result.append(conllu_of(read_record(record, notes.warn), self.options))
        else:
            result.append(dependencies_of(read_record(record, notes.warn), self.options).to_triples())
