"""Dependencies, PredPatt and the comparison with it, for one sentence or printed for a corpus."""

from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Unpack, cast

from ptb_args.analyse.compare.pairing import compare_sentence
from ptb_args.analyse.compare.results import Comparison
from ptb_args.analyse.compare.summary import Summary
from ptb_args.analyse.deps.basic import SCHEMES, Scheme
from ptb_args.analyse.deps.conversion import (
    ConversionOptions,
    as_dependencies,
    conllu_of,
    dependencies_of,
    from_dependencies,
)
from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions, AnyRules, analysis_options
from ptb_args.analyse.predicates import predpatt_on_tree
from ptb_args.analyse.predpatt.graphs import sentence_graph
from ptb_args.analyse.predpatt.pipeline import Extraction, run_predpatt
from ptb_args.analyse.predpatt.results import TRIPLE_COLUMNS, Predicates, printable_predicates
from ptb_args.analyse.predpatt.state import ONE_PER_VERB, Flags, PredPattOptions, options_from
from ptb_args.api.running import Notes, Run, Task
from ptb_args.core.dependencies import Dependencies
from ptb_args.core.errors import Warn, check_choice
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import AnyTree, own_sentence, parse_conllu, read_record, warning_at
from ptb_args.write.overwriting import Product
from ptb_args.write.sentences import PredPattLayout, comparison_text
from ptb_args.write.tables import header_text, styled

if TYPE_CHECKING:
    import networkx


def to_dependencies(
    tree: AnyTree,
    scheme: Scheme = "ud2",
    *,
    collapsed: bool = False,
    propagated: bool = False,
    extras: bool = False,
    enhanced: bool = False,
    multiword: bool = False,
    copula_head: bool = False,
) -> Dependencies:
    """Converts to `ud2`, `ud1` or `sd`. The keywords are the command's flags; a graph goes into `edges`.

    >>> [(word.form, word.deprel) for word in to_dependencies("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")]
    [('Owls', 'nsubj'), ('hunt', 'root'), ('mice', 'obj')]
    """
    check_choice("scheme", scheme, SCHEMES)
    options = ConversionOptions(scheme, collapsed, propagated, extras, enhanced, multiword, copula_head)
    if misfit := options.misfit():
        raise ValueError(f"{misfit[0]} needs the scheme {misfit[1]}")
    given = as_dependencies(tree)
    return from_dependencies(given, options) if given is not None else dependencies_of(own_sentence(tree), options)


def print_dependencies(run: Run, options: ConversionOptions, form: str) -> None:
    """Prints what `to_dependencies` gives for each sentence, as `conllu` or as `triples`."""
    ending = ".conllu" if form == "conllu" else ".txt"
    run.print_by_file(partial(_dependencies_text, options, form), Product.OTHER, ending)


def _dependencies_text(options: ConversionOptions, form: str, record: Record, notes: Notes) -> str:
    if form == "conllu" and not record.scheme:
        return conllu_of(read_record(record, notes.warn), options)
    found = dependencies_in(record, options, notes.warn)
    return found.to_conllu() if form == "conllu" else found.to_triples()


def dependencies_in(record: Record, options: ConversionOptions, warn: Warn) -> Dependencies:
    if record.scheme:
        return from_dependencies(parse_conllu(record), options, warning_at(record, warn))
    return dependencies_of(read_record(record, warn), options)


def extract_predicates(sentence: AnyTree | Dependencies, **options: Unpack[Flags]) -> Predicates:
    """PredPatt's predicates, from a tree or from dependencies. The options are the command's flags.

    >>> extract_predicates("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")[0].pattern
    '?a hunt ?b'
    """
    return printable_predicates(_extraction(sentence, options_from(options), with_lemmas=False))


def to_uds_graph(sentence: AnyTree | Dependencies, **options: Unpack[Flags]) -> "networkx.DiGraph[str]":
    """Decomp's graph of a sentence, as a networkx DiGraph. `resolve_relcl` and `cut` are on unless turned off.

    >>> graph = to_uds_graph("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")
    >>> sorted(graph["tree-1-semantics-arg-3"])
    ['tree-1-syntax-3']
    """
    return sentence_graph(_extraction(sentence, options_from(ONE_PER_VERB | options), with_lemmas=True))


