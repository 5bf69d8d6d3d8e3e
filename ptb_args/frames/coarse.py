"""What a coarse frame needs to see in the tree itself, since labels and brackets differ from source to source."""

from collections.abc import Iterator

from ptb_args.english.expressions import Expression, core_of, expressions, fixed_noun, prepositions_after
from ptb_args.english.measures import MEASURING, is_measure
from ptb_args.english.phrases import child, first_verb_tag, first_word, is_direct_speech, subject_of
from ptb_args.english.predicate import Verb
from ptb_args.english.wordlists import listed
from ptb_args.frames.clause_forms import clause_notation, object_form
from ptb_args.frames.coanchors import PARTICLES, prepositions
from ptb_args.frames.levels import LISTED
from ptb_args.frames.results import Status
from ptb_args.frames.slots import ARGUMENTS, Slot
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.traces import Traces, trace_kind
from ptb_args.treebank.tree import Tree

Respelled = dict[Slot, list[str]]
_QUESTION_WORDS = frozenset("how what when where which who why".split())


def respelled(verb: Verb, slots: list[Slot], traces: Traces) -> Respelled:
    """For the few slots whose coarse parts do not follow from their fine ones. Adjuncts may be among them."""
    found = _expression(verb, slots, traces) if verb.lemma in expressions() else {}
    for slot in slots:
        if slot not in found and not slot.conjuncts:
            parts = _gap(slot, traces) if slot.node.start == slot.node.end else None
            if parts is not None or (parts := _parts(slot, verb, slots)) is not None:
                found[slot] = parts
    return found


def _gap(slot: Slot, traces: Traces) -> list[str] | None:
    """Few sources mark what is elided, and only the quotation marks tell a fronted quotation from a report."""
    kind, clause = trace_kind(slot.node), slot.filler
    if kind == "*?*":
        return []
    if kind == "*T*" and slot.status in ARGUMENTS and slot.node.label.sequence in ("S", "SBAR") and clause.cat == "S":
        return ["S(quote)" if is_direct_speech(clause, traces.sentence.tokens) else "SBAR(that)"]
    return None


def _parts(slot: Slot, verb: Verb, slots: list[Slot]) -> list[str] | None:
    node, is_selected = slot.filler, slot.status is not Status.ADJUNCT
    if node.end - node.start == 1 and node is slot.node:
        word = first_word(node).low
        if word in _QUESTION_WORDS and verb.lemma in listed("verb: asking") and verb.lemma not in ("say", "find"):
            return ["SBAR(wh)"]
        if word == "home" and _is_adverb(slot, verb, slots):
            return ["ADVP-PRD" if verb.lemma == "be" else "ADVP"]
    if node.cat == "INTJ" and verb.lemma == "say" and all(each.node.cat not in ("NP", "S", "SBAR") for each in slots):
        return ["S(quote)"] if slot is slots[0] else None
    if node.cat == "NP":
        return ["NP-EXT"] if verb.lemma in MEASURING and _is_measure(slot, verb) else None
    if not is_selected and "LOC" in slot.node.label.tags and _is_place_of(verb, slot, slots):
        return [_prepositional(node) if node.cat in ("PP", "WHPP") else "ADVP"]
    if node.cat == "S" and verb.lemma in listed("verbs of using") and first_verb_tag(node) == "TO":
        # We used it *to row*, whatever its tag.
        return ["VPinf(to)"] if node.start < node.end and first_word(node).cat == "TO" else None
    if not is_selected or slot.status is Status.AGENT or "PRD" in slot.node.label.tags or not node.children:
        return None
    opener = first_word(node).low
    if node.cat == "ADVP" and opener in PARTICLES and (phrase := child(node, "PP")):
        return [f"PRT({opener})", _prepositional(phrase)]
    if node.cat == "PP" and opener == "on" and verb.lemma in listed("verbs of going on") and slot is slots[0]:
        return ["PRT(on)", "VPing"] if object_form(node) == "VPing" else None
    if node.cat == "PP" and opener in PARTICLES and node.children[0].cat in ("ADVP", "PRT"):
        return [f"PRT({opener})", _prepositional(node)]
    if node.cat == "S" and not child(node, "VP", "ADJP") and (place := child(node, "PP", "ADVP", "PRT")):
        # We kept (S it in the shed) has the frame of: we kept it (PP in the shed).
        if "PRD" in place.label.tags:
            noun = ["NP"] if "(NP " in clause_notation(slot, verb, True) else []
            return [*noun, _prepositional(place) if place.cat == "PP" else f"ADVP({head_word(place).low})"]
    return None


def _prepositional(phrase: Tree) -> str:
    return f"PP({' '.join(prepositions(phrase))})"


def _is_adverb(slot: Slot, verb: Verb, slots: list[Slot]) -> bool:
    """Of *home*: we went home, we took it home; but we left home."""
    is_going = verb.lemma in listed("verbs of travel", "verb: motion", "verbs of dwelling") or verb.lemma in (
        "get",
        "be",
    )
    if slot.node.label.sequence == "NP" or slot.status is Status.ADJUNCT:
        return is_going or (slot.node.cat == "NP" and any(each.node.cat == "NP" for each in slots[: slots.index(slot)]))
    return is_going or "PRD" not in slot.node.label.tags


