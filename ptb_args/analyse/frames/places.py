"""What stands in a verb's places: its subject, and arguments that have moved."""

from typing import Literal

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.english.phrases import Predicator, child, first_verb_tag, first_word, is_adjunct, is_time, noun_of
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES, WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

SUBJECT = "Subject"
POSSESSOR = "Possessor"
SubjectKind = Literal["NP", "clause", "expletive", "none"]


def subject_words(verb: Predicator, analysis: Analysis) -> Tree | None:
    node, traces = analysis.subject(verb), analysis.traces
    if node is None:
        # A participle after its noun has no trace for its subject: owls hunting mice; mice caught by owls.
        noun = traces.modified_by(verb.top) if verb.top.cat == "VP" else None
        return noun and traces.referent(noun)
    return traces.extraposed(node) or traces.referent(node)


def possessor_head(possessor: Tree) -> Tree:
    """The noun, and not its `'s`."""
    return head_word(possessor.children[-2] if len(possessor.children) > 1 else possessor)


def subject_kind(verb: Predicator, analysis: Analysis) -> SubjectKind:
    """An understood subject counts as the words that it stands for."""
    words = subject_words(verb, analysis)
    if words is None:
        return "none"
    node = analysis.subject(verb)
    if node is not None and words is not node and (node.start < node.end or analysis.traces.extraposed(words)):
        return "expletive"
    if words.cat in CLAUSES:
        return "clause"
    is_it = words.end - words.start == 1 and first_word(words).low == "it"
    return "expletive" if child(words, "EX") or (is_it and _is_empty(words, verb, analysis)) else "NP"


def _is_empty(it: Tree, verb: Predicator, analysis: Analysis) -> bool:
    """It is so for all the verbs that share it: it *began* to *rain*."""
    if verb.pos != "verb" or any(trace_kind(each) == "*EXP*" for each in it.children):
        return verb.pos == "verb"
    later = [each for each, _ in analysis.verbs if each.top.start >= verb.top.start and each.top.end <= verb.top.end]
    return any(has_empty_it(each) for each in later[:NEAR] if each is verb or _is_raised(it, each, analysis))


def _is_raised(it: Tree, verb: Predicator, analysis: Analysis) -> bool:
    subject = analysis.subject(verb)
    return subject is not None and subject.start == subject.end and analysis.traces.referent(subject) is it


def is_displaced(slots: list[Slot]) -> bool:
    """Whether an argument other than the subject is fronted, questioned or relativized."""
    for slot in slots:
        node = slot.node
        if slot.status is Status.ADJUNCT or slot.status is Status.AGENT:
            continue
        # The gap may also be a preposition's object, or the subject of a small or infinitival clause.
        places = [node, *node.children] if node.cat in ("PP", "S") and node.start < node.end else [node]
        if any(each.start == each.end and trace_kind(each) == "*T*" for each in places):
            return True
    return False


# Tells the *it* that stands for nothing, where no trace shows it.


def has_empty_it(verb: Predicator) -> bool:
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
