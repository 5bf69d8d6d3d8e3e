"""Finds the focus of a cleft: it was *the lawyer* that she praised.

Treebanks put the cleft's clause beside its focus, under *be*. Dependencies hang it from the focus, like a relative
clause, and so only the kind of focus or an expletive *it* tells the two apart.
"""

from ptb_args.core.english.lemmas import BE
from ptb_args.core.english.phrases import FINITE, child, first_verb_tag, first_word, is_adjunct, subject_of
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

_OPENERS = ("that", "who", "whom", "whose", "which")
_PLACES_AND_TIMES = ("here", "there", "then", "now", "later", "recently", "ago")
# After these, the clause is the subject: it is *of no use* that we row; it is *to his credit* that he rows.
_OF_A_PROPERTY = ("of", "to", "beyond", "like", "without")


def focus_of(clause: Tree) -> Tree | None:
    """Returns None unless this is the clause of a cleft."""
    host = clause.parent
    if clause.cat != "SBAR" or host is None:
        return None
    is_inside = host.cat == "NP" and "PRD" in host.label.tags
    copula_phrase = host.parent if is_inside else host
    subject = _it_before_be(copula_phrase) if copula_phrase else None
    if subject is None or subject.parent is None:
        return None
    before = [each for each in host.children[:NEAR] if each.children and each.end <= clause.start]
    before = [each for each in before if each is not subject]
    focus = next((each for each in before if "PRD" in each.label.tags), None)
    if before and focus is None:
        focus = before[0] if is_inside else before[-1]
    if focus is None or "CLF" in subject.parent.label.tags:
        return focus
    if not _could_be_rest_of_cleft(clause):
        return None
    if is_inside:
        return focus if _is_expletive(subject) or _takes_no_relative(focus, clause) else None
    return focus if _can_be_focus(focus, clause) else None


def _it_before_be(phrase: Tree) -> Tree | None:
    """Returns the subject, if the phrase has the verb *be* and the subject is *it*."""
    if phrase.cat not in ("VP", "SQ") or not any(each.low in BE for each in phrase.children[:NEAR]):
        return None
    while phrase.cat == "VP" and phrase.parent is not None:
        phrase = phrase.parent
    subject = subject_of(phrase) or child(phrase, "NP")
    is_it = subject is not None and subject.end - subject.start == 1 and first_word(subject).low == "it"
    return subject if is_it else None


def _could_be_rest_of_cleft(clause: Tree) -> bool:
    body = child(clause, "S")
    if body is None or first_verb_tag(child(body, "VP", "S") or body) not in FINITE:
        return False
    return first_word(clause).low in _OPENERS or (body.start == clause.start and child(clause, "WHNP") is not None)


def _is_expletive(subject: Tree) -> bool:
    return any(trace_kind(each) == "*EXP*" for each in subject.children)


def _takes_no_relative(focus: Tree, clause: Tree) -> bool:
    """A name or a personal pronoun has a relative clause only after a comma."""
    return focus.end == clause.start and head_word(focus).cat in ("NNP", "NNPS", "PRP")


def _can_be_focus(focus: Tree, clause: Tree) -> bool:
    """A noun phrase needs a gap in the clause, which *it is a pity that we lost* does not have."""
    if focus.cat == "NP" and not is_adjunct(focus):
        return child(clause, *WH_PHRASES) is not None
    if focus.cat == "PP":
        return first_word(focus).low not in _OF_A_PROPERTY
    return focus.cat in ("NP", "SBAR") or (focus.cat == "ADVP" and head_word(focus).low in _PLACES_AND_TIMES)
