"""Applies a tag table to the phrases around one verb."""

from dataclasses import dataclass
from typing import Final

from ptb_args.analyse.frames.coanchors import prepositions, selected_words
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.table import TagRule, TagTable
from ptb_args.analyse.restore.noun_complements import NominalPhrase, candidates
from ptb_args.core.english.nouns import find_nominals
from ptb_args.core.english.phrases import Predicator, child, is_dependent
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.labels import CONJUNCTIONS, PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Sentence, Tree

ARGUMENTS: Final = (Status.COMPULSORY, Status.OPTIONAL)
IN_FRAME: Final = (*ARGUMENTS, Status.COANCHOR)
_COORDINABLE: Final = frozenset({"PP", "S", "SBAR", "UCP"})
_PHRASE_OF_WORD: Final = {"NN": "NP", "PR": "NP", "CD": "NP", "JJ": "ADJP", "VB": "ADJP", "RB": "ADVP"}


@dataclass(slots=True, eq=False)
class Slot:
    """One dependent of a verb, in its canonical position."""

    node: Tree
    filler: Tree  # Where its words are: the node itself, or the antecedent of its trace.
    row: TagRule
    status: Status
    coanchors: list[str]
    conjuncts: list["Slot"]
    label: str  # The sequence that was looked up.


def fill_slots(verb: Predicator, table: TagTable, traces: Traces) -> list[Slot]:
    slots = []
    for position, node in enumerate(verb.siblings):
        # What was moved here counts where its *ICH*, *RNR* or *EXP* stands.
        if not is_dependent(node) or (node.label.index is not None and traces.understood_at(node)):
            continue
        filler, sequence = node, node.label.sequence
        if node.start == node.end and not _is_small_clause(node):
            filler = traces.antecedent(node) or node
            # "It is believed * that ..." is the passive of "believe that ...".
            if node.cat == "NP" and _is_impersonal_passive(verb) and (clause := traces.extraposed(filler)):
                node, filler, sequence = clause, clause, clause.cat
        elif sequence == "NP-SBJ" and verb.lemma == "be" and _is_existential(verb, node):
            sequence = "NP-PRD"
        elif sequence == "NP-PRD" and _is_predicative_of_other_verb(node, verb):
            sequence = "NP"
        slot = _slot(node, filler, sequence, verb, position, table)
        if slot is None:
            continue
        if node.cat in _COORDINABLE and len(filler.children) > 2 and not _is_fronted_quotation(node):
            _add_conjuncts(slot, verb, position, table)
        slots.append(slot)
    return slots


def _is_impersonal_passive(verb: Predicator) -> bool:
    """Whether it can be one. In *based on that, it is clear that ...*, the participle only borrows the *it*."""
    return verb.passive and not (verb.clause and verb.clause.label.is_adverbial)


def _is_small_clause(node: Tree) -> bool:
    """What do they call it (S * *T*)?"""
    return node.cat == "S" and any("PRD" in child.label.tags for child in node.children)


def _is_fronted_quotation(node: Tree) -> bool:
    """It is one quotation, however many clauses it joins."""
    return node.label.sequence == "S" and trace_kind(node) == "*T*"


def _is_predicative_of_other_verb(noun: Tree, verb: Predicator) -> bool:
    """In *named and touched the shells*, a shared noun may be a name, but only for the verb that takes one."""
    verbs = [child for child in verb.phrase.children[:NEAR] if child.cat in VERB_TAGS]
    is_shared = len(verbs) > 1 or noun.parent is not verb.phrase
    return is_shared and verb.lemma not in listed("copular verbs", "verb: linking", "verb: naming", "verbs of dubbing")


def _is_existential(verb: Predicator, noun: Tree) -> bool:
    """There are *two ferries*: the Treebank has `there` as the subject, but some corpora tag the noun so."""
    first = next((child for child in verb.clause.children[:NEAR] if child.cat == "NP"), None) if verb.clause else None
    return first is not None and first is not noun and bool(first.children) and first.children[0].cat == "EX"


def _slot(node: Tree, filler: Tree, sequence: str, verb: Predicator, position: int, table: TagTable) -> Slot | None:
    row = table.look_up(sequence, verb, position, filler)
    if row.status is None:
        return None
    if row.status is Status.ADJUNCT:
        coanchors = []
    elif node.cat == "PP":
        coanchors = prepositions(filler) if filler.cat in ("PP", "WHPP") else []
    elif filler.cat in WH_PHRASES:
        coanchors = []
    else:
        coanchors = selected_words(filler) if row.takes_word or row.status is Status.COANCHOR else []
    return Slot(node, filler, row, row.status, coanchors, [], sequence)


def conjuncts_of(phrase: Tree) -> list[Tree]:
    """Empty, unless this is a coordination of whole phrases."""
    if phrase.cat != "UCP" and not any(child.cat in CONJUNCTIONS for child in phrase.children):
        return []
    if phrase.cat == "UCP":
        found = [c for c in phrase.children if c.cat not in CONJUNCTIONS and c.cat not in PUNCTUATION]
        found = [c for c in found if c.cat not in ("PRN", "DT", "RB", "CODE", "EDITED", "INTJ")]
    else:
        found = [c for c in phrase.children if c.cat == phrase.cat and "SBJ" not in c.label.tags]
    return found if len(found) > 1 else []


def _add_conjuncts(slot: Slot, verb: Predicator, position: int, table: TagTable) -> None:
    """Each conjunct is looked up with the tags of the whole, or failing those its own."""
    for conjunct in conjuncts_of(slot.filler):
        category = _PHRASE_OF_WORD.get(conjunct.cat[:2], conjunct.cat) if conjunct.word else conjunct.cat
        sequence = "-".join([category, *(slot.node.label.tags or conjunct.label.tags)])
        if part := _slot(conjunct, conjunct, sequence, verb, position, table):
            slot.conjuncts.append(part)
    selected = [part for part in slot.conjuncts if part.status is not Status.ADJUNCT]
    if slot.conjuncts:
        leader = (selected or slot.conjuncts)[0]
        slot.row, slot.status = leader.row, leader.status
        slot.coanchors = list(dict.fromkeys(word for part in selected for word in part.coanchors))


# The slots of nouns and adjectives. No table applies, as treebanks do not tag these phrases.


def nominal_slots(sentence: Sentence, pos: tuple[str, ...], traces: Traces) -> list[tuple[Predicator, list[Slot]]]:
    return [(word, [_whole(each) for each in candidates(word, traces)]) for word in find_nominals(sentence, pos)]


def _whole(candidate: NominalPhrase) -> Slot:
    is_argument, reason = candidate.judged()
    node, filler = candidate.node, candidate.filler
    # In "easy to row", the Treebank wraps the infinitive in an SBAR for the sake of an empty wh-phrase.
    wh, body = child(node, *WH_PHRASES), child(node, "S")
    if is_argument and wh and body and wh.start == wh.end and body.start == node.start:
        node = filler = body
    slot = _nominal_slot(node, filler, is_argument, reason)
    if is_argument:
        slot.conjuncts = [_nominal_slot(each, each, True, reason) for each in conjuncts_of(filler)]
    return slot


def _nominal_slot(node: Tree, filler: Tree, is_argument: bool, reason: str) -> Slot:
    status = Status.COMPULSORY if is_argument else Status.ADJUNCT
    is_selected_pp = is_argument and node.cat == "PP"
    row = TagRule(node.cat, (), status, "IndirectObj" if is_selected_pp else None, False, reason, node.cat)
    return Slot(node, filler, row, status, prepositions(filler) if is_selected_pp else [], [], node.label.sequence)