def _extraction(sentence: AnyTree | Dependencies, options: PredPattOptions, with_lemmas: bool) -> Extraction:
    """UD is read as it is. Anything else is converted first."""
    given = as_dependencies(sentence)
    if given is not None and given.scheme in ("ud1", "ud2"):
        return run_predpatt(given, options)
    return predpatt_on_tree(own_sentence(given or sentence), options, with_lemmas)


def print_predicates(
    run: Run, options: PredPattOptions, layout: PredPattLayout, ud: int | None, label: str | None
) -> None:
    """Prints what `extract_predicates` gives for each sentence, or for the one with this `label`."""
    run = replace(run, input=Corpus(run.sources, replace(run.reader, ud=ud, rows_first=True)))
    render = partial(_predicates_text, options, layout, ud, label)
    if not run.print(render, header_text(TRIPLE_COLUMNS, layout.form)) and label is not None:
        run.warn(f"no sentence has the label {label!r}; a run without --debug shows the labels")


def _predicates_text(
    options: PredPattOptions, layout: PredPattLayout, ud: int | None, label: str | None, record: Record, notes: Notes
) -> str:
    if record.scheme in ("ud1", "ud2"):
        if options.use_traces:
            notes.warn("CoNLL-U has no traces, so --use-traces only mends the original's flaws")
        found = run_predpatt(parse_conllu(record), options)
    else:
        if ud is not None:
            notes.warn("--ud has no effect on trees")
        found = predpatt_on_tree(read_record(record, notes.warn), options, with_lemmas=layout.form == "uds")
    return layout.text(found) if label in (None, found.parse.id) else ""


class ComparisonFlags(Flags, total=False):
    bare: bool
    adjuncts: bool


def compare_arguments(tree: AnyTree, rules: AnyRules = "auto", **options: Unpack[ComparisonFlags]) -> Comparison:
    """Sets each verb's arguments by its frame beside those that PredPatt finds.

    The options are PredPatt's flags. `resolve_relcl` and `cut` are on unless turned off. With `adjuncts=False`,
    what the frames call adjuncts counts on neither side.

    >>> found = compare_arguments("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")
    >>> [(row["words"], row["verdict"]) for row in found.rows()]
    [('Owls', 'both'), ('mice', 'both')]
    """
    sentence, chosen = own_sentence(tree), analysis_options(rules, bare=options.pop("bare", False))
    adjuncts = options.pop("adjuncts", True)
    flags = options_from(ONE_PER_VERB | cast(Flags, options))
    return compare_sentence(sentence, Analysis(sentence, chosen, keep=True), flags, adjuncts)


@dataclass(frozen=True)
class Comparer:
    """Does what `compare_arguments` does, for each sentence of a run."""

    options: AnalysisOptions
    flags: PredPattOptions
    adjuncts: bool

    def print_summary(self, run: Run, style: str | None) -> None:
        with run.writing() as (run, write):
            tables = run.total(Task(Summary, self._add)).tables()
            write("\n".join(styled(columns, rows, style, title) for title, columns, rows in tables))
        Selection().explain(run.warn, run.lemmas)

    def print_sentences(self, run: Run, form: str, style: str | None, only_disagreements: bool) -> None:
        render = partial(self._text, form, style, only_disagreements)
        has_text = run.print(render, header_text(Comparison.columns, form))
        if not Selection().explain(run.warn, run.lemmas) and only_disagreements and not has_text:
            run.warn("the frames and PredPatt agree on every sentence")

    def _compare(self, record: Record, notes: Notes) -> Comparison:
        sentence = read_record(record, notes.warn)
        return compare_sentence(sentence, notes.analyse(sentence, self.options, keep=True), self.flags, self.adjuncts)

    def _add(self, summary: Summary, record: Record, notes: Notes) -> None:
        summary.add(self._compare(record, notes))

    def _text(self, form: str, style: str | None, only_disagreements: bool, record: Record, notes: Notes) -> str:
        found = self._compare(record, notes)
        if only_disagreements and not any(pair.cause for verb in found for pair in verb.pairs):
            return ""
        return comparison_text(found, form, style)
