"""Heads and decoordination, for a tree from any source."""

from ptb_args.corpus import AnyTree, parse_tree
from ptb_args.treebank import heads
from ptb_args.treebank.tree import Tree


def mark_heads(tree: AnyTree, rules: heads.AnyHeadRules = "default") -> Tree:
    """Gives one child of each phrase the role `head`; a tree of ours is changed in place.

    `rules` is `default`, `collins` or a rule file. A head that is already marked stays.
    """
    return heads.mark_heads(tree if isinstance(tree, Tree) else parse_tree(tree), heads.head_rules(rules))


def decoordinate(tree: AnyTree) -> Tree:
    """Wraps all but the first conjunct of each coordination in a `CO:co` node; a tree of ours is changed in place."""
    return heads.decoordinate(tree if isinstance(tree, Tree) else parse_tree(tree))
