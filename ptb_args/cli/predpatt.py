"""`ptb-args predpatt`."""

import json
from dataclasses import asdict, dataclass
from typing import Any, cast

import click

from ptb_args.analyse.predicates import predpatt_on_tree
from ptb_args.analyse.predpatt.graphs import adjacency_json
from ptb_args.analyse.predpatt.pipeline import Extraction, run_predpatt
from ptb_args.analyse.predpatt.printing import format_sentence
from ptb_args.analyse.predpatt.results import predicates_of
from ptb_args.analyse.predpatt.settings import ONE_PER_VERB, Flags, Options, options_from
from ptb_args.analyse.predpatt.triples import TRIPLE_COLUMNS, triples_of
from ptb_args.api.running import Notes, Reading, Run, Task
from ptb_args.cli.help import command
from ptb_args.cli.options import choice, flag, form, ignored, together, with_trees
from ptb_args.read.conllu import parse_conllu
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.record import Record
from ptb_args.write.tables import delimited

predpatt_flags = together(
    click.option("--resolve-relcl/--no-resolve-relcl", default=None, help="Predicates from modifying clauses."),
    flag("--resolve-appos", "Predicates from appositions."),
    flag("--resolve-amod", "Predicates from attributive adjectives."),
    flag("--resolve-conj", "An instance for each conjunct of an argument."),
    flag("--resolve-poss", "Predicates from possessives."),
    flag("--resolve-all", "All five of the above."),
    click.option("--cut/--no-cut", default=None, help="Keep an xcomp as a predicate of its own."),
    flag("--simple", "Core arguments only; no adverbs or auxiliaries."),
    flag("--big-args", "An argument is its whole subtree."),
    flag("--no-strip", "Keep punctuation at the ends."),
    flag("--no-borrow-relcl", "Keep relative pronouns."),
    flag("--use-traces", "Take understood arguments from the tree's traces."),
)


def chosen_options(run: Run, flags: dict[str, Any], defaults: Flags) -> Options:
    given = {
        name.removeprefix("no_"): value != name.startswith("no_") for name, value in flags.items() if value is not None
    }
    options = options_from(defaults | cast(Flags, given))
    if not options.resolve_relcl:
        ignored(run, "without --resolve-relcl", "no_borrow_relcl")
    if options.big_args:
        ignored(run, "with --big-args", "no_strip")
    return options


@dataclass(frozen=True)
class _Print(Task[list[str]]):
    options: Options
    form: str
    track_rule: bool
    columns: int  # Of the dependencies; 0 for none.
    has_version: bool
    label: str | None

    def start(self) -> list[str]:
        return []

    def add(self, result: list[str], record: Record, notes: Notes) -> None:
        if record.scheme not in ("ud1", "ud2"):
            if self.has_version:
                notes.warn("--ud has no effect on trees")
            found = predpatt_on_tree(read_record(record, notes.warn), self.options, with_lemmas=self.form == "uds")
        else:
            if self.options.use_traces:
                notes.warn("CoNLL-U has no traces, so --use-traces only mends the original's flaws")
            found = run_predpatt(parse_conllu(record), self.options)
        if self.label in (None, found.parse.id):
            result.append(self._render(found))

    def _render(self, found: Extraction) -> str:
        if self.form == "uds":
            return json.dumps(adjacency_json(found), ensure_ascii=False) + "\n"
        if self.form in ("tsv", "csv"):
            return delimited((row.values() for row in triples_of(found)), self.form)
        if self.form == "jsonl":
            predicates = predicates_of(found)
            record = {"id": predicates.id, "tokens": predicates.tokens, "predicates": list(map(asdict, predicates))}
            return json.dumps(record, ensure_ascii=False) + "\n"
        return format_sentence(found, self.track_rule, self.columns, self.form == "color")


@command("predpatt --sample --resolve-all -n 5", "predpatt wsj/ -o triples.csv", "predpatt parsed.conllu --format uds")
@predpatt_flags
@flag("--track-rule", "Show the rules behind each predicate and argument.")
@flag("--show-deps", "Show the dependency parse.")
@click.option("--show-deps-cols", type=click.IntRange(1), default=4, metavar="K", help="Its columns [default: 4].")
@click.option("-d", "--debug", "label", metavar="LABEL", help="Only this sentence, with its dependency parse.")
@choice("--ud", ("auto", "1", "2"), "The UD version of CoNLL-U input.")
@form("plain", "color", "jsonl", "uds", "tsv", "csv")
@with_trees
def predpatt(
    run: Run,
    form: str,
    track_rule: bool,
    show_deps: bool,
    show_deps_cols: int,
    label: str | None,
    ud: str,
    **flags: Any,
) -> None:
    """Run PredPatt on trees or dependencies."""
    options = chosen_options(run, flags, ONE_PER_VERB if form == "uds" else {})
    if form not in ("plain", "color"):
        ignored(run, f"with --format {form}", "track_rule", "show_deps", "show_deps_cols")
    columns = show_deps_cols if show_deps or label is not None else 0
    if not columns:
        ignored(run, "without --show-deps", "show_deps_cols")
    reading = Reading(rows_first=True, ud=None if ud == "auto" else int(ud))
    task = _Print(options, form, track_rule, columns, reading.ud is not None, label)
    header = delimited([TRIPLE_COLUMNS], form) if form in ("tsv", "csv") else ""
    if not run.print(task, header, reading=reading) and label is not None:
        run.warn(f"no sentence has the label {label!r}; a run without --debug shows the labels")
