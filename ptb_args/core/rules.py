"""How a rule is declared, for the builder of trees, for restoring and for the converter alike.

A rule is a named function. `rule` says in which stage it runs and on what it is tried, and `example` gives a case that
a test runs, with the rule and without it:

    @example("(SBAR (WHNP what/WP) (S (NP we/PRP) (VP sold/VBD)))", "sold/VBD (NP *T*-1)")
    @rule(GAP)
    def direct_object(editor: Editor, site: GapSite) -> Tree | None:

Each of the three has its own stages, lists its rules in their order, and has its own engine that tries them. The engine
counts how often each rule fires.
"""

from collections.abc import Callable, Collection
from typing import Any, Final, Generic, TypeVar

ANY: Final = "*"
# The kinds of source: a parser's or a partial treebank's trees, spaCy's labels, those of its transformer, UD's, and a
# full treebank.
KINDS: Final = "trees spacy trf ud treebank"
Apply = TypeVar("Apply")  # The type of a rule's function.


class StageOf(Generic[Apply]):
    """A stage whose rules are functions of this type. They run on these kinds of source, unless they say otherwise."""

    def __init__(self, only: str = KINDS) -> None:
        self.only = only


class Rule(Generic[Apply]):
    """A declared rule. `rule` explains the fields."""

    def __init__(
        self, apply: Apply, stage: StageOf[Apply], on: str, having: str, lacking: str, only: str, for_ud: str | None
    ) -> None:
        self.apply = apply
        self.name: str = getattr(apply, "__name__", "")
        self.stage = stage
        self.on = frozenset(on.split())
        self.having = frozenset(having.split())
        self.lacking = frozenset(lacking.split())
        self.only = frozenset((only or stage.only).split())
        self.for_ud = self.on if for_ud is None else frozenset(for_ud.split())
        self.examples: list[tuple[str, str]] = []
        self.fired = 0  # How often it has applied in this process.

    def fits(self, children: Collection[str]) -> bool:
        """Whether children of these categories, or in these relations, let the rule be tried."""
        return self.lacking.isdisjoint(children) and (ANY in self.having or not self.having.isdisjoint(children))


AnyRule = Rule[Any]


def rule(
    stage: StageOf[Apply],
    *,
    on: str = ANY,
    having: str = ANY,
    lacking: str = "",
    only: str = "",
    for_ud: str | None = None,
) -> Callable[[Apply], Rule[Apply]]:
    """Declares a rule. Each keyword has names with spaces between them.

    The rule is tried `on` these labels, if one child is among `having` and none is among `lacking`. `only` names the
    kinds of source on which it is right more often than the source itself. Where a tree is restored only for the sake
    of UD, the rule is tried on the labels of `for_ud` instead, if that is given.
    """
    return lambda function: Rule(function, stage, on, having, lacking, only, for_ud)


def example(given: str, gives: str) -> Callable[[Rule[Apply]], Rule[Apply]]:
    """Adds an example to a rule. The result for `given` holds `gives`, and without the rule it does not.

    A tree has `owl/NN` for `(NN owl)`, and an empty element without its tag. Dependencies have `word/TAG/relation>head`
    for each word.
    """

    def add(declared: Rule[Apply]) -> Rule[Apply]:
        declared.examples.insert(0, (given, gives))
        return declared

    return add
