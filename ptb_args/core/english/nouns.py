"""Finds the common nouns and the adjectives of a sentence, each with the phrases that follow it."""

import re

from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import Predicator, subject_of
from ptb_args.core.treebank.labels import CONJUNCTIONS
from ptb_args.core.treebank.tree import Sentence, Tree

_POS = {"NN": "noun", "NNS": "noun", "JJ": "adjective", "JJR": "adjective", "JJS": "adjective"}
_NOUN_PHRASES = ("NP", "NML", "NX", "WHNP")
_OWN_PHRASES = {"noun": _NOUN_PHRASES, "adjective": ("ADJP", "WHADJP")}
_NOUNS = frozenset({"NN", "NNS", "NNP", "NNPS", "NML", "NX"})
_HEADS = {"noun": _NOUNS, "adjective": frozenset({"JJ", "JJR", "JJS", "ADJP", "VBN", "VBG"})}
_NUMBER = re.compile(r"[\W\d]*(?:\d(?:st|nd|rd|th|s))?|(?:hundred|thousand|[mb]illion|trillion|dozen)s?")
_PRONOUN = re.compile(r"(?:some|any|no|every)(?:body|one|thing)|none")
_NEAR = 24  # Siblings and ancestors that are looked at, which bounds the time on a huge tree.


def find_nominals(sentence: Sentence, wanted: tuple[str, ...]) -> list[Predicator]:
    found, places = [], {node: i for phrase in sentence.phrases for i, node in enumerate(phrase.children)}
    for token in sentence.tokens:
        pos = _POS.get(token.cat)
        if pos in wanted and token.parent and _is_entry(token):
            top, following = _projection(token, pos, places)
            holder = _possessor(token, top) if pos == "noun" else _said_of(top, places)
            name = token_lemma(token)
            found.append(Predicator(token, name, token.parent, top, None, following, pos=pos, holder=holder))
    return found


def _is_entry(token: Tree) -> bool:
    return not (_NUMBER.fullmatch(token.low) or _PRONOUN.fullmatch(token.low) or _is_in_reparandum(token))


def _is_in_reparandum(node: Tree) -> bool:
    for _ in range(_NEAR):
        if node.parent is None or node.cat == "EDITED":
            break
        node = node.parent
    return node.cat == "EDITED"


def _after(node: Tree, places: dict[Tree, int]) -> list[Tree]:
    return node.parent.children[places[node] + 1 : places[node] + _NEAR] if node.parent else []


def _projection(node: Tree, pos: str, places: dict[Tree, int]) -> tuple[Tree, list[Tree]]:
    """The largest phrase that the word heads, and what follows it there. Coordinated words share that."""
    following: list[Tree] = []
    for _ in range(_NEAR):
        parent, later = node.parent, _after(node, places)
        if parent is None or parent.cat not in _OWN_PHRASES[pos]:
            break
        rivals = [i for i, each in enumerate(later) if each.cat in _HEADS[pos]]
        is_conjunct = bool(later) and later[0].cat in CONJUNCTIONS | {","} and _has_conjunction(later)
        if rivals and not (is_conjunct and node.word):
            break
        if node.cat == "NP" and (is_conjunct or any(each.cat == "NP" for each in parent.children[: places[node]][-9:])):
            break
        following += later[rivals[-1] + 1 :] if rivals else later
        node = parent
        if later and later[-1].cat == "POS":
            break
    return node, following


def _has_conjunction(nodes: list[Tree]) -> bool:
    """Before any phrase that is no conjunct."""
    first = next((each for each in nodes if each.cat in CONJUNCTIONS or each.cat in ("PP", "S", "SBAR", "VP")), None)
    return first is not None and first.cat in CONJUNCTIONS


def _possessor(token: Tree, top: Tree) -> Tree | None:
    """*Ann 's* decision; *her* decision"""
    while top.children and top.start < token.start:
        first = top.children[0]
        if first.end <= token.start:
            is_possessor = first.cat in ("PRP$", "WP$") or (first.children and first.children[-1].cat == "POS")
            return first if is_possessor else None
        top = first
    return None


def _said_of(top: Tree, places: dict[Tree, int]) -> Tree | None:
    """an old *boat*; a *boat* full of cod; the *boat* is old; we found the *boat* empty"""
    for _ in range(_NEAR):
        if top.parent is None or top.parent.cat not in ("ADJP", "UCP", "RRC"):
            break
        top = top.parent
    parent = top.parent
    if parent is None:
        return None
    before = [each for each in parent.children[: places[top]][-_NEAR:] if each.cat == "NP"]
    if parent.cat in _NOUN_PHRASES:
        nouns = [each for each in _after(top, places) if each.cat in _NOUNS]
        if nouns:
            return nouns[-1]
        return before[0] if before else None
    if parent.cat == "VP" and before and not before[-1].label.is_adverbial:
        return before[-1]
    for _ in range(_NEAR):
        if parent.cat != "VP" or parent.parent is None:
            break
        parent = parent.parent
    return subject_of(parent) if parent.cat in ("S", "SQ", "SINV") else None
