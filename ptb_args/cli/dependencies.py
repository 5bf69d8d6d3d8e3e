"""The commands for dependencies: `deps`, `predpatt` and `compare`."""

from typing import Any, cast

import click

from ptb_args.analyse.deps.basic import SCHEMES
from ptb_args.analyse.deps.conversion import ConversionOptions
from ptb_args.analyse.frames.analysis import analysis_options
from ptb_args.analyse.predpatt.state import ONE_PER_VERB, Flags, PredPattOptions, options_from
from ptb_args.api.dependencies import Comparer, print_dependencies, print_predicates
from ptb_args.api.running import Run
from ptb_args.cli.help import command
from ptb_args.cli.options import choice, flag, form, rules_option, style_option, together
from ptb_args.cli.running import ignored, with_trees
from ptb_args.write.sentences import PredPattLayout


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
    options = ConversionOptions(**chosen)
    if misfit := options.misfit():
        raise click.UsageError(f"--{misfit[0].replace('_', '-')} needs --scheme {misfit[1]}")
    is_graph = options.collapsed or options.propagated or options.extras
    form = form or ("triples" if is_graph and not options.explain else "conllu")
    if options.explain and form != "conllu":
        raise click.UsageError("--explain needs --format conllu")
    if form != "conllu":
        ignored(run, "with --format triples", "multiword")
    print_dependencies(run, options, form)


_predpatt_flags = together(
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


def _chosen_flags(run: Run, flags: dict[str, Any], defaults: Flags) -> PredPattOptions:
    given = {
        name.removeprefix("no_"): value != name.startswith("no_") for name, value in flags.items() if value is not None
    }
    options = options_from(defaults | cast(Flags, given))
    if not options.resolve_relcl:
        ignored(run, "without --resolve-relcl", "no_borrow_relcl")
    if options.big_args:
        ignored(run, "with --big-args", "no_strip")
    return options


@command("predpatt --sample --resolve-all -n 5", "predpatt wsj/ -o triples.csv", "predpatt parsed.conllu --format uds")
@_predpatt_flags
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
    options = _chosen_flags(run, flags, ONE_PER_VERB if form == "uds" else {})
    if form not in ("plain", "color"):
        ignored(run, f"with --format {form}", "track_rule", "show_deps", "show_deps_cols")
    columns = show_deps_cols if show_deps or label is not None else 0
    if not columns:
        ignored(run, "without --show-deps", "show_deps_cols")
    print_predicates(run, options, PredPattLayout(form, track_rule, columns), None if ud == "auto" else int(ud), label)


@command("compare --sample --disagreements", "compare wsj/ --use-traces --tablefmt latex")
@rules_option
@_predpatt_flags
@form("table", "tsv", "csv", "jsonl")
@flag("--disagreements", "List the sentences where the two differ.")
@flag("--no-adjuncts", "Count what the frames call adjuncts on neither side.")
@style_option
@with_trees
def compare(
    run: Run, rules: str, bare: bool, form: str, disagreements: bool, no_adjuncts: bool, style: str | None, **flags: Any
) -> None:
    """Compare the frames' arguments with PredPatt's.

    PredPatt runs with --resolve-relcl --cut unless those are turned off.
    """
    options = analysis_options(rules, bare=bare, warn=run.warn)
    comparer = Comparer(options, _chosen_flags(run, flags, ONE_PER_VERB), adjuncts=not no_adjuncts)
    if form == "table" and not disagreements:
        comparer.print_summary(run, style)
    else:
        comparer.print_sentences(run, form, style, disagreements)
