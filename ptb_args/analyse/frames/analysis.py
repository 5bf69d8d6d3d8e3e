"""Chooses the rules for a sentence and runs them."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from zlib import crc32

from ptb_args.analyse.frames.noun_slots import nominal_slots
from ptb_args.analyse.frames.slots import Slot, fill_slots
from ptb_args.analyse.frames.table import BUILT_IN, TagTable, built_in_table, parse_table
from ptb_args.analyse.restore.restoring import restore
from ptb_args.core.english.phrases import subject_of
from ptb_args.core.english.predicate import Verb
from ptb_args.core.english.verbs import find_verbs
from ptb_args.core.errors import InputError, Warn, check_choice, python_warning
from ptb_args.core.treebank.heads import is_reshaped_for_heads, undo_reshaping
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Sentence, Tree
from ptb_args.read.corpus import AnyTree, sentence_of
from ptb_args.read.inputs.decoding import read_text

AnyRules = str | os.PathLike[str]
AnyPos = str | Iterable[str]
PARTS_OF_SPEECH = ("verb", "noun", "adjective")


@dataclass(frozen=True, slots=True)
class FrameRules:
    name: str  # For a file, a checksum of its text: a saved lexicon records this, and should not hold a path.
    table: TagTable
    pos: tuple[str, ...] = ("verb",)  # Whose frames.
    bare: bool = False  # The trees' own tags and empty elements are dropped first.

    @property
    def restores(self) -> bool:
        return self.name == "auto" or self.table.restores


def parts_of_speech(pos: AnyPos) -> tuple[str, ...]:
    names = [name.strip() for name in pos.split(",")] if isinstance(pos, str) else list(pos)
    for name in names or [""]:
        check_choice("pos", name, PARTS_OF_SPEECH)
    return tuple(name for name in PARTS_OF_SPEECH if name in names)


def frame_rules(rules: AnyRules, warn: Warn = python_warning, pos: AnyPos = "verb", bare: bool = False) -> FrameRules:
    if rules == "auto" or rules in BUILT_IN:
        table = built_in_table("paper" if rules == "auto" else str(rules))
        return FrameRules(str(rules), table, parts_of_speech(pos), bare)
    if not Path(rules).exists():
        raise InputError(f"no such rules or file; use auto, {', '.join(BUILT_IN)} or a rule file", os.fspath(rules))
    text = read_text(rules)
    table = parse_table(text, os.fspath(rules))
    for warning in table.warnings:
        warn(warning)
    return FrameRules(f"file:{crc32(' '.join(text.split()).encode()):08x}", table, parts_of_speech(pos), bare)


class Analysis:
    """A sentence's verbs, and nouns or adjectives if asked for, with their slots.

    `sentence` is the one given, restored if the rules ask for that. Restoring changes the tree, unless `keep` is set;
    then it works on a copy.
    """

    def __init__(self, sentence: Sentence, rules: FrameRules, keep: bool = False) -> None:
        self.is_refined = rules.name == "refined"
        self.is_restored = self.is_refined or rules.restores
        self._originals: dict[Tree, Tree] | None = None
        is_reshaped = is_reshaped_for_heads(sentence)
        if keep and (self.is_restored or rules.bare or is_reshaped):
            sentence, twins = sentence.copy_with_twins()
            self._originals = dict(zip(twins.values(), twins, strict=True))
        if is_reshaped:
            undo_reshaping(sentence)
        if rules.bare:
            sentence.strip()
        self.sentence = sentence
        self._reasons: dict[Tree, object] = {}  # For each node that restoring touched, its rule or its judgement.
        if self.is_restored:
            restored = restore(sentence, self.is_refined)
            self._reasons = {node: judgement or rule for node, rule, judgement in restored.edits}
            self.traces, verbs = restored.traces, restored.verbs
        else:
            self.traces, verbs = Traces(sentence), find_verbs(sentence)
        self.verbs: list[tuple[Verb, list[Slot]]] = []
        if "verb" in rules.pos:
            self.verbs = [(verb, fill_slots(verb, rules.table, self.traces)) for verb in verbs]
        if rules.pos != ("verb",):
            self.verbs += nominal_slots(sentence, rules.pos, self.traces)
            self.verbs.sort(key=lambda each: each[0].token.start)
        self._subjects: dict[Tree | None, Tree | None] = {}

    def subject(self, verb: Verb) -> Tree | None:
        if verb.pos != "verb":
            return verb.holder if verb.pos == "adjective" else None
        clause = verb.clause
        if clause not in self._subjects:
            self._subjects[clause] = subject_of(clause)
        return self._subjects[clause] or next((node for node in verb.siblings if "SBJ" in node.label.tags), None)

    def rule(self, verb: Verb, node: Tree, name: str) -> str:
        """A rule's name, with the reason for any mending, tag or gap that it relied on."""
        reasons = (self._reasons.get(each) for each in (node, verb.token))
        return "; ".join([name, *(str(reason) for reason in reasons if reason)])

    def original(self, node: Tree) -> Tree | None:
        """The node in the user's tree; None for one that restoring added."""
        return node if self._originals is None else self._originals.get(node)


def analyse(tree: AnyTree, rules: FrameRules, default_id: str = "tree-1") -> Analysis:
    """Of a program's tree, which is copied only if it has to be edited."""
    sentence, is_shared = sentence_of(tree, default_id)
    return Analysis(sentence, rules, keep=is_shared)
