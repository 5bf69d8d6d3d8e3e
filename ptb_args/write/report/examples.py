"""Chooses the example sentences, and works out what the page shows of each."""

import json
import zlib
from base64 import b64encode
from collections import Counter
from typing import Any, NamedTuple

from ptb_args.analyse.compare.sides import predpatt_sides
from ptb_args.analyse.deps.basic import basic_tree
from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions
from ptb_args.analyse.frames.extract import dependents_of
from ptb_args.analyse.frames.marks import add_marks
from ptb_args.analyse.predicates import predpatt_on_tree
from ptb_args.analyse.predpatt.printing import argument_name, pattern, phrase_text
from ptb_args.core.errors import ignore
from ptb_args.core.treebank.heads import explain_heads, head_rules
from ptb_args.core.treebank.tree import Sentence, Tree, unescape
from ptb_args.read.sentences import read_record
from ptb_args.write.report.survey import PREDPATT, UNUSUAL, ExampleCandidate, Key

MAX_DRAWN = 6000  # Sentences that open to their tree. This bounds the size of the page.
_MAX_TOKENS = 120  # A longer sentence is cut to this, and not drawn.
_COMMON = 10  # From this count on, a frame is worth further sentences of its own.


class ExamplePlace(NamedTuple):
    sentence: int  # Its line in the packed sentences and drawings.
    token: int
    is_plain: bool


class PackedLines:
    """Lines of JSON, deflated, in base 64."""

    def __init__(self) -> None:
        self._packer, self._bytes = zlib.compressobj(), bytearray()

    def add(self, line: Any) -> None:
        self._bytes += self._packer.compress(f"{json.dumps(line, separators=(',', ':'))}\n".encode())

    def text(self) -> str:
        return b64encode(self._bytes + self._packer.flush()).decode()


def choose(candidates: dict[Key, list[ExampleCandidate]], counts: Counter[Key]) -> dict[Key, list[ExampleCandidate]]:
    """Chooses an example for every frame, in few sentences: the rare frames choose first, and others reuse theirs."""
    chosen: dict[Key, list[ExampleCandidate]] = {}
    trees: set[str] = set()
    for key in sorted(candidates, key=counts.__getitem__):
        plain = [each for each in candidates[key] if each.awkwardness - candidates[key][0].awkwardness < UNUSUAL // 2]
        chosen[key] = [min(plain, key=lambda each: each.record.text not in trees)]
        trees.add(chosen[key][0].record.text)
    for key in reversed(chosen):
        if counts[key] >= _COMMON:
            trees.update(each.record.text for each in candidates[key])
    return {key: [each for each in candidates[key] if each.record.text in trees] for key in reversed(chosen)}


class Examples:
    """`places` has each frame's examples. `sentences` and `drawings` have a line for each sentence."""

    def __init__(self, chosen: dict[Key, list[ExampleCandidate]], options: AnalysisOptions) -> None:
        self.sentences, self.drawings = PackedLines(), PackedLines()
        wanted: dict[tuple[str, str, int], set[int]] = {}
        for each in (each for candidates in chosen.values() for each in candidates):
            wanted.setdefault(_identity(each), set()).add(each.token)
        numbers = {identity: n for n, identity in enumerate(wanted)}
        self.places = {
            key: [ExamplePlace(numbers[_identity(each)], each.token, each.awkwardness < UNUSUAL) for each in found]
            for key, found in chosen.items()
        }
        records = {_identity(each)[:2]: each.record for found in chosen.values() for each in found}
        parsed = ("", "")
        for n, ((id, tree, _), tokens) in enumerate(wanted.items()):
            if (id, tree) != parsed:
                parsed, sentence = (id, tree), read_record(records[id, tree], ignore)
                analysis = Analysis(sentence, options, keep=True)
            self._add(sentence, analysis, tokens, is_drawn=n < MAX_DRAWN and len(sentence.tokens) <= _MAX_TOKENS)

    def _add(self, sentence: Sentence, analysis: Analysis, tokens: set[int], is_drawn: bool) -> None:
        size = len(sentence.tokens)
        start, end = (0, size) if size <= _MAX_TOKENS else (max(0, min(tokens) - 20), max(tokens) + 20)
        dependents = {
            word.token.start: [
                (d.span, d.label, d.status, d.function, d.via_trace) for d in dependents_of(word, slots, analysis)
            ]
            for word, slots in analysis.verbs
            if word.token.start in tokens
        }
        words = [word if len(word) < 99 else f"{word[:99]}..." for word in sentence.words(start, end)]
        self.sentences.add((sentence.id, start, words, end < size, dependents))
        self.drawings.add(_drawing(sentence, analysis, tokens) if is_drawn else None)


def _identity(candidate: ExampleCandidate) -> tuple[str, str, int]:
    """A huge sentence counts as one for each stretch of its words."""
    return candidate.record.id, candidate.record.text, candidate.token // _MAX_TOKENS


def _drawing(sentence: Sentence, analysis: Analysis, tokens: set[int]) -> tuple[Any, ...]:
    """The tree, the dependencies and PredPatt's readings."""
    found = predpatt_on_tree(sentence, PREDPATT)
    verbs = [word.token.start for word, _ in analysis.verbs if word.pos == "verb"]
    readings = {
        verb: [
            pattern(found.state, side.first),
            *(f"{argument_name(i)}: {phrase_text(found.state, arg)}" for i, arg in enumerate(side.first.args)),
        ]
        for verb, side in predpatt_sides(found, verbs).items()
        if verb in tokens
    }
    arcs = basic_tree(sentence.copy())
    add_marks(analysis)
    heads = {head for _, head, _ in explain_heads(sentence.root, head_rules("default"))}
    return [_node(node, node in heads) for node in sentence.root.walk()], arcs, readings


def _node(node: Tree, is_head: bool) -> tuple[str, int, str | int, int]:
    """Returns a node's label, whether it is a head, its word or number of children, and its token number or -1."""
    token = node.start if node.word and node.start < node.end else -1
    return node.label.text, int(is_head), unescape(node.word) or len(node.children), token
