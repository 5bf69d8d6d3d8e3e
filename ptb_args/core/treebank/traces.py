"""What empty elements stand for."""

import re
from functools import lru_cache
from typing import Final

from ptb_args.core.limits import NEAR, NEXT_FEW
from ptb_args.core.treebank.labels import EMPTY, PUNCTUATION, WH_PHRASES, parse_label
from ptb_args.core.treebank.tree import Sentence, Tree

# These mark where a phrase belongs that is pronounced elsewhere.
DISPLACED: Final = frozenset({"*ICH*", "*RNR*", "*EXP*", "*PPA*"})
_NOMINAL: Final = frozenset({"NP", "NML", "NX", "WHNP"})
_RELATIVE_WORDS: Final = frozenset({"WDT", "WP", "IN", "DT", "WRB", EMPTY})


@lru_cache(1 << 10)
def split_trace(word: str) -> tuple[str, int | None]:
    """`*T*-1` is of the kind `*T*` and has the index 1."""
    match = re.fullmatch(r"(.+)-(\d{1,9})", word)
    return (match[1], int(match[2])) if match else (word, None)


def trace_of(node: Tree) -> Tree | None:
    """The empty element that an empty phrase consists of. In `(SBAR 0 (S *T*-1))` it is the last one."""
    if node.start != node.end:
        return None
    while node.children:
        node = node.children[-1]
    return node if node.word else None


def trace_kind(node: Tree) -> str | None:
    trace = trace_of(node)
    if trace is not None and trace.label.plain.startswith("-NONE-A-"):
        return "*"  # CHILDES writes *T* for the trace of a passive or of raising too.
    return split_trace(trace.word)[0] if trace else None


class Traces:
    """The coindexing of one sentence."""

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self._indexed: dict[int, list[Tree]] = {}
        self._antecedents: dict[Tree, Tree | None] = {}
        self._places: dict[Tree, Tree] | None = None
        if sentence.empties:
            for phrase in sentence.phrases:
                if phrase.label.index is not None:
                    self._indexed.setdefault(phrase.label.index, []).append(phrase)

    def step(self, node: Tree) -> Tree | None:
        """The phrase that an empty one is coindexed with. It may be empty in its turn."""
        trace = trace_of(node)
        if trace is None:
            return None
        index = split_trace(trace.word)[1]
        holder = trace.parent or trace
        if index is None and node.cat not in WH_PHRASES:
            # CRAFT puts the index on the empty phrase's label.
            index = holder.label.index
            candidates = [c for c in self._indexed.get(index or -1, ())[:50] if c.start < c.end or c.cat in WH_PHRASES]
        else:
            candidates = [c for c in self._indexed.get(index or -1, ())[:50] if c is not holder]
        if len(candidates) < 2:
            return candidates[0] if candidates else None
        # An index that was used twice: the nearer phrase is the better guess.
        return min(candidates, key=lambda c: (c.start == c.end and c.cat not in WH_PHRASES, abs(c.end - node.start)))

    def antecedent(self, node: Tree) -> Tree | None:
        """The end of the chain: a phrase with words, or an empty wh-phrase. A node with words is its own."""
        chain: dict[Tree, None] = {}
        found: Tree | None = node
        while found is not None and found.start == found.end and found.cat not in WH_PHRASES:
            if found in self._antecedents or found in chain:
                found = self._antecedents.get(found)
                break
            chain[found] = None
            found = self.step(found)
        self._antecedents.update(dict.fromkeys(chain, found))
        return found

    def referent(self, node: Tree) -> Tree | None:
        """The words that a node stands for. In a relative clause they are those of the modified noun phrase."""
        if node.start < node.end:
            return node
        found = self.antecedent(node)
        if found is None:
            found = self._object_of_participle(node)
        elif found.cat in WH_PHRASES and found.parent and self._is_relative_pronoun(found):
            found = self.modified_by(found.parent) or found
        if found is not None and found.start == found.end:
            found = self.antecedent(found)
        return found if found is not None and found.start < found.end else None

    def extraposed(self, subject: Tree) -> Tree | None:
        """The clause that an expletive stands for: *it* is wise *to wait*."""
        for child in subject.children[:NEXT_FEW]:
            if child.start == child.end and trace_kind(child) == "*EXP*":
                return self.referent(child)
        return None

    def understood_at(self, node: Tree) -> Tree | None:
        """The `*ICH*`, `*RNR*` or `*EXP*` phrase that marks where this one belongs."""
        if self._places is None:
            self._places = {}
            for empty in self.sentence.empties:
                holder = empty.parent
                if holder and split_trace(empty.word)[0] in DISPLACED and (moved := self.step(holder)):
                    self._places.setdefault(moved, holder)
        return self._places.get(node)

    def modified_by(self, modifier: Tree) -> Tree | None:
        """The noun phrase that a relative clause or a participle follows, wherever it was moved."""
        while modifier.parent and modifier.parent.cat in (modifier.cat, "RRC", "UCP", "PRN"):
            modifier = modifier.parent
        if modifier.label.index is not None:
            modifier = self.understood_at(modifier) or modifier
        parent = modifier.parent
        if parent is None or "NOM" in modifier.label.tags:
            return None
        if parent.cat not in _NOMINAL:
            return _predicative_before(modifier, parent)
        first = next((child for child in parent.children if child.cat in _NOMINAL), None)
        if first is None:
            before = [c for c in parent.children[:20] if c.start < c.end <= modifier.start and c.cat not in PUNCTUATION]
            return before[-1] if before else None
        return first if first.end <= modifier.start else None

    def _is_relative_pronoun(self, phrase: Tree) -> bool:
        """Which, or to whom; but `whose nest` has a noun of its own."""
        if phrase.cat == "WHPP" and phrase.children:
            phrase = phrase.children[-1]
        return len(phrase.children) == 1 and phrase.children[0].cat in _RELATIVE_WORDS

    def _object_of_participle(self, node: Tree) -> Tree | None:
        """In `owls (VP fed (NP *))` the trace has no index, and neither has it in `owls (VP seen (S * to hunt))`."""
        above = node.parent
        if node.cat != "NP" or above is None or trace_kind(node) != "*":
            return None
        if above.cat in ("S", "PP") and not above.label.is_adverbial:
            verb_phrase = above.parent
            if verb_phrase is None or any(child.cat == "NP" for child in verb_phrase.children[:10]):
                return None
            if not any(child.cat in ("VBN", "VBD") for child in verb_phrase.children[:10]):
                return None
            above = verb_phrase
        return self.modified_by(above) if above.cat == "VP" else None


def _predicative_before(clause: Tree, parent: Tree) -> Tree | None:
    """The clause of a cleft stands beside its noun: it was *Ida* that rowed."""
    if clause.cat != "SBAR":
        return None
    nouns = [each for each in parent.children[:NEAR] if each.cat == "NP" and "PRD" in each.label.tags]
    is_marked = parent.parent is not None and "CLF" in parent.parent.label.tags
    return nouns[-1] if nouns and (nouns[-1].end == clause.start or is_marked) else None


# Taking the empty elements out leaves what a parser can be trained on.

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
