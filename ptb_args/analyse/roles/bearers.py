"""The phrases of a verb that bear a numbered role, as they would stand in the active.

Treebanks bracket *found it unsafe* as a small clause, and parsers as an object and an adjective. Either way it has two
bearers here. Whether they are one role, as after *find*, or two, as after *call*, is for the numbering to say.
"""

from dataclasses import dataclass
from functools import lru_cache

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import CLAUSAL, clause_form, subject_and_predicate
from ptb_args.analyse.frames.notation import content_word
from ptb_args.analyse.frames.places import subject_kind, subject_words
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

DEEP_SUBJECT, OBJECT = "SBJ", "DirObj"
_PEOPLE = frozenset("who whom someone somebody anyone anybody everyone everybody nobody".split())


@dataclass(slots=True, eq=False)
class Bearer:
    name: str  # Such as SBJ, DirObj, PP:to or S:VPinf.
    slot: Slot | None  # None for the subject of an active verb, and for the unspoken agent of a passive.
    node: Tree | None  # Its place in the tree, which may hold a trace.
    words: Tree | None  # None if it is only understood.
    head: str  # The lemma of its content word.
    kind: str  # Of that word: a person, a name, a thing and so on.
    is_inner: bool = False  # Whether it is the subject inside a small clause, whose predicate has the same slot.
    subject: "Bearer | None" = None  # What it is said of, if it is the verb's first predicate.


def _bearer(name: str, slot: Slot | None, node: Tree | None, words: Tree | None, is_inner: bool = False) -> Bearer:
    if words is None:
        return Bearer(name, slot, node, None, "", "understood", is_inner)
    word = content_word(words)
    head = token_lemma(word).lower()
    return Bearer(
        name, slot, node, words, head, "clause" if words.cat in CLAUSES else kind_of(head, word.cat), is_inner
    )


@lru_cache(1 << 14)
def kind_of(head: str, tag: str) -> str:
    """Returns the class of a word as the models know it."""
    if tag == "PRP" and head in ("it", "they"):
        return head
    if tag == "PRP" or head in _PEOPLE or head in listed("noun: person"):
        return "person"
    for name in ("noun: group", "noun: time", "noun: measure", "noun: place"):
        if head in listed(name):
            return name.removeprefix("noun: ")
    return "name" if tag.startswith("NNP") else tag[:2]


def bearers_of(verb: Predicator, slots: list[Slot], analysis: Analysis) -> list[Bearer]:
    """The subject of the active comes first, also where it is only understood. An expletive is none."""
    bearers = _in_order(verb, slots, analysis)
    subject = None
    for bearer in bearers:
        if bearer.name in (DEEP_SUBJECT, OBJECT):
            subject = bearer
        elif bearer.name.startswith(("PRD:", "S:VP")):
            bearer.subject = subject
            break
    return bearers


def _in_order(verb: Predicator, slots: list[Slot], analysis: Analysis) -> list[Bearer]:
    found = [each for slot in slots if slot.status in ARGUMENTS for each in _in_slot(slot, verb, analysis)]
    if verb.passive:
        agent = next((slot for slot in slots if slot.status is Status.AGENT), None)
        node = agent.node if agent else None
        return [_bearer(DEEP_SUBJECT, agent, node, analysis.traces.referent(node) if node else None), *found]
    words = subject_words(verb, analysis)
    # The *it* of "it is wise to wait" stands for the clause, and that clause does bear a role.
    if words is not None and words.cat not in CLAUSES and subject_kind(verb, analysis) == "expletive":
        return found
    return [_bearer(DEEP_SUBJECT, None, analysis.subject(verb), words), *found]


def _in_slot(slot: Slot, verb: Predicator, analysis: Analysis) -> list[Bearer]:
    node, traces = slot.node, analysis.traces
    if node.cat not in CLAUSAL:
        return [_bearer(_name_of_phrase(slot), slot, node, traces.referent(node))]
    form = clause_form(node, slot.filler, verb)
    subject, predicate = subject_and_predicate(slot.filler) if node.cat == "S" else (None, None)
    if node.cat == "SBAR":
        whole = _bearer(f"SBAR:{form.predicate}", slot, node, traces.referent(node))
    elif predicate is not None and predicate.cat == form.predicate:
        whole = _bearer(f"PRD:{predicate.cat}", slot, node, traces.referent(predicate))
    else:
        whole = _bearer(f"S:{form.predicate}", slot, node, traces.referent(node))
    if subject is None or not form.has_subject:
        return [whole]
    return [_bearer(OBJECT, slot, subject, traces.extraposed(subject) or traces.referent(subject), True), whole]


def _name_of_phrase(slot: Slot) -> str:
    category = slot.node.cat
    if category == "PP":
        return f"PP:{'_'.join(slot.coanchors[:2])}"
    if "PRD" in slot.node.label.tags:
        return f"PRD:{category}"
    if category == "NP" and slot.row.function in ("DirObj", "SecondObj") and "EXT" not in slot.node.label.tags:
        return slot.row.function
    return slot.node.label.sequence


def passive_subject_among(bearers: list[Bearer]) -> Bearer | None:
    """Where the subject of a passive belongs: it is an object, a preposition's object, or a clause's subject."""
    arguments = [(each, each.node) for each in bearers[1:] if each.node is not None]
    for bearer, node in arguments:
        if node.cat == "NP" and trace_kind(node) == "*":
            return bearer
    for bearer, node in sorted(arguments, key=lambda each: each[1].cat != "PP"):
        if any(trace_kind(child) == "*" for child in node.children[:NEXT_FEW]):
            return bearer
    # In "it is said that", the clause has taken the place of the trace.
    return next((bearer for bearer, node in arguments if node.cat in CLAUSES), None)
