"""Mends the mistakes that parsers often make, before frames and dependencies read a tree."""

from collections.abc import Callable
from functools import lru_cache

from ptb_args.english.verbs import AUXILIARIES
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


def mend(sentence: Sentence, reasons: dict[Tree, Reason], is_tagged: bool) -> Sentence:
    """Changes the tree in place, and notes in `reasons` what was mended where."""
    before = len(reasons)
    # A tree with function tags has had its parts of speech looked after.
    for token in () if is_tagged else hidden_verbs(sentence):
        if free_verb(token):
            reasons[token] = "mended: the model takes this word for a verb"
    for token in sentence.tokens:
        if token.cat in VERB_TAGS and token.parent and token.parent.cat != "VP":
            if len(token.parent.children) <= NEAR and verbs.verb_without_phrase(token):
                reasons[token] = "mended: verb without phrase"
    if len(reasons) > before:
        sentence, before = Sentence.of(sentence.root, sentence.id), len(reasons)
    for phrase in sentence.phrases:
        if phrase.cat in _BY_CATEGORY and 0 < len(kids := phrase.children) <= NEAR:
            for rule in _rules_for(phrase.cat, kids[0].cat, kids[0].low in AUXILIARIES, kids[-1].cat):
                if node := rule(phrase):
                    reasons[node] = f"mended: {rule.__name__.replace('_', ' ')}"
    return Sentence.of(sentence.root, sentence.id) if len(reasons) > before else sentence


@lru_cache(1 << 12)
def _rules_for(cat: str, first: str, is_auxiliary: bool, last: str) -> list[Mend]:
    """Without the rules that a VP's first and last child rule out. Most VPs are right, and this passes them quickly."""
    rules = _BY_CATEGORY[cat]
    if cat != "VP" or not (first in VERB_TAGS or first in ("MD", "TO")):
        return rules
    may_apply: dict[Mend, bool] = {
        verbs.verb_after_auxiliary: (is_auxiliary or first in ("MD", "TO")) and last != "VP",
        verbs.predicate_as_verb_phrase: is_auxiliary and last in ("VP", "."),
        verbs.past_or_participle: first in ("VBD", "VBN"),
        clauses.complements_of_verb: first in VERB_TAGS and last not in VERB_TAGS,
    }
    return [rule for rule in rules if may_apply.get(rule)]
