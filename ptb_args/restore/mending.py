"""Mends the mistakes that parsers often make, before frames and dependencies read a tree."""

from collections.abc import Callable

from ptb_args.restore import mend_clauses as clauses
from ptb_args.restore import mend_verbs as verbs
from ptb_args.restore.editing import NEAR, Reason
from ptb_args.restore.hidden_verbs import free_verb, hidden_verbs
from ptb_args.treebank.labels import VERB_TAGS
from ptb_args.treebank.tree import Sentence, Tree

# A rule gets a phrase, and returns the node that it mended, if any.
Mend = Callable[[Tree], Tree | None]

_BY_CATEGORY: dict[str, list[Mend]] = {
    "VP": [
        verbs.mistagged_verb,
        verbs.verb_after_auxiliary,
        verbs.predicate_as_verb_phrase,
        verbs.past_or_participle,
        clauses.complements_of_verb,
    ],
    "S": [clauses.complementizer_inside_clause],
    "SBAR": [clauses.relative_pronoun],
    "SBARQ": [clauses.relative_pronoun],
    "SQ": [clauses.flat_question, verbs.predicate_as_verb_phrase],
}


def mend(sentence: Sentence, reasons: dict[Tree, Reason]) -> Sentence:
    """Changes the tree in place, and notes in `reasons` what was mended where."""
    before = len(reasons)
    # A tree with function tags has had its parts of speech looked after.
    for token in () if sentence.has_function_tags() else hidden_verbs(sentence):
        if free_verb(token):
            reasons[token] = "mended: the model takes this word for a verb"
    for token in sentence.tokens:
        if token.cat in VERB_TAGS and token.parent and token.parent.cat != "VP":
            if len(token.parent.children) <= NEAR and verbs.verb_without_phrase(token):
                reasons[token] = "mended: verb without phrase"
    if len(reasons) > before:
        sentence, before = Sentence.of(sentence.root, sentence.id), len(reasons)
    for phrase in sentence.phrases:
        if phrase.cat in _BY_CATEGORY:
            for rule in _BY_CATEGORY[phrase.cat]:
                if 0 < len(phrase.children) <= NEAR and (node := rule(phrase)):
                    reasons[node] = f"mended: {rule.__name__.replace('_', ' ')}"
    return Sentence.of(sentence.root, sentence.id) if len(reasons) > before else sentence
