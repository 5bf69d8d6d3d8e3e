"""Tells the *it* that stands for nothing, where no trace shows it."""

from ptb_args.core.english.phrases import child, first_verb_tag, first_word, is_adjunct, is_time, noun_of
from ptb_args.core.english.predicate import Verb
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree


def has_empty_it(verb: Verb) -> bool:
    """Of a verb whose subject is *it*: it rains; it seems that we won; it is hard to row; it was Bo who won."""
    phrases = [each for each in verb.siblings[:NEAR] if each.children and "SBJ" not in each.label.tags]
    if verb.lemma in listed("verbs of weather"):
        return not verb.passive and not any(each.cat == "NP" and not is_adjunct(each) for each in phrases)
    predicate = next((each for each in phrases if "PRD" in each.label.tags and each.cat not in ("S", "SBAR")), None)
    if predicate is None:
        has_object = any(each.label.sequence == "NP" for each in phrases)
        return verb.lemma in listed("impersonal verbs") and not has_object and any(map(_is_statement, phrases))
    if verb.lemma not in listed("verb: linking"):
        return False
    later = [each for each in phrases if each.start >= predicate.end]
    if predicate.cat != "ADJP" and any(map(_is_rest_of_cleft, later)):
        return True
    return _is_weather_or_time(predicate) or _holds_its_subject(predicate)


def _is_statement(node: Tree) -> bool:
    """It seems *that we won*; it looks *as if we won*; we won , it seems."""
    if node.cat != "SBAR" or is_adjunct(node):
        return False
    return node.start == node.end or node.children[0].cat != "WHNP"


def _is_rest_of_cleft(node: Tree) -> bool:
    return node.cat == "SBAR" and first_word(node).low in ("that", "who", "whom")


def _is_weather_or_time(predicate: Tree) -> bool:
    if predicate.cat == "NP":
        return is_time(predicate) and first_word(predicate).cat not in ("DT", "PRP$")
    return predicate.cat == "ADJP" and noun_of(head_word(predicate)) in listed("adjectives of weather and time")


def _holds_its_subject(predicate: Tree) -> bool:
    """Parsers put the clause inside the predicative. With a gap in it, *it* refers: it is hard to clean."""
    clause = predicate.children[-1]
    if predicate.cat != "ADJP" or clause.cat not in ("S", "SBAR") or child(clause, *WH_PHRASES):
        return False
    if first_word(predicate).low in ("too", "so", "as") or any(trace_kind(each) == "*T*" for each in clause.walk()):
        return False
    is_infinitive = first_verb_tag(child(clause, "S") or clause) == "TO"
    return not is_infinitive or noun_of(head_word(predicate)) not in listed("adjectives with an infinitive")
