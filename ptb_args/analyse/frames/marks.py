"""Puts the marks `#` and `##` on the arguments in a tree, and takes them off again."""

import re
from collections.abc import Iterator

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import verb_form
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.treebank.labels import CLAUSES, CONJUNCTIONS, PUNCTUATION
from ptb_args.core.treebank.traces import moved_phrase, trace_kind
from ptb_args.core.treebank.tree import Sentence, Tree

_CLAUSE_PROPER = ("S", "SINV", "SQ", "SBARQ", "FRAG")
_NOT_IN_A_LABEL = re.compile(r"[\s()\[\]\\]+")
_PREPOSITIONS = ("IN", "TO", "VBG", "VBN", "RP", "FW", "JJ", "SYM")
_ASIDES = PUNCTUATION | CONJUNCTIONS | {"PRN", "EDITED", "INTJ", "CODE", "RB", "-NONE-"}


def strip_marks(sentence: Sentence) -> None:
    for nodes in (sentence.phrases, sentence.tokens):
        for node in nodes:
            if node.label.mark:
                node.label = node.label.with_mark("")


def add_marks(analysis: Analysis, on_moved: bool = False, all_heads: bool = False) -> None:
    """Marks the tree that the analysis was given. With `on_moved`, a moved phrase takes the mark of its gap."""
    # Where a node has two marks, the later one holds.
    marks = [*(_other_complements(analysis.sentence) if all_heads else ()), *_marks(analysis)]
    if on_moved:
        # These come first, so that a mark of the phrase's own replaces them.
        moved = [(moved_phrase(node, analysis.traces), mark) for node, mark in marks if node]
        marks = [*reversed(moved), *marks]
    for node, mark in marks:
        if mark and node and (original := analysis.original(node)) and original.label.plain:
            original.label = original.label.with_mark(mark)


def _marks(analysis: Analysis) -> Iterator[tuple[Tree | None, str]]:
    for verb, slots in analysis.verbs:
        if verb.pos == "verb" and (subject := analysis.subject(verb)):
            yield subject, "#Subject"
            yield analysis.traces.extraposed(subject), "#Subject"
        for slot in slots:
            yield slot.node, _mark(slot)
            if slot.filler is not slot.node and trace_kind(slot.node) == "*ICH*":
                yield slot.filler, _mark(slot)


def _mark(slot: Slot) -> str:
    if slot.status is Status.COANCHOR:
        return f"#[{_NOT_IN_A_LABEL.sub('_', ' '.join(slot.coanchors))}]"
    if slot.status is Status.COMPULSORY:
        if slot.node.cat == "VP":
            return f"#[{verb_form(slot.filler).removeprefix('VP')}]"
        return f"#{slot.row.function or ''}"
    return f"##{slot.row.function or ''}" if slot.status is Status.OPTIONAL else ""


def _other_complements(sentence: Sentence) -> Iterator[tuple[Tree | None, str]]:
    """As Collins (1997) has them: any subject, a preposition's object, and the clause under a complementizer."""
    for phrase in sentence.phrases:
        if "SBJ" in phrase.label.tags:
            yield phrase, "#Subject"
        if phrase.cat in ("PP", "WHPP"):
            yield _object_in(phrase), "#PrepObj"
        elif phrase.cat == "SBAR" and phrase.children and phrase.children[0].cat not in CLAUSES:
            yield next((each for each in phrase.children if each.cat in _CLAUSE_PROPER), None), "#Clause"


def _object_in(phrase: Tree) -> Tree | None:
    """Returns the phrase after the preposition. An adverb is its object only if nothing else is: until *now*."""
    places = [n for n, each in enumerate(phrase.children) if each.cat in _PREPOSITIONS]
    later = [each for each in phrase.children[places[0] + 1 :] if each.cat not in _ASIDES] if places else []
    objects = [each for each in later if each.children] or [each for each in later if each.cat not in _PREPOSITIONS]
    return next((each for each in objects if each.cat != "ADVP"), objects[0] if objects else None)
