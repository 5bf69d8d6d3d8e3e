"""Argument or modifier, for the phrases after a noun or an adjective. Structure decides first, and then the model."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ptb_args.analyse.restore.context import Context, Phrase, describe, selections
from ptb_args.analyse.restore.model import Feature, Weights, judge
from ptb_args.core.english.derivation import verb_behind
from ptb_args.core.english.phrases import Predicator, child
from ptb_args.core.english.valency import occurrences, takes_clause
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.release import shipped
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Tree

NOMINALS = Weights(shipped("analyse/restore/nominals.tsv"))
_PHRASES = frozenset({"PP", "S", "SBAR", "VP", "RRC", "ADJP", "ADVP"})
_BREAKS = frozenset({",", ":", "-LRB-"})
# Each degree word with the phrases that complete it.
_DEGREES = dict.fromkeys(("too", "enough"), "S:TO SBAR:to SBAR:0 SBAR:for SBAR:that")
_DEGREES |= dict.fromkeys(("so", "as"), "SBAR:that SBAR:0 SBAR:as PP:as")
_NEVER_SELECTED = frozenset(
    "such_as including except near during since until after before despite because_of due_to according_to".split()
)
_OF_PLACE_OR_MANNER = frozenset(
    "above across along around behind below beside beyond inside instead_of like outside per through throughout under "
    "unlike via within without".split()
)
_COMPLEMENTIZERS = ("that", "0", "whether", "if", "for")
_QUALITIES = ("ity", "ness", "ence", "ance", "ency", "ship", "ism", "ion", "ment")


class NominalPhrase(NamedTuple):
    node: Tree
    filler: Tree  # The node, or what its trace stands for.
    is_argument: bool | None  # None where the model is to decide.
    rule: str
    features: list[Feature]

    def judged(self) -> tuple[bool, str]:
        """With the reason."""
        if self.is_argument is not None:
            return self.is_argument, self.rule
        score = NOMINALS.score(self.features)
        return score > 0, NOMINALS.verdict(score, self.features)


def candidates(word: Predicator, traces: Traces) -> Iterator[NominalPhrase]:
    before, is_set_off = "word", False
    for node in word.siblings:
        is_set_off = is_set_off or node.cat in _BREAKS or (bool(node.children) and node.children[0].cat == "-LRB-")
        filler = traces.antecedent(node) if node.start == node.end else node
        if node.cat not in _PHRASES or filler is None or filler.start == filler.end:
            continue
        if node.label.index is not None and traces.understood_at(node):
            continue
        phrase = describe(filler)
        is_argument, rule = (False, "after a comma") if is_set_off else _by_structure(word, phrase)
        yield NominalPhrase(node, filler, is_argument, rule, _features(word, phrase, before) if not rule else [])
        before = phrase.name


def _by_structure(word: Predicator, phrase: Phrase) -> tuple[bool | None, str]:
    cat, opener, node = phrase.cat, phrase.opener, phrase.node
    if cat not in ("PP", "S", "SBAR"):
        return False, "modifier"
    if opener == "than":
        return (True, "than after different") if word.lemma == "different" else (False, "comparison")
    if "TMP" in node.label.tags or opener in _NEVER_SELECTED:
        return False, "circumstance"
    if word.pos == "adjective":
        if _completes_degree_word(word, phrase):
            return False, "goes with the degree word"
    elif cat == "PP" and (reason := _modifies_noun(word.lemma, phrase)):
        return False, reason
    return _clause(word, phrase) if cat == "SBAR" else (None, "")


def _modifies_noun(noun: str, phrase: Phrase) -> str:
    """The reason why this PP is no argument, if there is one."""
    if phrase.opener == "of":
        return "partitive" if noun in listed("nouns of quantity") else ""
    return "circumstance" if phrase.opener in _OF_PLACE_OR_MANNER and not _is_listed(noun, phrase.opener) else ""


def _is_listed(word: str, preposition: str) -> bool:
    pair = f"{verb_behind(word)[0]} {preposition}"
    return pair in selections() or f"{word} {preposition}" in listed("selecting nouns")


def _clause(word: Predicator, phrase: Phrase) -> tuple[bool | None, str]:
    wh = child(phrase.node, *WH_PHRASES)
    if word.pos == "noun" and wh and word.lemma not in listed("nouns with a question"):
        is_infinitive = phrase.inner == "TO" and wh.start == wh.end
        if not is_infinitive and not (phrase.opener in ("that", "0") and wh.label.index is None):
            return False, "relative clause"
    if not wh and phrase.opener not in _COMPLEMENTIZERS:
        return False, "adverbial clause"
    if not wh and phrase.opener in ("that", "whether") and phrase.inner == "finite":
        if word.pos == "adjective" or phrase.node.parent is word.phrase or word.lemma in listed("content nouns"):
            return True, "complement clause"
    return None, ""


def _completes_degree_word(word: Predicator, phrase: Phrase) -> bool:
    """too old *to row*; but in `so glad that it sank`, the clause is the adjective's own."""
    if word.lemma in ("glad", "happy", "sure"):
        return False
    near = [each for each in word.phrase.children[:NEAR] if each.end - each.start == 1]
    tokens = [each.children[0] if each.children else each for each in near]
    return any(phrase.name in _DEGREES.get(each.low, "").split() for each in tokens if each is not word.token)


