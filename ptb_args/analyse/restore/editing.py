"""The changes that restoring makes to a tree, the finding of the rules that make them, and the record of both."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any, Generic, TypeVarTuple

from ptb_args.analyse.restore.model import Judgement
from ptb_args.core.caching import Cache
from ptb_args.core.english.phrases import Verb, child
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import ANY, AnyRule, Apply, Rule, StageOf
from ptb_args.core.treebank.labels import EMPTY, Label, parse_label
from ptb_args.core.treebank.traces import Traces, split_trace, trace_kind
from ptb_args.core.treebank.tree import Sentence, Tree, make_phrase

_MOST_LOOSE_TRACES = 50  # This keeps the time linear in a huge tree.


def relabel(node: Tree, label: str) -> Tree:
    node.label = parse_label(label if node.label.index is None else f"{label}-{node.label.index}")
    node.cat = node.label.category
    return node


def set_tags(node: Tree, *tags: str) -> Tree:
    if tags != node.label.tags:
        node.label = _label(node.cat, node.label.index, tags)
    return node


@lru_cache(1 << 10)
def _label(cat: str, index: int | None, tags: tuple[str, ...]) -> Label:
    return parse_label("-".join([cat, *tags] if index is None else [cat, *tags, str(index)]))


def wrap(parent: Tree, start: int, end: int, label: str) -> Tree:
    """Puts a new phrase around some children."""
    phrase = make_phrase(parse_label(label), parent.children[start:end], parent)
    parent.children[start:end] = [phrase]
    return phrase


def unwrap(parent: Tree, position: int) -> Tree:
    """Puts a child's children in its place, and returns the first."""
    removed = parent.children[position]
    parent.children[position : position + 1], removed.children = removed.children, []
    for each in parent.children:
        each.parent = parent
    return parent.children[position]


def move_into(host: Tree, parent: Tree, start: int, end: int) -> None:
    """Makes some of a phrase's children the last ones of a phrase that ends just before them."""
    host.children += parent.children[start:end]
    del parent.children[start:end]
    for each in host.children:
        each.parent = host
    above: Tree | None = host
    while above is not None and above is not parent:
        above.end, above = host.children[-1].end, above.parent


class StageRules(Generic[Apply]):
    """The rules of one stage. Which of them fit a node is worked out once for each label and each production."""

    def __init__(self, rules: list[Rule[Apply]], for_ud: bool) -> None:
        self._rules = [(each, each.for_ud if for_ud else each.on) for each in rules]
        self.labels = {label for _, labels in self._rules for label in labels}
        self._by_label = Cache(self._find_for_label)
        self._by_production = Cache(self._find_for_production)

    def for_label(self, label: str) -> list[Rule[Apply]]:
        return self._by_label[label]

    def for_phrase(self, label: str, phrase: Tree) -> list[Rule[Apply]]:
        """Returns the rules for the label that also fit the phrase's children."""
        return self._by_production[label + " " + " ".join([kid.cat for kid in phrase.children])]

    def _find_for_label(self, label: str) -> list[Rule[Apply]]:
        """A rule that is on `PP-*` is for any PP with a tag."""
        category, has_tag, _ = label.partition("-")
        names = {label, ANY, f"{category}-*" if has_tag else label}
        return [each for each, labels in self._rules if not labels.isdisjoint(names)]

    def _find_for_production(self, production: str) -> list[Rule[Apply]]:
        label, *cats = production.split(" ")
        return [each for each in self.for_label(label) if each.fits(cats)]


class Rulebook:
    """Some rules in their order, sorted into their stages."""

    def __init__(self, rules: Iterable[AnyRule], for_ud: bool = False) -> None:
        self.rules = tuple(rules)
        self._no_rules: StageRules[Any] = StageRules([], for_ud)
        self._stages = {
            stage: StageRules([each for each in self.rules if each.stage is stage], for_ud)
            for stage in {each.stage for each in self.rules}
        }

    def at(self, stage: StageOf[Apply]) -> StageRules[Apply]:
        return self._stages.get(stage, self._no_rules)


# A node, the rule that made or changed it, and the model's judgement if that decided.
Edit = tuple[Tree, AnyRule, Judgement | None]


def edit(node: Tree, rule: AnyRule, judgement: Judgement | None = None) -> Edit:
    """Counts that the rule has fired, and returns the record of its change."""
    rule.fired += 1
    return node, rule, judgement


Takes = TypeVarTuple("Takes")  # What the rules of a stage take, after the editor.


