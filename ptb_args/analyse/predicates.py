"""PredPatt for trees as well as dependencies: the one place where the converter and the core meet."""

from ptb_args.analyse.deps.conversion import for_predpatt
from ptb_args.analyse.predpatt.pipeline import Extraction, run_predpatt
from ptb_args.analyse.predpatt.state import PredPattOptions
from ptb_args.analyse.restore.restoring import restore
from ptb_args.core.annotation import Annotation
from ptb_args.core.treebank.heads import undo_reshaping
from ptb_args.core.treebank.tree import Sentence


def predpatt_on_tree(
    sentence: Sentence, options: PredPattOptions, with_lemmas: bool = False, restored: Sentence | None = None
) -> Extraction:
    """Runs PredPatt on a tree. A caller that has `restored` the sentence already passes that."""
    undo_reshaping(sentence)
    if options.use_traces and sentence.annotation is not Annotation.FULL:
        sentence = restored or restore(sentence.copy()).sentence
    return run_predpatt(for_predpatt(sentence, options.use_traces, with_lemmas), options)
