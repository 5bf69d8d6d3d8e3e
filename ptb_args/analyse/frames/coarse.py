"""What a coarse frame must read in the tree itself, since labels and brackets differ from source to source.

Nothing here judges: a phrase shows in the coarse frame just if it does in the fine one.
"""

from collections.abc import Callable

from ptb_args.analyse.frames.clause_forms import clause_form, object_form
from ptb_args.analyse.frames.coanchors import PARTICLES, prepositions
from ptb_args.analyse.frames.records import FINITE_VERB, INFINITIVE, QUOTE, ClauseForm, FrameArgument
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import ARGUMENTS, IN_FRAME, Slot
from ptb_args.core.english.expressions import core_of, expression_of, expressions
from ptb_args.core.english.measures import MEASURING, is_measure
from ptb_args.core.english.phrases import Predicator, child, first_word, is_direct_speech
from ptb_args.core.english.valency import is_intransitive
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Tree

Meant = tuple[FrameArgument, ...]  # What the coarse frame reads in one slot.
_THAT_CLAUSE = FrameArgument("SBAR", clause=ClauseForm(FINITE_VERB, opener="that"))
_QUOTATION = FrameArgument("S", clause=ClauseForm(QUOTE))


def reread(verb: Predicator, slots: list[Slot], traces: Traces) -> dict[Slot, Meant]:
    """For the few slots whose coarse parts do not follow from their fine ones."""
    selected = [slot for slot in slots if slot.status in IN_FRAME]
    found = _expression(verb, selected, traces) if selected and verb.lemma in expressions() else {}
    for slot in selected:
        if slot not in found and not slot.conjuncts:
            meant = _gap(slot, traces) if slot.node.start == slot.node.end else None
            if meant is not None or (meant := _meant(slot, verb)) is not None:
                found[slot] = meant
    return found


_POINTS_IN_TIME = frozenset("today tomorrow tonight yesterday last next this a.m. p.m. o'clock".split())


def _gap(slot: Slot, traces: Traces) -> Meant | None:
    """Few sources mark what is elided, and only the quotation marks tell a fronted quotation from a report."""
    kind, clause = trace_kind(slot.node), slot.filler
    if kind == "*?*":
        return ()
    if kind == "*T*" and slot.status in ARGUMENTS and slot.node.label.sequence in ("S", "SBAR") and clause.cat == "S":
        return (_QUOTATION if is_direct_speech(clause, traces.sentence.tokens) else _THAT_CLAUSE,)
    return None


def _meant(slot: Slot, verb: Predicator) -> Meant | None:
    read = _BY_CATEGORY.get(slot.filler.cat)
    return read(slot, verb) if read and slot.filler.children else None


def _noun_phrase(slot: Slot, verb: Predicator) -> Meant | None:
    """We went *home*, but we left home; it costs *$ 5*."""
    node = slot.node
    if node.label.tags and node.end - node.start == 1 and first_word(node).low == "home":
        return (FrameArgument("ADVP-PRD" if verb.lemma == "be" else "ADVP"),)
    if "CLR" in node.label.tags and (_is_adverbial_noun(node, verb) or _is_point_in_time(node)):
        return (FrameArgument("ADVP"),)
    return (FrameArgument("NP-EXT"),) if verb.lemma in MEASURING and _is_measure(node, verb) else None


def _is_adverbial_noun(node: Tree, verb: Predicator) -> bool:
    """A closely related noun is no object of a verb that takes none, nor if it repeats itself: go *hand in hand*."""
    words = [each.low for each in node.walk() if each.word] if node.end - node.start == 3 else []
    return is_intransitive(verb.lemma) or (bool(words) and words[0] == words[-1])


def _is_point_in_time(node: Tree) -> bool:
    """It began *October 18* says when, and it took *two days* says how long."""
    if "TMP" not in node.label.tags or node.start == node.end:
        return False
    words = [each for each in core_of(node).walk() if each.word]
    return any(each.cat == "NNP" or each.low in _POINTS_IN_TIME for each in words) or words[-1].cat == "CD"


def _is_measure(node: Tree, verb: Predicator) -> bool:
    nouns = [each for each in verb.siblings[:NEAR] if each.cat == "NP"]
    if verb.lemma == "cost" and [each for each in nouns if not each.label.tags] == [node]:
        return True  # Also: it costs *nothing*; *what* does it cost?
    is_own = node.start < node.end and "PRD" not in node.label.tags
    return is_own and is_measure(verb.lemma, node, is_second=node not in nouns[:1])


