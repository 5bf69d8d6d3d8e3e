"""Marks arguments in a tree with # and ##, and takes the marks off again."""

import re
from collections.abc import Iterator

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import verb_form
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.treebank.empties import moved_phrase
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Sentence, Tree

_NOT_IN_A_LABEL = re.compile(r"[\s()\[\]\\]+")


def strip_marks(sentence: Sentence) -> None:
    for nodes in (sentence.phrases, sentence.tokens):
        for node in nodes:
            if node.label.mark:
                node.label = node.label.with_mark("")


def add_marks(analysis: Analysis, on_moved: bool = False) -> None:
    """Marks the tree that the analysis was given. With `on_moved`, a moved phrase takes the mark of its gap."""
    marks = list(_marks(analysis))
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
