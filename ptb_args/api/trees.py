"""Heads, restored trees and the nodes that match a pattern, for one tree or printed for a corpus."""

from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any

from headrules import HeadRules
from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions, AnyRules, analysis_options
from ptb_args.api.reading import parse_tree
from ptb_args.api.running import AnyCorpus, Notes, Run, listing, run_of
from ptb_args.core.annotation import annotation_of
from ptb_args.core.tables import Row, RowTable
from ptb_args.core.treebank import heads
from ptb_args.core.treebank.matching import Matcher
from ptb_args.core.treebank.traces import without_empties
from ptb_args.core.treebank.tree import Origin, Sentence, Tree
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import AnyTree, own_sentence, read_record
from ptb_args.write.overwriting import Product
from ptb_args.write.sentences import heads_as_conllu, tree_text
from ptb_args.write.tables import header_text, rows_text

_NODE_COLUMNS = ("id", "start", "end", "words", "tree")
_NO_MATCH = "no node matches; a plain label must match whole, so write /^PP/ for a PP with any function tag"


def mark_heads(tree: AnyTree, rules: heads.AnyHeadRules = "default", *, binarize: bool = False) -> Tree:
    """Gives one child of each phrase the role `head`; a tree of ours is changed in place.

    `rules` is `default`, `collins`, `content` or a rule file. A head that is already marked stays. With `binarize`, no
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


@dataclass(frozen=True)
class HeadMarking:
    """The options of the command `heads`. Called on a record, it returns that sentence's text."""

    rules: HeadRules
    decoordinate: bool
    no_empties: bool
    binarize: bool
    form: str
    explain: bool

    def __call__(self, record: Record, notes: Notes) -> str:
        sentence = read_record(record, notes.warn)
        if self.decoordinate:
            sentence = Sentence.of(heads.decoordinate(sentence.root), sentence.id)
        if self.form == "conllu":
            return heads_as_conllu(sentence, self.rules, self.explain)
        choices = heads.explain_heads(sentence.root, self.rules) if self.explain else ()
        comments = [
            f"# {phrase.label.plain or '()'} [{phrase.start}, {phrase.end}) -> {head.label.plain}: {rule}\n"
            for phrase, head, rule in choices
        ]
        heads.mark_heads(sentence.root, self.rules)
        if self.no_empties:
            # A phrase whose head was marked on an empty element gets a new one.
            heads.mark_heads(without_empties(sentence).root, self.rules)
        if self.binarize:
            heads.binarize(sentence.root)
        return "".join(comments) + tree_text(sentence.root, self.form)


def print_heads(run: Run, rules: heads.AnyHeadRules, **options: Any) -> None:
    """Prints what `mark_heads` gives for each sentence. The options are the fields of `HeadMarking`."""
    marking = HeadMarking(heads.head_rules(rules), **options)
    if marking.form == "conllu":
        run.ignored("with --format conllu", no_empties=marking.no_empties, binarize=marking.binarize)
        run.print_by_file(marking, Product.OTHER, ending=".conllu")
    else:
        run.print_by_file(marking, Product.HEADED_TREES)


def restore_tree(tree: AnyTree, rules: AnyRules = "auto", *, bare: bool = False) -> Tree:
    """The tree that the frames are read from, as a new one: mended, with function tags and gaps.

    >>> print(restore_tree("(S (NP (NNS Mice)) (VP (VBP are) (VP (VBN hunted))))"))
    (S (NP-SBJ-1 (NNS Mice)) (VP (VBP are) (VP (VBN hunted) (NP (-NONE- *-1)))))
    """
    sentence = own_sentence(tree)
    root = Analysis(sentence, analysis_options(rules, bare=bare)).sentence.root
    root.origin = Origin(root.id, root.line, annotation_of(str(root)), sentence.meta)
    return root


def match_trees(
    trees: AnyCorpus,
    match: str,
    rules: AnyRules = "auto",
    *,
    bare: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> RowTable:
    """A row for each node that matches a pattern of `nltk.tgrep`, as `trees --match` gives it.

    With `rules="paper"`, the trees are searched as they are, and nothing is restored.

    >>> [row["words"] for row in match_trees("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "NP > VP")]
    ['mice']
    """
    run = run_of(trees, None, jobs, scheduler)
    finder = _NodeFinder(analysis_options(rules, bare=bare, warn=run.warn), Matcher(match), empties=True)
    rows = list(chain.from_iterable(run.total(listing(finder.rows))))
    if not rows:
        run.warn(_NO_MATCH)
    return RowTable(rows, _NODE_COLUMNS, types={"start": int, "end": int})


def print_trees(run: Run, options: AnalysisOptions | None, match: str | None, empties: bool, form: str) -> None:
    """Prints what `restore_tree` gives for each sentence, or `match_trees`. Without options, nothing is restored."""
    finder = _NodeFinder(options, None if match is None else Matcher(match), empties)
    is_table = form not in ("pretty", "line")
    product = Product.OTHER if is_table or match else Product.RESTORED_TREES
    ending, header = f".{form}" if is_table else None, header_text(_NODE_COLUMNS, form)
    if not run.print_by_file(partial(finder.text, form), product, ending, header) and match:
        run.warn(_NO_MATCH)


@dataclass(frozen=True)
class _NodeFinder:
    """Finds the nodes of a sentence that match a pattern, or without a pattern its root."""

    options: AnalysisOptions | None
    matcher: Matcher | None
    empties: bool

    def _nodes(self, record: Record, notes: Notes) -> tuple[Sentence, list[Tree]]:
        sentence = read_record(record, notes.warn)
        if self.options:
            sentence = Analysis(sentence, self.options).sentence
        if not self.empties:
            sentence = without_empties(sentence)
        return sentence, self.matcher.nodes_in(sentence.root) if self.matcher else [sentence.root]

    def _is_ruled_out(self, record: Record) -> bool:
        """A sentence that lacks a word of the pattern is skipped unread."""
        return not (self.matcher is None or record.problem or record.given or self.matcher.may_match(record.text))

    def rows(self, record: Record, notes: Notes) -> list[Row]:
        if self._is_ruled_out(record):
            return []
        sentence, nodes = self._nodes(record, notes)
        rows = []
        for node in nodes:
            words = " ".join(sentence.words(node.start, node.end))
            rows.append(dict(zip(_NODE_COLUMNS, (sentence.id, node.start, node.end, words, str(node)), strict=True)))
        return rows

    def text(self, form: str, record: Record, notes: Notes) -> str:
        if self._is_ruled_out(record):
            return ""
        if form in ("pretty", "line"):
            return "".join(tree_text(node, form) for node in self._nodes(record, notes)[1])
        return rows_text(self.rows(record, notes), form)
