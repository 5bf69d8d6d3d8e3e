"""Runs the stages of restoring on a sentence, which they change in place.

`restore` is the table of contents: `tag` mends the brackets and gives the function tags, `add_gaps` adds the traces,
and `define` settles what all sources must treat alike.
"""

from collections.abc import Callable
from typing import Final

from ptb_args.analyse.restore.context import Context
from ptb_args.analyse.restore.editing import Edit, Editor, Rulebook, StageRules, edit, set_tags
from ptb_args.analyse.restore.fronting import before_subject
from ptb_args.analyse.restore.order import RULES_FOR
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.verbs import find_verbs
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.core.treebank.tree import Sentence, Tree

_MOST_PASSES: Final = 20  # Real trees need a handful at most.
# These mark a phrase as selected, and no rule takes that away.
_SETTLED: Final = frozenset({"PRD", "NOM", "LGS", "DTV", "PUT", "CLR", "DIR", "EXT", "BNF"})


def restore(sentence: Sentence, revise: bool = False, rules: Rulebook | None = None) -> Editor:
    """Gives each clause what it lacks. A treebank's own tags stand, unless they are to be revised."""
    editor = tag(sentence, revise, rules)
    add_gaps(editor)
    define(editor)
    return editor


def standardize(sentence: Sentence) -> list[Edit]:
    """Only undoes a treebank's own habits, which even the schemes that follow CoreNLP need."""
    edits = _pass(sentence, RULES_FOR[sentence.annotation.kind].at(Stage.HABIT))
    if edits:
        sentence.renumber()
    return edits


def mend(sentence: Sentence, rules: Rulebook | None = None) -> list[Edit]:
    """Mending one phrase can uncover the next, so this goes on until nothing is left."""
    edits: list[Edit] = []
    rules = rules or RULES_FOR[sentence.annotation.kind]
    for _ in range(_MOST_PASSES):
        found = _pass(sentence, rules.at(Stage.HABIT)) or _words(sentence, rules)
        found = found or _pass(sentence, rules.at(Stage.MEND)) or _complements(sentence, rules)
        if not found:
            break
        edits += found
        sentence.renumber()
    return edits


def _words(sentence: Sentence, rules: Rulebook) -> list[Edit]:
    edits: list[Edit] = []
    stage = rules.at(Stage.WORD)
    if not stage.labels:
        return edits
    for token in sentence.tokens:
        host = token.parent
        if token.cat in stage.labels and host and host.cat != "VP" and len(host.children) <= NEAR:
            for each in stage.for_label(token.cat):
                if each.apply(token, sentence):
                    edits.append(edit(token, each))
                    break
    return edits


def _is_small_and_overt(phrase: Tree) -> bool:
    return phrase.start < phrase.end and 0 < len(phrase.children) <= NEAR


def _pass(sentence: Sentence, stage: StageRules[Callable[[Tree], Tree | None]]) -> list[Edit]:
    """Tries a stage's rules on each phrase, until one applies."""
    edits: list[Edit] = []
    if not stage.labels:
        return edits
    for phrase in sentence.phrases:
        if phrase.cat in stage.labels and _is_small_and_overt(phrase):
            for each in stage.for_phrase(phrase.cat, phrase):
                if node := each.apply(phrase):
                    edits.append(edit(node, each))
                    break
    return edits


def _complements(sentence: Sentence, rules: Rulebook) -> list[Edit]:
    edits: list[Edit] = []
    stage = rules.at(Stage.COMPLEMENT)
    if not stage.labels:
        return edits
    for phrase in sentence.phrases:
        if phrase.cat != "VP" or len(phrase.children) < 2:
            continue
        verb, complement = phrase.children[0], phrase.children[1]
        if verb.cat in VERB_TAGS and _is_small_and_overt(complement):
            for each in stage.for_phrase(complement.label.sequence, complement):
                if changed := each.apply(phrase, verb_lemma(verb), complement):
                    edits.append(edit(changed, each))
                    break
    return edits


def tag(sentence: Sentence, revise: bool = False, rules: Rulebook | None = None) -> Editor:
    """Mends the tree, and gives its phrases their function tags."""
    annotation, rules = sentence.annotation, rules or RULES_FOR[sentence.annotation.kind]
    edits = mend(sentence, rules)
    if annotation is not Annotation.FULL:
        edits += _pass(sentence, rules.at(Stage.SUBJECT))
    editor = Editor(sentence, find_verbs(sentence), rules, edits)
    if revise or not annotation.has_all_tags:
        _tag_dependents(editor)
    return editor


def define(editor: Editor) -> None:
    """Applies our definitions of an argument, also to a treebank's own tags."""
    for verb in editor.verbs:
        if verb.siblings:
            editor.run_all(Stage.DEFINITION, verb.lemma, verb)
    editor.finish()


def _tag_dependents(editor: Editor) -> None:
    """A phrase that coordinated verbs share is judged with the first."""
    done: set[Tree] = set()
    stage = editor.rules.at(Stage.TAG)
    for verb in editor.verbs:
        if not verb.siblings:
            continue
        context = Context(verb, editor.sentence.annotation)
        for phrase in context.phrases:
            node = phrase.node
            if node not in done and _SETTLED.isdisjoint(node.label.tags):
                done.add(node)
                for each in stage.for_label(node.label.sequence):
                    if (tags := each.apply(context, phrase)) is not None:
                        editor.edits.append(edit(set_tags(node, *tags), each, phrase.judgement))
                        break
            context.has_predicate = context.has_predicate or "PRD" in node.label.tags


def add_gaps(editor: Editor) -> None:
    """Adds the traces of displaced phrases, understood subjects and passives, unless the tree has them all."""
    if editor.sentence.annotation is Annotation.FULL or not editor.verbs:
        return
    editor.note_traces()
    phrases, cats = editor.sentence.phrases, editor.rules.at(Stage.EXTRACTION).labels
    if editor.came_with_traces and not editor.sentence.annotation.has_all_tags:
        for verb in editor.verbs:
            editor.run_first(Stage.TRACE, "*", verb)
    for phrase in phrases:
        if phrase.cat in cats:
            editor.run_all(Stage.EXTRACTION, phrase.cat, phrase)
    for each in list(editor.verbs):
        if (clause := each.clause) and (before := before_subject(each)):
            editor.run_first(Stage.FRONTING, clause.cat, each, before)
        editor.run_first(Stage.OMISSION, each.lemma, each)
    for phrase in reversed(phrases):
        if phrase.cat == "S":
            editor.run_first(Stage.UNDERSTOOD, "S", phrase)
        elif (main := editor.by_phrase.get(phrase)) is not None:
            editor.run_all(Stage.VOICE, "passive" if main.passive else "active", main)
    editor.finish()
