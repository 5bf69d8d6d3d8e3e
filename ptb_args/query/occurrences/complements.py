"""A verb's own complement clause: who its subject is, and where an understood subject comes from."""

from typing import NamedTuple

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import CLAUSAL
from ptb_args.analyse.frames.levels import OBJECT, TO_INFINITIVE
from ptb_args.analyse.frames.places import subject_words
from ptb_args.analyse.frames.records import QUOTE, Part
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.core.english.phrases import FINITE, Predicator, child, first_verb_tag, subject_of
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

CONTROL_TYPES = ("subject", "object", "raising")


class Complement(NamedTuple):
    control: str | None = None
    # The clause's own subject, or the object that controls it. A subject that is the verb's own does not count.
    subject: Tree | None = None


def complement_of(verb: Predicator, slots: list[Slot], parts: tuple[Part, ...], analysis: Analysis) -> Complement:
    """`parts` are those of the verb's coarse frame, which is the same however a source brackets an object."""
    arguments = [slot for slot in slots if slot.status in ARGUMENTS]
    clause = next(filter(None, [_clause_in(slot) for slot in arguments if slot.filler.cat != "NP"]), None)
    if clause is None:
        return Complement()
    subject, referent = subject_of(clause), analysis.traces.referent
    is_object_outside = OBJECT in parts and TO_INFINITIVE in parts
    if subject is not None and (subject.start < subject.end or trace_kind(subject) == "*T*"):
        has_no_object = all(slot.node.cat != "NP" for slot in arguments)
        return Complement("object" if is_object_outside and has_no_object else None, referent(subject))
    if first_verb_tag(clause) in (*FINITE, None) or any(part.form == QUOTE for part in parts):
        return Complement()
    has_subject_in_frame = any(part.has_subject for part in parts)
    objects = [slot.node for slot in arguments if slot.node.cat == "NP" and "PRD" not in slot.node.label.tags]
    if has_subject_in_frame:
        # The noun is the clause's subject: expected *it* to drop. In the passive it has been raised out of the clause.
        noun = objects[0] if objects else subject
        return Complement("raising" if verb.passive else None, referent(noun) if noun else None)
    return _understood(verb, subject, objects, is_object_outside, analysis)


def _clause_in(slot: Slot) -> Tree | None:
    """The clause proper, below any subordinator or preposition. A free relative is a noun phrase."""
    node: Tree | None = slot.filler
    if slot.filler.cat == "PP":
        node = child(slot.filler, "S", "VP")
    if node is None or node.cat not in CLAUSAL or (node.cat == "SBAR" and "NOM" in node.label.tags):
        return None
    while first_verb_tag(node) is None and subject_of(node) is None and (inner := child(node, *CLAUSAL)):
        node = inner
    return node


def _understood(
    verb: Predicator, subject: Tree | None, objects: list[Tree], has_object: bool, analysis: Analysis
) -> Complement:
    """The trace's index decides where it has one, and else the verb and its object do."""
    traces = analysis.traces
    controller = traces.step(subject) if subject else None
    own_subject = analysis.subject(verb)
    if verb.passive and verb.lemma not in listed("verbs with subject control past an object"):
        return Complement("object", subject_words(verb, analysis) or (subject and traces.referent(subject)))
    if controller is not None and verb.token.end <= controller.start < verb.top.end and controller is not own_subject:
        return Complement("object", traces.referent(controller))
    if controller is None and objects and has_object:
        is_subject = verb.lemma in listed("verbs with subject control past an object")
        return Complement("subject") if is_subject else Complement("object", traces.referent(objects[0]))
    if verb.lemma in listed("verbs raising to subject") and not objects and (verb.lemma != "be" or controller):
        return Complement("raising")
    is_anyone = subject is not None and controller is None and own_subject is not None
    return Complement(None if is_anyone else "subject")
