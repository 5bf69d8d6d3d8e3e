"""Chooses the rules for a sentence and runs them."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from zlib import crc32

from ptb_args.analyse.frames.notation import LEXICALIZATIONS, Lexicalization
from ptb_args.analyse.frames.slots import Slot, fill_slots, nominal_slots
from ptb_args.analyse.frames.table import BUILT_IN, TagTable, built_in_table, parse_table
from ptb_args.analyse.restore.model import Judgement
from ptb_args.analyse.restore.restoring import restore
from ptb_args.analyse.restore.stages import reason_of
from ptb_args.core.english.phrases import Predicator, subject_of
from ptb_args.core.english.verbs import find_verbs
from ptb_args.core.errors import InputError, Warn, check_choice, python_warning
from ptb_args.core.rules import AnyRule
from ptb_args.core.treebank.heads import is_reshaped_for_heads, undo_reshaping
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Sentence, Tree
from ptb_args.read.inputs.decoding import read_text
from ptb_args.read.sentences import AnyTree, sentence_of

AnyRules = str | os.PathLike[str]
AnyPos = str | Iterable[str]
PARTS_OF_SPEECH = ("verb", "noun", "adjective")


@dataclass(frozen=True, slots=True)
class AnalysisOptions:
    """All that the user can choose about an analysis. An index and a saved lexicon record the first four."""

    rules: str = "auto"  # For a file, this is a checksum of its text, since what is saved should not hold a path.
    lexicalize: Lexicalization = "partial"
    pos: tuple[str, ...] = ("verb",)  # The words of these parts of speech get frames.
    bare: bool = False  # Whether the trees' own tags and empty elements are dropped first.
    own_table: TagTable | None = field(default=None, compare=False)  # The rules of a file.

    @property
    def table(self) -> TagTable:
        return self.own_table or built_in_table("paper" if self.rules == "auto" else self.rules)

    def by_name(self) -> dict[str, object]:
        return {"rules": self.rules, "lexicalize": self.lexicalize, "pos": self.pos, "bare": self.bare}


def parts_of_speech(pos: AnyPos) -> tuple[str, ...]:
    names = [name.strip() for name in pos.split(",")] if isinstance(pos, str) else list(pos)
    for name in names or [""]:
        check_choice("pos", name, PARTS_OF_SPEECH)
    return tuple(name for name in PARTS_OF_SPEECH if name in names)


def analysis_options(
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    pos: AnyPos = "verb",
    bare: bool = False,
    warn: Warn = python_warning,
) -> AnalysisOptions:
    """Checks the options as a user gives them, and reads any file of rules."""
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    if rules == "auto" or rules in BUILT_IN:
        return AnalysisOptions(str(rules), lexicalize, parts_of_speech(pos), bare)
    if not Path(rules).exists():
        raise InputError(f"no such rules or file; use auto, {', '.join(BUILT_IN)} or a rule file", os.fspath(rules))
    text = read_text(rules)
    table = parse_table(text, os.fspath(rules))
    for warning in table.warnings:
        warn(warning)
    checksum = crc32(" ".join(text.split()).encode())
    return AnalysisOptions(f"file:{checksum:08x}", lexicalize, parts_of_speech(pos), bare, table)


class Analysis:
    """A sentence's verbs, and nouns or adjectives if asked for, with their slots.

    `sentence` is the one given, restored if the rules ask for that. Restoring changes the tree, unless `keep` is set;
    then it works on a copy.
    """

    def __init__(self, sentence: Sentence, options: AnalysisOptions, keep: bool = False) -> None:
        self.options, table = options, options.table
        self.is_refined = options.rules == "refined"
        self.is_restored = options.rules in ("auto", "refined") or table.restores
        self._originals: dict[Tree, Tree] | None = None
        is_reshaped = is_reshaped_for_heads(sentence)
        if keep and (self.is_restored or options.bare or is_reshaped):
            sentence, twins = sentence.copy_with_twins()
            self._originals = dict(zip(twins.values(), twins, strict=True))
        if is_reshaped:
            undo_reshaping(sentence)
        if options.bare:
            sentence.strip()
        self.sentence = sentence
        self._reasons: dict[Tree, Judgement | AnyRule] = {}  # For each node that restoring touched.
        if self.is_restored:
            restored = restore(sentence, self.is_refined)
            self._reasons = {node: judgement or rule for node, rule, judgement in restored.edits}
            self.traces, verbs = restored.traces, restored.verbs
        else:
            self.traces, verbs = Traces(sentence), find_verbs(sentence)
        self.verbs: list[tuple[Predicator, list[Slot]]] = []
        if "verb" in options.pos:
            self.verbs = [(verb, fill_slots(verb, table, self.traces)) for verb in verbs]
        if options.pos != ("verb",):
            self.verbs += nominal_slots(sentence, options.pos, self.traces)
            self.verbs.sort(key=lambda each: each[0].token.start)
        self._subjects: dict[Tree | None, Tree | None] = {}

    def subject(self, verb: Predicator) -> Tree | None:
        if verb.pos != "verb":
            return verb.holder if verb.pos == "adjective" else None
        clause = verb.clause
        if clause not in self._subjects:
            self._subjects[clause] = subject_of(clause)
        return self._subjects[clause] or next((node for node in verb.siblings if "SBJ" in node.label.tags), None)

    def rule(self, verb: Predicator, node: Tree, name: str) -> str:
        """Returns a rule's name, with the reason for any mending, tag or gap that it relied on."""
        reasons = (self._reasons.get(each) for each in (node, verb.token))
        texts = [str(each) if isinstance(each, Judgement) else reason_of(each) for each in reasons if each]
        return "; ".join([name, *texts])

    def original(self, node: Tree) -> Tree | None:
        """Returns the same node in the user's tree, or None for one that restoring added."""
        return node if self._originals is None else self._originals.get(node)


def analyse(tree: AnyTree, options: AnalysisOptions) -> Analysis:
    """Analyses a program's tree, which is copied only if it has to be edited."""
    sentence, is_shared = sentence_of(tree)
    return Analysis(sentence, options, keep=is_shared)
