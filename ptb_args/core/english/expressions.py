"""Fixed expressions such as *take advantage of*, which expressions.txt lists."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ptb_args.core.english.phrases import Predicator, child, first_word, is_adjunct, subject_of
from ptb_args.core.limits import NEAR
from ptb_args.core.release import shipped
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Tree

_ARTICLES = {"a": "a", "an": "a", "another": "a", "the": "the", "one's": "one's"}
# These go with a bare noun, and also stand in the place of "a".
_QUANTIFIERS = frozenset("no any some much more less little enough such".split())
_OPENING = 3  # Words of a phrase, among which that of an expression may stand: make *quite sure*.


class Expression(NamedTuple):
    cat: str
    word: str
    article: str | None
    preposition: str | None
    needs_preposition: bool


@cache
def expressions() -> dict[str, dict[str, list[Expression]]]:
    """By the verb, and then by the word."""
    found: dict[str, dict[str, list[Expression]]] = {}
    for line in shipped("core/english/expressions.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            cat = line.strip("[]")
        elif line and not line.startswith("#"):
            for verb, *words in map(str.split, line.split(",")):
                article = _ARTICLES[words.pop(0)] if words[0] in _ARTICLES else None
                word, preposition = words[::-1] if cat == "PP" else [*words, ""][:2]
                entry = Expression(cat, word, article, preposition.rstrip("!") or None, preposition.endswith("!"))
                found.setdefault(verb, {}).setdefault(word, []).append(entry)
    return found


def core_of(phrase: Tree) -> Tree:
    """Without what follows the noun."""
    return phrase.children[0] if phrase.cat == "NP" and phrase.children and phrase.children[0].cat == "NP" else phrase


def fixed_noun(verb: str, phrase: Tree, prepositions: list[str], any_article: bool = False) -> Expression | None:
    """The expression that a verb makes with this noun phrase, given the prepositions that follow either."""
    if verb not in expressions() or child(core := core_of(phrase), "CC") or child(phrase, "CC"):
        return None
    word = head_word(core)
    entries = [each for each in expressions()[verb].get(word.low, ()) if each.cat == "NP"]
    if not entries or any(kid.cat.startswith(("NN", "NML", "CD")) and kid is not word for kid in core.children):
        return None
    opener = first_word(core)
    is_owned = opener.cat == "PRP$" or child(core, "NP", "POS") is not None
    determiner = opener.low if opener.cat == "DT" else None
    article = "one's" if is_owned else _ARTICLES.get(opener.low, determiner)
    for each in sorted(entries, key=lambda each: each.preposition not in prepositions):
        has_preposition = each.preposition in prepositions
        fits = article == each.article or (opener.low in _QUANTIFIERS and each.article in (None, "a"))
        if (fits or (any_article and has_preposition)) and (has_preposition or not each.needs_preposition):
            return each
    return None


def follows_particle(verb: Predicator, noun: Tree) -> bool:
    """The particle makes another verb: to *take on* responsibility is not to *take responsibility*."""
    return any(each.cat in ("PRT", "RP") and each.end <= noun.start for each in verb.siblings[:NEAR])


def prepositions_after(phrase: Tree, siblings: list[Tree]) -> list[str]:
    """Of the PPs inside a phrase and beside it."""
    return [first_word(node).low for node in (*phrase.children[1:NEAR], *siblings[:NEAR]) if node.cat == "PP"]


class Found(NamedTuple):
    """An expression among the phrases after a verb."""

    entry: Expression
    node: Tree  # The verb's dependent that holds its word, or the trace of that.
    phrase: Tree  # The smallest phrase around its word.
    beside: Tree | None = None  # Its PP, if that hangs from the verb.
    holds_preposition: bool = False  # Its PP is inside the node.


def expression_of(verb: Predicator, traces: Traces) -> Found | None:
    """The first listed one, of a verb that has any."""
    phrases = [each for each in verb.siblings[:NEAR] if each.children and "SBJ" not in each.label.tags]
    for node in phrases:
        find = _nouns if node.cat == "NP" else _other_words
        for entry, phrase in find(verb, node, traces):
            if entry.cat == "PP" or entry.preposition is None:
                return Found(entry, node, phrase)
            if entry.preposition in prepositions_after(phrase, []) + prepositions_after(node, []):
                return Found(entry, node, phrase, holds_preposition=True)
            beside = next((each for each in phrases if _opens_with(each, entry.preposition, traces)), None)
            if beside or entry.cat != "PRT":
                return Found(entry, node, phrase, beside)
    return None


def _opens_with(node: Tree, preposition: str, traces: Traces) -> bool:
    words = traces.antecedent(node) or node
    return words.cat in ("PP", "WHPP") and first_word(words).low == preposition


def _nouns(verb: Predicator, node: Tree, traces: Traces) -> Iterator[tuple[Expression, Tree]]:
    if is_adjunct(node) or "PRD" in node.label.tags or follows_particle(verb, node):
        return
    phrase = traces.referent(node)
    if phrase and head_word(core_of(phrase)).low in expressions()[verb.lemma]:
        following = prepositions_after(phrase, verb.siblings)
        if entry := fixed_noun(verb.lemma, phrase, following, any_article=phrase is not node):
            yield entry, phrase


def _other_words(verb: Predicator, node: Tree, traces: Traces) -> Iterator[tuple[Expression, Tree]]:
    if node.cat == "S" and node.start < node.end and (first_word(node).cat in ("JJ", "VBN") or not subject_of(node)):
        node = child(node, "ADJP", "VP") or node  # make (S sure)
    if node.cat in ("S", "SBAR"):
        return
    opening = traces.sentence.tokens[node.start : min(node.end, node.start + _OPENING)]
    for at, word in enumerate(opening):
        for entry in expressions()[verb.lemma].get(word.low, ()):
            if _fits(entry, node, opening[:at]):
                yield entry, (word.parent or node) if entry.cat == "ADJP" else node


def _fits(entry: Expression, node: Tree, before: list[Tree]) -> bool:
    """Given what stands before the entry's word in this phrase."""
    match entry.cat:
        case "PP":
            return node.cat == "PP" and [word.low for word in before] == [entry.preposition]
        case "PRT":
            return node.cat in ("PRT", "ADVP") and not before
        case "ADVP":
            return node.end - node.start == 1
        case "ADJP":
            return node.cat in ("ADJP", "ADVP", "VP") and all(word.cat == "RB" for word in before)
    return False
