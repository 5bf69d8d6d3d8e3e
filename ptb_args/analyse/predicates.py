"""PredPatt for trees as well as dependencies: the one place where the converter and the core meet."""

from typing import TYPE_CHECKING, Unpack

from ptb_args.analyse.deps.conversion import as_dependencies, for_predpatt
from ptb_args.analyse.predpatt.graphs import sentence_graph
from ptb_args.analyse.predpatt.pipeline import Extraction, run_predpatt
from ptb_args.analyse.predpatt.results import Predicates, printable_predicates
from ptb_args.analyse.predpatt.settings import ONE_PER_VERB, Flags, Options, options_from
from ptb_args.analyse.restore.restoring import restore
from ptb_args.core.annotation import Annotation
from ptb_args.core.dependencies import Dependencies
from ptb_args.core.treebank.heads import undo_reshaping
from ptb_args.core.treebank.tree import Sentence
from ptb_args.read.corpus import AnyTree, own_sentence

if TYPE_CHECKING:
    import networkx


def extract_predicates(sentence: AnyTree | Dependencies, **options: Unpack[Flags]) -> Predicates:
    """PredPatt's predicates, from a tree or from Universal Dependencies. The options are the command's flags.

    >>> extract_predicates("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")[0].pattern
    '?a hunt ?b'
    """
    return printable_predicates(_run(sentence, options_from(options), with_lemmas=False))


def to_uds_graph(sentence: AnyTree | Dependencies, **options: Unpack[Flags]) -> "networkx.DiGraph[str]":
    """Decomp's graph of a sentence, as a networkx DiGraph. `resolve_relcl` and `cut` are on unless turned off.

    >>> graph = to_uds_graph("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")
    >>> sorted(graph["tree-1-semantics-arg-3"])
    ['tree-1-syntax-3']
    """
    return sentence_graph(_run(sentence, options_from(ONE_PER_VERB | options), with_lemmas=True))


def _run(sentence: AnyTree | Dependencies, options: Options, with_lemmas: bool) -> Extraction:
    """UD is read as it is. Anything else is converted first."""
    if isinstance(sentence, Dependencies) and sentence.scheme == "sd":
        raise ValueError("PredPatt reads Universal Dependencies; pass the tree itself, or convert with scheme='ud1'")
    given = as_dependencies(sentence)
    if given is not None and given.scheme != "spacy":
        return run_predpatt(given, options)
    return predpatt_on_tree(own_sentence(given or sentence), options, with_lemmas)


def predpatt_on_tree(
    sentence: Sentence, options: Options, with_lemmas: bool = False, restored: Sentence | None = None
) -> Extraction:
    """A caller that has `restored` the sentence already passes that."""
    undo_reshaping(sentence)
    if options.use_traces and sentence.annotation is not Annotation.FULL:
        sentence = restored or restore(sentence.copy()).sentence
    return run_predpatt(for_predpatt(sentence, options.use_traces, with_lemmas), options)
