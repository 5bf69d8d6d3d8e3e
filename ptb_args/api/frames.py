"""Frames and marks, for one tree or printed for a corpus."""

from functools import partial

from ptb_args.analyse.frames.analysis import (
    PARTS_OF_SPEECH,
    Analysis,
    AnalysisOptions,
    AnyPos,
    AnyRules,
    analyse,
    analysis_options,
)
from ptb_args.analyse.frames.extract import frames_of
from ptb_args.analyse.frames.marks import add_marks, strip_marks
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.analyse.frames.results import Frames
from ptb_args.analyse.roles.numbering import frames_with_roles
from ptb_args.api.running import Notes, Run
from ptb_args.api.trees import remove_empties
from ptb_args.core.treebank.traces import without_empties
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import AnyTree, own_sentence, read_record
from ptb_args.write.overwriting import Product
from ptb_args.write.sentences import FramesLayout, tree_text
from ptb_args.write.tables import header_text


def extract_frames(
    tree: AnyTree,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
    roles: bool = False,
) -> Frames:
    """Each main verb with its frames and dependents; with `pos`, such as `"verb,noun"`, nouns or adjectives too.

    `rules` is `auto`, `paper`, `refined`, `collins` or a rule file; `lexicalize` is `partial`, `none` or `full`.
    `bare` drops the tree's own function tags and empty elements first. With `roles`, each argument of a verb has
    PropBank's number as its `role`.

    >>> (verb,) = extract_frames("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))")
    >>> verb.lemma, verb.frames, verb.coarse
    ('hunt', ('NP#DirObj//',), 'NP//')
    """
    return _frames(analyse(tree, analysis_options(rules, lexicalize, pos, bare)), roles, explain=False)


def _frames(analysis: Analysis, roles: bool, explain: bool) -> Frames:
    return frames_with_roles(analysis, explain) if roles else frames_of(analysis)


def print_frames(run: Run, options: AnalysisOptions, verbs: tuple[str, ...], layout: FramesLayout) -> None:
    """Prints what `extract_frames` gives for each sentence, or only the frames of these verbs."""
    run.print(partial(_frames_text, options, verbs, layout), header_text(layout.columns, layout.form))
    Selection(verbs, pos=options.pos).explain(run.warn, run.lemmas)


def _frames_text(
    options: AnalysisOptions, verbs: tuple[str, ...], layout: FramesLayout, record: Record, notes: Notes
) -> str:
    analysis = notes.analyse(read_record(record, notes.warn), options)
    if verbs:
        analysis.verbs = [each for each in analysis.verbs if each[0].lemma in verbs]
    return layout.text(_frames(analysis, layout.roles, layout.explain))


def augment(
    tree: AnyTree,
    rules: AnyRules = "auto",
    strip: bool = False,
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
    empties: bool = True,
    all_heads: bool = False,
) -> Tree:
    """A copy with `#` on compulsory arguments and `##` on optional ones; with `strip`, a copy without them.

    With `empties=False`, the copy then loses its empty elements and indices. With `all_heads`, the complements of
    prepositions, complementizers, nouns and adjectives are marked too, and every subject.

    >>> print(augment("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))"))
    (S (NP#Subject (NNS Owls)) (VP (VBP hunt) (NP#DirObj (NNS mice))))
    """
    sentence = own_sentence(tree)
    strip_marks(sentence)
    if not strip:
        options = analysis_options(rules, pos=PARTS_OF_SPEECH if all_heads else pos, bare=bare)
        add_marks(Analysis(sentence, options, keep=True), not empties, all_heads)
    return sentence.root if empties else remove_empties(sentence.root)


def print_augmented(run: Run, options: AnalysisOptions | None, all_heads: bool, empties: bool, form: str) -> None:
    """Prints what `augment` gives for each sentence. Without options, the marks are only taken off."""
    product = Product.MARKED_TREES if options else Product.UNMARKED_TREES
    run.print_by_file(partial(_augmented_text, options, all_heads, empties, form), product)
    if options:
        Selection(pos=options.pos).explain(run.warn, run.lemmas)


def _augmented_text(
    options: AnalysisOptions | None, all_heads: bool, empties: bool, form: str, record: Record, notes: Notes
) -> str:
    sentence = read_record(record, notes.warn)
    strip_marks(sentence)
    if options:
        add_marks(notes.analyse(sentence, options, keep=True), not empties, all_heads)
    return tree_text((sentence if empties else without_empties(sentence)).root, form)
