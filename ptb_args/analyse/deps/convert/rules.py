"""How rules are declared, and how a scheme lists them.

Rules answer with Stanford's names, made finer where another scheme needs it (`aux:to`), or with UD v2's where only
that scheme has the relation. A scheme's `names` translate them at the end.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Generic, TypeVar

from ptb_args.analyse.deps.convert.site import Shape, Site, some
from ptb_args.core.treebank.tree import Tree

ANY = "*"

# What both versions of Universal Dependencies call Stanford's relations.
UD_NAMES = {"aux:to": "mark", "vmod:noun": "acl", "vmod:verb": "advcl", "acomp": "xcomp", "rcmod": "acl:relcl"}
UD_NAMES |= {"nn": "compound", "number": "compound", "num": "nummod", "quantmod": "advmod", "prt": "compound:prt"}
UD_NAMES |= {"poss": "nmod:poss", "possessive": "case", "predet": "det:predet", "preconj": "cc:preconj", "prep": "nmod"}


# What each kind of rule takes and gives. A rule that does not apply gives None.
Reshape = Callable[[Site], list[Tree] | None]  # It gives the phrases that it made or changed, parents first.
ChooseHead = Callable[[Site], int | None]  # It gives the place of the head child.
Move = Callable[[Site], None]
ByShape = Callable[[Shape, int], str | None]  # It gives the relation of the child at this place.
ByWords = Callable[[Site, int, Tree], str | None]  # The same, and it also gets the child itself.
Function = TypeVar("Function", covariant=True)
Result = TypeVar("Result")


class Rule(Generic[Function]):
    def __init__(self, function: Function, parents: str, children: str) -> None:
        self.function = function
        self.name: str = getattr(function, "__name__", "")
        self.parents = frozenset(parents.split())
        self.children = frozenset(children.split())
        self.examples: list[tuple[str, str]] = []

    def is_for(self, parent: str) -> bool:
        return ANY in self.parents or parent in self.parents

    def fits(self, parent: str, cats: Collection[str]) -> bool:
        return self.is_for(parent) and (ANY in self.children or some(self.children, cats))


class ShapeRule(Rule[ByShape]):
    """A relation that categories alone decide. It runs once for each production, and is remembered."""


class WordRule(Rule[ByWords]):
    """A relation that needs the words or the inside of a child."""


@dataclass(frozen=True, eq=False)
class Grammar:
    """A scheme's rules, by the four steps at each phrase. In the first three, the first rule that answers decides."""

    scheme: str
    reshaping: list[Rule[Reshape]]  # These give structure to what is flat.
    heads: list[Rule[ChooseHead]]  # These overrule heads.rules.
    relations: list[ShapeRule | WordRule]  # These name each other child.
    moves: list[Rule[Move]]  # These hang a word elsewhere.
    names: dict[str, str]

    def under(self, parent: str) -> "Grammar":
        """Only the rules for phrases of this category."""
        return Grammar(
            self.scheme,
            [rule for rule in self.reshaping if rule.is_for(parent)],
            [rule for rule in self.heads if rule.is_for(parent)],
            [rule for rule in self.relations if rule.is_for(parent)],
            [rule for rule in self.moves if rule.is_for(parent)],
            self.names,
        )


SomeRule = TypeVar("SomeRule", bound=Rule[object])


def example(tree: str, gives: str) -> Callable[[SomeRule], SomeRule]:
    """In the first of ud2, sd and ud1 that has the rule, the tree gives this relation. Without the rule, each of them
    converts it otherwise. `owl/NN` stands for `(NN owl)`."""

    def add(rule: SomeRule) -> SomeRule:
        rule.examples.insert(0, (tree, gives))
        return rule

    return add


def on(parents: str, children: str) -> Callable[[Callable[[Site], Result]], Rule[Callable[[Site], Result]]]:
    """Declares a rule for a whole phrase that has one of these children."""
    return lambda function: Rule(function, parents, children)


def by_shape(parents: str, children: str) -> Callable[[ByShape], ShapeRule]:
    return lambda function: ShapeRule(function, parents, children)


def by_words(parents: str, children: str) -> Callable[[ByWords], WordRule]:
    return lambda function: WordRule(function, parents, children)
