"""The slots of nouns and adjectives. No table applies, as treebanks do not tag these phrases."""

from ptb_args.analyse.frames.coanchors import prepositions
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot, conjuncts_of
from ptb_args.analyse.frames.table import TagRule
from ptb_args.analyse.restore.noun_complements import Candidate, candidates
from ptb_args.core.english.nouns import find_nominals
from ptb_args.core.english.phrases import child
from ptb_args.core.english.predicate import Verb
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Sentence, Tree


def nominal_slots(sentence: Sentence, pos: tuple[str, ...], traces: Traces) -> list[tuple[Verb, list[Slot]]]:
    return [(word, [_whole(each) for each in candidates(word, traces)]) for word in find_nominals(sentence, pos)]


def _whole(candidate: Candidate) -> Slot:
    is_argument, reason = candidate.judged()
    node, filler = candidate.node, candidate.filler
    # In "easy to row", the Treebank wraps the infinitive in an SBAR for the sake of an empty wh-phrase.
    wh, body = child(node, *WH_PHRASES), child(node, "S")
    if is_argument and wh and body and wh.start == wh.end and body.start == node.start:
        node = filler = body
    slot = _slot(node, filler, is_argument, reason)
    if is_argument:
        slot.conjuncts = [_slot(each, each, True, reason) for each in conjuncts_of(filler)]
    return slot


def _slot(node: Tree, filler: Tree, is_argument: bool, reason: str) -> Slot:
    status = Status.COMPULSORY if is_argument else Status.ADJUNCT
    is_selected_pp = is_argument and node.cat == "PP"
    row = TagRule(node.cat, (), status, "IndirectObj" if is_selected_pp else None, False, reason, node.cat)
    return Slot(node, filler, row, status, prepositions(filler) if is_selected_pp else [], [], node.label.sequence)
