"""The changes that restoring makes to a tree, each with its reason."""

from collections.abc import Iterable
from itertools import count

from ptb_args.restore.model import Judgement
from ptb_args.treebank.labels import EMPTY, parse_label
from ptb_args.treebank.tree import Sentence, Tree, make_phrase

Reason = str | Judgement
# Siblings that a rule looks through, which keeps its time linear in a huge flat phrase.
NEAR = 30


def child(node: Tree | None, *cats: str) -> Tree | None:
    return next((each for each in node.children[:NEAR] if each.cat in cats), None) if node else None


class Editor:
    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.reasons: dict[Tree, Reason] = {}
        self.added_gaps = False
        self._indices = count(max((phrase.label.index or 0 for phrase in sentence.phrases), default=0) + 1)

    def set_tags(self, node: Tree, tags: Iterable[str], reason: Reason) -> None:
        index = [str(node.label.index)] if node.label.index is not None else []
        node.label = parse_label("-".join([node.cat, *tags, *index]))
        self.reasons[node] = reason

    def add_gap(
        self, parent: Tree, position: int, label: str, kind: str, antecedent: Tree | None, reason: Reason
    ) -> Tree:
        """Inserts a phrase such as `(NP (-NONE- *T*-1))`, and gives its antecedent the index."""
        if antecedent is not None and antecedent.cat:
            if antecedent.label.index is None:
                antecedent.label = parse_label(f"{antecedent.label.sequence}-{next(self._indices)}")
            kind = f"{kind}-{antecedent.label.index}"
        place = parent.children[position - 1].end if position else parent.start
        gap = make_phrase(parse_label(label), [Tree(parse_label(EMPTY), kind, None, place, place)], parent)
        parent.children.insert(position, gap)
        self.reasons[gap] = reason
        self.added_gaps = True
        return gap

    def add_subject(self, clause: Tree, kind: str, antecedent: Tree | None, reason: str) -> Tree:
        position = next((i for i, each in enumerate(clause.children[:NEAR]) if each.cat == "VP"), 0)
        return self.add_gap(clause, position, "NP-SBJ", kind, antecedent, reason)

    def add_after(self, node: Tree, label: str, kind: str, antecedent: Tree | None, reason: Reason) -> Tree:
        assert node.parent
        return self.add_gap(node.parent, node.parent.children.index(node) + 1, label, kind, antecedent, reason)
