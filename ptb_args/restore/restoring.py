"""The steps of restoring, in order."""

from dataclasses import dataclass

from ptb_args.english.verbs import Verb, find_verbs
from ptb_args.restore.auxiliaries import settle_voice, without_auxiliaries
from ptb_args.restore.editing import Editor, Reason
from ptb_args.restore.extraction import add_extraction_gaps
from ptb_args.restore.functions import tag_dependents
from ptb_args.restore.mending import mend
from ptb_args.restore.subjects import tag_subjects
from ptb_args.restore.understood import add_understood_phrases
from ptb_args.treebank.tree import Sentence, Tree

# Only people assign these, so a tree that has one has all its tags.
_SIGNS_OF_A_TREEBANK = frozenset({"CLR", "TPC", "HLN", "TTL"})


@dataclass(slots=True)
class Restored:
    sentence: Sentence
    verbs: list[Verb]
    reasons: dict[Tree, Reason]
    had_tags: bool


def has_traces(sentence: Sentence) -> bool:
    return any(empty.word not in ("*U*", "0") for empty in sentence.empties)


def is_complete(sentence: Sentence) -> bool:
    """A tree with both empty elements and function tags comes from a treebank, and lacks neither."""
    return bool(sentence.empties) and sentence.has_function_tags()


def mended(sentence: Sentence) -> Sentence:
    """In place. A treebank's tree is left as it is."""
    tags = set() if sentence.empties else sentence.function_tags()
    return sentence if sentence.empties or not _SIGNS_OF_A_TREEBANK.isdisjoint(tags) else mend(sentence, {}, bool(tags))


def restore(sentence: Sentence, revise: bool = False, is_mended: bool = False) -> Restored:
    """Changes the tree in place. Traces that are there are trusted, and so are tags, unless they are to be revised."""
    reasons: dict[Tree, Reason] = {}
    tags = sentence.function_tags()
    traced = bool(sentence.empties) and has_traces(sentence)
    all_tags = bool(tags) and (bool(sentence.empties) or not _SIGNS_OF_A_TREEBANK.isdisjoint(tags))

    if not (traced or all_tags or is_mended):
        sentence = mend(sentence, reasons, bool(tags))
    editor = Editor(sentence, reasons)
    if not (traced and all_tags):
        tag_subjects(editor)
    verbs = find_verbs(sentence)
    if not traced:
        settle_voice(verbs)
    if revise or not all_tags:
        tag_dependents(editor, verbs, all_tags)
    if not traced and verbs:
        add_extraction_gaps(editor, verbs)
        verbs = without_auxiliaries(verbs)
        add_understood_phrases(editor, verbs)
        sentence.phrases[:0] = editor.added
    return Restored(sentence, verbs, reasons, bool(tags))
