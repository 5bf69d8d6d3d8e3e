"""The phrases of a verb that bear a numbered role, as they would stand in the active."""

from typing import NamedTuple

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import CLAUSAL, clause_form
from ptb_args.analyse.frames.places import subject_kind, subject_words
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

DEEP_SUBJECT = "SBJ"


class RoleBearer(NamedTuple):
    name: str  # Such as SBJ, DirObj, PP:to or S:VPinf.
    slot: Slot | None  # None for the subject of an active verb, and for the unspoken agent of a passive.
    words: Tree | None  # None if it is only understood.


def candidates_of(verb: Predicator, slots: list[Slot], analysis: Analysis) -> list[RoleBearer]:
    """The subject of the active comes first, also where it is only understood. An expletive or raised one is none."""
    found = [
        RoleBearer(_name_of(slot, verb), slot, analysis.traces.referent(slot.node))
        for slot in slots
        if slot.status in ARGUMENTS
    ]
    if verb.passive:
        agent = next((slot for slot in slots if slot.status is Status.AGENT), None)
        return [RoleBearer(DEEP_SUBJECT, agent, analysis.traces.referent(agent.node) if agent else None), *found]
    if _has_raised_subject(verb, found):
        return found
    words = subject_words(verb, analysis)
    # The *it* of "it is wise to wait" stands for the clause, and that clause does bear a role.
    if words is not None and words.cat not in CLAUSES and subject_kind(verb, analysis) == "expletive":
        return found
    return [RoleBearer(DEEP_SUBJECT, None, words), *found]


def _has_raised_subject(verb: Predicator, complements: list[RoleBearer]) -> bool:
    """In *Bo seems to row*, Bo is an argument of *row* alone."""
    is_raising = verb.lemma in listed("verbs without a role for a raised subject")
    return is_raising and [each.name for each in complements if not each.name.startswith("PP")] == ["S:VPinf"]


def _name_of(slot: Slot, verb: Predicator) -> str:
    category = slot.node.cat
    if category == "PP":
        return f"PP:{'_'.join(slot.coanchors[:2])}"
    if category in CLAUSAL:
        form = clause_form(slot.node, slot.filler, verb)
        return f"S:{'NP+' if form.has_subject else ''}{form.predicate}"
    if "PRD" in slot.node.label.tags:
        return f"PRD:{category}"
    if category == "NP" and slot.row.function in ("DirObj", "SecondObj") and "EXT" not in slot.node.label.tags:
        return slot.row.function
    return slot.node.label.sequence


def slot_of_passive_subject(slots: list[Slot]) -> Slot | None:
    """Where the subject of a passive belongs: it is the object, a preposition's object, or a clause's subject."""
    arguments = [slot for slot in slots if slot.status in ARGUMENTS]
    for slot in arguments:
        if slot.node.cat == "NP" and trace_kind(slot.node) == "*":
            return slot
    for slot in sorted(arguments, key=lambda each: each.node.cat != "PP"):
        if any(trace_kind(child) == "*" for child in slot.node.children[:NEXT_FEW]):
            return slot
    # In "it is said that", the clause has taken the place of the trace.
    return next((slot for slot in arguments if slot.node.cat in CLAUSES), None)
