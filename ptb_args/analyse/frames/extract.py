"""From an analysis to the records of frames that users see."""

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.notation import at_detail, frames_of_verb
from ptb_args.analyse.frames.places import POSSESSOR, SUBJECT, is_displaced, possessor_head, subject_kind, subject_words
from ptb_args.analyse.frames.results import Dependent, Frames, Status, VerbFrames, Voice
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree


def frames_of(analysis: Analysis) -> Frames:
    verbs = [_verb_frames(verb, slots, analysis) for verb, slots in analysis.verbs]
    return Frames(verbs, analysis.sentence.id, analysis.sentence.words())


def _verb_frames(verb: Predicator, slots: list[Slot], analysis: Analysis) -> VerbFrames:
    spellings = [frame.spelling for frame in frames_of_verb(verb, slots, analysis.options.lexicalize, analysis.traces)]
    return VerbFrames(
        index=verb.token.start,
        form=verb.form,
        lemma=verb.lemma,
        voice=Voice.PASSIVE if verb.passive else Voice.ACTIVE,
        frames=at_detail(spellings),
        dependents=dependents_of(verb, slots, analysis),
        coarse=spellings[0].coarse,
        class_=spellings[0].class_,
        subject=subject_kind(verb, analysis),
        displaced=is_displaced(slots),
        pos=verb.pos,
    )


def dependents_of(verb: Predicator, slots: list[Slot], analysis: Analysis) -> tuple[Dependent, ...]:
    return (
        *_subject(verb, analysis),
        *(_dependent(verb, slot, analysis) for slot in slots),
        *_continuations(verb, slots, analysis),
    )


def _subject(verb: Predicator, analysis: Analysis) -> list[Dependent]:
    if verb.pos == "noun" and verb.holder:
        span, head = (verb.holder.start, verb.holder.end), possessor_head(verb.holder).start
        return [Dependent(verb.holder.cat, Status.OPTIONAL, POSSESSOR, (), span, head, False, "possessor")]
    node, words = analysis.subject(verb), subject_words(verb, analysis)
    if node is None and words is None:
        return []
    label, rule = (
        (node.label.sequence, analysis.rule(verb, node, "subject")) if node else ("NP-SBJ", "subject of a participle")
    )
    return [Dependent(label, Status.COMPULSORY, SUBJECT, (), *_place(words), words is not node, rule)]


def _dependent(verb: Predicator, slot: Slot, analysis: Analysis) -> Dependent:
    node = slot.node
    span, head = _place(analysis.traces.referent(node))
    rule = analysis.rule(verb, node, slot.row.name)
    via_trace = node.start == node.end
    return Dependent(slot.label, slot.status, slot.row.function, tuple(slot.coanchors), span, head, via_trace, rule)


def _continuations(verb: Predicator, slots: list[Slot], analysis: Analysis) -> list[Dependent]:
    """The rest of a split argument: `A letter came *that explained it all*`. No frame counts it again."""
    if not analysis.is_refined:
        return []
    found = []
    subject = analysis.subject(verb)
    hosts = [(slot.node, slot.status, slot.row.function) for slot in slots if slot.status in ARGUMENTS]
    hosts += [(subject, Status.COMPULSORY, SUBJECT)] if subject else []
    for node in verb.siblings:
        place = analysis.traces.understood_at(node) if node.label.index is not None else None
        if place is None or trace_kind(place) != "*ICH*":
            continue
        ancestors = set()
        while place := place.parent:
            ancestors.add(place)
        for host, status, function in hosts:
            if host in ancestors:
                rule = f"continues {host.label.sequence}"
                found.append(Dependent(node.label.sequence, status, function, (), *_place(node), True, rule))
    return found


def _place(words: Tree | None) -> tuple[tuple[int, int] | None, int | None]:
    if words is None or words.start == words.end:
        return None, None
    return (words.start, words.end), head_word(words).start
