"""Finds nodes by their place in a tree, with the patterns of `nltk.tgrep`, whose language is that of TGrep2.

/^PP/ > VP          any PP directly under a VP
VP < NP < /^PP/     a VP that holds an NP and a PP
"""

import re
import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ptb_args.core.errors import Mistake
from ptb_args.core.treebank.tree import Tree


@dataclass(frozen=True)
class Matcher:
    """It is sent to the workers, so it holds only the pattern's text. A wrong pattern raises a Mistake at once."""

    pattern: str

    def __post_init__(self) -> None:
        _compiled(self.pattern)

    def nodes_in(self, root: Tree) -> list[Tree]:
        """Returns the nodes that match, parents first, from left to right.

        Where a word matches, its node is the one with its tag.
        """
        from nltk import ParentedTree
        from nltk.tgrep import TgrepException

        nodes, twins = list(root.walk()), dict[Tree, Any]()
        for node in reversed(nodes):
            twins[node] = ParentedTree(
                node.label.plain, [node.word] if node.word else [twins[c] for c in node.children]
            )
        matches = _compiled(self.pattern)
        try:
            return [
                node for node in nodes if _holds(matches, twins[node]) or (node.word and _holds(matches, node.word))
            ]
        except TgrepException as error:  # It finds an undefined macro or label only when it meets it.
            raise Mistake(f"the pattern {self.pattern!r} is wrong: {error}") from None


def _holds(matches: Any, node: Any) -> bool:
    """NLTK's own search takes these errors, which a relation raises at the edge of a tree, for no match."""
    try:
        return bool(matches(node))
    except AttributeError:
        return False


@lru_cache(8)
def _compiled(pattern: str) -> Any:
    from nltk.tgrep import TgrepException, tgrep_compile
    from pyparsing import ParseBaseException

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # NLTK calls pyparsing by its old names.
            return tgrep_compile(pattern)
    except ParseBaseException as error:
        raise Mistake.at("this is no pattern of nltk.tgrep from here on", pattern, error.loc) from None
    except re.error as error:
        place = max(0, pattern.find(str(error.pattern))) + (error.pos or 0)
        raise Mistake.at(f"a regular expression in this pattern is wrong ({error.msg})", pattern, place) from None
    except (TgrepException, ValueError, AssertionError, IndexError, RecursionError) as error:
        culprit = re.search(r'"(.+)"', str(error))
        place = max(0, pattern.find(culprit[1])) if culprit else 0
        raise Mistake.at(f"this pattern is wrong ({error or 'nltk.tgrep cannot read it'})", pattern, place) from None