def _adverb_phrase(slot: Slot, verb: Predicator) -> Meant | None:
    """(ADVP *back* (PP to it)) is a particle and a PP."""
    opener, phrase = first_word(slot.filler).low, child(slot.filler, "PP")
    is_particle = opener in PARTICLES and "PRD" not in slot.node.label.tags
    return (_particle(opener), _phrase(phrase)) if phrase and is_particle else None


def _prepositional_phrase(slot: Slot, verb: Predicator) -> Meant | None:
    """We went *on* rowing; (PP (ADVP *back*) to it)."""
    node, opener = slot.filler, first_word(slot.filler).low
    if opener not in PARTICLES or "PRD" in slot.node.label.tags:
        return None
    if opener == "on" and verb.lemma in listed("verbs of going on") and node.start == verb.token.end:
        return (
            (_particle("on"), FrameArgument("VP", clause=ClauseForm("VPing"))) if object_form(node) == "VPing" else None
        )
    return (_particle(opener), _phrase(node, object_form(node))) if node.children[0].cat in ("ADVP", "PRT") else None


def _plain_clause(slot: Slot, verb: Predicator) -> Meant | None:
    return _statement_after_be(slot, verb) or _small_clause(slot, verb)


def _statement_after_be(slot: Slot, verb: Predicator) -> Meant | None:
    """Without quotation marks it has only dropped its *that*: the thing is , *it sank*."""
    if verb.lemma != "be" or "PRD" not in slot.node.label.tags:
        return None
    has_marks = any(each.cat == "``" for each in (*verb.siblings[:NEAR], slot.filler.children[0]))
    if has_marks or clause_form(slot.node, slot.filler, verb).predicate != QUOTE:
        return None
    return (_THAT_CLAUSE._replace(label="SBAR-PRD"),)


def _small_clause(slot: Slot, verb: Predicator) -> Meant | None:
    """We kept (S it in the shed) has the frame of: we kept it (PP in the shed)."""
    place = None if child(slot.filler, "VP", "ADJP") else child(slot.filler, "PP", "ADVP", "PRT")
    if place is None or "PRD" not in place.label.tags or "PRD" in slot.node.label.tags:
        return None
    where = _phrase(place) if place.cat == "PP" else FrameArgument("ADVP", marker=head_word(place).low)
    return (FrameArgument("NP"), where) if clause_form(slot.node, slot.filler, verb).has_subject else (where,)


def _particle(word: str) -> FrameArgument:
    return FrameArgument("PRT", marker=word)


def _phrase(phrase: Tree, form: str | None = None) -> FrameArgument:
    return FrameArgument("PP", marker=" ".join(prepositions(phrase)), object_form=form)


_BY_CATEGORY: dict[str, Callable[[Slot, Predicator], Meant | None]] = {
    "NP": _noun_phrase,
    "ADVP": _adverb_phrase,
    "PP": _prepositional_phrase,
    "S": _plain_clause,
}


def is_object(slot: Slot, verb: Predicator) -> bool:
    """A fixed noun and a free relative are objects too; a measure or a place is none."""
    if slot.node.label.sequence in ("NP", "NP-TTL", "NP-CLR", "NP-BNF", "NP-DTV") and slot.status is not Status.ADJUNCT:
        return _meant(slot, verb) is None
    return slot.status in ARGUMENTS and slot.node.label.sequence == "SBAR-NOM"


def particle_in(slot: Slot) -> str | None:
    """Under any label, if the particle stands alone."""
    is_lone = slot.status is Status.COANCHOR and slot.node.end - slot.node.start == 1
    return word if is_lone and (word := first_word(slot.node).low) in PARTICLES else None


def _expression(verb: Predicator, slots: list[Slot], traces: Traces) -> dict[Slot, Meant]:
    """Its word shows, and so does its preposition wherever that hangs."""
    found = expression_of(verb, traces)
    slot = next((each for each in slots if found and each.node is found.node), None)
    if found is None or slot is None:
        return {}
    cat, word, _, preposition, _ = found.entry
    if cat == "PRT":
        meant = [_particle(word)]
    else:
        meant = [FrameArgument(cat, marker=(preposition or "") if cat == "PP" else "", fixed_word=word)]
    if cat == "ADJP" and (clause := child(found.phrase, "SBAR", "S")):
        meant.append(_THAT_CLAUSE if clause.cat == "SBAR" else FrameArgument("VP", clause=ClauseForm(INFINITIVE)))
    if found.holds_preposition:
        form = object_form(slot.filler) if slot.filler.cat == "PP" else None
        meant.append(FrameArgument("PP", marker=preposition or "", object_form=form))
    return {slot: tuple(meant)}
