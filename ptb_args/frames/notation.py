"""Spells out a verb's frames."""

from itertools import product
from math import prod
from typing import Literal, get_args

from ptb_args.english.lemmas import lemma
from ptb_args.english.verbs import Verb
from ptb_args.errors import InputError
from ptb_args.frames.clauses import clause_notation
from ptb_args.frames.coanchors import is_particle
from ptb_args.frames.results import Status
from ptb_args.frames.slots import Slot, conjuncts_of
from ptb_args.limits import MAX_INSTANCES
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import CLAUSES, CONJUNCTIONS
from ptb_args.treebank.traces import Traces
from ptb_args.treebank.tree import Tree, unescape

Lexicalization = Literal["partial", "none", "full"]
LEXICALIZATIONS: tuple[Lexicalization, ...] = get_args(Lexicalization)
_OBJECTS = ("NP", "WHNP", "S", "SBAR", "PP", "ADJP")
_CONTENT = {"VP": ("VP",), "PP": _OBJECTS, "WHPP": _OBJECTS, "S": ("VP", "S", "SQ", "SBAR", "PP", "ADJP", "NP")}
_NOT_IN_FRAME = (Status.ADJUNCT, Status.AGENT)


def spell_frames(verb: Verb, slots: list[Slot], level: Lexicalization, traces: Traces) -> list[str]:
    """One frame for each combination of conjuncts, and equal frames once."""
    choices = [_choices(slot, verb, level, traces) for slot in slots if slot.status not in _NOT_IN_FRAME]
    if prod(map(len, choices)) > MAX_INSTANCES:
        raise InputError(
            f"the conjuncts after {verb.token.word!r} multiply past the limit of {MAX_INSTANCES:,} frames; "
            "split the sentence"
        )
    return list(dict.fromkeys(map("".join, product(*choices))))


def _choices(slot: Slot, verb: Verb, level: Lexicalization, traces: Traces) -> list[str]:
    found = []
    for part in slot.conjuncts or [slot]:
        if part.status in _NOT_IN_FRAME:
            found.append("")
            continue
        texts = _spell(part, verb, level != "none")
        if level == "full" and part.status is not Status.COANCHOR and (words := traces.referent(part.node)):
            texts = [f"{text}{{{_content_lemma(each)}}}" for text in texts for each in conjuncts_of(words) or [words]]
        found += [f"[{text}]//" if part.status is Status.OPTIONAL else f"{text}//" for text in texts]
    return found if len(found) == 1 else list(dict.fromkeys(found))


def _spell(slot: Slot, verb: Verb, with_words: bool) -> list[str]:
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


def _content_lemma(node: Tree) -> str:
    """The preposition, complementizer or auxiliary is in the frame already, so this looks past it."""
    while node.cat in ("PP", "WHPP", "VP") or node.cat in CLAUSES:
        wanted = _CONTENT.get(node.cat, _CONTENT["S"])
        inner = [child for child in node.children if child.start < child.end and "SBJ" not in child.label.tags]
        inner.sort(key=lambda child: "PRD" not in child.label.tags)
        following = next((child for cat in wanted for child in inner if child.cat == cat), None)
        if following is None:
            break
        node = following
    word = head_word(node)
    return lemma(unescape(word.word), word.cat)
