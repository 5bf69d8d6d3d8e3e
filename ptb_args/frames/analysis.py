"""Chooses the rules for a sentence and runs them."""

import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ptb_args.errors import Warn
from ptb_args.frames.slots import Slot, fill_slots
from ptb_args.frames.table import TagTable, parse_table
from ptb_args.inputs.decoding import read_text
from ptb_args.treebank.traces import Traces
from ptb_args.treebank.tree import Sentence, Tree
from ptb_args.verbs import Verb, find_verbs, subject_of

RULE_NAMES = ("auto", "paper", "refined", "collins")
AnyRules = str | os.PathLike[str]


@dataclass(frozen=True, slots=True)
class FrameRules:
    name: str
    table: TagTable


def frame_rules(rules: AnyRules) -> FrameRules:
    if rules in RULE_NAMES:
        return FrameRules(str(rules), _built_in("collins" if rules == "collins" else "paper"))
    return FrameRules("file", parse_table(read_text(rules), os.fspath(rules)))


@cache
def _built_in(name: str) -> TagTable:
    return parse_table(read_text(Path(__file__).with_name(f"{name}.rules")), name)


class Analysis:
    """A sentence's verbs with their slots."""

    def __init__(self, sentence: Sentence, rules: FrameRules, warn: Warn = lambda message: None) -> None:
        table = rules.table
        self.sentence = sentence
        self.traces = Traces(sentence)
        self.verbs: list[tuple[Verb, list[Slot]]] = [
            (verb, fill_slots(verb, table, self.traces)) for verb in find_verbs(sentence)
        ]
        self._subjects: dict[Tree | None, Tree | None] = {}

    def subject(self, verb: Verb) -> Tree | None:
        clause = verb.clause
        if clause not in self._subjects:
            self._subjects[clause] = subject_of(clause)
        return self._subjects[clause] or next((node for node in verb.siblings if "SBJ" in node.label.tags), None)

    def rule(self, node: Tree, name: str) -> str:
        return name

    def original(self, node: Tree) -> Tree | None:
        return node
