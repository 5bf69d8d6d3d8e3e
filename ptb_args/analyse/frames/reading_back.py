"""Reads a printed frame. Only files need this: a lexicon saved by version 0.1, and the reference lexicon's table."""

import re
from functools import lru_cache

from ptb_args.analyse.frames.levels import Frame, SlotReading, frame_of, kind_of_verb
from ptb_args.analyse.frames.records import INFINITIVE, ClauseForm, FrameArgument
from ptb_args.core.treebank.labels import CLAUSES

_ARGUMENT = re.compile(r"\[?([^#({\]]*)(?:#(\w+))?(?:\((.*)\))?(?:\{.*\})?\]?", re.DOTALL)
_PARTICLE = re.compile(r"(?:^|(?<=//))PRT\(([^()]+)\)//")


def frame_from_text(fine: str, lemma: str) -> Frame:
    """A printed frame shows neither the form of a preposition's object nor what else its tree held."""
    arguments = [_argument(text) for text in fine.split("//") if text]
    frame = frame_of(tuple(SlotReading(each, (each,)) for each in arguments), kind_of_verb(lemma))
    return frame._replace(spelling=frame.spelling._replace(fine=fine))


def _argument(text: str) -> FrameArgument:
    match = _ARGUMENT.fullmatch(text)
    label, function, inside = match.groups("") if match else (text, "", "")
    argument = FrameArgument(label, function or None)
    if label.startswith("VP"):
        return FrameArgument("VP", clause=ClauseForm(label))
    if argument.category not in CLAUSES and argument.category != "FRAG":
        return argument._replace(marker=inside)
    inside = inside.replace("VPinf(to)", INFINITIVE)
    opener, _, predicate = inside.rpartition(" ")
    if argument.category != "SBAR":
        return argument._replace(clause=ClauseForm(predicate, has_subject=bool(opener)))
    if predicate == INFINITIVE:
        return argument._replace(clause=ClauseForm(INFINITIVE, opener="for" if opener == "PP(for)" else opener))
    return argument._replace(clause=ClauseForm(opener="" if inside == "[that]" else inside))


@lru_cache(1 << 12)
def particle_in_text(coarse: str) -> str:
    return " ".join(_PARTICLE.findall(coarse))
