"""The nodes that match a pattern, in the trees that frames are read from."""

from ptb_args.analyse.frames.analysis import AnyRules, analyse, frame_rules
from ptb_args.core.drawing import Row, RowTable
from ptb_args.core.treebank.matching import Matcher
from ptb_args.core.treebank.tree import Sentence, Tree
from ptb_args.core.treebank.writing import write_line
from ptb_args.read.corpus import AnyTrees, several_trees

NODE_COLUMNS = ("id", "start", "end", "words", "tree")


def node_row(sentence: Sentence, node: Tree) -> Row:
    words = " ".join(sentence.words(node.start, node.end))
    return dict(zip(NODE_COLUMNS, (sentence.id, node.start, node.end, words, write_line(node)), strict=True))


def match_trees(trees: AnyTrees, match: str, rules: AnyRules = "auto", *, bare: bool = False) -> RowTable:
    """A row for each node that matches a pattern of `nltk.tgrep`, as `trees --match` gives it.

    With `rules="paper"`, the trees are searched as they are, and nothing is restored.

    >>> [row["words"] for row in match_trees("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "NP > VP")]
    ['mice']
    """
    matcher, chosen = Matcher(match), frame_rules(rules, bare=bare)
    rows = []
    for number, tree in enumerate(several_trees(trees), 1):
        sentence = analyse(tree, chosen, f"tree-{number}").sentence
        rows += [node_row(sentence, node) for node in matcher.nodes_in(sentence.root)]
    return RowTable(rows, NODE_COLUMNS, types={"start": int, "end": int})