def _is_place_of(verb: Verb, slot: Slot, slots: list[Slot]) -> bool:
    """We live *in Oslo*; it is based *there*. Treebanks mostly tag these as adjuncts."""
    if verb.lemma not in listed("verbs of location" if verb.passive else "verbs of dwelling"):
        return False
    return slot is next(each for each in slots if {"LOC", "CLR", "PRD"} & set(each.node.label.tags))


def _is_measure(slot: Slot, verb: Verb) -> bool:
    nouns = [node for node in verb.siblings[:6] if node.cat == "NP"]
    if verb.lemma == "cost" and [node for node in nouns if not node.label.tags] == [slot.node]:
        return True  # Also: it costs *nothing*; *what* does it cost?
    is_own = slot.node.start < slot.node.end and "PRD" not in slot.node.label.tags
    return is_own and is_measure(verb.lemma, slot.node, is_second=slot.node not in nouns[:1])


def is_object(slot: Slot, verb: Verb) -> bool:
    """A fixed noun and a free relative are objects too; a measure or a place is none."""
    if slot.node.label.sequence in ("NP", "NP-TTL", "NP-CLR", "NP-BNF", "NP-DTV") and slot.status is not Status.ADJUNCT:
        return _parts(slot, verb, [slot]) is None
    return slot.status in ARGUMENTS and slot.node.label.sequence == "SBAR-NOM"


def particle_in(slot: Slot) -> str | None:
    """Under any label, if the particle stands alone."""
    is_lone = slot.status is Status.COANCHOR and slot.node.end - slot.node.start == 1
    return word if is_lone and (word := first_word(slot.node).low) in PARTICLES else None


def _expression(verb: Verb, slots: list[Slot], traces: Traces) -> Respelled:
    """The first listed one. Its preposition may hang under its word or under the verb, and be called an adjunct."""
    for slot in slots:
        for entry, phrase, parts in _candidates(verb, slot, traces):
            found = {slot: parts}
            if entry.cat == "ADJP" and (clause := child(phrase, "SBAR", "S")):
                parts.append("SBAR(that)" if clause.cat == "SBAR" else "VPinf(to)")
            if entry.cat == "PP" or entry.preposition is None:
                return found
            inner = [*phrase.children[1:4], *(slot.node.children[1:4] if slot.node is not phrase else ())]
            if any(each.cat == "PP" and first_word(each).low == entry.preposition for each in inner):
                parts.append(f"PP({entry.preposition})")
                return found
            for other in slots:
                if other.filler.cat in ("PP", "WHPP") and prepositions(other.filler)[:1] == [entry.preposition]:
                    return found | ({other: [f"PP({entry.preposition})"]} if other.status is Status.ADJUNCT else {})
            if entry.cat != "PRT":
                return found
    return {}


def _candidates(verb: Verb, slot: Slot, traces: Traces) -> Iterator[tuple[Expression, Tree, list[str]]]:
    """Each with the phrase that holds its word, and the parts that the slot then shows."""
    node, words = slot.node, expressions()[verb.lemma]
    if node.cat == "NP" and (slot.status is not Status.ADJUNCT) and "PRD" not in node.label.tags:
        phrase = traces.referent(node)
        if phrase and head_word(core_of(phrase)).low in words:
            following = prepositions_after(phrase, verb.siblings)
            if entry := fixed_noun(verb.lemma, phrase, following, any_article=phrase is not node):
                yield entry, phrase, [f"NP-{LISTED}({entry.word})"]
        return
    if (
        node.cat == "S"
        and node.start < node.end
        and not (subject_of(node) and first_word(node).cat not in ("JJ", "VBN"))
    ):
        node = child(node, "ADJP", "VP") or node  # make (S sure)
    if node.start == node.end or node.cat in ("S", "SBAR"):
        return
    opening = traces.sentence.tokens[node.start : min(node.end, node.start + 3)]
    for at, word in enumerate(opening):
        for entry in words.get(word.low, ()):
            if entry.cat == "PP" and node.cat == "PP" and at == 1 and opening[0].low == entry.preposition:
                yield entry, node, [f"PP-{LISTED}({entry.preposition} {entry.word})"]
            elif entry.cat == "PRT" and at == 0 and node.cat in ("PRT", "ADVP"):
                yield entry, node, [f"PRT({entry.word})"]
            elif entry.cat == "ADVP" and node.end - node.start == 1:
                yield entry, node, [f"ADVP-{LISTED}({entry.word})"]
            elif (
                entry.cat == "ADJP" and node.cat in ("ADJP", "ADVP", "VP") and all(e.cat == "RB" for e in opening[:at])
            ):
                yield entry, word.parent or node, [f"ADJP-{LISTED}({entry.word})"]
