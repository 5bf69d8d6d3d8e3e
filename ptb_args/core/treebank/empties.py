"""Takes the empty elements out of a tree, which leaves what a parser can be trained on."""

import re

from ptb_args.core.treebank.labels import parse_label
from ptb_args.core.treebank.traces import DISPLACED, Traces, trace_kind
from ptb_args.core.treebank.tree import Sentence, Tree

_INDICES = re.compile(r"(?:[-=]\d+)(?=[-=]|$)")


def moved_phrase(gap: Tree, traces: Traces) -> Tree | None:
    """The phrase that belongs in this gap, but is pronounced elsewhere: *what* in *what she saw _*."""
    kind = trace_kind(gap)
    return traces.step(gap) if kind == "*T*" or kind in DISPLACED else None


def without_empties(sentence: Sentence) -> Sentence:
    """Changes the sentence in place. A moved phrase that has no mark first takes that of its trace."""
    traces = Traces(sentence)
    for gap in sentence.phrases:
        moved = moved_phrase(gap, traces) if gap.label.mark else None
        if moved is not None and not moved.label.mark:
            moved.label = moved.label.with_mark(gap.label.mark)
    for phrase in sentence.phrases:
        phrase.children = [child for child in phrase.children if child.start < child.end]
    for node in (*sentence.phrases, *sentence.tokens):
        label = node.label
        if label.index is not None or label.gap_index is not None:
            node.label = parse_label(_INDICES.sub("", label.plain) + label.text.removeprefix(label.plain))
    sentence.renumber()
    return sentence
