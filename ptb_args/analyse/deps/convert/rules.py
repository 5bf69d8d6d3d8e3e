"""The steps in which the converter's rules run, and how a scheme lists its rules.

Rules answer with Stanford's names, made finer where another scheme needs it (`aux:to`), or with UD v2's where only
that scheme has the relation. A scheme's `names` translate them at the end.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final

from ptb_args.analyse.deps.convert.site import Shape, Site
from ptb_args.core.rules import ANY, AnyRule, Rule, StageOf
from ptb_args.core.treebank.tree import Tree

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


class Step:
    """A rule is `on` the categories of a phrase, and `having` are those of the children that it is about."""

    RESHAPE: Final[StageOf[Reshape]] = StageOf()
    HEAD: Final[StageOf[ChooseHead]] = StageOf()
    # A relation that categories alone decide. The rule runs once for each production, and its answer is remembered.
    BY_SHAPE: Final[StageOf[ByShape]] = StageOf()
    # A relation that needs the words or the inside of a child.
    BY_WORDS: Final[StageOf[ByWords]] = StageOf()
    MOVE: Final[StageOf[Move]] = StageOf()


@dataclass(frozen=True, eq=False)
class Grammar:
    """A scheme's rules, by the four steps at each phrase. In the first three, the first rule that answers decides."""

    scheme: str
    reshaping: list[Rule[Reshape]]  # These give structure to what is flat.
    heads: list[Rule[ChooseHead]]  # These overrule heads.rules.
    relations: list[AnyRule]  # These name each other child.
    moves: list[Rule[Move]]  # These hang a word elsewhere.
    names: dict[str, str]

    def under(self, parent: str) -> "Grammar":
        """Returns only the rules for phrases of this category."""
        names = (parent, ANY)
        return Grammar(
            self.scheme,
            [rule for rule in self.reshaping if not rule.on.isdisjoint(names)],
            [rule for rule in self.heads if not rule.on.isdisjoint(names)],
            [rule for rule in self.relations if not rule.on.isdisjoint(names)],
            [rule for rule in self.moves if not rule.on.isdisjoint(names)],
            self.names,
        )
