"""Spells out a verb's frames."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import product
from math import prod
from typing import Literal, get_args

from ptb_args.english.lemmas import token_lemma
from ptb_args.english.predicate import Verb
from ptb_args.errors import InputError
from ptb_args.frames.clause_forms import clause_notation, object_form
from ptb_args.frames.coanchors import is_particle
from ptb_args.frames.coarse import respelled
from ptb_args.frames.levels import Detail, Part, Spelling, kinds_of_verb, spelling_of
from ptb_args.frames.results import Status
from ptb_args.frames.slots import IN_FRAME, Slot, conjuncts_of
from ptb_args.limits import MAX_INSTANCES
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import CLAUSES, CONJUNCTIONS
from ptb_args.treebank.traces import Traces
from ptb_args.treebank.tree import Tree

Lexicalization = Literal["partial", "none", "full"]
LEXICALIZATIONS: tuple[Lexicalization, ...] = get_args(Lexicalization)
_OBJECTS = ("NP", "WHNP", "S", "SBAR", "PP", "ADJP")
_CONTENT = {"VP": ("VP",), "PP": _OBJECTS, "WHPP": _OBJECTS, "S": ("VP", "S", "SQ", "SBAR", "PP", "ADJP", "NP")}


def spell_frames(verb: Verb, slots: list[Slot], level: Lexicalization, traces: Traces) -> tuple[Spelling, ...]:
    """One frame for each combination of conjuncts, and equal frames once."""
    kind = kinds_of_verb(verb.lemma if verb.pos == "verb" else "")
    otherwise = respelled(verb, slots, traces) if verb.pos == "verb" else {}
    choices = []
    for slot in (each for each in slots if each.status in IN_FRAME):
        own = _choices(slot, verb, level, traces)
        if slot in otherwise:
            form = object_form(slot.filler) if slot.filler.cat == "PP" else None
            own = [part and Part(part.fine, "//".join(otherwise[slot]), form) for part in own]
        choices.append(own)
    count = prod(map(len, choices))
    if count == 1:
        return (spelling_of(tuple([part for (part,) in choices if part]), kind),)
    if count > MAX_INSTANCES:
        raise InputError(
            f"the conjuncts after {verb.token.word!r} multiply past the limit of {MAX_INSTANCES:,} frames; "
            "split the sentence"
        )
    return tuple(dict.fromkeys(spelling_of(tuple(filter(None, parts)), kind) for parts in product(*choices)))


def at_detail(spellings: Iterable[Spelling], detail: Detail = "fine") -> tuple[str, ...]:
    return tuple(dict.fromkeys(spelling.at(detail) for spelling in spellings))


def _choices(slot: Slot, verb: Verb, level: Lexicalization, traces: Traces) -> list[Part | None]:
    found: list[Part | None] = []
    if slot.node.cat == "NP" and level == "partial" and slot.row.function and not slot.coanchors:
        return _object(slot.row.shown, slot.row.function, slot.status is Status.OPTIONAL)
    for part in slot.conjuncts or (slot,):
        if part.status not in IN_FRAME:
            found.append(None)
            continue
        form = object_form(part.filler) if part.node.cat == "PP" else None
        for with_words in spell_slot(part, verb, True):
            texts = [with_words] if level != "none" else spell_slot(part, verb, False)
            if level == "full" and part.status is not Status.COANCHOR and (words := traces.referent(part.node)):
                texts = [f"{with_words}{{{content_lemma(each)}}}" for each in conjuncts_of(words) or [words]]
            for text in texts:
                found.append(_part(text, with_words, form, part.status is Status.OPTIONAL))
    return found if len(found) == 1 else list(dict.fromkeys(found))


@lru_cache(1 << 8)
def _object(label: str, function: str, is_optional: bool) -> list[Part | None]:
    """A short cut for half of all arguments."""
    return [_part(f"{label}#{function}", f"{label}#{function}", None, is_optional)]


@lru_cache(1 << 12)
def _part(text: str, with_words: str, form: str | None, is_optional: bool) -> Part:
    return Part(f"[{text}]" if is_optional else text, with_words, form)


def spell_slot(slot: Slot, verb: Verb, with_words: bool) -> list[str]:
    if slot.node.cat in CLAUSES or slot.node.cat in ("VP", "FRAG"):
        return [clause_notation(slot, verb, with_words)]
    text = slot.row.shown
    if slot.row.function:
        text = f"{text}#{slot.row.function}"
    elif slot.status is Status.COANCHOR and ("PRT" in text or (not slot.node.label.tags and is_particle(slot.filler))):
        text = "PRT"
    if not (with_words and slot.coanchors):
        return [text]
    if len(slot.coanchors) > 1 and any(child.cat in CONJUNCTIONS for child in slot.filler.children):
        return [f"{text}({word})" for word in slot.coanchors]
    return [f"{text}({' '.join(slot.coanchors)})"]


def content_lemma(node: Tree) -> str:
    return token_lemma(content_word(node))


def content_word(node: Tree) -> Tree:
    """The preposition, complementizer or auxiliary is in the frame already, so this looks past it."""
    while node.cat in ("PP", "WHPP", "VP") or node.cat in CLAUSES:
        wanted = _CONTENT.get(node.cat, _CONTENT["S"])
        inner = [child for child in node.children if child.start < child.end and "SBJ" not in child.label.tags]
        inner.sort(key=lambda child: "PRD" not in child.label.tags)
        following = next((child for cat in wanted for child in inner if child.cat == cat), None)
        if following is None:
            break
        node = following
    return head_word(node)
