"""From a tree to Dependencies."""

from functools import lru_cache

from ptb_args.deps.convert.gaps import find_gaps, understood_edges
from ptb_args.deps.convert.site import Parse
from ptb_args.deps.graphs.collapsed import collapse
from ptb_args.deps.graphs.extras import add_extras, propagate
from ptb_args.deps.model import Dependencies, Edge, Word, conllu_block
from ptb_args.deps.morphology import COARSE_TAGS, Columns, describe
from ptb_args.deps.schemes import SCHEMES, Scheme, convert
from ptb_args.deps.ud2.spacing import spaces_after
from ptb_args.english.lemmas import lemma
from ptb_args.treebank.reading import AnyTree, own_sentence
from ptb_args.treebank.tree import Sentence, unescape

_MISC = {" ": "_", "": "SpaceAfter=No"}


def to_dependencies(
    tree: AnyTree, scheme: Scheme = "ud2", *, collapsed: bool = False, propagated: bool = False, extras: bool = False
) -> Dependencies:
    """Converts to `ud2`, `ud1` or `sd`. The other options are for `sd`, and shape the result's `edges`."""
    if scheme not in SCHEMES:
        raise ValueError(f"scheme must be one of {', '.join(SCHEMES)}, not {scheme!r}")
    if scheme != "sd" and (collapsed or propagated or extras):
        raise ValueError("collapsed, propagated and extras need scheme='sd'")
    return dependencies_of(own_sentence(tree), scheme, collapsed, propagated, extras)


def dependencies_of(
    sentence: Sentence,
    scheme: Scheme,
    collapsed: bool = False,
    propagated: bool = False,
    extras: bool = False,
    explain: bool = False,
) -> Dependencies:
    parse = convert(sentence, scheme)
    columns, spaces, text = _describe(parse, scheme)
    misc = [_MISC[space] for space in spaces]
    if explain:
        misc = [
            f"Rule={rule}" if note == "_" else f"Rule={rule}|{note}"
            for note, rule in zip(misc, parse.rules, strict=True)
        ]
    rows = zip(columns, parse.heads, parse.relations, misc, strict=True)
    words = tuple(
        Word(n, row.form, row.lemma, row.upos, row.xpos, row.feats, head, relation, note)
        for n, (row, head, relation, note) in enumerate(rows, 1)
    )
    if not (collapsed or propagated or extras):
        return Dependencies(sentence.id, words, scheme, text)
    edges = collapse(words) if collapsed or propagated else [Edge(w.deprel, w.head, w.id) for w in words]
    if extras or propagated:
        edges = add_extras(words, edges, collapsed or propagated, keep_ref=extras)
    if propagated:
        edges = propagate(words, edges)
    graph = tuple(sorted(set(edges), key=lambda edge: (edge.dependent, edge.governor, edge.relation)))
    return Dependencies(sentence.id, words, scheme, text, graph)


def conllu_of(sentence: Sentence, scheme: Scheme) -> str:
    """The same text as `dependencies_of(...).to_conllu()`, without making the objects."""
    parse = convert(sentence, scheme)
    columns, spaces, text = _describe(parse, scheme)
    numbers = _numbers(len(columns) // 100)
    rows = [
        f"{numbers[token.end]}\t{row.joined}\t{numbers[head]}\t{relation}\t_\t{_MISC[space]}"
        for token, row, head, relation, space in zip(
            parse.tokens, columns, parse.heads, parse.relations, spaces, strict=True
        )
    ]
    return conllu_block(sentence.id, text, rows)


@lru_cache(8)
def _numbers(hundreds: int) -> list[str]:
    return [str(n) for n in range(100 * (hundreds + 1))]


def _describe(parse: Parse, scheme: Scheme) -> tuple[list[Columns], list[str], str | None]:
    """Each word's columns and the space after it, and the sentence's text."""
    pairs = zip(parse.tokens, parse.relations, strict=True)
    columns = [describe(token.word, token.cat, relation, scheme) for token, relation in pairs]
    if scheme != "ud2":
        return columns, [" "] * len(columns), None
    spaces = spaces_after(parse.tokens)
    return columns, spaces, "".join([row.form + space for row, space in zip(columns, spaces, strict=True)])[:-1]


def for_predpatt(sentence: Sentence, use_traces: bool, with_lemmas: bool = False) -> Dependencies:
    """UD v1 with the coarse tags that the original PredPatt gives to trees."""
    gaps = find_gaps(sentence, movements_only=False) if use_traces else []
    parse = convert(sentence, "ud1")
    words = []
    for token, head, relation in zip(parse.tokens, parse.heads, parse.relations, strict=True):
        form, tag = unescape(token.word), token.cat
        base = lemma(form, tag) if with_lemmas else "_"
        words.append(Word(token.end, form, base, COARSE_TAGS.get(tag, "X"), tag, "_", head, relation))
    understood = tuple(understood_edges(gaps, parse)) if use_traces else None
    return Dependencies(sentence.id, tuple(words), "ud1", _understood=understood)
