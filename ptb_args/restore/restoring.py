"""The steps of restoring, in order."""

from dataclasses import dataclass

from ptb_args.english.verbs import find_verbs
from ptb_args.restore.editing import Editor, Reason
from ptb_args.restore.extraction import add_extraction_gaps
from ptb_args.restore.functions import tag_dependents
from ptb_args.restore.subjects import tag_subjects
from ptb_args.restore.understood import add_understood_phrases
from ptb_args.treebank.tree import Sentence, Tree


@dataclass(frozen=True, slots=True)
class Restored:
    sentence: Sentence
    originals: dict[Tree, Tree]
    reasons: dict[Tree, Reason]


def has_traces(sentence: Sentence) -> bool:
    return any(empty.word not in ("*U*", "0") for empty in sentence.empties)


def restore(sentence: Sentence) -> Restored:
    """Works on a copy. Tags that are there are revised, and traces that are there are trusted."""
    copy, twins = sentence.copy_with_twins()
    editor, tagged = Editor(copy), sentence.has_function_tags()
    if not tagged:
        tag_subjects(editor)
    verbs = find_verbs(copy)
    tag_dependents(editor, verbs, tagged)
    if not has_traces(sentence):
        add_extraction_gaps(editor, verbs)
        add_understood_phrases(editor, verbs)
    if editor.added_gaps:
        copy = Sentence.of(copy.root, copy.id)
    return Restored(copy, {twin: node for node, twin in twins.items()}, editor.reasons)
