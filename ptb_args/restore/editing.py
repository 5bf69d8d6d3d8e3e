"""The changes that restoring makes to a tree, each with its reason."""

from collections.abc import Iterable
from functools import lru_cache

from ptb_args.english.verbs import Verb
from ptb_args.restore.model import Judgement
from ptb_args.treebank.labels import EMPTY, Label, parse_label
from ptb_args.treebank.tree import Sentence, Tree, make_phrase

Reason = str | Judgement
# Siblings that a rule looks through, which keeps its time linear in a huge flat phrase.
NEAR = 30


def child(node: Tree | None, *cats: str) -> Tree | None:
    if node is not None:
        for each in node.children[:NEAR]:
            if each.cat in cats:
                return each
    return None


def first_word(node: Tree) -> Tree:
    while node.children:
        for each in node.children:
            if each.start < each.end:
                break
        node = each
    return node


def relabel(node: Tree, label: str) -> Tree:
    node.label = parse_label(label)
    node.cat = node.label.category
    return node


def wrap(parent: Tree, start: int, end: int, label: str) -> Tree:
    """Puts a new phrase around some children."""
    phrase = make_phrase(parse_label(label), parent.children[start:end], parent)
    parent.children[start:end] = [phrase]
    return phrase


def unwrap(parent: Tree, position: int) -> None:
    """Puts a child's children in its place."""
    inner = parent.children[position].children
    for each in inner:
        each.parent = parent
    parent.children[position : position + 1] = inner


@lru_cache(1 << 10)
def _label(cat: str, index: int | None, *tags: str) -> Label:
    return parse_label("-".join([cat, *tags] if index is None else [cat, *tags, str(index)]))


class Editor:
    def __init__(self, sentence: Sentence, reasons: dict[Tree, Reason]) -> None:
        self.sentence = sentence
        self.reasons = reasons
        # New phrases, children first. They join the sentence's once no rule walks over those.
        self.added: list[Tree] = []
        self._index = 0

    def set_tags(self, node: Tree, tags: Iterable[str], reason: Reason) -> None:
        node.label = _label(node.cat, node.label.index, *tags)
        self.reasons[node] = reason

    def add_gap(
        self, parent: Tree, position: int, label: str, kind: str, antecedent: Tree | None, reason: Reason
    ) -> Tree:
        """Inserts a phrase such as `(NP (-NONE- *T*-1))`, and gives its antecedent the index."""
        if antecedent is not None and antecedent.cat:
            if antecedent.label.index is None:
                antecedent.label = parse_label(f"{antecedent.label.sequence}-{self._new_index()}")
            kind = f"{kind}-{antecedent.label.index}"
        place = parent.children[position - 1].end if position else parent.start
        empty = Tree(parse_label(EMPTY), kind, None, place, place)
        gap = make_phrase(parse_label(label), [empty], parent)
        parent.children.insert(position, gap)
        self.reasons[gap] = reason
        self.sentence.empties.append(empty)
        self.added.insert(0, gap)
        return gap

    def add_subject(self, clause: Tree, kind: str, antecedent: Tree | None, reason: str) -> Tree:
        phrase = child(clause, "VP")
        return self.add_gap(clause, clause.children.index(phrase) if phrase else 0, "NP-SBJ", kind, antecedent, reason)

    def add_after(self, node: Tree, label: str, kind: str, antecedent: Tree | None, reason: Reason) -> Tree:
        assert node.parent
        return self.add_gap(node.parent, node.parent.children.index(node) + 1, label, kind, antecedent, reason)

    def add_complement(
        self, verb: Verb, label: str, kind: str, antecedent: Tree | None, reason: Reason, after: Tree | None = None
    ) -> Tree:
        """A gap after a verb, or `after` one of its siblings. Coordinated verbs have one list, and so share it."""
        gap = self.add_after(after or verb.token, label, kind, antecedent, reason)
        verb.siblings.insert(verb.siblings.index(after) + 1 if after in verb.siblings else 0, gap)
        return gap

    def _new_index(self) -> int:
        self._index = (self._index or max([phrase.label.index or 0 for phrase in self.sentence.phrases])) + 1
        return self._index
