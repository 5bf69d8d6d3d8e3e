"""Heads, decoordination and the removal of empty elements, for a tree from any source."""

from ptb_args.core.annotation import annotation_of
from ptb_args.core.treebank import heads
from ptb_args.core.treebank.empties import without_empties
from ptb_args.core.treebank.tree import Origin, Tree
from ptb_args.read.corpus import AnyTree, own_sentence, parse_tree


def mark_heads(tree: AnyTree, rules: heads.AnyHeadRules = "default", *, binarize: bool = False) -> Tree:
    """Gives one child of each phrase the role `head`; a tree of ours is changed in place.

    `rules` is `default`, `collins` or a rule file. A head that is already marked stays. With `binarize`, no
    node keeps over two children; remove any empty elements before that.

    >>> print(mark_heads("(VP (VBP hunt) (NP (NNS mice)))"))
    (VP (VBP:head hunt) (NP (NNS:head mice)))
    """
    root = heads.mark_heads(tree if isinstance(tree, Tree) else parse_tree(tree), heads.head_rules(rules))
    return heads.binarize(root) if binarize else root


def decoordinate(tree: AnyTree) -> Tree:
    """Wraps all but the first conjunct of each coordination in a `CO:co` node; a tree of ours is changed in place.

    >>> print(decoordinate("(NP (NN cod) (CC and) (NN ling))"))
    (NP (NN cod) (CO:co (CC and) (NN:head ling)))
    """
    return heads.decoordinate(tree if isinstance(tree, Tree) else parse_tree(tree))


def remove_empties(tree: AnyTree) -> Tree:
    """A copy without empty elements, the phrases that hold nothing else, and indices, as `--no-empties` prints it.

    >>> print(remove_empties("(S (NP-SBJ-1 (NNS Mice)) (VP (VBP get) (VP (VBN hunted) (NP (-NONE- *-1)))))"))
    (S (NP-SBJ (NNS Mice)) (VP (VBP get) (VP (VBN hunted))))
    """
    root = without_empties(own_sentence(tree)).root
    root.origin = Origin(root.id, root.line, annotation_of(str(root)), root.metadata)
    return root
