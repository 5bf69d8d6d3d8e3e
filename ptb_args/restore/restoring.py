"""Runs the stages of restoring on a sentence, which they change in place."""

from collections.abc import Callable
from operator import attrgetter

from ptb_args.english.lemmas import verb_lemma
from ptb_args.english.verbs import find_verbs
from ptb_args.inputs.annotation import Annotation
from ptb_args.limits import NEAR
from ptb_args.restore.context import Context
from ptb_args.restore.editing import Edit, Editor, set_tags
from ptb_args.restore.fronting import before_subject
from ptb_args.restore.order import RULES_FOR
from ptb_args.restore.rules import Rulebook, Stage, StageOf
from ptb_args.treebank.labels import VERB_TAGS
from ptb_args.treebank.traces import trace_kind
from ptb_args.treebank.tree import Sentence, Tree

_MOST_PASSES = 20  # Real trees need a handful at most.
# These mark a phrase as selected, and no rule takes that away.
_SETTLED = frozenset({"PRD", "NOM", "LGS", "DTV", "PUT", "CLR", "DIR", "EXT", "BNF"})


def restore(sentence: Sentence, revise: bool = False, rules: Rulebook | None = None) -> Editor:
    """Gives each clause what it lacks. A treebank's own tags stand, unless they are to be revised."""
    editor = tag(sentence, revise, rules)
    add_gaps(editor)
    define(editor)
    return editor


def standardize(sentence: Sentence) -> list[Edit]:
    """Only undoes a treebank's own habits, which even the schemes that follow CoreNLP need."""
    edits = _pass(sentence, Stage.HABIT, RULES_FOR[sentence.annotation.kind])
    if edits:
        sentence.renumber()
    return edits


def mend(sentence: Sentence, rules: Rulebook | None = None) -> list[Edit]:
    """Mending one phrase can uncover the next, so this goes on until nothing is left."""
    edits: list[Edit] = []
    rules = rules or RULES_FOR[sentence.annotation.kind]
    for _ in range(_MOST_PASSES):
        found = _pass(sentence, Stage.HABIT, rules) or _words(sentence, rules)
        found = found or _pass(sentence, Stage.MEND, rules) or _complements(sentence, rules)
        if not found:
            break
        edits += found
        sentence.renumber()
    return edits


def _words(sentence: Sentence, rules: Rulebook) -> list[Edit]:
    edits: list[Edit] = []
    tags, rules_for = rules.labels[Stage.WORD], rules.at(Stage.WORD)
    if not tags:
        return edits
    for token in sentence.tokens:
        if token.cat in tags and (host := token.parent) and host.cat != "VP" and len(host.children) <= NEAR:
            for each in rules_for(token.cat):
                if each.apply(token, sentence):
                    edits.append((token, each, None))
                    break
    return edits


def _pass(sentence: Sentence, stage: StageOf[Callable[[Tree], Tree | None]], rules: Rulebook) -> list[Edit]:
    edits: list[Edit] = []
    cats, rules_for = rules.labels[stage], rules.at(stage)
    if not cats:
        return edits
    for phrase in sentence.phrases:
        if phrase.cat in cats and phrase.start < phrase.end and 0 < len(phrase.children) <= NEAR:
            for each in rules_for(phrase.cat, tuple([kid.cat for kid in phrase.children])):
                if node := each.apply(phrase):
                    edits.append((node, each, None))
                    break
    return edits


def _complements(sentence: Sentence, rules: Rulebook) -> list[Edit]:
    edits: list[Edit] = []
    rules_for = rules.at(Stage.COMPLEMENT)
    if not rules.labels[Stage.COMPLEMENT]:
        return edits
    for phrase in sentence.phrases:
        if phrase.cat == "VP" and len(kids := phrase.children) > 1 and kids[0].cat in VERB_TAGS:
            if (node := kids[1]).start < node.end and 0 < len(node.children) <= NEAR:
                for each in rules_for(node.label.sequence, tuple([kid.cat for kid in node.children])):
                    if changed := each.apply(phrase, verb_lemma(kids[0]), node):
                        edits.append((changed, each, None))
                        break
    return edits


def tag(sentence: Sentence, revise: bool = False, rules: Rulebook | None = None) -> Editor:
    """Mends the tree, and gives its phrases their function tags."""
    annotation, rules = sentence.annotation, rules or RULES_FOR[sentence.annotation.kind]
    edits = mend(sentence, rules)
    if annotation is not Annotation.FULL:
        edits += _pass(sentence, Stage.SUBJECT, rules)
    editor = Editor(sentence, find_verbs(sentence), rules, edits)
    if revise or not annotation.has_all_tags:
        _tag_dependents(editor)
    return editor


def define(editor: Editor) -> None:
    for verb in editor.verbs:
        if verb.siblings:
            editor.run_all(Stage.DEFINITION, verb.lemma, verb)
    editor.finish()


def _tag_dependents(editor: Editor) -> None:
    """A phrase that coordinated verbs share is judged with the first."""
    done: set[Tree] = set()
    rules_for = editor.rules.at(Stage.TAG)
    for verb in filter(attrgetter("siblings"), editor.verbs):
        context = Context(verb, editor.sentence.annotation)
        for phrase in context.phrases:
            node = phrase.node
            if node not in done and _SETTLED.isdisjoint(node.label.tags):
                done.add(node)
                for each in rules_for(node.label.sequence):
                    if (tags := each.apply(context, phrase)) is not None:
                        editor.edits.append((set_tags(node, *tags), each, phrase.judgement))
                        break
            context.has_predicate = context.has_predicate or "PRD" in node.label.tags


def add_gaps(editor: Editor) -> None:
    if editor.sentence.annotation is Annotation.FULL or not editor.verbs:
        return
    editor.came_with_traces = [each for each in editor.sentence.empties if trace_kind(each) == "*T*"]
    phrases, cats = editor.sentence.phrases, editor.rules.labels[Stage.EXTRACTION]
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
