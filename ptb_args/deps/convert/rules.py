"""How rules are declared, and how a scheme lists them.

Rules answer with Stanford's names, made finer where another scheme needs it (`aux:to`), or with UD v2's where only
that scheme has the relation. A scheme's `names` translate them at the end.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

from ptb_args.deps.convert.site import Shape, Site, some
from ptb_args.treebank.tree import Tree

ANY = "*"

# What both versions of Universal Dependencies call Stanford's relations.
UD_NAMES = {"aux:to": "mark", "vmod:noun": "acl", "vmod:verb": "advcl", "acomp": "xcomp", "rcmod": "acl:relcl"}
UD_NAMES |= {"nn": "compound", "number": "compound", "num": "nummod", "quantmod": "advmod", "prt": "compound:prt"}
UD_NAMES |= {"poss": "nmod:poss", "possessive": "case", "predet": "det:predet", "preconj": "cc:preconj", "prep": "nmod"}


@dataclass(frozen=True, slots=True)
class Rule:
    function: Callable[..., Any]
    parents: frozenset[str]
    children: frozenset[str]
    by_shape: bool = False
    examples: tuple[tuple[str, str], ...] = ()

    def fits(self, parent: str, cats: Collection[str]) -> bool:
        return (ANY in self.parents or parent in self.parents) and (ANY in self.children or some(self.children, cats))


@dataclass(frozen=True, eq=False)
class Grammar:
    """A scheme's rules, by the four steps at each phrase. In the first three, the first rule that answers decides."""

    scheme: str
    reshaping: list[Rule]  # Give structure to what is flat.
    heads: list[Rule]  # Overrule heads.rules.
    relations: list[Rule]  # Name each other child.
    moves: list[Rule]  # Hang a word elsewhere.
    names: dict[str, str]


def example(tree: str, gives: str) -> Callable[[Rule], Rule]:
    """In the first of ud2, sd and ud1 that has the rule, the tree gives this relation. Without the rule, each of them
    converts it otherwise. `owl/NN` stands for `(NN owl)`."""
    return lambda rule: replace(rule, examples=((tree, gives), *rule.examples))


def on(parents: str, children: str) -> Callable[[Callable[[Site], Any]], Rule]:
    """A rule for a whole phrase that has one of these children."""
    return lambda function: Rule(function, frozenset(parents.split()), frozenset(children.split()))


def by_shape(parents: str, children: str) -> Callable[[Callable[[Shape, int], str | None]], Rule]:
    """A relation that categories alone decide. It runs once for each production, and is remembered."""
    return lambda function: Rule(function, frozenset(parents.split()), frozenset(children.split()), by_shape=True)


def by_words(parents: str, children: str) -> Callable[[Callable[[Site, int, Tree], str | None]], Rule]:
    """A relation that needs the words or the inside of a child."""
    return lambda function: Rule(function, frozenset(parents.split()), frozenset(children.split()))
