"""Magerman-Collins head rules over category names, for use with any tree class.

>>> find_head("VP", ["VB", "NP"])
0
"""

from collections.abc import Sequence
from os import PathLike

from headrules._coordination import find_coordinations
from headrules._file import RuleFileError, load_rules, parse_rules
from headrules._rules import HeadRules

__all__ = [
    "HeadRules",
    "RuleFileError",
    "explain_head",
    "find_coordinations",
    "find_head",
    "load_rules",
    "parse_rules",
]


def find_head(parent: str, children: Sequence[str], rules: HeadRules | str | PathLike[str] = "default") -> int:
    """The position of the head. Categories come without function tags; `rules` is as for `load_rules`."""
    return explain_head(parent, children, rules)[0]


def explain_head(
    parent: str, children: Sequence[str], rules: HeadRules | str | PathLike[str] = "default"
) -> tuple[int, str]:
    """The position of the head, and the rule that chose it."""
    return (rules if isinstance(rules, HeadRules) else load_rules(rules)).choose(parent, tuple(children))
