"""Makes a verb's frames from its slots."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import product
from math import prod
from typing import Literal, get_args

from ptb_args.analyse.frames.clause_forms import CLAUSAL, clause_form, object_form
from ptb_args.analyse.frames.coanchors import is_particle
from ptb_args.analyse.frames.coarse import reread
from ptb_args.analyse.frames.levels import Detail, Frame, SlotReading, Spelling, frame_of, kind_of_verb
from ptb_args.analyse.frames.records import FrameArgument
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import IN_FRAME, Slot, conjuncts_of
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_INSTANCES
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES, CONJUNCTIONS
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Tree

Lexicalization = Literal["partial", "none", "full"]
LEXICALIZATIONS: tuple[Lexicalization, ...] = get_args(Lexicalization)
_OBJECTS = ("NP", "WHNP", "S", "SBAR", "PP", "ADJP")
_CONTENT = {"VP": ("VP",), "PP": _OBJECTS, "WHPP": _OBJECTS, "S": ("VP", "S", "SQ", "SBAR", "PP", "ADJP", "NP")}


def frames_of_verb(verb: Predicator, slots: list[Slot], level: Lexicalization, traces: Traces) -> list[Frame]:
    """One frame for each combination of conjuncts, and equal frames once."""
    kind, with_words = kind_of_verb(verb.lemma if verb.pos == "verb" else ""), level != "none"
    meant = reread(verb, slots, traces) if verb.pos == "verb" else {}
    choices = []
    for slot in slots:
        if slot.status in IN_FRAME:
            readings = _readings(slot, verb, level, traces)
            if slot in meant:
                readings = [reading and SlotReading(reading.shown, meant[slot]) for reading in readings]
            choices.append(readings)
    count = prod(map(len, choices))
    if count == 1:
        return [frame_of(tuple([reading for (reading,) in choices if reading]), kind, with_words)]
    if count > MAX_INSTANCES:
        raise InputError(
            f"the conjuncts after {verb.token.word!r} multiply past the limit of {MAX_INSTANCES:,} frames; "
            "split the sentence"
        )
    frames = (frame_of(tuple(filter(None, readings)), kind, with_words) for readings in product(*choices))
    return list({frame.spelling: frame for frame in frames}.values())


def at_detail(spellings: Iterable[Spelling], detail: Detail = "fine") -> tuple[str, ...]:
    return tuple(dict.fromkeys(spelling.at(detail) for spelling in spellings))


def _readings(slot: Slot, verb: Predicator, level: Lexicalization, traces: Traces) -> list[SlotReading | None]:
    """One for each conjunct. None stands for a conjunct that is an adjunct."""
    if slot.node.cat == "NP" and level != "full" and slot.row.function and not slot.coanchors:
        return [_object(slot.row.shown, slot.row.function, slot.status is Status.OPTIONAL)]
    found: list[SlotReading | None] = []
    for conjunct in slot.conjuncts or (slot,):
        if conjunct.status not in IN_FRAME:
            found.append(None)
            continue
        shows_head = level == "full" and conjunct.status is not Status.COANCHOR
        words = traces.referent(conjunct.node) if shows_head else None
        for argument in arguments_in(conjunct, verb):
            if words is None:
                found.append(SlotReading(argument, (argument,)))
            else:
                heads = map(content_lemma, conjuncts_of(words) or [words])
                found += [SlotReading(argument._replace(head=head), (argument,)) for head in heads]
    return found if len(found) == 1 else list(dict.fromkeys(found))


@lru_cache(1 << 8)
def _object(label: str, function: str, is_optional: bool) -> SlotReading:
    """Half of all arguments are plain objects, which can share their records."""
    argument = FrameArgument(label, function, is_optional=is_optional)
    return SlotReading(argument, (argument,))


def arguments_in(slot: Slot, verb: Predicator) -> list[FrameArgument]:
    """One, unless its prepositions or particles are coordinated: *to and from* Leeds."""
    node, label, function = slot.node, slot.row.shown, slot.row.function
    is_optional = slot.status is Status.OPTIONAL
    if node.cat in CLAUSAL:
        clause = clause_form(node, slot.filler, verb)
        is_bare_clause = label in ("S", "S-CLR") and clause.predicate.startswith("VP") and not clause.has_subject
        label = "VP" if is_bare_clause or node.cat == "VP" else label
        return [FrameArgument(label, function, clause=clause, is_optional=is_optional)]
    if slot.status is Status.COANCHOR and ("PRT" in label or (not node.label.tags and is_particle(slot.filler))):
        label = label if function else "PRT"
    is_series = len(slot.coanchors) > 1 and any(child.cat in CONJUNCTIONS for child in slot.filler.children)
    markers = slot.coanchors if is_series else [" ".join(slot.coanchors)]
    form = object_form(slot.filler) if node.cat == "PP" else None
    return [FrameArgument(label, function, marker, None, form, is_optional) for marker in markers]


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
