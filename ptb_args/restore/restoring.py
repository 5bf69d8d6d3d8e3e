"""Runs the stages of restoring on a sentence, which they change in place."""

from ptb_args.english.phrases import NEAR
from ptb_args.english.verbs import find_verbs
from ptb_args.inputs.annotation import Annotation
from ptb_args.restore.editing import Edit, Editor, set_tags
from ptb_args.restore.features import Context
from ptb_args.restore.order import RULES
from ptb_args.restore.rules import Rulebook, Stage
from ptb_args.treebank.tree import Sentence, Tree

_MOST_PASSES = 12  # Real trees need three at most.
_GUESSED = (Annotation.BARE, Annotation.PARTIAL)
# These mark a phrase as selected, and no rule takes that away.
_SETTLED = frozenset({"PRD", "NOM", "LGS", "DTV", "PUT", "CLR", "DIR", "EXT", "BNF"})


def restore(sentence: Sentence, revise: bool = False, rules: Rulebook = RULES) -> Editor:
    """Gives each clause what it lacks. A treebank's own tags stand, unless they are to be revised."""
    return supply(sentence, revise, rules, mend(sentence, rules))


def standardize(sentence: Sentence, rules: Rulebook = RULES) -> list[Edit]:
    """Only undoes a treebank's own habits, which even the schemes that follow CoreNLP need."""
    edits = _pass(sentence.phrases, Stage.HABIT, rules) if sentence.annotation in _GUESSED else []
    if edits:
        sentence.renumber()
    return edits


def mend(sentence: Sentence, rules: Rulebook = RULES) -> list[Edit]:
    """Mending one phrase can uncover the next, so this goes on until nothing is left."""
    edits: list[Edit] = []
    for _ in range(_MOST_PASSES) if sentence.annotation in _GUESSED else ():
        found = standardize(sentence, rules)
        if more := _words(sentence, rules) or _pass(sentence.phrases, Stage.MEND, rules):
            sentence.renumber()
        edits += found + more
        if not more:
            break
    return edits


def _words(sentence: Sentence, rules: Rulebook) -> list[Edit]:
    edits, rules_for = [], rules.at[Stage.WORD]
    for token in sentence.tokens:
        for each in rules_for(token.cat):
            if token.parent and token.parent.cat != "VP" and len(token.parent.children) <= NEAR:
                if each.apply(token, sentence):
                    edits.append(Edit(token, each))
                    break
    return edits


def _pass(phrases: list[Tree], stage: Stage, rules: Rulebook) -> list[Edit]:
    edits, rules_for = [], rules.at[stage]
    for phrase in phrases:
        if rules_for(phrase.cat) and phrase.start < phrase.end and 0 < len(phrase.children) <= NEAR:
            for each in rules_for(phrase.cat, tuple([kid.cat for kid in phrase.children])):
                if node := each.apply(phrase):
                    edits.append(Edit(node, each))
                    break
    return edits


def supply(
    sentence: Sentence, revise: bool = False, rules: Rulebook = RULES, edits: list[Edit] | None = None
) -> Editor:
    """The tags and the gaps, for a tree that needs no more mending."""
    annotation, edits = sentence.annotation, edits or []
    if annotation is not Annotation.FULL and annotation is not Annotation.RELATIONS:
        edits += _pass(sentence.phrases, Stage.SUBJECT, rules)
    editor = Editor(sentence, find_verbs(sentence), rules, edits)
    if revise or not annotation.has_all_tags:
        _tag_dependents(editor)
    if annotation is not Annotation.FULL and editor.verbs:
        _add_gaps(editor)
    return editor


def _tag_dependents(editor: Editor) -> None:
    """A phrase that coordinated verbs share is judged with the first."""
    done: set[Tree] = set()
    rules_for = editor.rules.at[Stage.TAG]
    for verb in editor.verbs:
        context = Context(verb, editor.sentence.annotation)
        for phrase in context.phrases:
            node = phrase.node
            if node not in done and _SETTLED.isdisjoint(node.label.tags):
                done.add(node)
                for each in rules_for(node.label.sequence):
                    if (tags := each.apply(context, phrase)) is not None:
                        editor.edits.append(Edit(set_tags(node, *tags), each, phrase.judgement))
                        break
            context.has_predicate = context.has_predicate or "PRD" in node.label.tags


def _add_gaps(editor: Editor) -> None:
    phrases = editor.sentence.phrases
    for phrase in filter(editor.has_rules(Stage.EXTRACTION), phrases):
        editor.run_all(Stage.EXTRACTION, phrase.cat, phrase)
    for each in list(editor.verbs):
        editor.run_all(Stage.FRONTING, each.clause.cat if each.clause else "VP", each)
    for phrase in reversed(phrases):
        if phrase.cat == "S":
            editor.run_first(Stage.UNDERSTOOD, "S", phrase)
        elif verb := editor.by_phrase.get(phrase):
            editor.run_all(Stage.UNDERSTOOD, "passive" if verb.passive else "active", verb)
    phrases[:0] = editor.added