class Editor:
    """A sentence as it is restored, and afterwards the result: its main verbs with their voice, and the edits."""

    def __init__(self, sentence: Sentence, verbs: list[Verb], rules: Rulebook, edits: list[Edit]) -> None:
        self.sentence, self.verbs, self.rules, self.edits = sentence, verbs, rules, edits
        self.added: list[Tree] = []  # New phrases, children first. They join the sentence's at the end.
        self.filled: set[tuple[Tree, Tree]] = set()  # Each wh-phrase with the clauses that got its gap.
        self.extraposed: set[Tree] = set()
        self.by_clause: dict[Tree | None, list[Verb]] = {}
        for verb in verbs:
            self.by_clause.setdefault(verb.clause, []).append(verb)
        self.by_phrase = {verb.phrase: verb for verb in verbs}
        self.came_with_traces: list[Tree] = []
        self.loose_traces: list[Tree] = []  # Those of the tree's own traces that point to nothing.
        self._bound: set[int | None] = set()  # The indices of the tree's own traces.
        self._traces: Traces | None = None
        self._index = 0

    def run_all(
        self, stage: "StageOf[Callable[[Editor, *Takes], Tree | None]]", label: str, *arguments: *Takes
    ) -> None:
        for each in self.rules.at(stage).for_label(label):
            if node := each.apply(self, *arguments):
                self.edits.append(edit(node, each))

    def run_first(
        self, stage: "StageOf[Callable[[Editor, *Takes], Tree | None]]", label: str, *arguments: *Takes
    ) -> Tree | None:
        for each in self.rules.at(stage).for_label(label):
            if node := each.apply(self, *arguments):
                self.edits.append(edit(node, each))
                return node
        return None

    def finish(self) -> None:
        """Ends a stage that may have added phrases or indices."""
        if self.added or self._index:
            self._traces = None
        self._index = 0
        self.sentence.phrases[:0], self.added = self.added, []

    @property
    def traces(self) -> Traces:
        self._traces = self._traces or Traces(self.sentence)
        return self._traces

    def is_bound(self, phrase: Tree) -> bool:
        """Whether the tree came with a trace of it."""
        return phrase.label.index is not None and phrase.label.index in self._bound

    def note_traces(self) -> None:
        """Before gaps are added, this records the traces of movement that the tree came with."""
        self.came_with_traces = [each for each in self.sentence.empties if trace_kind(each) == "*T*"]
        if self.came_with_traces:
            self._bound = {split_trace(each.word)[1] for each in self.came_with_traces}
            indices = {phrase.label.index for phrase in self.sentence.phrases} - {None}
            loose = [each for each in self.came_with_traces if split_trace(each.word)[1] not in indices]
            self.loose_traces = loose[:_MOST_LOOSE_TRACES]

    def trace(self, kind: str, antecedent: Tree | None) -> str:
        """Such as `*T*-1`. The antecedent gets the index."""
        if antecedent is None or not antecedent.cat:
            return kind
        if antecedent.label.index is None:
            self._index = (self._index or self._highest_index()) + 1
            antecedent.label = _label(antecedent.cat, self._index, antecedent.label.tags)
        return f"{kind}-{antecedent.label.index}"

    def _highest_index(self) -> int:
        traces = [split_trace(each.word)[1] or 0 for each in self.sentence.empties]
        return max([phrase.label.index or 0 for phrase in self.sentence.phrases] + traces)

    def add_gap(self, parent: Tree, position: int, label: str, kind: str, antecedent: Tree | None = None) -> Tree:
        """Inserts a phrase such as `(NP (-NONE- *T*-1))`."""
        place = parent.children[position - 1].end if position else parent.start
        empty = Tree(parse_label(EMPTY), self.trace(kind, antecedent), None, place, place)
        gap = make_phrase(parse_label(label), [empty], parent)
        parent.children.insert(position, gap)
        self.sentence.empties.append(empty)
        self.added.insert(0, gap)
        return gap

    def add_subject(self, clause: Tree, kind: str, antecedent: Tree | None) -> Tree:
        phrase = child(clause, "VP")
        return self.add_gap(clause, clause.children.index(phrase) if phrase else 0, "NP-SBJ", kind, antecedent)

    def add_after(self, node: Tree, label: str, kind: str, antecedent: Tree | None) -> Tree:
        assert node.parent
        return self.add_gap(node.parent, node.parent.children.index(node) + 1, label, kind, antecedent)

    def add_complement(
        self, verb: Verb, label: str, kind: str, antecedent: Tree | None, after: Tree | None = None
    ) -> Tree:
        """A gap after a verb, or `after` one of its siblings. Coordinated verbs have one list, and so share it."""
        after = after if after in verb.siblings and after.parent is verb.phrase else None
        position = verb.siblings.index(after) + 1 if after else 0
        sharers = [each.token for each in self.by_clause[verb.clause][:NEAR] if each.siblings is verb.siblings]
        gap = self.add_after(after or max(verb.token, *sharers, verb.token, key=_start), label, kind, antecedent)
        verb.siblings.insert(position, gap)
        return gap


def _start(token: Tree) -> int:
    return token.start
