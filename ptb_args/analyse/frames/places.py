"""What stands in a verb's places: its subject, and arguments that have moved."""

from typing import Literal

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.english.expletives import has_empty_it
from ptb_args.core.english.phrases import child, first_word
from ptb_args.core.english.predicate import Verb
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

SUBJECT = "Subject"
POSSESSOR = "Possessor"
SubjectKind = Literal["NP", "clause", "expletive", "none"]


def subject_words(verb: Verb, analysis: Analysis) -> Tree | None:
    node, traces = analysis.subject(verb), analysis.traces
    if node is None:
        # An active participle, as in "owls hunting mice", has no trace for its subject.
        noun = None if verb.passive or verb.top.cat != "VP" else traces.modified_by(verb.top)
        return noun and traces.referent(noun)
    return traces.extraposed(node) or traces.referent(node)


def possessor_head(possessor: Tree) -> Tree:
    """The noun, and not its `'s`."""
    return head_word(possessor.children[-2] if len(possessor.children) > 1 else possessor)


def subject_kind(verb: Verb, analysis: Analysis) -> SubjectKind:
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


def _is_empty(it: Tree, verb: Verb, analysis: Analysis) -> bool:
    """It is so for all the verbs that share it: it *began* to *rain*."""
    if verb.pos != "verb" or any(trace_kind(each) == "*EXP*" for each in it.children):
        return verb.pos == "verb"
    later = [each for each, _ in analysis.verbs if each.top.start >= verb.top.start and each.top.end <= verb.top.end]
    return any(has_empty_it(each) for each in later[:NEAR] if each is verb or _is_raised(it, each, analysis))


def _is_raised(it: Tree, verb: Verb, analysis: Analysis) -> bool:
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
