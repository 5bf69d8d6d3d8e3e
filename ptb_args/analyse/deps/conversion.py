"""From a tree to Dependencies."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ptb_args.analyse.deps.basic import (
    MISC,
    Converted,
    Scheme,
    basic_conversion,
    conllu_text,
    convert,
    judged,
    universal,
    with_text,
)
from ptb_args.analyse.deps.convert.movement import find_gaps, understood_edges
from ptb_args.analyse.deps.graphs.collapsed import collapse, collapse_ud1
from ptb_args.analyse.deps.graphs.enhanced import enhance
from ptb_args.analyse.deps.graphs.extras import add_extras, propagate
from ptb_args.analyse.deps.morphology import stanford_columns
from ptb_args.analyse.deps.ud2.columns import multiword_tokens
from ptb_args.analyse.restore.restoring import add_gaps, standardize
from ptb_args.core.annotation import Annotation
from ptb_args.core.dependencies import Dependencies, Edge, Surround, Word, in_order
from ptb_args.core.english.lemmas import lemma
from ptb_args.core.english.universal import COARSE_TAGS
from ptb_args.core.errors import Warn, python_warning
from ptb_args.core.treebank.tree import Sentence, Tree, unescape
from ptb_args.read.from_deps.builder import build_tree
from ptb_args.read.inputs.record import comments_of
from ptb_args.read.parsers.foreign import Rows, from_foreign
from ptb_args.read.sentences import AnyTree

_Enhancer = Callable[[tuple[Word, ...]], tuple[Edge, ...]]


class ConversionOptions(NamedTuple):
    scheme: Scheme = "ud2"
    collapsed: bool = False
    propagated: bool = False
    extras: bool = False
    enhanced: bool = False
    multiword: bool = False
    copula_head: bool = False
    explain: bool = False

    def misfit(self) -> tuple[str, str] | None:
        """An option that this scheme does not have, and the schemes that do."""
        wrong = (
            ("collapsed", "propagated", "extras", "copula_head") if self.scheme == "ud2" else ("enhanced", "multiword")
        )
        name = next((name for name in wrong if getattr(self, name)), None)
        if name:
            return (name, "sd or ud1" if self.scheme == "ud2" else "ud2")
        return None


def as_dependencies(thing: AnyTree) -> Dependencies | None:
    """None for a tree."""
    if isinstance(thing, Dependencies):
        return thing
    if isinstance(thing, Tree | str) or not isinstance(rows := from_foreign(thing), Rows):
        return None
    return Dependencies(rows.id or "tree-1", tuple(rows.words), rows.scheme, rows.meta.get("text"), metadata=rows.meta)


def from_dependencies(given: Dependencies, options: ConversionOptions, warn: Warn = python_warning) -> Dependencies:
    """UD v2 keeps its own basic tree. Anything else is converted by way of a Penn tree, and keeps its comments."""
    if given.scheme == options.scheme == "ud2" and not options.enhanced:
        return given
    sentence = build_tree(given.words, given.scheme, given.id, warn, given.metadata)
    if given.scheme == options.scheme == "ud2":
        surround = given._surround._replace(
            deps=None, rows=tuple(r for r in given._surround.rows if "-" in r[1].split()[0])
        )
        _, graph_of = _for_enhancing(sentence)
        return replace(given, _graph=graph_of(given.words), _surround=surround)
    has_spacing = given.text is not None or any("SpaceAfter=No" in word.misc for word in given.words)
    spaces = ["" if "SpaceAfter=No" in word.misc else " " for word in given.words]
    found = dependencies_of(sentence, options, spaces if has_spacing else None)
    own = [f"# sent_id = {found.id}", *([] if found.text is None else [f"# text = {found.text}"])]
    kept = [line for line in given._surround.comments or () if comments_of(line).keys() - {"sent_id", "text"}]
    return replace(found, _surround=found._surround._replace(comments=(*kept, *own)), metadata=given.metadata)


def _for_enhancing(sentence: Sentence, spaces: list[str] | None = None) -> tuple[Converted, _Enhancer]:
    """A copy is converted, since the graph may need the gaps that restoring can add to the tree."""
    editor = judged(sentence)
    copy, twins = sentence.copy_with_twins()

    @cache
    def understood() -> list[Edge]:
        add_gaps(editor)
        return understood_edges(find_gaps(sentence, movements_only=False), twins, with_adverbs=True)

    converted = with_text(*universal(copy, editor.verbs), spaces)
    return converted, lambda words: enhance(words, understood, sentence.annotation is Annotation.FULL)


def dependencies_of(sentence: Sentence, options: ConversionOptions, spaces: list[str] | None = None) -> Dependencies:
    """Takes the tree apart. `spaces` has what follows each word, where that is known."""
    if options.enhanced:
        (parse, columns, spaces, text), graph_of = _for_enhancing(sentence, spaces)
    else:
        parse, columns, spaces, text = basic_conversion(sentence, options.scheme, options.copula_head, spaces)
    misc, ranges = [MISC[space] for space in spaces], []
    if options.multiword:
        for span in multiword_tokens(parse.tokens, spaces):
            form = "".join(columns[i].form for i in span)
            ranges.append((span.start, "\t".join([f"{span.start + 1}-{span.stop}", form, *"_______", misc[span[-1]]])))
            misc[span.start : span.stop] = ["_"] * len(span)
    if options.explain:
        misc = [f"Rule={rule}|{note}".removesuffix("|_") for note, rule in zip(misc, parse.rules, strict=True)]
    rows = zip(columns, parse.heads, parse.relations, misc, strict=True)
    words = tuple(
        [
            Word(n, row.form, row.lemma, row.upos, row.xpos, row.feats, head, relation, note)
            for n, (row, head, relation, note) in enumerate(rows, 1)
        ]
    )
    graph = graph_of(words) if options.enhanced else _stanford_graph(words, options)
    return Dependencies(sentence.id, words, options.scheme, text, graph, _surround=Surround(rows=tuple(ranges)))


def _stanford_graph(words: tuple[Word, ...], options: ConversionOptions) -> tuple[Edge, ...] | None:
    collapsed = options.collapsed or options.propagated
    if not (collapsed or options.extras):
        return None
    edges = [Edge(word.deprel, word.head, word.id) for word in words]
    if collapsed:
        edges = collapse(words) if options.scheme == "sd" else collapse_ud1(words)
    if options.extras or options.propagated:
        edges = add_extras(words, edges, collapsed, keep_ref=options.extras)
    return in_order(propagate(words, edges) if options.propagated else edges)


def conllu_of(sentence: Sentence, options: ConversionOptions) -> str:
    """The same text as `dependencies_of(...).to_conllu()`. For a plain tree it spares the making of objects."""
    if options != ConversionOptions(options.scheme, copula_head=options.copula_head):
        return dependencies_of(sentence, options).to_conllu()
    return conllu_text(sentence.id, basic_conversion(sentence, options.scheme, options.copula_head))


def for_predpatt(sentence: Sentence, use_traces: bool, with_lemmas: bool = False) -> Dependencies:
    """UD v1 with the coarse tags that the original PredPatt gives to trees."""
    if any(phrase.cat == "SQ" for phrase in sentence.phrases):
        standardize(sentence := sentence.copy())
    gaps = find_gaps(sentence, movements_only=False) if use_traces else []
    copy, twins = sentence.copy_with_twins()
    parse = convert(copy, "ud1")
    words = []
    for token, head, relation in zip(parse.tokens, parse.heads, parse.relations, strict=True):
        form, tag = unescape(token.word), token.cat
        base = lemma(form, tag) if with_lemmas else "_"
        features = stanford_columns(token.word, tag, relation).feats if with_lemmas else "_"
        words.append(Word(token.end, form, base, COARSE_TAGS.get(tag, "X"), tag, features, head, relation))
    understood = tuple(understood_edges(gaps, twins)) if use_traces else None
    return Dependencies(sentence.id, tuple(words), "ud1", _understood=understood)
