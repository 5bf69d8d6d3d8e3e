"""Chooses the rules for a sentence and runs them."""

import os
from dataclasses import dataclass

from ptb_args.english.verbs import Verb, find_verbs, subject_of
from ptb_args.errors import Warn
from ptb_args.frames.slots import Slot, fill_slots
from ptb_args.frames.table import BUILT_IN, TagTable, built_in_table, parse_table
from ptb_args.inputs.decoding import read_text
from ptb_args.restore import restore
from ptb_args.treebank.traces import Traces
from ptb_args.treebank.tree import Sentence, Tree

AnyRules = str | os.PathLike[str]
_AUTO = "--rules auto: trees without function tags get the refined rules, and the others the paper's"


@dataclass(frozen=True, slots=True)
class FrameRules:
    name: str
    table: TagTable


def frame_rules(rules: AnyRules) -> FrameRules:
    if rules == "auto" or rules in BUILT_IN:
        return FrameRules(str(rules), built_in_table("paper" if rules == "auto" else str(rules)))
    return FrameRules("file", parse_table(read_text(rules), os.fspath(rules)))


class Analysis:
    """A sentence's verbs with their slots. `sentence` is the one given, or a restored copy of it."""

    def __init__(self, sentence: Sentence, rules: FrameRules, warn: Warn = lambda message: None) -> None:
        table = rules.table
        self._restored = None
        if rules.name == "refined" or (rules.name == "auto" and not sentence.has_function_tags()):
            self._restored = restore(sentence)
            sentence, table = self._restored.sentence, built_in_table("refined")
        self.sentence = sentence
        self.traces = Traces(sentence)
        self.verbs: list[tuple[Verb, list[Slot]]] = [
            (verb, fill_slots(verb, table, self.traces)) for verb in find_verbs(sentence)
        ]
        self._subjects: dict[Tree | None, Tree | None] = {}
        if rules.name == "auto" and self._restored and self.verbs:
            warn(_AUTO)

    @property
    def is_refined(self) -> bool:
        return self._restored is not None

    def subject(self, verb: Verb) -> Tree | None:
        clause = verb.clause
        if clause not in self._subjects:
            self._subjects[clause] = subject_of(clause)
        return self._subjects[clause] or next((node for node in verb.siblings if "SBJ" in node.label.tags), None)

    def rule(self, node: Tree, name: str) -> str:
        """A rule's name, with the reason for any tag or gap that it relied on."""
        reason = self._restored.reasons.get(node) if self._restored else None
        return f"{name}; {reason}" if reason else name

    def original(self, node: Tree) -> Tree | None:
        """The node in the user's tree; None for a restored gap."""
        return self._restored.originals.get(node) if self._restored else node
