"""Heads and decoordination, for a tree from any source."""

from ptb_args.corpus import AnyTree, parse_tree
from ptb_args.treebank import heads
from ptb_args.treebank.tree import Tree


def mark_heads(tree: AnyTree, rules: heads.AnyHeadRules = "default") -> Tree:
    """Gives one child of each phrase the role `head`; a tree of ours is changed in place.

    `rules` is `default`, `collins` or a rule file. A head that is already marked stays.

    >>> print(mark_heads("(VP (VBP hunt) (NP (NNS mice)))"))
    (VP (VBP:head hunt) (NP (NNS:head mice)))
    """
    return heads.mark_heads(tree if isinstance(tree, Tree) else parse_tree(tree), heads.head_rules(rules))


def decoordinate(tree: AnyTree) -> Tree:
    """Wraps all but the first conjunct of each coordination in a `CO:co` node; a tree of ours is changed in place.

    >>> print(decoordinate("(NP (NN cod) (CC and) (NN ling))"))
    (NP (NN cod) (CO:co (CC and) (NN:head ling)))
    """
    return heads.decoordinate(tree if isinstance(tree, Tree) else parse_tree(tree))