@lru_cache(1 << 14)
def kind_of_word(lemma: str, pos: str) -> str:
    """How likely it is to take arguments at all, as far as its form and the word lists tell."""
    verb, ending = verb_behind(lemma)
    if pos == "adjective":
        return pos
    if lemma in listed("relational nouns", "content nouns"):
        return "relational"
    if lemma in listed("noun: time", "noun: place", "noun: person", "noun: group") and not ending:
        return "plain"
    if ending:
        return "agent" if ending in ("er", "or", "ant", "ent") else "event"
    if lemma.endswith(_QUALITIES):
        return "quality"
    if not verb:
        return "plain"
    return "like-verb" if occurrences(verb) > 4 else "like-rare-verb"


def _features(word: Predicator, phrase: Phrase, before: str) -> list[Feature]:
    name, pos, verb = word.lemma, word.pos, verb_behind(word.lemma)[0]
    it, kind = phrase.name.replace("upon", "on"), kind_of_word(name, pos)
    if phrase.cat == "SBAR":
        wh = child(phrase.node, *WH_PHRASES)
        it = f"SBAR:{phrase.inner}:{wh.cat if wh else phrase.opener}"
    found: list[Feature] = [("phrase", pos, it), ("kind", kind), ("kind", kind, it), ("word", name), ("word", name, it)]
    found += [("before", pos, before.partition(":")[0]), ("before", str(before == "word"), it)]
    found += [("verb", verb, it)] if verb else []
    found += [("tag", tag) for tag in phrase.node.label.tags[:1]]
    if phrase.cat != "PP":
        says = takes_clause(verb) or verb in listed("verb: infinitive") or name in listed("content nouns")
        return [*found, ("says", str(says), it), ("sister", pos, str(phrase.node.parent is word.phrase), phrase.cat)]
    is_listed = str(_is_listed(name, it.removeprefix("PP:")))
    found += [("listed", is_listed), ("listed", is_listed, kind)]
    if it != "PP:of":
        # What the model for verbs would say of "rely on wind", in steps that add up.
        odds = judge(Context(replace(word, lemma=verb or name, siblings=[phrase.node])).features(phrase, False)).score
        found += [("after-the-verb", f">{step}") for step in range(-3, 3) if odds > step]
    found += [("head", it, phrase.noun), ("shape", it, phrase.shape[-3:])]
    return found + [feature for each in phrase.kinds for feature in (("head-class", each), ("head-class", it, each))]
